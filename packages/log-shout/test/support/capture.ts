import { createFormatter } from "../../src/format/formatter.ts"
import type { Format } from "../../src/format/names.ts"
import { Output } from "../../src/format/output.ts"
import { Logger } from "../../src/logger/logger.ts"
import { decodeRecord } from "../../src/record/decode.ts"
import { defaultPolicy } from "../../src/record/policy.ts"

/** One frame in a format, line break included. */
export function render(frame: Buffer, format: Format, options = {}) {
  const out = new Output()
  createFormatter(format, options).format(frame, 0, frame.length, out)
  return out.bytes.toString("utf8", 0, out.length)
}

const settingsOf = ({ level = "trace", redact = [], fields, traceContext, ...limits }) => ({
  threshold: level,
  policy: { redact, fields, traceContext, limits: { ...defaultPolicy.limits, ...limits } },
})

/** A logger whose frames are kept, to be looked at in any format. */
export function capture({ name = "app", ...options } = {}) {
  const frames: Buffer[] = []
  let settings = settingsOf(options)
  const route = {
    revision: new Int32Array(1),
    settings: () => settings,
    write: (bytes, length) => frames.push(Buffer.from(bytes.subarray(0, length))),
    flush: async () => {},
    carry: (state) => ({ revive: () => undefined, state }),
  }
  const records = () => frames.map((frame) => decodeRecord(frame, 0, frame.length))
  const last = () => frames.at(-1) as Buffer
  return {
    logger: new Logger(route, { name }),
    route,
    frames,
    records,
    messages: () => records().map((record) => record.message),
    /** What the last record says. */
    said() {
      const { message, fields } = decodeRecord(last(), 0, last().length)
      return { message, fields }
    },
    line: (format: Format, options = {}) => render(last(), format, options),
    json: () => JSON.parse(render(last(), "json")),
    /** The last record in the text format, from the level's initial on. */
    text: () => render(last(), "text").replace(/^\[.*?\] /, ""),
    reconfigure(changed) {
      settings = settingsOf(changed)
      route.revision[0]++
    },
  }
}

/** The keys of a json line's own object, doubles included, which `JSON.parse` would hide. */
export function topLevelKeys(line: string): string[] {
  const keys = []
  let depth = 0
  for (const [token, text, colon] of line.matchAll(/("(?:[^"\\]|\\.)*")(:)?|[{}[\]]/g)) {
    if (text === undefined) depth += "{[".includes(token) ? 1 : -1
    else if (colon && depth === 1) keys.push(JSON.parse(text))
  }
  return keys
}
