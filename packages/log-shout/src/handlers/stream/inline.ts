import { createFormatter, type Formatter } from "../../format/formatter.ts"
import { Output } from "../../format/output.ts"
import type { DeliveryMetrics, Destination } from "../destination.ts"
import type { HandlerSpec } from "../spec.ts"

/**
 * Standard output or error, written through `process.stdout.write` or `process.stderr.write`, for
 * hosts that capture those. A record counts as written once the stream has taken it.
 */
export class InlineDestination implements Destination {
  readonly #type: "stdout" | "stderr"
  readonly #formatter: Formatter
  readonly #metrics: DeliveryMetrics
  readonly #text = new Output()
  #count = 0

  constructor({ type, format }: HandlerSpec<"stdout" | "stderr">, metrics: DeliveryMetrics) {
    this.#type = type
    this.#formatter = createFormatter(format, { isTerminal: process[type].isTTY === true })
    this.#metrics = metrics
  }

  add(bytes: Buffer, start: number, end: number): void {
    this.#formatter.format(bytes, start, end, this.#text)
    this.#count++
  }

  write(): void {
    // The batch is emptied first, because a function that has replaced `write` may itself log.
    const text = this.#text.bytes.toString("utf8", 0, this.#text.length)
    const count = this.discard()
    try {
      process[this.#type].write(text, this.#afterWrite)
    } catch (error) {
      this.#count = count
      throw error
    }
    this.#metrics.written(count)
  }

  discard(): number {
    const count = this.#count
    this.#count = 0
    this.#text.clear()
    return count
  }

  readonly #afterWrite = (error?: Error | null): void => {
    if (!error) return
    // The stream emits the error next. As with `console.log`, that must not end the process.
    const stream = process[this.#type]
    if (stream.listenerCount("error") === 0) stream.once("error", () => {})
    this.#metrics.warn(error)
  }
}
