import { BufferRow, FIRST_PIECE, FRAME_HEADER, frameSize, SEALED } from "./arena.ts"
import { Block, type BlockPool } from "./block-pool.ts"
import type { BufferRef } from "./buffer-table.ts"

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

/** The reader's end of one buffer. */
export class BufferReader {
  readonly id: number
  readonly #row: Int32Array
  readonly #pool: BlockPool
  readonly #channel: number
  /** The address that this reader last found or stored in the row's `released`. */
  #released = 0
  /** How far this reader has got. The writer learns of it at {@link release}. */
  #position = 0
  /** A block at or before `#position`, and the position of that block's first byte. */
  #block = 0
  #blockPosition = 0
  /** The row's `written` at the last look, and its position. */
  #written = 0
  #writtenPosition = 0
  /** A frame that is arriving in pieces, and how many of its bytes are missing. */
  #large: Buffer | undefined
  #missing = 0

  constructor({ id, row }: BufferRef, pool: BlockPool, channel: number) {
    this.id = id
    this.#row = row
    this.#pool = pool
    this.#channel = channel
    this.#resume()
  }

  /** Bytes published and not yet read. */
  unread(): number {
    // Acquires the frames: the writer had copied them in before it stored this.
    const written = Atomics.load(this.#row, BufferRow.written) & ~SEALED
    if (written !== this.#written) {
      if (this.#released === 0) return 0
      this.#writtenPosition = this.#pool.positionOf(written)
      this.#written = written
    }
    return (this.#writtenPosition - this.#position) | 0
  }

  /** Makes the writer's next publication fail, so that what is here now is all there will be. */
  seal(): void {
    Atomics.or(this.#row, BufferRow.written, SEALED)
  }

  /** Hands over what is published now, stopping once `limit` bytes are used. Gives those used. */
  read(onFrame: FrameHandler, staging: Staging, limit: number): number {
    const unread = this.unread()
    let used = 0
    while (used < unread && used < limit) {
      const at = this.#seek()
      const { words, base } = this.#pool.regionOf(at)
      const first = Math.min(frameSize(words[at - base] as number) >>> 0, unread - used)
      const batch = first > staging.bytes.length ? new Staging(first) : staging
      const wanted = Math.max(first, Math.ceil((limit - used) / 8) * 8)
      const size = Math.min(unread - used, batch.bytes.length, wanted)
      this.#copyOut(at, batch, size)
      // The copy is sound unless another reader has released these blocks, for others to reuse.
      if (Atomics.load(this.#row, BufferRow.released) !== this.#released) {
        this.#resume()
        break
      }
      used += this.#parse(batch, size, onFrame)
    }
    return used
  }

  release(): void {
    const before = this.#released
    const after = this.#seek()
    if (after === before || before === 0) return
    // Gives the room back. It comes first, so that a successor never starts in a freed block.
    if (Atomics.compareExchange(this.#row, BufferRow.released, before, after) !== before) {
      return this.#resume()
    }
    this.#released = after
    for (let block = this.#pool.blockOf(before); block !== this.#block; ) {
      const next = this.#next(block)
      this.#pool.regionOf(block).free(block, this.id)
      block = next
    }
    // Read after `released` is stored. The writer does the reverse, so one sees the other.
    if (Atomics.load(this.#row, BufferRow.writerParked) !== 0) {
      Atomics.notify(this.#row, BufferRow.released)
    }
  }

  /** Starts from the last release by any reader. A buffer that has left the channel is empty. */
  #resume(): void {
    const released = Atomics.load(this.#row, BufferRow.released)
    const isOurs = released !== 0 && Atomics.load(this.#row, BufferRow.channel) === this.#channel
    this.#released = this.#written = isOurs ? released : 0
    this.#block = this.#pool.blockOf(this.#released)
    this.#position = this.#writtenPosition = isOurs ? this.#pool.positionOf(released) : 0
    this.#blockPosition = isOurs ? this.#pool.positionOf(this.#block + Block.headerWords) : 0
    this.#large = undefined
  }

  /** Moves `#block` on to the block that holds `#position`, and gives that position's address. */
  #seek(): number {
    const { payloadBytes } = this.#pool
    let offset = (this.#position - this.#blockPosition) | 0
    for (; offset >= payloadBytes; offset -= payloadBytes) {
      this.#block = this.#next(this.#block)
      this.#blockPosition = (this.#blockPosition + payloadBytes) | 0
    }
    return this.#block + Block.headerWords + (offset >> 2)
  }

  /** Only a reader that was overtaken can find no next block, and it then discards what it read. */
  #next(block: number): number {
    const { words, base } = this.#pool.regionOf(block)
    return (words[block - base + Block.next] as number) || block
  }

  #copyOut(address: number, batch: Staging, size: number): void {
    const pool = this.#pool
    for (let at = address, copied = 0; ; ) {
      const block = pool.blockOf(at)
      const { words, bytes, base } = pool.regionOf(block)
      const part = Math.min(size - copied, 4 * (block + pool.blockWords - at))
      const from = at - base
      if (part > LOOP_COPY_BYTES) batch.bytes.set(bytes.subarray(4 * from, 4 * from + part), copied)
      else {
        for (let index = 0, to = copied >> 2; index < part >> 2; index++) {
          batch.words[to + index] = words[from + index] as number
        }
      }
      copied += part
      if (copied === size) return
      at = this.#next(block) + Block.headerWords
    }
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
      this.#position = (this.#position + taken) | 0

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
