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

/** Up to this many characters, a loop at 2 ns each beats the 30 to 50 ns of a native call. */
const SHORT_STRING = 20

/** No UTF-16 code unit takes more bytes in UTF-8. */
const MAX_BYTES_PER_UNIT = 3

/** The bits that no ASCII character has, for two code units side by side. */
const NOT_ASCII = ~0x007f007f

/** What `Buffer.write` calls, after checks of its arguments that cost a third as much again. */
type Utf8Writer = Buffer & { utf8Write(text: string, offset: number, length: number): number }

const loneSurrogate = /\p{Surrogate}/gu

/** Lays out the primitive parts of a frame. */
export class FrameWriter extends ByteBuffer {
  constructor() {
    super(16 * 1024)
  }

  /** Starts a frame, stamped with the present time and this thread. */
  header(severity: number, isVerbatim: boolean): void {
    const { view } = this
    view.setFloat64(TIME, microsecondsNow(), true)
    this.noteBindings(0, 0)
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
    const { view, length } = this
    if ((value | 0) === value) {
      view.setUint8(length, INTEGER)
      view.setInt32(length + 1, value, true)
      this.length = length + 5
    } else {
      view.setUint8(length, FLOAT)
      view.setFloat64(length + 1, value, true)
      this.length = length + 9
    }
  }

  /** A lone surrogate becomes U+FFFD. */
  string(text: string): void {
    if (!this.#shortAscii(text)) this.#utf8(text)
  }

  /** A lone surrogate is spelt out, so that keys which differ only there stay distinct. */
  key(text: string): void {
    if (this.#shortAscii(text)) return
    this.string(text.isWellFormed() ? text : text.replace(loneSurrogate, spellOut))
  }

  #shortAscii(text: string): boolean {
    const count = text.length
    if (count > SHORT_STRING) return false
    this.reserve(STRING_PREFIX_SIZE + count)
    const { view, length: start } = this
    const body = start + STRING_PREFIX_SIZE
    let allBits = 0
    let i = 0
    for (; i + 4 <= count; i += 4) {
      const low = text.charCodeAt(i) | (text.charCodeAt(i + 2) << 16)
      const high = text.charCodeAt(i + 1) | (text.charCodeAt(i + 3) << 16)
      allBits |= low | high
      view.setInt32(body + i, low | (high << 8), true)
    }
    for (; i < count; i++) {
      const code = text.charCodeAt(i)
      allBits |= code
      view.setUint8(body + i, code)
    }
    if ((allBits & NOT_ASCII) !== 0) return false
    this.#closeString(start, body + count)
    return true
  }

  #utf8(text: string): void {
    const maxSize = text.length * MAX_BYTES_PER_UNIT
    this.reserve(STRING_PREFIX_SIZE + maxSize)
    const body = this.length + STRING_PREFIX_SIZE
    this.#closeString(this.length, body + (this.bytes as Utf8Writer).utf8Write(text, body, maxSize))
  }

  #closeString(start: number, end: number): void {
    this.view.setUint8(start, STRING)
    this.view.setUint32(start + 1, end - start - STRING_PREFIX_SIZE, true)
    this.length = end
  }
}

function spellOut(surrogate: string): string {
  return `\\u${surrogate.charCodeAt(0).toString(16)}`
}
