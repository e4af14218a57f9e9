import { createFormatter, type Formatter } from "../../format/formatter.ts"
import { Output } from "../../format/output.ts"
import type { CommonSpec } from "../common-options.ts"
import type { DeliveryMetrics, Destination } from "../destination.ts"

const NEWLINE = 0x0a
const SPACE = 0x20

/** Keeps the newest records that fit in `maxBytes`. The last record is kept whatever its size. */
export class MemoryDestination implements Destination {
  readonly #formatter: Formatter
  readonly #metrics: DeliveryMetrics
  readonly #maxBytes: number
  readonly #text = new Output()
  #newestStart = 0
  #uncounted = 0

  constructor(
    spec: CommonSpec & { maxBytes: number },
    metrics: DeliveryMetrics,
    contents?: Uint8Array,
  ) {
    this.#formatter = createFormatter(spec.format)
    this.#metrics = metrics
    this.#maxBytes = spec.maxBytes
    if (contents) this.#text.append(contents)
  }

  add(bytes: Buffer, start: number, end: number): void {
    this.#newestStart = this.#text.length
    this.#formatter.format(bytes, start, end, this.#text)
    this.#uncounted++
  }

  write(): void {
    // Moving the text only once it has doubled keeps the cost of a record constant.
    if (this.#text.length > 2 * this.#maxBytes) this.#forgetOldest()
    this.#metrics.written(this.discard())
  }

  discard(): number {
    const count = this.#uncounted
    this.#uncounted = 0
    return count
  }

  contents(): Uint8Array {
    this.#forgetOldest()
    return this.#text.bytes.subarray(0, this.#text.length)
  }

  #forgetOldest(): void {
    const { bytes, length } = this.#text
    let start = length - this.#maxBytes
    if (start <= 0) return
    // A line that starts with a space belongs to the stack trace of the record above it.
    while (start < this.#newestStart && (bytes[start - 1] !== NEWLINE || bytes[start] === SPACE)) {
      start++
    }
    start = Math.min(start, this.#newestStart)
    bytes.copyWithin(0, start, length)
    this.#text.length -= start
    this.#newestStart -= start
  }
}
