import { createFormatter } from "../../format/formatter.ts"
import type { Format } from "../../format/names.ts"
import { type Descriptor, openStandardStream, PIPE_BUF } from "../descriptor.ts"
import type { DeliveryMetrics, Destination } from "../destination.ts"
import { Lines } from "../lines.ts"

/** Writes to standard output or error through the descriptor, without the main thread's help. */
export class StreamDestination implements Destination {
  readonly #fd: 1 | 2
  readonly #lines: Lines
  #stream: Descriptor | undefined

  constructor(fd: 1 | 2, format: Format, metrics: DeliveryMetrics) {
    this.#fd = fd
    const isTerminal = format === "pretty" && isatty(this.#fd)
    this.#lines = new Lines(createFormatter(format, { isTerminal }), metrics)
  }

  add(bytes: Buffer, start: number, end: number): void {
    this.#lines.add(bytes, start, end)
  }

  write(): void {
    this.#stream ??= openStandardStream(this.#fd)
    const { fd, isPipe } = this.#stream
    while (!this.#lines.isEmpty) this.#lines.writeTo(fd, isPipe ? PIPE_BUF : Infinity)
  }

  discard(): number {
    return this.#lines.discard()
  }

  close(): void {
    this.#stream?.close()
    this.#stream = undefined
  }
}

export function isatty(fd: number): boolean {
  return process.getBuiltinModule("node:tty").isatty(fd)
}
