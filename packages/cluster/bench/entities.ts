export class Volatile {
  count = 0

  add(amount: number): number {
    return (this.count += amount)
  }

  /** The bytes that the node's heap holds after a full collection. */
  heap(): number {
    globalThis.gc?.()
    return process.memoryUsage().heapUsed
  }
}

export class Durable {
  static entityName = "Durable"
  static durable = true
  count = 0

  add(amount: number): number {
    return (this.count += amount)
  }
}
