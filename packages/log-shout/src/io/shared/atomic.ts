/** A 32-bit integer in shared memory. Every access is sequentially consistent. */
export class AtomicInt32 {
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

  /** Stores `value` only if the integer is `expected`, and returns whether it did. */
  compareAndSet(expected: number, value: number): boolean {
    return Atomics.compareExchange(this.#cell, 0, expected, value) === expected
  }

  notify(): void {
    Atomics.notify(this.#cell, 0)
  }

  /** Blocks until `notify` or the timeout, unless the integer already differs from `seen`. */
  wait(seen: number, timeoutMs?: number): void {
    Atomics.wait(this.#cell, 0, seen, timeoutMs)
  }

  /** Like `wait`, without blocking. It does not keep the process alive. */
  async waitAsync(seen: number, timeoutMs?: number): Promise<void> {
    await Atomics.waitAsync(this.#cell, 0, seen, timeoutMs).value
  }
}

/** An integer in shared memory that may outgrow 32 bits. */
export class AtomicInt64 {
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

  /** Stores `value` only if the integer is `expected`, and returns whether it did. */
  compareAndSet(expected: number, value: number): boolean {
    const old = Atomics.compareExchange(this.#cell, 0, BigInt(expected), BigInt(value))
    return Number(old) === expected
  }
}

/** Lays out fields in shared memory in the order in which they are declared, 8 bytes apart. */
export class SharedFields {
  readonly #memory: SharedArrayBuffer
  #offset: number

  constructor(memory: SharedArrayBuffer, byteOffset: number) {
    this.#memory = memory
    this.#offset = byteOffset
  }

  int32(): AtomicInt32 {
    return new AtomicInt32(this.#memory, this.#take(8))
  }

  int64(): AtomicInt64 {
    return new AtomicInt64(this.#memory, this.#take(8))
  }

  bytes(length: number): Buffer {
    return Buffer.from(this.#memory, this.#take(length), length)
  }

  #take(length: number): number {
    this.#offset += length
    return this.#offset - length
  }
}
