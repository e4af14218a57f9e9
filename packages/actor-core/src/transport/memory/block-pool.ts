// The memory in which frames wait. A writer takes blocks as it needs them, and the reader frees
// them, so the memory in use follows the backlog, and what one burst took serves the next.
import { shared } from "./arena.ts"
import { Region } from "./region.ts"
import { addRegion, awaitRegion, exchangeRegions } from "./region-sharing.ts"

/** The words at the start of a block. The rest of the block holds frames. */
export const Block = {
  /** The address of the buffer's next block, or zero. */
  next: 0,
  /** How many bytes of frames came before this block in its buffer. The count wraps around. */
  position: 1,
  headerWords: 2,
} as const

export class BlockPool {
  readonly blockWords: number
  /** The bytes of frames that one block holds. */
  readonly payloadBytes: number
  readonly #memories: readonly SharedArrayBuffer[]
  readonly #regions: Region[] = []
  /** Shifting an address right by this gives the id of its region. */
  readonly #regionShift: number
  readonly #addRegion: () => boolean
  /** The region in which this thread last found a free block. */
  #recent: Region

  constructor(memories: readonly SharedArrayBuffer[], blockBytes: number, add: () => boolean) {
    this.blockWords = blockBytes / 4
    this.payloadBytes = blockBytes - 4 * Block.headerWords
    this.#memories = memories
    this.#regionShift = 31 - Math.clz32((memories[0] as SharedArrayBuffer).maxByteLength / 4)
    this.#addRegion = add
    this.#recent = this.#region(0)
  }

  /** The address of the block in which `address` lies. */
  blockOf(address: number): number {
    return address & -this.blockWords
  }

  /** Whether {@link regionOf} can answer without waiting for another thread. */
  canReach(address: number): boolean {
    return address >> this.#regionShift in this.#memories
  }

  regionOf(address: number): Region {
    const id = address >> this.#regionShift
    return (this.#regions[id] ?? this.#region(id)).cover(address)
  }

  /** How many bytes of frames come before `address` in its buffer. The count wraps around. */
  positionOf(address: number): number {
    const { words, base } = this.regionOf(address)
    const block = this.blockOf(address)
    const before = words[block - base + Block.position] as number
    return (before + 4 * (address - block - Block.headerWords)) | 0
  }

  /**
   * The address of a block that now belongs to `owner`, or zero if the pool is used up.
   * @param reclaim Frees the blocks that nobody needs any more. It runs before the pool grows.
   */
  claim(owner: number, reclaim: (except: number) => void): number {
    let address = this.#recent.claim(owner)
    if (address !== 0) return address
    exchangeRegions()
    reclaim(owner)
    do address = this.#claimAnywhere(owner)
    while (address === 0 && (this.#known().some((region) => region.grow()) || this.#addRegion()))
    return address
  }

  freeAll(owner: number): void {
    for (const region of this.#known()) region.freeAll(owner)
  }

  #claimAnywhere(owner: number): number {
    for (const region of this.#known()) {
      const address = region.claim(owner)
      if (address === 0) continue
      this.#recent = region
      return address
    }
    return 0
  }

  #known(): Region[] {
    return this.#memories.flatMap((_, id) => this.#regions[id] ?? this.#region(id))
  }

  #region(id: number): Region {
    if (!this.#memories[id]) awaitRegion(id)
    const memory = this.#memories[id] as SharedArrayBuffer
    return (this.#regions[id] = new Region(memory, id, 4 * this.blockWords))
  }
}

/**
 * For the threads' inboxes. Each pair of threads that has talked keeps one block, so the blocks are
 * small. The pool gets no further regions, since a message can always go by `MessagePort` instead.
 */
export const messagePool = new BlockPool(shared.messageRegions, 1024, () => false)

/** For every other channel. It is a separate pool so that messages can never starve the logger. */
export const channelPool = new BlockPool(shared.channelRegions, 16 * 1024, addRegion)
