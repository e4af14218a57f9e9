import { hostname } from "node:os"
import type { FrameReader } from "../record/frame-reader.ts"
import { writeQuoted } from "./escape.ts"
import { COLON, COMMA, writeJson } from "./json-value.ts"
import type { Layout } from "./layout.ts"
import type { Output } from "./output.ts"

const LEVEL_OFFSET = '{"level":'.length
const MESSAGE_KEY = Buffer.from(',"msg":')
const LINE_END = Buffer.from("}\n")

/** The keys that every line has. */
const reserved = ["level", "time", "pid", "hostname", "thread", "name", "msg"]

/** By first byte, the reserved keys that start with it. Most fields are cleared by this alone. */
const reservedByInitial = Array.from({ length: 256 }, (_, byte) =>
  reserved.filter((key) => key.charCodeAt(0) === byte),
)

/** One JSON object a line, with the keys that pino's tools look for. */
export class JsonLayout implements Layout {
  readonly #process = `"pid":${process.pid},"hostname":${JSON.stringify(hostname())}`
  /** The line up to the name, which holds while the millisecond and the thread stay the same. */
  #head = Buffer.alloc(0)
  #millisecond = Number.NaN
  #thread = 0

  write(frame: FrameReader, out: Output): void {
    this.#writeHead(frame, out)
    writeQuoted(frame, frame.string(), frame.position, out)
    const messageStart = frame.string()
    const fieldsStart = frame.position
    while (frame.hasMore) {
      out.byte(COMMA)
      writeKey(frame, fieldsStart, out)
      out.byte(COLON)
      writeJson(frame, out, undefined)
    }
    out.append(MESSAGE_KEY)
    writeQuoted(frame, messageStart, fieldsStart, out)
    out.append(LINE_END)
  }

  #writeHead({ time, thread, severity }: FrameReader, out: Output): void {
    const millisecond = Math.floor(time / 1000)
    if (millisecond !== this.#millisecond || thread !== this.#thread) {
      this.#millisecond = millisecond
      this.#thread = thread
      this.#head = Buffer.from(
        `{"level":00,"time":${millisecond},${this.#process},"thread":${thread},"name":`,
      )
    }
    const start = out.length
    out.append(this.#head)
    out.bytes[start + LEVEL_OFFSET] = 0x30 + severity / 10
  }
}

function writeKey(frame: FrameReader, fieldsStart: number, out: Output): void {
  const start = frame.string()
  const candidates = reservedByInitial[frame.bytes[start] ?? 0] as string[]
  for (let i = 0; i < candidates.length; i++) {
    const key = candidates[i] as string
    if (frame.spells(start, key)) return out.ascii(`"${freeKey(frame, fieldsStart, key)}"`)
  }
  writeQuoted(frame, start, frame.position, out)
}

/** `key` with as many underscores before it as make it unlike every field of the record. */
function freeKey(frame: FrameReader, fieldsStart: number, key: string): string {
  const resumeAt = frame.position
  let free = `_${key}`
  frame.position = fieldsStart
  while (frame.hasMore) {
    if (frame.spells(frame.string(), free)) {
      free = `_${free}`
      frame.position = fieldsStart
    } else {
      frame.skipValue()
    }
  }
  frame.position = resumeAt
  return free
}
