const SMALL = 8
/** A larger array is let go when the queue empties. */
const KEPT = 1024

/** A first-in, first-out list in a circular array. `Array.shift` moves every element of a long one. */
export class Queue<T> {
  /** Its length is zero or a power of two. */
  #items: Array<T | undefined> = []
  #head = 0
  length = 0

  at(index: number): T | undefined {
    return index < this.length ? this.#items[this.#slot(index)] : undefined
  }

  push(item: T): void {
    if (this.length === this.#items.length) this.#grow()
    this.#items[this.#slot(this.length++)] = item
  }

  /** Removes the item at `index`, which must exist, in time that grows with `index`. */
  remove(index = 0): T {
    const items = this.#items
    const item = items[this.#slot(index)] as T
    for (let at = index; at > 0; at--) items[this.#slot(at)] = items[this.#slot(at - 1)]
    items[this.#head] = undefined
    this.#head = this.#slot(1)
    if (--this.length === 0 && items.length > KEPT) this.clear()
    return item
  }

  toArray(): T[] {
    return Array.from({ length: this.length }, (_, index) => this.at(index) as T)
  }

  clear(): void {
    this.#items = []
    this.#head = this.length = 0
  }

  #slot(index: number): number {
    return (this.#head + index) & (this.#items.length - 1)
  }

  #grow(): void {
    const larger: Array<T | undefined> = []
    larger.length = Math.max(SMALL, 4 * this.length)
    for (let index = 0; index < this.length; index++) larger[index] = this.#items[this.#slot(index)]
    this.#items = larger
    this.#head = 0
  }
}
