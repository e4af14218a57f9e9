const COMPACT_AFTER = 1024

/** A first-in, first-out list. `Array.shift` moves every element once an array is large. */
export class Queue<T> {
  #items: Array<T | undefined> = []
  #head = 0
  #tail = 0

  get length(): number {
    return this.#tail - this.#head
  }

  at(index: number): T | undefined {
    return this.#items[this.#head + index]
  }

  push(item: T): void {
    this.#items[this.#tail++] = item
  }

  /** Removes the item at `index`, which must exist, in time that grows with `index`. */
  remove(index = 0): T {
    const items = this.#items
    const item = items[this.#head + index] as T
    for (let at = this.#head + index; at > this.#head; at--) items[at] = items[at - 1]
    items[this.#head++] = undefined
    if (this.#head >= COMPACT_AFTER && this.#head >= this.length) {
      this.#items = items.slice(this.#head, this.#tail)
      this.#tail -= this.#head
      this.#head = 0
    } else if (this.#head === this.#tail) this.#head = this.#tail = 0
    return item
  }

  toArray(): T[] {
    return this.#items.slice(this.#head, this.#tail) as T[]
  }

  clear(): void {
    this.#items = []
    this.#head = this.#tail = 0
  }
}
