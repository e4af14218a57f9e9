// The layout in 32-bit words. From TABLE on, each pair of words is a thread id and its count.
const CRASHES = 0
const SUSPECTS = 1
const LAST_CALL_SIZE = 2
const THREAD_COUNT = 3
const TABLE = 4
const MAX_THREADS = 4096

/**
 * How much of a batch a custom handler has taken. It is in shared memory, so it outlives a crash.
 *
 * A restarted actor reads the whole batch again, and the threads' records may be interleaved
 * differently this time. Each thread's own order holds, so the checkpoint is a count per thread.
 */
export class Checkpoint {
  static memory(): SharedArrayBuffer {
    return new SharedArrayBuffer(4 * (TABLE + 2 * MAX_THREADS))
  }

  readonly #words: Int32Array
  /** The index in `#words` of each thread's count. */
  readonly #offsets = new Map<number, number>()

  constructor(memory = Checkpoint.memory()) {
    this.#words = new Int32Array(memory)
    for (let i = 0; i < this.#word(THREAD_COUNT); i++) {
      this.#offsets.set(this.#word(TABLE + 2 * i), TABLE + 2 * i + 1)
    }
  }

  /** How many calls of `write` in a row have begun and never returned. */
  get crashes(): number {
    return this.#word(CRASHES)
  }

  /** How many records of the call that crashed may still be the cause of the crash. */
  get suspects(): number {
    return this.#word(SUSPECTS)
  }

  /** How many of each thread's records in the batch have been delivered or dropped. */
  passedByThread(): Map<number, number> {
    return new Map([...this.#offsets].map(([thread, offset]) => [thread, this.#word(offset)]))
  }

  /** Counts a crash in advance, because `process.exit` or a full heap leaves no chance later. */
  beginCall(count: number): void {
    // Once one record alone has crashed the handler, the other records are no longer suspects.
    const isCauseFound = this.crashes > 0 && this.#word(LAST_CALL_SIZE) === 1
    this.#words[SUSPECTS] = isCauseFound ? count : Math.max(this.suspects, count)
    this.#words[CRASHES] = this.crashes + 1
    this.#words[LAST_CALL_SIZE] = count
  }

  /** Records that these records have been delivered or dropped. */
  advance(records: ReadonlyArray<{ readonly thread: number }>): void {
    for (const { thread } of records) {
      const offset = this.#offsets.get(thread) ?? this.#addThread(thread)
      if (offset !== undefined) this.#words[offset] = this.#word(offset) + 1
    }
    this.#words[CRASHES] = 0
    this.#words[SUSPECTS] = Math.max(0, this.suspects - records.length)
  }

  /** Starts afresh for the next batch. */
  clear(): void {
    this.#words[THREAD_COUNT] = 0
    this.#offsets.clear()
  }

  /** If the table is full, this thread's records are delivered again after a crash. */
  #addThread(thread: number): number | undefined {
    const index = this.#offsets.size
    if (index === MAX_THREADS) return undefined
    const entry = TABLE + 2 * index
    this.#words.set([thread, 0], entry)
    this.#words[THREAD_COUNT] = index + 1
    this.#offsets.set(thread, entry + 1)
    return entry + 1
  }

  #word(index: number): number {
    return this.#words[index] as number
  }
}
