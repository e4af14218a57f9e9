const MAX_ENTRIES = 1000

/** A cache that empties itself when it is full, for programs that generate functions without end. */
export class BoundedCache<Value> {
  readonly #entries = new Map<string, Value>()

  get(key: string): Value | undefined {
    return this.#entries.get(key)
  }

  /** Returns `value`. */
  set(key: string, value: Value): Value {
    if (this.#entries.size >= MAX_ENTRIES) this.#entries.clear()
    this.#entries.set(key, value)
    return value
  }
}
