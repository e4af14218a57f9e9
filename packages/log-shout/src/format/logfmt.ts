import { ARRAY, END, FLOAT, OBJECT, STACK, STRING } from "../record/frame.ts"
import type { FrameReader } from "../record/frame-reader.ts"
import { severities } from "../record/levels.ts"
import { writeBare, writeQuoted } from "./escape.ts"
import { writeJson } from "./json-value.ts"
import type { Layout } from "./layout.ts"
import { type Output, roomFor } from "./output.ts"

const NEWLINE = 0x0a
const SPACE = 0x20
const QUOTE = 0x22
const DOT = 0x2e
const EQUALS = 0x3d
const BACKSLASH = 0x5c
const UNDERSCORE = 0x5f
const DELETE = 0x7f

const ownKeys = ["time", "level", "logger", "msg", "pid", "thread"]
const ownInitials = ownKeys.map((key) => key.charCodeAt(0))

const levelAndLoggerKey = new Map<number, Buffer>(
  Object.entries(severities).map(([level, severity]) => [
    severity,
    Buffer.from(` level=${level} logger=`),
  ]),
)

/** By byte, 1 if it may stand in a value without quotes: printable ASCII that is not syntax. */
const isPlain = Uint8Array.from({ length: 256 }, (_, byte) =>
  byte > SPACE && byte < DELETE && byte !== QUOTE && byte !== EQUALS && byte !== BACKSLASH ? 1 : 0,
)

/** Each member repeats the key of its object, so an object under a longer key is written as JSON. */
const LONGEST_PREFIX = 128

/** `time=2025-10-04T10:50:55.514Z level=info logger=app msg="Order placed" pid=7 thread=0 id=7` */
export class LogfmtLayout implements Layout {
  #millisecond = Number.NaN
  #thread = 0
  /** The parts of a line that hold while the millisecond and the thread stay the same. */
  #time = Buffer.alloc(0)
  #origin = Buffer.alloc(0)
  /** Set by a key that could equal another key of the line, such as `msg` or `a.b`. */
  #mayClash = false
  /** The keys of the line so far. They are collected only in a line whose keys may clash. */
  #taken: Set<string> | undefined
  /** The keys of the objects around the value being written, each followed by a dot. */
  readonly #path = Buffer.alloc(LONGEST_PREFIX + 1)

  write(frame: FrameReader, out: Output): void {
    this.#writeHead(frame, out)
    const { position } = frame
    const { length } = out
    this.#mayClash = false
    this.#taken = undefined
    while (frame.hasMore) this.#writeMember(frame, 0, out)
    if (this.#mayClash) {
      frame.position = position
      out.length = length
      this.#taken = new Set(ownKeys)
      while (frame.hasMore) this.#writeMember(frame, 0, out)
    }
    out.byte(NEWLINE)
  }

  #writeHead(frame: FrameReader, out: Output): void {
    const { thread, severity } = frame
    const millisecond = Math.floor(frame.time / 1000)
    if (millisecond !== this.#millisecond || thread !== this.#thread) {
      this.#millisecond = millisecond
      this.#thread = thread
      this.#time = Buffer.from(`time=${new Date(millisecond).toISOString()}`)
      this.#origin = Buffer.from(` pid=${process.pid} thread=${thread}`)
    }
    out.append(this.#time)
    out.append(levelAndLoggerKey.get(severity) as Buffer)
    writeText(frame, frame.string(), out)
    out.ascii(" msg=")
    writeText(frame, frame.string(), out)
    out.append(this.#origin)
  }

  /**
   * Appends a key and its value, or a pair for each value inside it. The first `prefixSize` bytes
   * of `#path` go before the key.
   */
  #writeMember(frame: FrameReader, prefixSize: number, out: Output): void {
    out.reserve(prefixSize + roomFor(frame.end - frame.position))
    out.put(SPACE)
    const start = out.length
    for (let i = 0; i < prefixSize; i++) out.put(this.#path[i] as number)
    this.#writeKey(frame, prefixSize === 0, out)
    const size = out.length - start
    const { bytes, position } = frame
    if (bytes[position] === OBJECT && bytes[position + 1] !== END && size <= LONGEST_PREFIX) {
      for (let i = prefixSize; i < size; i++) this.#path[i] = out.bytes[start + i] as number
      this.#path[size] = DOT
      out.length = start - 1
      frame.tag()
      while (!frame.closes()) this.#writeMember(frame, size + 1, out)
    } else {
      if (this.#taken !== undefined) {
        makeUnique(start, this.#taken, out)
        out.reserve(roomFor(frame.end - position))
      }
      out.put(EQUALS)
      writeValue(frame, out)
    }
  }

  /** logfmt cannot quote a key, so an underscore replaces each character that would end one. */
  #writeKey(frame: FrameReader, isTopLevel: boolean, out: Output): void {
    const key = frame.string()
    const start = out.length
    writeBare(frame, key, frame.position, out)
    if (out.length === start) out.put(SPACE)
    const { bytes } = out
    for (let i = start; i < out.length; i++) {
      const byte = bytes[i]
      const endsKey = byte === SPACE || byte === QUOTE || byte === EQUALS
      if (endsKey) bytes[i] = UNDERSCORE
      if (endsKey || byte === DOT || byte === BACKSLASH) this.#mayClash = true
    }
    if (!isTopLevel || !ownInitials.includes(bytes[start] as number)) return
    for (const own of ownKeys) if (frame.spells(key, own)) this.#mayClash = true
  }
}

/** If the key that `out` ends with is taken, it gets an underscore, and a number if need be. */
function makeUnique(start: number, taken: Set<string>, out: Output): void {
  const wanted = out.bytes.toString("latin1", start, out.length)
  let key = taken.has(wanted) ? `_${wanted}` : wanted
  for (let count = taken.size; taken.has(key); count++) key = `_${wanted}_${count}`
  taken.add(key)
  out.length = start
  out.append(Buffer.from(key, "latin1"))
}

function writeValue(frame: FrameReader, out: Output): void {
  const tag = frame.bytes[frame.position]
  if (tag === STRING || tag === STACK) {
    frame.tag()
    writeText(frame, frame.stringBody(), out)
  } else if (tag === FLOAT) {
    frame.tag()
    out.number(frame.float())
  } else if (tag === ARRAY || tag === OBJECT) {
    const start = out.length
    writeJson(frame, out, undefined)
    const json = out.bytes.toString("utf8", start, out.length)
    out.length = start
    out.append(Buffer.from(JSON.stringify(json)))
  } else {
    writeJson(frame, out, undefined)
  }
}

/** Appends the string that ends at the cursor, in quotes unless it is one word of plain ASCII. */
function writeText(frame: FrameReader, start: number, out: Output): void {
  const { bytes, position: end } = frame
  const { bytes: line, length } = out
  let at = start
  for (; at < end && isPlain[bytes[at] as number] === 1; at++)
    line[length + at - start] = bytes[at] as number
  if (at === end && start < end) out.length = length + end - start
  else writeQuoted(frame, start, end, out)
}
