import { createFormatter } from "../../format/formatter.ts"
import { type Descriptor, openStandardStream, PIPE_BUF } from "../descriptor.ts"
import type { DeliveryMetrics, Destination } from "../destination.ts"
import { Lines } from "../lines.ts"
import type { StreamSpec } from "../spec.ts"

/** Standard output or error, written through its descriptor and not through the main thread. */
export class StreamDestination implements Destination {
  readonly #fd: 1 | 2
  readonly #lines: Lines
  #stream: Descriptor | undefined

  constructor(spec: StreamSpec, metrics: DeliveryMetrics) {
    this.#fd = spec.type === "stdout" ? 1 : 2
    const isTerminal = spec.format === "pretty" && isatty(this.#fd)
    this.#lines = new Lines(createFormatter(spec.format, { isTerminal }), metrics)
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

function isatty(fd: number): boolean {
  return process.getBuiltinModule("node:tty").isatty(fd)
}
