import { growTo } from "./arena.ts"

/** The word that counts the blocks in use so far, those of the owner table included. */
const COUNT = 0
/** A region grows by this much, or by an eighth if that is more. */
const MIN_GROWTH_BYTES = 64 * 1024

/**
 * One reservation of address space, cut into equal blocks. Its first blocks hold a table with the
 * owner of each block, which is a buffer's id or zero. A block changes hands by one atomic
 * operation on that table, so a thread that is killed leaves nothing locked.
 */
export class Region {
  /** The address of the region's first word. Addresses count words, across a pool's regions. */
  readonly base: number
  words: Int32Array = new Int32Array(0)
  bytes: Uint8Array = new Uint8Array(0)
  readonly #memory: SharedArrayBuffer
  readonly #blockWords: number
  readonly #maxBlocks: number
  readonly #firstBlock: number
  /** Where this thread's next search begins. Blocks are freed in about the order of their use. */
  #cursor: number

  constructor(memory: SharedArrayBuffer, id: number, blockBytes: number) {
    this.base = (id * memory.maxByteLength) / 4
    this.#memory = memory
    this.#blockWords = blockBytes / 4
    this.#maxBlocks = memory.maxByteLength / blockBytes
    this.#cursor = this.#firstBlock = Math.ceil(this.#maxBlocks / this.#blockWords)
  }

  /** Makes `words` and `bytes` reach `address`, since another thread may have grown the region. */
  cover(address: number): this {
    if (address - this.base >= this.words.length) this.#refresh()
    return this
  }

  /** The address of a free block, which now belongs to `owner`, or zero if there is none. */
  claim(owner: number): number {
    const count = this.#count()
    const { words } = this
    let block = this.#cursor
    for (let left = count - this.#firstBlock; left > 0; left--, block++) {
      if (block >= count) block = this.#firstBlock
      // Acquires the block: its last reader had copied the bytes out before it freed it.
      if (words[block] !== 0 || Atomics.compareExchange(words, block, 0, owner) !== 0) continue
      this.#cursor = block + 1
      return this.base + block * this.#blockWords
    }
    return 0
  }

  free(address: number, owner: number): void {
    Atomics.compareExchange(this.words, (address - this.base) / this.#blockWords, owner, 0)
  }

  /** Frees every block of `owner`, also one that a killed thread had claimed and not yet linked. */
  freeAll(owner: number): void {
    const count = this.#count()
    const owners = this.words.subarray(0, count)
    let block = owners.indexOf(owner, this.#firstBlock)
    for (; block >= 0; block = owners.indexOf(owner, block + 1)) {
      Atomics.compareExchange(owners, block, owner, 0)
    }
  }

  /** Adds free blocks. False if the reservation is used up, or the system has no more memory. */
  grow(): boolean {
    const count = this.#count()
    const blockBytes = 4 * this.#blockWords
    const inUse = Math.max(count, this.#firstBlock)
    const added = Math.max(MIN_GROWTH_BYTES / blockBytes, (inUse - this.#firstBlock) >> 3)
    const larger = Math.min(inUse + added, this.#maxBlocks)
    if (larger === count || !growTo(this.#memory, larger * blockBytes)) return false
    this.#refresh()
    // Publishes the new blocks. If this fails, another thread has just added some.
    Atomics.compareExchange(this.words, COUNT, count, larger)
    this.#cursor = inUse
    return true
  }

  #count(): number {
    if (this.words.length === 0) this.#refresh()
    const count = this.words.length === 0 ? 0 : Atomics.load(this.words, COUNT)
    if (count * this.#blockWords > this.words.length) this.#refresh()
    return count
  }

  /** The views have a fixed length, because views that track a growing buffer are slow. */
  #refresh(): void {
    const { byteLength } = this.#memory
    this.words = new Int32Array(this.#memory, 0, byteLength / 4)
    this.bytes = new Uint8Array(this.#memory, 0, byteLength)
  }
}
