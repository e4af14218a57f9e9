const STRIKES = 0
const SUSPECTS = 1
const LAST_CALL_SIZE = 2
const THREAD_COUNT = 3
const TABLE = 4
const MOST_THREADS = 4096

/**
 * How far a custom handler has come in a batch. It is in shared memory, so it outlives a crash.
 *
 * A restarted actor reads the whole batch again, and threads may take turns in another order this
 * time. Each thread's own order holds, so the place is kept as a count for each thread.
 */
export class Checkpoint {
  static memory(): SharedArrayBuffer {
    return new SharedArrayBuffer(4 * (TABLE + 2 * MOST_THREADS))
  }

  readonly #words: Int32Array
  /** Where each thread's count is. */
  readonly #places = new Map<number, number>()

  constructor(memory = Checkpoint.memory()) {
    this.#words = new Int32Array(memory)
    for (let i = 0; i < this.#word(THREAD_COUNT); i++) {
      this.#places.set(this.#word(TABLE + 2 * i), TABLE + 2 * i + 1)
    }
  }

  /** Calls of `write` in a row that have begun and not returned. */
  get strikes(): number {
    return this.#word(STRIKES)
  }

  /** How many records of the call that crashed may still be its cause. */
  get suspects(): number {
    return this.#word(SUSPECTS)
  }

  /** How many of each thread's records in the batch are done with. */
  passedByThread(): Map<number, number> {
    return new Map([...this.#places].map(([thread, place]) => [thread, this.#word(place)]))
  }

  /** Noted beforehand, since `process.exit` and a full heap leave no chance afterwards. */
  attempt(count: number): void {
    // A record that has crashed it alone clears the others, whether it now gets through or not.
    const isCauseFound = this.strikes > 0 && this.#word(LAST_CALL_SIZE) === 1
    this.#words[SUSPECTS] = isCauseFound ? count : Math.max(this.suspects, count)
    this.#words[STRIKES] = this.strikes + 1
    this.#words[LAST_CALL_SIZE] = count
  }

  pass(records: ReadonlyArray<{ readonly thread: number }>): void {
    for (const { thread } of records) {
      const place = this.#places.get(thread) ?? this.#addThread(thread)
      if (place !== undefined) this.#words[place] = this.#word(place) + 1
    }
    this.#words[STRIKES] = 0
    this.#words[SUSPECTS] = Math.max(0, this.suspects - records.length)
  }

  /** The batch is done with. */
  clear(): void {
    this.#words[THREAD_COUNT] = 0
    this.#places.clear()
  }

  /** A thread for which there is no room has its records repeated after a crash. */
  #addThread(thread: number): number | undefined {
    const index = this.#places.size
    if (index === MOST_THREADS) return undefined
    const entry = TABLE + 2 * index
    this.#words.set([thread, 0], entry)
    this.#words[THREAD_COUNT] = index + 1
    this.#places.set(thread, entry + 1)
    return entry + 1
  }

  #word(index: number): number {
    return this.#words[index] as number
  }
}
