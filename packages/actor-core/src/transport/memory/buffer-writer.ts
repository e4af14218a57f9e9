import { BufferRow, FRAME_HEADER, frameSize, noRoom, SEALED } from "./arena.ts"
import { Block, type BlockPool } from "./block-pool.ts"
import { acquireBuffer, type BufferRef, backlogOf, claimBlock, reclaim } from "./buffer-table.ts"
import type { Region } from "./region.ts"
import { OVERRUN_WORDS, ScratchCopier } from "./scratch-copier.ts"

const CACHE_LINE_WORDS = 16
const PREFETCH_WORDS = 1024

/** This thread's end of one buffer. */
export class BufferWriter {
  readonly #buffer: BufferRef
  readonly #row: Int32Array
  readonly #pool: BlockPool
  readonly #capacity: number
  /** The address at which the next frame goes. It is never the very end of a block. */
  #written: number
  /** The region and the end of the block in which `#written` lies. */
  #region!: Region
  #blockEnd = 0
  /** The last linked block. It is a later one between `hasRoom` and `publish`. */
  #lastBlock = 0
  /** The position that the frames may reach, as of the last look at the reader's word. */
  #limit = 0
  /** Bytes that fit within both `#limit` and the linked blocks. */
  #room = 0
  readonly #copier = new ScratchCopier()

  /** A thread must have only one for each channel, since each trusts its own `#written`. */
  constructor(channel: number, pool: BlockPool, capacity: number) {
    this.#buffer = acquireBuffer(channel, pool)
    this.#row = this.#buffer.row
    this.#pool = pool
    this.#capacity = capacity
    this.#written = Atomics.load(this.#row, BufferRow.written) & ~SEALED
    this.#enter(pool.blockOf(this.#written))
    this.#limit = this.position
    // A dead writer may have linked blocks for a frame that it never published.
    this.#unlinkSpareBlocks()
  }

  /** How many bytes of frames the buffer has carried. The count wraps around. */
  get position(): number {
    return this.#pool.positionOf(this.#written)
  }

  /** The bytes that are written and not yet released. */
  get backlog(): number {
    return backlogOf(this.#buffer, this.#pool, this.#capacity)
  }

  /**
   * Whether a frame fits now. If it does, the blocks for it are linked.
   * @throws ActorError if there is no memory for it, and the reader has none to give back.
   */
  hasRoom(length: number): boolean {
    const size = frameSize(length)
    return size <= this.#room || this.#makeRoom(size)
  }

  /** Blocks until the reader gives room back, or for `timeout` ms. */
  awaitRoom(length: number, timeout: number): void {
    // Set before `released` is read. The reader stores `released` before it reads this.
    Atomics.store(this.#row, BufferRow.writerParked, 1)
    const released = Atomics.load(this.#row, BufferRow.released)
    if (!this.hasRoom(length)) Atomics.wait(this.#row, BufferRow.released, released, timeout)
    Atomics.store(this.#row, BufferRow.writerParked, 0)
  }

  /** Adds a frame for which {@link hasRoom} said yes. False if the reader has sealed the buffer. */
  publish(source: Uint8Array, start: number, length: number, piece: number): boolean {
    const at = this.#written
    const size = frameSize(length)
    const { words, base } = this.#region
    words[at - base] = length
    words[at - base + 1] = piece

    const body = at + FRAME_HEADER / 4
    let end = at + (size >> 2)
    const isInBlock = start === 0 && end + OVERRUN_WORDS < this.#blockEnd
    if (!isInBlock || !this.#copier.copy(source, length, words, body - base)) {
      end = this.#copy(source, start, start + length, body)
    }

    // The one operation that makes the frame visible. It fails if the seal has been added.
    if (Atomics.compareExchange(this.#row, BufferRow.written, at, end) !== at) return false
    this.#written = end
    this.#room -= size
    if ((at ^ end) >= Math.min(PREFETCH_WORDS, this.#pool.blockWords)) this.#prefetch()
    return true
  }

  /** Frees the blocks, once the channel has been disposed of. */
  dispose(): void {
    reclaim(this.#buffer)
  }

  #makeRoom(size: number): boolean {
    const pool = this.#pool
    const { position } = this
    if (size > ((this.#limit - position) | 0)) {
      this.#limit = (position + this.#capacity - FRAME_HEADER - this.backlog) | 0
    }
    const allowed = (this.#limit - position) | 0
    if (size > allowed) return false

    let end = (pool.positionOf(this.#lastBlock + Block.headerWords) + pool.payloadBytes) | 0
    // A frame that ends with its block needs the next one too, for `#written` to point into.
    for (; ((end - position) | 0) <= size; end = (end + pool.payloadBytes) | 0) {
      const block = claimBlock(this.#buffer, pool, end)
      if (block === 0) return this.#outOfMemory()
      const { words, base } = pool.regionOf(this.#lastBlock)
      words[this.#lastBlock - base + Block.next] = block
      this.#lastBlock = block
    }
    this.#room = Math.min(allowed, ((end - position) | 0) - FRAME_HEADER)
    return true
  }

  #outOfMemory(): false {
    this.#unlinkSpareBlocks()
    if (this.backlog > 0) return false
    throw noRoom("frames in channels")
  }

  #unlinkSpareBlocks(): void {
    const pool = this.#pool
    const unlinkAfter = (block: number): number => {
      const { words, base } = pool.regionOf(block)
      return Atomics.exchange(words, block - base + Block.next, 0)
    }
    this.#lastBlock = pool.blockOf(this.#written)
    this.#room = 0
    for (let block = unlinkAfter(this.#lastBlock); block !== 0; ) {
      const next = unlinkAfter(block)
      pool.regionOf(block).free(block, this.#buffer.id)
      block = next
    }
  }

  #enter(block: number): void {
    this.#region = this.#pool.regionOf(block)
    this.#blockEnd = block + this.#pool.blockWords
  }

  /** Copies bytes to `address` and on into the linked blocks. Gives the address after them. */
  #copy(source: Uint8Array, start: number, end: number, address: number): number {
    let at = address
    for (let from = start; from < end || at === this.#blockEnd; ) {
      const { words, bytes, base } = this.#region
      if (at === this.#blockEnd) {
        const next = words[at - this.#pool.blockWords - base + Block.next] as number
        this.#enter(next)
        at = next + Block.headerWords
        continue
      }
      const size = Math.min(end - from, 4 * (this.#blockEnd - at))
      bytes.set(source.subarray(from, from + size), 4 * (at - base))
      from += size
      at += ((size + 7) >> 3) << 1
    }
    return at
  }

  /**
   * A reused block is still in the cache of its last reader's core, and publishing has to wait
   * while each line is fetched. Touching a stretch of lines at once lets those fetches overlap.
   */
  #prefetch(): void {
    const { words, base } = this.#region
    const end = Math.min(this.#written + PREFETCH_WORDS, this.#blockEnd)
    for (let at = this.#written; at < end; at += CACHE_LINE_WORDS) words[at - base] = 0
  }
}
