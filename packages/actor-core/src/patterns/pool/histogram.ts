/** How a duration was spread over a pool's tasks, in milliseconds. All zero before the first. */
export interface TimeSummary {
  readonly mean: number
  /** The median, to within 5%. */
  readonly p50: number
  /** The 99th percentile, to within 5%. */
  readonly p99: number
  readonly max: number
}

/** Each bucket spans 9% more than the one before it, from a microsecond up to 12 days. */
const BUCKETS_PER_DOUBLING = 8
const BUCKETS = 40 * BUCKETS_PER_DOUBLING
const SHORTEST_MS = 0.001

const COUNT = BUCKETS
const SUM = BUCKETS + 1
const MAX = BUCKETS + 2
const LENGTH = BUCKETS + 3

/** Counts durations in a fixed amount of memory. One thread records, and another may read. */
export class Histogram {
  static readonly BYTES: number = LENGTH * Float64Array.BYTES_PER_ELEMENT
  readonly #values: Float64Array

  constructor(memory: ArrayBufferLike = new ArrayBuffer(Histogram.BYTES), offset = 0) {
    this.#values = new Float64Array(memory, offset, LENGTH)
  }

  get count(): number {
    return this.#at(COUNT)
  }

  get sum(): number {
    return this.#at(SUM)
  }

  record(ms: number): void {
    const doublings = ms > SHORTEST_MS ? Math.log2(ms / SHORTEST_MS) : 0
    this.#add(Math.min(Math.floor(doublings * BUCKETS_PER_DOUBLING), BUCKETS - 1), 1)
    this.#add(COUNT, 1)
    this.#add(SUM, ms)
    if (ms > this.#at(MAX)) this.#values[MAX] = ms
  }

  merge(other: Histogram): this {
    for (let index = 0; index < MAX; index++) this.#add(index, other.#at(index))
    this.#values[MAX] = Math.max(this.#at(MAX), other.#at(MAX))
    return this
  }

  summarize(): TimeSummary {
    const mean = this.sum / Math.max(this.count, 1)
    return { mean, p50: this.#quantile(0.5), p99: this.#quantile(0.99), max: this.#at(MAX) }
  }

  #quantile(fraction: number): number {
    let bucket = 0
    for (let left = fraction * this.count; bucket < BUCKETS; bucket++) {
      left -= this.#at(bucket)
      if (left <= 0) break
    }
    const middle = SHORTEST_MS * 2 ** ((bucket + 0.5) / BUCKETS_PER_DOUBLING)
    return Math.min(middle, this.#at(MAX))
  }

  #at(index: number): number {
    return this.#values[index] as number
  }

  #add(index: number, amount: number): void {
    this.#values[index] = this.#at(index) + amount
  }
}
