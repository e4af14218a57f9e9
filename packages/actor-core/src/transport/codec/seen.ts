/** Most messages hold a few objects, and for so few a search costs less than a Map. */
const SEARCHED = 16

/** The objects already in a message, numbered in order of first appearance. */
export class Seen {
  readonly #list: Array<object | undefined> = []
  #index: Map<object | undefined, number> | undefined
  size = 0

  /** The object's number if it was here. Otherwise it is added, and the result is -1. */
  visit(object: object): number {
    if (this.#index) {
      const position = this.#index.get(object)
      if (position !== undefined) return position
      this.#index.set(object, this.size)
    } else {
      for (let at = 0; at < this.size; at++) if (this.#list[at] === object) return at
    }
    this.#list[this.size++] = object
    if (this.size > SEARCHED) this.#index ??= new Map(this.#list.map((each, at) => [each, at]))
    return -1
  }

  /** Forgets all but the first `size` objects. */
  truncate(size: number): void {
    if (size === 0 && this.#index) {
      this.#index = undefined
      this.#list.length = this.size = 0
    }
    while (this.size > size) {
      this.#index?.delete(this.#list[this.size - 1])
      this.#list[--this.size] = undefined
    }
  }
}
