// Where small messages go while the ring is full. A `postMessage` for each would cost ten times as
// much, and slow the very reader that is behind. So the sender posts a sheet of shared memory once
// and goes on appending to it. A sheet is written once and then collected, so the memory that a
// burst took goes back to the system.
import { Envelope, int32At } from "./protocol.ts"

const SHEET_BYTES = 256 * 1024
/** Larger messages gain nothing from sharing a `postMessage`. */
export const MAX_OVERFLOW_MESSAGE = 16 * 1024

/** Word 0 counts the words in use. Each message is a word with its length, then its bytes. */
const FIRST_WORD = 1
const wordsFor = (length: number): number => 1 + ((length + 3) >> 2)

export class SheetWriter {
  readonly memory = new SharedArrayBuffer(SHEET_BYTES)
  readonly #words = new Int32Array(this.memory)
  #used = FIRST_WORD

  /** Adds the first `length` bytes of `message`. False if they do not fit. */
  append(message: Int32Array, length: number): boolean {
    const words = this.#words
    const start = this.#used
    const end = start + wordsFor(length)
    if (end > words.length) return false
    words[start] = length
    for (let at = start + 1, from = 0; at < end; at++, from++) {
      words[at] = message[from] as number
    }
    // The one store that makes the message visible.
    Atomics.store(words, 0, (this.#used = end))
    return true
  }
}

export class SheetReader {
  readonly #shared: Int32Array
  /** What has been published, copied so that it is parsed from ordinary memory. */
  #words = new Int32Array(0)
  #bytes: Buffer = Buffer.alloc(0)
  #at = 0
  #copied = FIRST_WORD

  constructor(memory: SharedArrayBuffer) {
    this.#shared = new Int32Array(memory)
  }

  /** The sequence number of the next message, if one has been published. */
  peek(): number | undefined {
    if (this.#at === this.#words.length && !this.#copyMore()) return undefined
    return int32At(this.#bytes, 4 * (this.#at + 1) + Envelope.sequence)
  }

  /** Hands over the message that {@link peek} found. */
  take(reader: { accept(bytes: Buffer, start: number, end: number): void }): void {
    const start = 4 * (this.#at + 1)
    const length = this.#words[this.#at] as number
    this.#at += wordsFor(length)
    reader.accept(this.#bytes, start, start + length)
  }

  #copyMore(): boolean {
    // Acquires the messages: the writer had put them in before it stored this.
    const used = Atomics.load(this.#shared, 0)
    if (used <= this.#copied) return false
    this.#words = new Int32Array(this.#shared.subarray(this.#copied, used))
    this.#bytes = Buffer.from(this.#words.buffer)
    this.#copied = used
    this.#at = 0
    return true
  }
}
