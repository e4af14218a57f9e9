import { type Format, formats } from "../format/names.ts"
import type { Threshold } from "../record/levels.ts"
import { boolean, choice, type Option, size, type ValuesOf } from "./option.ts"
import { MB } from "./quantities.ts"

/** @internal */
export function level(): Option<Threshold, Threshold, false> {
  return choice(["trace", "debug", "info", "warn", "error", "fatal", "off"])
}

/** @internal */
export function format(): Option<Format, Format, false> {
  return choice(formats)
}

/** The keys that every handler has. */
export const commonOptions = {
  /** How records are written. Default: `defaultFormat`, and `json` for a transport. */
  format: format(),
  /** The lowest level that the handler takes. Default: every level that the logger passes. */
  level: level(),
  /** How many bytes of records each logging thread may have waiting. Default: `1MB`. */
  bufferSize: size("1KB", "64MB"),
  /** What a log call does when the buffer is full. Default: `block`, and `drop` for otlp. */
  overflow: choice(["block", "drop"]),
  /** Whether a log call waits until its record is written. Default: only on a terminal. */
  sync: boolean(),
}

/** The part of a resolved handler that is the same for every type. */
export interface CommonSpec extends Required<ValuesOf<typeof commonOptions>> {
  readonly name: string
}

/** @internal */
export const commonDefaults: Omit<CommonSpec, "name"> = {
  format: "text",
  level: "trace",
  bufferSize: MB,
  overflow: "block",
  sync: false,
}

/**
 * @internal Whether a frame is too large for the handler's buffer, so that the channel carries it
 * in pieces. The channel frees each piece once it is read, so a restarted IO actor cannot read
 * such a frame again.
 */
export function goesInPieces(frameLength: number, { bufferSize }: CommonSpec): boolean {
  // The channel rounds its capacity up to 8 bytes, and takes 16 of them for headers.
  return frameLength > Math.ceil(bufferSize / 8) * 8 - 16
}
