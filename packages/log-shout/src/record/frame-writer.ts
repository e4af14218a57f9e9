import { threadId } from "node:worker_threads"
import { ByteBuffer } from "./byte-buffer.ts"
import { microsecondsNow } from "./clock.ts"
import {
  BINDINGS_ID,
  BINDINGS_SIZE,
  FLOAT,
  HEADER_SIZE,
  INTEGER,
  IS_VERBATIM,
  SEVERITY,
  STRING,
  STRING_PREFIX_SIZE,
  THREAD,
  TIME,
} from "./frame.ts"
import type { CachedText } from "./text-cache.ts"

/** Up to this many characters, a loop is faster than the fixed cost of a native call. */
const SHORT_STRING = 28

/** No UTF-16 code unit takes more bytes in UTF-8. */
const MAX_BYTES_PER_UNIT = 3

/** The bits that no ASCII character has, for two code units side by side. */
const NOT_ASCII = ~0x007f007f

/** What `Buffer.write` calls, after checks of its arguments that cost a third as much again. */
type Utf8Writer = Buffer & { utf8Write(text: string, offset: number, length: number): number }

const loneSurrogate = /\p{Surrogate}/gu

/**
 * Lays out the primitive parts of a frame. The methods named `put...` do not grow the buffer, so
 * their caller must know that there is room.
 */
export class FrameWriter extends ByteBuffer {
  constructor() {
    super(64 * 1024)
  }

  /** Starts a frame, stamped with the present time and this thread. */
  header(severity: number, isVerbatim: boolean): void {
    const { view } = this
    view.setFloat64(TIME, microsecondsNow(), true)
    view.setUint32(BINDINGS_SIZE, 0, true)
    view.setFloat64(BINDINGS_ID, 0, true)
    view.setUint32(THREAD, threadId, true)
    view.setUint8(SEVERITY, severity)
    view.setUint8(IS_VERBATIM, isVerbatim ? 1 : 0)
    this.length = HEADER_SIZE
  }

  /** Says that the frame's first `size` bytes of members are the bindings known as `id`. */
  noteBindings(id: number, size: number): void {
    this.view.setFloat64(BINDINGS_ID, id, true)
    this.view.setUint32(BINDINGS_SIZE, size, true)
  }

  number(value: number): void {
    this.reserve(9)
    this.length = putNumber(this.view, this.length, value)
  }

  /** A lone surrogate becomes U+FFFD. */
  string(text: string): void {
    this.reserve(STRING_PREFIX_SIZE + text.length * MAX_BYTES_PER_UNIT)
    this.#putString(this.length, text)
  }

  /** A lone surrogate is spelt out, so that keys which differ only there stay distinct. */
  key(text: string, cached?: CachedText): void {
    if (cached === undefined) {
      const start = this.length
      this.string(text)
      const isAscii = this.length - start === STRING_PREFIX_SIZE + text.length
      if (isAscii || text.isWellFormed()) return
      this.length = start
      this.string(text.replace(loneSurrogate, spellOut))
    } else {
      this.reserve(cached.size + 8)
      this.putCached(cached)
    }
  }

  putCached(cached: CachedText): void {
    this.length = putCached(this.view, this.length, cached)
  }

  putNumberMember(key: CachedText, value: number): void {
    const { view } = this
    this.length = putNumber(view, putCached(view, this.length, key), value)
  }

  putStringMember(key: CachedText, value: string): void {
    this.#putString(putCached(this.view, this.length, key), value)
  }

  #putString(at: number, text: string): void {
    const { view } = this
    const body = at + STRING_PREFIX_SIZE
    let size = text.length
    if (size > SHORT_STRING || !putAscii(view, body, text)) {
      size = (this.bytes as Utf8Writer).utf8Write(text, body, size * MAX_BYTES_PER_UNIT)
    }
    view.setUint8(at, STRING)
    view.setUint32(at + 1, size, true)
    this.length = body + size
  }
}

/** May write up to seven bytes past the offset that it returns. */
function putCached(view: DataView, at: number, { words, size }: CachedText): number {
  for (let i = 0; i < words.length; i++) view.setFloat64(at + 8 * i, words[i] as number, true)
  return at + size
}

function putNumber(view: DataView, at: number, value: number): number {
  if ((value | 0) === value) {
    view.setUint8(at, INTEGER)
    view.setInt32(at + 1, value, true)
    return at + 5
  }
  view.setUint8(at, FLOAT)
  view.setFloat64(at + 1, value, true)
  return at + 9
}

/** Returns whether the text was all ASCII. If not, what it has written is of no use. */
function putAscii(view: DataView, at: number, text: string): boolean {
  const count = text.length
  let allBits = 0
  let i = 0
  for (; i + 4 <= count; i += 4) {
    const low = text.charCodeAt(i) | (text.charCodeAt(i + 2) << 16)
    const high = text.charCodeAt(i + 1) | (text.charCodeAt(i + 3) << 16)
    if (((low | high) & NOT_ASCII) !== 0) return false
    view.setInt32(at + i, low | (high << 8), true)
  }
  for (; i < count; i++) {
    const code = text.charCodeAt(i)
    allBits |= code
    view.setUint8(at + i, code)
  }
  return (allBits & NOT_ASCII) === 0
}

function spellOut(surrogate: string): string {
  return `\\u${surrogate.charCodeAt(0).toString(16)}`
}
