/** An actor's private storage. */
export class Locals {
  readonly values = new Map<unknown, unknown>()
  /** What an asynchronous `init` returned, so that every caller gets a promise. */
  readonly #promises = new Map<unknown, Promise<unknown>>()
  readonly #pending = new Set<unknown>()

  storeIfAbsent(key: unknown, init: () => unknown): unknown {
    if (this.#pending.has(key)) return this.#promises.get(key)
    if (this.values.has(key)) {
      const value = this.values.get(key)
      return this.#promises.has(key) ? Promise.resolve(value) : value
    }
    const result = init()
    if (typeof (result as PromiseLike<unknown> | undefined)?.then !== "function") {
      this.#promises.delete(key)
      this.values.set(key, result)
      return result
    }
    const promise = this.#storeLater(key, result)
    this.#promises.set(key, promise)
    return promise
  }

  /** A failure stores nothing, so the next caller tries again. */
  async #storeLater(key: unknown, result: unknown): Promise<unknown> {
    this.#pending.add(key)
    try {
      const value = await result
      this.values.set(key, value)
      return value
    } finally {
      this.#pending.delete(key)
    }
  }
}
