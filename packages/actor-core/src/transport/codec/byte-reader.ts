import { ActorError } from "../../errors.ts"

const CACHED_LENGTH = 24
const CACHE_SLOTS = 4096

/** Short strings, keys above all, repeat. Finding one here is much cheaper than making it. */
const recentStrings: string[] = Array.from({ length: CACHE_SLOTS }, () => "")

export function malformed(): ActorError {
  return new ActorError(
    "ERR_ACTOR_CANNOT_CROSS",
    "A message's bytes are malformed. Check that all threads use one version of this package.",
  )
}

/** Reads what `ByteWriter` wrote, and never past the message's end. */
export class ByteReader {
  #bytes: Buffer = Buffer.alloc(0)
  #view: DataView = new DataView(this.#bytes.buffer)
  #at = 0
  #end = 0

  get bytes(): Buffer {
    return this.#bytes
  }

  open(bytes: Buffer, start: number, end: number): void {
    if (bytes !== this.#bytes) {
      this.#bytes = bytes
      this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
    }
    this.#at = start
    this.#end = end
  }

  byte(): number {
    return this.#bytes[this.skip(1)] as number
  }

  count(): number {
    let count = 0
    for (let scale = 1; scale <= 2 ** 28; scale *= 0x80) {
      const byte = this.byte()
      count += (byte & 0x7f) * scale
      if (byte < 0x80) return count
    }
    throw malformed()
  }

  int32(): number {
    return this.#view.getInt32(this.skip(4), true)
  }

  float64(): number {
    return this.#view.getFloat64(this.skip(8), true)
  }

  latin1(): string {
    const length = this.count()
    const start = this.skip(length)
    const bytes = this.#bytes
    if (length > CACHED_LENGTH) return bytes.toString("latin1", start, start + length)

    let hash = length
    for (let index = 0; index < length; index++) {
      hash = (Math.imul(hash, 31) + (bytes[start + index] as number)) | 0
    }
    const slot = hash & (CACHE_SLOTS - 1)
    const recent = recentStrings[slot] as string
    let same = recent.length === length
    for (let index = 0; same && index < length; index++) {
      same = recent.charCodeAt(index) === bytes[start + index]
    }
    return same ? recent : (recentStrings[slot] = bytes.toString("latin1", start, start + length))
  }

  /** Counted bytes as a string that is not expected to recur. */
  longLatin1(): string {
    const length = this.count()
    const start = this.skip(length)
    return this.#bytes.toString("latin1", start, start + length)
  }

  utf16(): string {
    const size = 2 * this.count()
    const start = this.skip(size)
    return this.#bytes.toString("utf16le", start, start + size)
  }

  /** The first word of the counted words that come next. */
  peekBlockHash(): number {
    const at = this.#at
    this.count()
    const hash = this.int32()
    this.#at = at
    return hash
  }

  /** Passes over the counted words that come next, if they are these. */
  skipBlock(words: Int32Array): boolean {
    const at = this.#at
    let same = this.count() === words.length
    const start = same ? this.skip(4 * words.length) : 0
    for (let index = 0; same && index < words.length; index++) {
      same = this.#view.getInt32(start + 4 * index, true) === words[index]
    }
    if (!same) this.#at = at
    return same
  }

  block(): Int32Array {
    const length = this.count()
    const start = this.skip(4 * length)
    return Int32Array.from({ length }, (_, index) => this.#view.getInt32(start + 4 * index, true))
  }

  /** A copy of counted bytes. */
  raw(): ArrayBuffer {
    const size = this.count()
    const start = this.skip(size)
    const copy = new Uint8Array(size)
    this.#bytes.copy(copy, 0, start, start + size)
    return copy.buffer
  }

  /** Goes to an offset that {@link skip} or this method gave, and gives the offset before. */
  seek(offset: number): number {
    const before = this.#at
    this.#at = offset
    return before
  }

  /** Passes over `size` bytes, and gives where they start. */
  skip(size: number): number {
    const start = this.#at
    if (start + size > this.#end) throw malformed()
    this.#at = start + size
    return start
  }
}
