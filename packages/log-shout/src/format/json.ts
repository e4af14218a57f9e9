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

/** By first byte, one bit for each length that a reserved key has. This clears most fields. */
const reservedLengths = new Int32Array(256)
for (const key of reserved) (reservedLengths[key.charCodeAt(0)] as number) |= 1 << key.length

const BINDINGS_SLOTS = 64
/** Larger bindings are not worth the memory that keeping them takes. */
const LARGEST_KEPT_BINDINGS = 4096

interface Rendered {
  id: number
  json: Uint8Array | undefined
}

/** One JSON object a line, with the keys that pino's tools look for. */
export class JsonLayout implements Layout {
  readonly #process = `"pid":${process.pid},"hostname":${JSON.stringify(hostname())}`
  /** The line up to the name, which holds while the millisecond and the thread stay the same. */
  #head = Buffer.alloc(0)
  #millisecond = Number.NaN
  #thread = 0
  /** The bindings of recent child loggers, each in the slot that its id gives. */
  readonly #bindings = Array.from(
    { length: BINDINGS_SLOTS },
    (): Rendered => ({ id: 0, json: undefined }),
  )

  write(frame: FrameReader, out: Output): void {
    this.#writeHead(frame, out)
    writeQuoted(frame, frame.string(), frame.position, out)
    const messageStart = frame.string()
    const fieldsStart = frame.position
    if (frame.bindingsSize > 0) this.#writeBindings(frame, out)
    writeMembers(frame, fieldsStart, frame.end, out)
    out.append(MESSAGE_KEY)
    writeQuoted(frame, messageStart, fieldsStart, out)
    out.append(LINE_END)
  }

  /** Bindings are kept when they come a second time, since many children log only once. */
  #writeBindings(frame: FrameReader, out: Output): void {
    const { bindingsId: id, bindingsSize: size, position } = frame
    const slot = this.#bindings[id & (BINDINGS_SLOTS - 1)] as Rendered
    if (slot.id !== id) {
      slot.id = id
      slot.json = undefined
    } else if (slot.json !== undefined) {
      frame.skip(size)
      out.append(slot.json)
    } else if (size <= LARGEST_KEPT_BINDINGS) {
      const start = out.length
      const hasRenamed = writeMembers(frame, position, position + size, out)
      if (!hasRenamed) slot.json = out.copy(start)
    }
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

/** Returns whether a key was renamed, which depends on the record's other keys. */
function writeMembers(frame: FrameReader, fieldsStart: number, end: number, out: Output): boolean {
  let hasRenamed = false
  while (frame.position < end) {
    out.put(COMMA)
    const start = frame.string()
    const lengths = reservedLengths[frame.bytes[start] ?? 0] as number
    const key = lengths & (1 << (frame.position - start)) ? reservedKey(frame, start) : undefined
    if (key === undefined) {
      writeQuoted(frame, start, frame.position, out)
    } else {
      out.ascii(`"${freeKey(frame, fieldsStart, key)}"`)
      hasRenamed = true
    }
    out.put(COLON)
    writeJson(frame, out, undefined)
  }
  return hasRenamed
}

function reservedKey(frame: FrameReader, start: number): string | undefined {
  return reserved.find((key) => frame.spells(start, key))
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
