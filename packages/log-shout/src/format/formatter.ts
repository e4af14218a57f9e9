import { decodeRecord, type LogRecord } from "../record/decode.ts"
import { FrameReader } from "../record/frame-reader.ts"
import { JsonLayout } from "./json.ts"
import { jsonFormats } from "./json-formats.ts"
import type { Layout } from "./layout.ts"
import { LogfmtLayout } from "./logfmt.ts"
import type { Format } from "./names.ts"
import { Output, roomFor } from "./output.ts"
import { PrettyLayout, wantsColor } from "./pretty.ts"
import { TextLayout } from "./text.ts"

/** Turns encoded records (frames) into the bytes of their lines, without making strings. */
export interface Formatter {
  /**
   * Appends the record in `bytes`, from `start` to `end`, and its line break.
   * Throws if the frame is malformed, and then leaves `out` as it was.
   */
  format(bytes: Buffer, start: number, end: number, out: Output): void
}

export function createFormatter(format: Format, { isTerminal = false } = {}): Formatter {
  const layout = createLayout(format, isTerminal)
  const frame = new FrameReader()
  return {
    format(bytes, start, end, out) {
      const lineStart = out.length
      try {
        frame.open(bytes, start, end)
        out.reserve(roomFor(end - start))
        if (frame.isVerbatim) out.append(bytes.subarray(frame.position, end))
        else layout.write(frame, out)
      } catch (error) {
        out.length = lineStart
        throw error
      }
    },
  }
}

function createLayout(format: Format, isTerminal: boolean): Layout {
  if (format === "text") return new TextLayout()
  if (format === "pretty") return new PrettyLayout(wantsColor(isTerminal, process.env))
  if (format === "logfmt") return new LogfmtLayout()
  return new JsonLayout(jsonFormats[format])
}

/** Makes a function that decodes a frame, with its `line` in the given format. */
export function createRecordReader(
  format: Format,
): (bytes: Buffer, start: number, end: number) => LogRecord {
  const formatter = createFormatter(format)
  const out = new Output()
  return (bytes, start, end) => {
    out.clear()
    formatter.format(bytes, start, end, out)
    const lineEnd = out.bytes[out.length - 1] === 0x0a ? out.length - 1 : out.length
    return decodeRecord(bytes, start, end, out.bytes.toString("utf8", 0, lineEnd))
  }
}
