/** A 32-bit word of shared memory. Every access is sequentially consistent. */
export class Word {
  readonly #cell: Int32Array

  constructor(memory: SharedArrayBuffer, byteOffset: number) {
    this.#cell = new Int32Array(memory, byteOffset, 1)
  }

  get(): number {
    return Atomics.load(this.#cell, 0)
  }

  set(value: number): void {
    Atomics.store(this.#cell, 0, value)
  }

  /** Returns the new value, which wraps around. */
  add(amount = 1): number {
    return (Atomics.add(this.#cell, 0, amount) + amount) | 0
  }

  /** Stores `value` only if the word holds `expected`, and says whether it did. */
  swap(expected: number, value: number): boolean {
    return Atomics.compareExchange(this.#cell, 0, expected, value) === expected
  }

  notify(): void {
    Atomics.notify(this.#cell, 0)
  }

  /** Blocks until `notify` or the timeout, unless the word no longer holds `seen`. */
  wait(seen: number, timeout: number): void {
    Atomics.wait(this.#cell, 0, seen, timeout)
  }

  /** Like `wait`. It does not keep the process alive. */
  async waitAsync(seen: number, timeout?: number): Promise<void> {
    await Atomics.waitAsync(this.#cell, 0, seen, timeout).value
  }
}

/** A whole number in shared memory that may outgrow 32 bits. */
export class WideWord {
  readonly #cell: BigInt64Array

  constructor(memory: SharedArrayBuffer, byteOffset: number) {
    this.#cell = new BigInt64Array(memory, byteOffset, 1)
  }

  get(): number {
    return Number(Atomics.load(this.#cell, 0))
  }

  set(value: number): void {
    Atomics.store(this.#cell, 0, BigInt(value))
  }

  add(amount: number): void {
    Atomics.add(this.#cell, 0, BigInt(amount))
  }

  /** Stores `value` only if the word holds `expected`, and says whether it did. */
  swap(expected: number, value: number): boolean {
    const old = Atomics.compareExchange(this.#cell, 0, BigInt(expected), BigInt(value))
    return Number(old) === expected
  }
}

/** Whether a counter that wraps around has come to `target` or passed it. */
export function hasReached(counter: number, target: number): boolean {
  return ((counter - target) | 0) >= 0
}
