/** A table up to this size keeps its array for the next message. */
const SMALL = 64

/** The objects decoded so far, numbered as the encoder numbered them, for `Tag.repeat` to find. */
export class ObjectTable {
  readonly #objects: unknown[] = []
  /** Runs of numbers that {@link addLater} set aside. */
  readonly #postponed: Array<{ readonly start: number; readonly addAll: () => void }> = []
  /** The number that the next object gets. */
  size = 0

  add<T>(object: T): T {
    this.#objects[this.size++] = object
    return object
  }

  /** Sets `count` numbers aside. `addAll` adds their objects, if any object is ever asked for. */
  addLater(count: number, addAll: () => void): void {
    this.#postponed.push({ start: this.size, addAll })
    this.size += count
  }

  at(position: number): unknown {
    this.addPostponed()
    return this.#objects[position]
  }

  replace<T>(position: number, object: T): T {
    this.#objects[position] = object
    return object
  }

  clear(): void {
    if (this.#postponed.length > 0 || this.size > SMALL) {
      this.#objects.length = this.#postponed.length = this.size = 0
    }
    while (this.size > 0) this.#objects[--this.size] = undefined
  }

  /** Adds what {@link addLater} put off. This must come before any code that may change it. */
  addPostponed(): void {
    if (this.#postponed.length === 0) return
    const { size } = this
    for (const { start, addAll } of this.#postponed.splice(0)) {
      this.size = start
      addAll()
    }
    this.size = size
  }
}
