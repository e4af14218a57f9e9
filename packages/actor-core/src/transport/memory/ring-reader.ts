import {
  arena,
  FIRST_PIECE,
  FRAME_HEADER,
  frameSize,
  PAGE,
  RingRow,
  SEALED,
  words,
} from "./arena.ts"

/** Gets one frame. `bytes` is private to the thread, and valid only during the call. */
export type FrameHandler = (bytes: Buffer, start: number, end: number) => void

/** Below this a loop over words beats `set`, which needs a subarray made for it. */
const LOOP_COPY_BYTES = 128

/** Where frames are copied in bulk, so that they are parsed from ordinary memory. */
export class Staging {
  readonly bytes: Buffer
  readonly words: Int32Array

  constructor(size: number) {
    this.bytes = Buffer.allocUnsafeSlow(size)
    this.words = new Int32Array(this.bytes.buffer, 0, size / 4)
  }
}

/** The reader's end of one ring. */
export class RingReader {
  readonly row: number
  readonly #capacity: number
  readonly #bytes: Uint8Array
  readonly #words: Int32Array
  /** How far this reader has got. The writer learns of it at {@link release}. */
  #cursor: number
  #released: number
  /** A frame that is arriving in pieces, and how many of its bytes are missing. */
  #large: Buffer | undefined
  #missing = 0

  constructor(row: number, capacity: number) {
    const start = Atomics.load(words, row + RingRow.firstPage) * PAGE
    this.row = row
    this.#capacity = capacity
    this.#bytes = new Uint8Array(arena, start, capacity)
    this.#words = new Int32Array(arena, start, capacity / 4)
    this.#cursor = this.#released = Atomics.load(words, row + RingRow.released)
  }

  /** Bytes published and not yet read. */
  unread(): number {
    // Acquires the frames: the writer had copied them in before it stored this.
    const ahead = (Atomics.load(words, this.row + RingRow.written) & ~SEALED) - this.#cursor
    return ahead < 0 ? ahead + this.#capacity : ahead
  }

  /** Makes the writer's next publication fail, so that what is here now is all there will be. */
  seal(): void {
    Atomics.or(words, this.row + RingRow.written, SEALED)
  }

  /** Hands over what is published now, stopping once `limit` bytes are used. Gives those used. */
  read(onFrame: FrameHandler, staging: Staging, limit: number): number {
    const unread = this.unread()
    let used = 0
    while (used < unread && used < limit) {
      const first = frameSize(this.#words[this.#cursor >> 2] as number)
      const batch = first > staging.bytes.length ? new Staging(first) : staging
      const wanted = Math.max(first, Math.ceil((limit - used) / 8) * 8)
      const size = Math.min(unread - used, batch.bytes.length, wanted)
      this.#copyOut(batch, size)
      used += this.#parse(batch, size, onFrame)
    }
    return used
  }

  release(): void {
    if (this.#released === this.#cursor) return
    this.#released = this.#cursor
    // Gives the room back; stored before `starved` is read, as the writer does the reverse.
    Atomics.store(words, this.row + RingRow.released, this.#cursor)
    if (Atomics.load(words, this.row + RingRow.starved) !== 0) {
      Atomics.notify(words, this.row + RingRow.released)
    }
  }

  #copyOut(batch: Staging, size: number): void {
    const at = this.#cursor
    const beforeEnd = Math.min(size, this.#capacity - at)
    if (beforeEnd === size && size <= LOOP_COPY_BYTES) {
      for (let index = 0; index < size >> 2; index++) {
        batch.words[index] = this.#words[(at >> 2) + index] as number
      }
      return
    }
    batch.bytes.set(this.#bytes.subarray(at, at + beforeEnd))
    if (beforeEnd < size) batch.bytes.set(this.#bytes.subarray(0, size - beforeEnd), beforeEnd)
  }

  /** Hands over the whole frames among the first `size` bytes, and gives the bytes they take. */
  #parse({ bytes, words }: Staging, size: number, onFrame: FrameHandler): number {
    let at = 0
    while (at < size) {
      const length = words[at >> 2] as number
      const piece = words[(at >> 2) + 1] as number
      const start = at + FRAME_HEADER
      const taken = frameSize(length)
      if (at + taken > size) break
      at += taken
      // Moved first, so that a handler that throws does not get the same frame again.
      const cursor = this.#cursor + taken
      this.#cursor = cursor < this.#capacity ? cursor : cursor - this.#capacity

      if (piece === FIRST_PIECE) {
        this.#large = undefined
        onFrame(bytes, start, start + length)
      } else {
        this.#assemble(bytes.subarray(start, start + length), piece, onFrame)
      }
    }
    return at
  }

  /** A first piece discards an unfinished frame, whose writer gave up or died. */
  #assemble(bytes: Buffer, piece: number, onFrame: FrameHandler): void {
    const toCome = piece >>> 1
    if (piece & FIRST_PIECE) {
      this.#missing = bytes.length + toCome
      this.#large = Buffer.allocUnsafeSlow(this.#missing)
    }
    // Without a first piece, the beginning went to a reader that has since died.
    const large = this.#large
    if (!large) return
    large.set(bytes, large.length - this.#missing)
    this.#missing = toCome
    if (toCome > 0) return
    this.#large = undefined
    onFrame(large, 0, large.length)
  }
}
