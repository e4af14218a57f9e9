import type { Formatter } from "../format/formatter.ts"
import { Output } from "../format/output.ts"
import { writeSome } from "./descriptor.ts"
import type { DeliveryMetrics } from "./destination.ts"

/** A batch of formatted records, and how much of it has been written. */
export class Lines {
  readonly #formatter: Formatter
  readonly #metrics: DeliveryMetrics
  readonly #out = new Output()
  /** The offset at which each record ends. The array is reused, so only `#count` entries are valid. */
  readonly #ends: number[] = []
  #count = 0
  #recordsSent = 0
  #bytesSent = 0

  constructor(formatter: Formatter, metrics: DeliveryMetrics) {
    this.#formatter = formatter
    this.#metrics = metrics
  }

  add(bytes: Buffer, start: number, end: number): void {
    this.#formatter.format(bytes, start, end, this.#out)
    this.#ends[this.#count++] = this.#out.length
  }

  get isEmpty(): boolean {
    return this.#recordsSent === this.#count
  }

  /** How many bytes of the next record are still to be written. */
  get nextSize(): number {
    return this.#endOf(this.#recordsSent) - this.#bytesSent
  }

  /** Whether the next record has been written in part. */
  get isTorn(): boolean {
    return this.#bytesSent > this.#endOf(this.#recordsSent - 1)
  }

  /** Goes back to the start of a record that has been written in part. */
  rewind(): void {
    this.#bytesSent = this.#endOf(this.#recordsSent - 1)
  }

  /** Writes as many whole records as fit in `limit` bytes, and at least one, in one system call. */
  writeTo(fd: number, limit: number, onWritten?: (bytes: number) => void): void {
    const end = this.#endOf(
      Math.max(this.#recordsSent, this.#endingBy(this.#bytesSent + limit) - 1),
    )
    do {
      const written = writeSome(
        fd,
        this.#out.bytes,
        this.#bytesSent,
        end,
        this.#metrics.keepWaiting,
      )
      this.#bytesSent += written
      onWritten?.(written)
      const whole = this.#endingBy(this.#bytesSent)
      this.#metrics.written(whole - this.#recordsSent)
      this.#recordsSent = whole
    } while (this.#bytesSent < end)
    if (this.isEmpty) this.discard()
  }

  discard(): number {
    const left = this.#count - this.#recordsSent
    this.#count = this.#recordsSent = this.#bytesSent = 0
    this.#out.clear()
    return left
  }

  #endOf(record: number): number {
    return record < 0 ? 0 : (this.#ends[record] as number)
  }

  /** How many records end at or before `offset`. */
  #endingBy(offset: number): number {
    if (offset >= this.#out.length) return this.#count
    let count = this.#recordsSent
    while (this.#endOf(count) <= offset) count++
    return count
  }
}
