import { MAX_MESSAGE_BYTES, Tag } from "./format.ts"
import { Refusal } from "./refusal.ts"

const INITIAL_BYTES = 16 * 1024
const KEPT_BYTES = 1024 * 1024
/** Up to this length a loop beats a call into the engine. */
const SHORT_STRING = 48
/** Room for a tag with a count or a float. */
const SCALAR_BYTES = 9
// oxlint-disable-next-line no-control-regex -- the range has to start at zero
const WIDE_CHARACTER = /[^\u0000-\u00ff]/

/** Appends tags, numbers, strings and bytes to a buffer that is reused between messages. */
export class ByteWriter {
  bytes: Buffer<ArrayBuffer> = Buffer.allocUnsafeSlow(INITIAL_BYTES)
  view: DataView = new DataView(this.bytes.buffer)
  /** Bytes that the message copies outside this buffer. */
  #external = 0
  length = 0

  get totalSize(): number {
    return this.length + this.#external
  }

  /** Gets ready for the next message. It replaces a buffer that grew huge or was given away. */
  reset(): void {
    this.#external = 0
    if (this.bytes.length > KEPT_BYTES || this.bytes.length === 0) {
      this.#use(Buffer.allocUnsafeSlow(INITIAL_BYTES))
    }
  }

  /** What was written, in memory of its own. A huge buffer is given away instead of copied. */
  detach(): Uint8Array<ArrayBuffer> {
    const written = new Uint8Array(this.bytes.buffer, 0, this.length)
    return this.bytes.length > KEPT_BYTES ? written : written.slice()
  }

  tag(tag: number): void {
    this.reserve(1)
    this.bytes[this.length++] = tag
  }

  count(count: number): void {
    this.reserve(SCALAR_BYTES)
    let rest = count
    for (; rest > 0x7f; rest >>>= 7) this.bytes[this.length++] = (rest & 0x7f) | 0x80
    this.bytes[this.length++] = rest
  }

  number(value: number): void {
    this.reserve(SCALAR_BYTES)
    const at = this.length
    if (Object.is(value, value | 0)) {
      this.bytes[at] = Tag.int32
      this.view.setInt32(at + 1, value, true)
      this.length = at + 5
    } else {
      this.bytes[at] = Tag.float64
      this.view.setFloat64(at + 1, value, true)
      this.length = at + 9
    }
  }

  string(text: string): void {
    if (text.length <= SHORT_STRING && this.#shortLatin1(text)) return
    // Checked first: the test below flattens a concatenated string, which can fill the heap.
    this.reserve(text.length)
    const wide = WIDE_CHARACTER.test(text)
    this.tag(wide ? Tag.utf16 : Tag.latin1)
    this.count(text.length)
    const size = wide ? 2 * text.length : text.length
    this.reserve(size)
    this.length += this.bytes.write(text, this.length, size, wide ? "utf16le" : "latin1")
  }

  /** Counted bytes, from a string that has one in each character. */
  rawLatin1(text: string): void {
    this.count(text.length)
    this.reserve(text.length)
    this.length += this.bytes.write(text, this.length, text.length, "latin1")
  }

  /** Leaves four bytes for the size of what is written between now and {@link endSized}. */
  beginSized(): number {
    this.reserve(4)
    return (this.length += 4)
  }

  endSized(start: number): void {
    this.view.setInt32(start - 4, this.length - start, true)
  }

  /** Counts bytes that travel beside this buffer toward the limit for one message. */
  addExternal(size: number): void {
    this.#checkLimit(this.length + size)
    this.#external += size
  }

  block(words: Int32Array): void {
    this.count(words.length)
    this.reserve(4 * words.length)
    const { view, length } = this
    for (let index = 0; index < words.length; index++) {
      view.setInt32(length + 4 * index, words[index] as number, true)
    }
    this.length = length + 4 * words.length
  }

  raw(bytes: Uint8Array): void {
    this.count(bytes.length)
    this.reserve(bytes.length)
    this.bytes.set(bytes, this.length)
    this.length += bytes.length
  }

  #shortLatin1(text: string): boolean {
    this.reserve(2 + SHORT_STRING)
    const { bytes } = this
    let at = this.length
    bytes[at++] = Tag.latin1
    bytes[at++] = text.length
    for (let index = 0; index < text.length; index++) {
      const code = text.charCodeAt(index)
      if (code > 0xff) return false
      bytes[at++] = code
    }
    this.length = at
    return true
  }

  /** Makes room for `size` more bytes. It may replace `bytes`. */
  reserve(size: number): void {
    if (this.length + size > this.bytes.length) this.#grow(this.length + size)
  }

  #checkLimit(needed: number): void {
    if (needed + this.#external > MAX_MESSAGE_BYTES) {
      throw new Refusal(
        `past the ${MAX_MESSAGE_BYTES / 2 ** 20} MiB that one message may copy`,
        "Send it in parts, move its buffers with { move: true }, or use shared memory.",
        "ERR_ACTOR_LIMIT",
      )
    }
  }

  #grow(needed: number): void {
    this.#checkLimit(needed)
    const size = Math.max(needed + INITIAL_BYTES, 2 * this.bytes.length)
    const larger = Buffer.allocUnsafeSlow(Math.min(size, MAX_MESSAGE_BYTES))
    this.bytes.copy(larger, 0, 0, this.length)
    this.#use(larger)
  }

  #use(bytes: Buffer<ArrayBuffer>): void {
    this.bytes = bytes
    this.view = new DataView(bytes.buffer)
  }
}
