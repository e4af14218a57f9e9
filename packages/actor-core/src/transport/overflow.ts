// Where small messages go while the ring is full. A `postMessage` for each would cost ten times as
// much, and slow the very reader that is behind. So the sender posts a sheet of shared memory once
// and goes on appending to it. A sheet is written once and then collected, so the memory that a
// burst took goes back to the system.
import { Envelope, int32At } from "./protocol.ts"
import { Queue } from "./queue.ts"

const SHEET_BYTES = 256 * 1024
/** Larger messages gain nothing from sharing a `postMessage`. */
export const MAX_OVERFLOW_MESSAGE = 16 * 1024

const STAGING_WORDS = (2 * MAX_OVERFLOW_MESSAGE) / 4

/** The word that counts the words in use. */
const USED = 0
/** The word that the reader sets when it gets to this sheet. */
const REACHED = 1
/** From here on, each message is a word with its length and then its bytes. */
const FIRST_WORD = 2
const wordsFor = (length: number): number => 1 + ((length + 3) >> 2)

export class SheetWriter {
  readonly memory = new SharedArrayBuffer(SHEET_BYTES)
  readonly #words = new Int32Array(this.memory)
  #used = FIRST_WORD

  get isReached(): boolean {
    return Atomics.load(this.#words, REACHED) === 1
  }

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
    Atomics.store(words, USED, (this.#used = end))
    return true
  }
}

/** Reads one sender's sheets, in order. */
export class SheetReader {
  readonly #sheets = new Queue<Int32Array>()
  /** Messages are copied here in bulk, so that they are parsed from ordinary memory. */
  readonly #words = new Int32Array(STAGING_WORDS)
  readonly #bytes = Buffer.from(this.#words.buffer)
  #at = 0
  #end = 0
  /** The word of the first sheet at which the copy starts. */
  #base = FIRST_WORD

  add(memory: SharedArrayBuffer): void {
    this.#sheets.push(new Int32Array(memory))
  }

  /** The sequence number of the next message, if one has been published. */
  peek(): number | undefined {
    if (!this.#hasWholeMessage() && !this.#copyMore()) return undefined
    return int32At(this.#bytes, 4 * (this.#at + 1) + Envelope.sequence)
  }

  /** Hands over the message that {@link peek} found. */
  take(reader: { accept(bytes: Buffer, start: number, end: number): void }): void {
    const start = 4 * (this.#at + 1)
    const length = this.#words[this.#at] as number
    this.#at += wordsFor(length)
    reader.accept(this.#bytes, start, start + length)
  }

  #hasWholeMessage(): boolean {
    const at = this.#at
    return at < this.#end && at + wordsFor(this.#words[at] as number) <= this.#end
  }

  #copyMore(): boolean {
    this.#base += this.#at
    this.#at = this.#end = 0
    for (let sheet = this.#sheets.at(0); sheet; sheet = this.#sheets.at(0)) {
      Atomics.store(sheet, REACHED, 1)
      // Acquires the messages: the writer had put them in before it stored this.
      this.#end = Math.min(Math.max(Atomics.load(sheet, USED) - this.#base, 0), STAGING_WORDS)
      if (this.#end > 0) this.#words.set(sheet.subarray(this.#base, this.#base + this.#end))
      // The sender begins a sheet only when it has finished the one before.
      if (this.#end > 0 || this.#sheets.length === 1) break
      this.#sheets.remove()
      this.#base = FIRST_WORD
    }
    return this.#end > 0
  }
}
