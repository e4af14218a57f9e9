import { nextSerial } from "./arena.ts"

const WORDS_PER_CELL = 8
const CELLS_PER_SLAB = 256
/** Adding this to a word's number gives a word on another cache line, for another core to write. */
export const APART = CELLS_PER_SLAB * WORDS_PER_CELL

let slab = new Int32Array(new SharedArrayBuffer(0))
let nextWord = 0

/** What another thread needs in order to find a cell. */
export type CellAddress = readonly [id: number, slab: SharedArrayBuffer, start: number]

/**
 * A few shared words that belong to one port or actor. Cells are cut from small slabs and never
 * reused: the engine frees a slab when no thread has a cell in it, so a handle can be asked for
 * its state long after the threads that used it have gone.
 */
export class Cell {
  /** Unique in the process. */
  readonly id: number
  readonly words: Int32Array<SharedArrayBuffer>
  /** The index in `words` of this cell's first word. */
  readonly start: number

  private constructor(id: number, words: Int32Array<SharedArrayBuffer>, start: number) {
    this.id = id
    this.words = words
    this.start = start
  }

  static create(): Cell {
    if (nextWord % APART === 0) {
      slab = new Int32Array(new SharedArrayBuffer(2 * APART * 4))
      nextWord = 0
    }
    nextWord += WORDS_PER_CELL
    return new Cell(nextSerial(), slab, nextWord - WORDS_PER_CELL)
  }

  static at([id, slab, start]: CellAddress): Cell {
    return new Cell(id, new Int32Array(slab), start)
  }

  get address(): CellAddress {
    return [this.id, this.words.buffer, this.start]
  }

  load(word: number): number {
    return Atomics.load(this.words, this.start + word)
  }

  store(word: number, value: number): void {
    Atomics.store(this.words, this.start + word, value)
  }

  /** Gives the value from before the addition. */
  add(word: number, amount: number): number {
    return Atomics.add(this.words, this.start + word, amount)
  }

  /** Stores `value` if the word holds `expected`, and says whether it did. */
  replace(word: number, expected: number, value: number): boolean {
    return Atomics.compareExchange(this.words, this.start + word, expected, value) === expected
  }

  /** Settles at the next {@link notify}, or at once if the word does not hold `expected`. */
  async changed(word: number, expected: number): Promise<void> {
    await Atomics.waitAsync(this.words, this.start + word, expected).value
  }

  notify(word: number): void {
    Atomics.notify(this.words, this.start + word)
  }
}
