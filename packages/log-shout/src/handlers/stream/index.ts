import { fstatSync } from "node:fs"
import { EXACT } from "../descriptor.ts"
import type { HandlerSettings, HandlerType } from "../handler-type.ts"
import { boolean } from "../option.ts"
import { isatty, StreamDestination } from "./destination.ts"

const options = {
  /**
   * Whether the caller formats and writes each record itself, with no thread. The main thread then
   * writes through `process.stdout` or `process.stderr`. Default: `false`.
   */
  inline: boolean(),
}

export interface StreamSpec {
  /**
   * `false` if an IO actor writes the records. Otherwise the caller does: with `stream` the main
   * thread uses `process.stdout` or `process.stderr`, and with `descriptor` no thread does.
   */
  readonly inline: false | "stream" | "descriptor"
}

export type StreamType = HandlerType<typeof options, StreamSpec>

export const stdout: StreamType = standardStream(1, "standard output")
export const stderr: StreamType = standardStream(2, "standard error")

function standardStream(fd: 1 | 2, title: string): StreamType {
  return {
    options,
    // A person at a terminal expects records to keep their order with `console.log`.
    resolve: (settings) => ({ inline: inlineMode(settings), sync: isTerminal(fd) }),
    identify: () => "",
    describe: ({ inline }) => (inline ? `${title} (inline)` : title),
    execution: "synchronous",
    open: ({ format }, { metrics }) => new StreamDestination(fd, format, metrics),
  }
}

function inlineMode({ inline, sync }: HandlerSettings<typeof options>): StreamSpec["inline"] {
  if (inline !== undefined) return inline && "stream"
  // AWS Lambda freezes the process, with all its threads, as soon as the function returns.
  return process.env.AWS_LAMBDA_FUNCTION_NAME && sync !== false ? "descriptor" : false
}

function isTerminal(fd: number): boolean {
  // Loading node:tty takes milliseconds, which a pipe or a file need not pay.
  return fstatSync(fd, EXACT).isCharacterDevice() && isatty(fd)
}
