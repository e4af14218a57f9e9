/** A buffer that has grown past this size is not reused. */
const LARGEST_KEPT = 4 * 1024 * 1024

/** Up to this length, copying by a loop beats the fixed cost of the native call. */
const SHORT_COPY = 12

/** V8 makes a typed array up to this size as cheaply as an object. Larger ones come from a pool. */
const IN_HEAP_SIZE = 64

/** Bytes that are appended to, reused from one record or batch to the next. */
export class ByteBuffer {
  /** Starts on an 8-byte boundary. Replaced, with `view`, when it grows. */
  bytes: Buffer
  view: DataView
  length = 0
  readonly #initialSize: number

  constructor(initialSize: number) {
    this.#initialSize = initialSize
    this.bytes = Buffer.allocUnsafeSlow(initialSize)
    this.view = new DataView(this.bytes.buffer)
  }

  /** Makes room for `count` more bytes. */
  reserve(count: number): void {
    if (this.length + count > this.bytes.length) {
      this.#resize(Math.max(this.length + count, this.bytes.length * 2))
    }
  }

  clear(): void {
    this.length = 0
    if (this.bytes.length > LARGEST_KEPT) this.#resize(this.#initialSize)
  }

  byte(value: number): void {
    this.reserve(1)
    this.bytes[this.length++] = value
  }

  append(source: Uint8Array): void {
    const count = source.length
    this.reserve(count)
    const { bytes, length } = this
    if (count > SHORT_COPY) bytes.set(source, length)
    else for (let i = 0; i < count; i++) bytes[length + i] = source[i] as number
    this.length = length + count
  }

  /** The bytes from `start` on, in an array of their own. */
  copy(start = 0): Uint8Array {
    const { bytes } = this
    const size = this.length - start
    if (size > IN_HEAP_SIZE) return Buffer.from(bytes.subarray(start, this.length))
    const copy = new Uint8Array(size)
    for (let i = 0; i < size; i++) copy[i] = bytes[start + i] as number
    return copy
  }

  #resize(size: number): void {
    const bytes = Buffer.allocUnsafeSlow(size)
    this.bytes.copy(bytes, 0, 0, this.length)
    this.bytes = bytes
    this.view = new DataView(bytes.buffer)
  }
}
