import {
  ARRAY,
  BINDINGS_ID,
  BINDINGS_SIZE,
  END,
  FLOAT,
  HEADER_SIZE,
  INTEGER,
  IS_VERBATIM,
  OBJECT,
  SEVERITY,
  STACK,
  STRING,
  STRING_PREFIX_SIZE,
  THREAD,
  TIME,
} from "./frame.ts"
import { levelOf } from "./levels.ts"

/** Beyond this, a count of microseconds is no longer exact. It falls in the year 2255. */
const LATEST_TIME = Number.MAX_SAFE_INTEGER

/** A cursor over one frame. It throws rather than read past the frame's end. */
export class FrameReader {
  bytes: Buffer = Buffer.alloc(0)
  view: DataView = new DataView(this.bytes.buffer)
  position = 0
  end = 0

  /** The header of the frame last opened. */
  time = 0
  bindingsId = 0
  bindingsSize = 0
  thread = 0
  severity = 0
  isVerbatim = false

  /** Points the cursor at bytes that have no header. */
  seek(bytes: Buffer, start: number, end: number): void {
    if (bytes !== this.bytes) {
      this.bytes = bytes
      this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length)
    }
    this.position = start
    this.end = end
  }

  /** Reads a frame's header, and stops after it. */
  open(bytes: Buffer, start: number, end: number): void {
    this.seek(bytes, start, end)
    this.#advance(HEADER_SIZE)
    const { view } = this
    this.time = Math.floor(view.getFloat64(start + TIME, true))
    this.bindingsId = view.getFloat64(start + BINDINGS_ID, true)
    this.bindingsSize = view.getUint32(start + BINDINGS_SIZE, true)
    this.thread = view.getUint32(start + THREAD, true)
    this.severity = view.getUint8(start + SEVERITY)
    this.isVerbatim = view.getUint8(start + IS_VERBATIM) === 1
    if (!(Math.abs(this.time) <= LATEST_TIME)) throw malformed("its time is out of range")
    if (levelOf(this.severity) === undefined) throw malformed("its level is unknown")
  }

  get hasMore(): boolean {
    return this.position < this.end
  }

  tag(): number {
    return this.bytes[this.#advance(1)] as number
  }

  /** Whether the open object or array ends here, in which case the cursor leaves it. */
  closes(): boolean {
    if (this.tag() === END) return true
    this.position--
    return false
  }

  integer(): number {
    return this.view.getInt32(this.#advance(4), true)
  }

  float(): number {
    return this.view.getFloat64(this.#advance(8), true)
  }

  /** Passes a string whose tag has been read. Its bytes run from the result to `position`. */
  stringBody(): number {
    return this.#advance(this.view.getUint32(this.#advance(4), true))
  }

  /** Passes a string, tag and all. Its bytes run from the result to `position`. */
  string(): number {
    const { view, position } = this
    const start = position + STRING_PREFIX_SIZE
    const end = start + view.getUint32(position + 1, true)
    if (end > this.end || view.getUint8(position) !== STRING) throw malformed("a string is broken")
    this.position = end
    return start
  }

  /** The text from `start` to the cursor. */
  textFrom(start: number): string {
    return this.bytes.toString("utf8", start, this.position)
  }

  /** Whether the bytes from `start` to the cursor are the ASCII text `word`. */
  spells(start: number, word: string): boolean {
    if (this.position - start !== word.length) return false
    for (let i = 0; i < word.length; i++) {
      if (this.bytes[start + i] !== word.charCodeAt(i)) return false
    }
    return true
  }

  skip(count: number): void {
    this.#advance(count)
  }

  skipValue(): void {
    const tag = this.tag()
    if (tag === INTEGER) this.#advance(4)
    else if (tag === FLOAT) this.#advance(8)
    else if (tag === STRING || tag === STACK) this.stringBody()
    else if (tag === OBJECT || tag === ARRAY) while (!this.closes()) this.skipValue()
  }

  #advance(count: number): number {
    const start = this.position
    if (count > this.end - start) throw malformed("it ends too soon")
    this.position = start + count
    return start
  }
}

export function malformed(why: string): Error {
  return new Error(`A log record cannot be read: ${why}. Only log-shout may write to its channels.`)
}
