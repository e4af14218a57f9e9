import {
  ARRAY,
  FALSE,
  type Fields,
  FLOAT,
  INTEGER,
  NULL,
  OBJECT,
  STACK,
  STRING,
  TRUE,
} from "./frame.ts"
import { FrameReader, malformed } from "./frame-reader.ts"
import { type Level, levelOf } from "./levels.ts"

/** One record, as a custom handler receives it. */
export interface LogRecord {
  /** When the call was made, in whole milliseconds since the epoch. */
  readonly time: number
  /** The same moment in microseconds since the epoch. */
  readonly timeMicros: number
  readonly level: Level
  /** The logger's name. */
  readonly name: string
  /** The `threadId` of the thread that made the call. */
  readonly thread: number
  readonly message: string
  /** The logger's bound fields and the call's own, as plain data, already redacted. */
  readonly fields: Fields
  /** The record in the handler's format, without the final line break. */
  readonly line: string
}

const reader = new FrameReader()

/** Turns a frame into an object that shares nothing with it. Throws if the frame is malformed. */
export function decodeRecord(bytes: Buffer, start: number, end: number, line = ""): LogRecord {
  reader.open(bytes, start, end)
  const { isVerbatim } = reader
  return {
    time: Math.floor(reader.time / 1000),
    timeMicros: reader.time,
    level: levelOf(reader.severity) as Level,
    name: isVerbatim ? "" : readString(),
    thread: reader.thread,
    message: isVerbatim ? readVerbatim() : readString(),
    fields: isVerbatim ? {} : readFields(),
    line,
  }
}

/** Decodes a run of members. */
export function decodeFields(bytes: Uint8Array): Fields {
  reader.seek(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), 0, bytes.length)
  return readFields()
}

/** Lists the keys of a run of members, in their order. */
export function decodeKeys(bytes: Uint8Array): string[] {
  reader.seek(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length), 0, bytes.length)
  const keys = []
  for (; reader.hasMore; reader.skipValue()) keys.push(readString())
  return keys
}

/** Decodes the value that `bytes` start with. */
export function decodeValue(bytes: Buffer): unknown {
  reader.seek(bytes, 0, bytes.length)
  return readValue()
}

function readString(): string {
  return reader.textFrom(reader.string())
}

function readVerbatim(): string {
  return reader.bytes.toString("utf8", reader.position, reader.end).replace(/\n$/, "")
}

function readFields(): Fields {
  const fields = {}
  while (reader.hasMore) readMember(fields)
  return fields
}

function readMember(object: Record<string, unknown>): void {
  const key = readString()
  const value = readValue()
  if (key !== "__proto__") object[key] = value
  else Object.defineProperty(object, key, { value, enumerable: true })
}

function readValue(): unknown {
  switch (reader.tag()) {
    case STRING:
    case STACK:
      return reader.textFrom(reader.stringBody())
    case INTEGER:
      return reader.integer()
    case FLOAT:
      return reader.float()
    case TRUE:
      return true
    case FALSE:
      return false
    case NULL:
      return null
    case OBJECT: {
      const object = {}
      while (!reader.closes()) readMember(object)
      return object
    }
    case ARRAY: {
      const items = []
      while (!reader.closes()) items.push(readValue())
      return items
    }
    default:
      throw malformed("a value is of no known kind")
  }
}
