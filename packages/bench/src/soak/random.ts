/** A seeded source of choices. The same seeds give the same plan, though threads keep their own time. */
export class Random {
  #state = 0

  constructor(...seeds: number[]) {
    for (const seed of seeds) this.#state = this.#next() ^ seed
  }

  /** A whole number from `least` to `most`, both included. */
  between(least: number, most: number): number {
    return least + (this.#next() % (most - least + 1))
  }

  oneIn(times: number): boolean {
    return this.between(1, times) === 1
  }

  pick<const T>(values: readonly T[]): T {
    return values[this.between(0, values.length - 1)] as T
  }

  /** A Weyl sequence through MurmurHash3's finalizer. */
  #next(): number {
    this.#state = (this.#state + 0x9e3779b9) | 0
    let bits = Math.imul(this.#state ^ (this.#state >>> 16), 0x85ebca6b)
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35)
    return (bits ^ (bits >>> 16)) >>> 0
  }
}
