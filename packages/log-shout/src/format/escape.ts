import type { FrameReader } from "../record/frame-reader.ts"
import type { Output } from "./output.ts"

const QUOTE = 0x22
const BACKSLASH = 0x5c
const DELETE = 0x7f
const TOP_BITS = 0x80808080 | 0

/** Four times "A". It pads the last bytes of a string to a whole word. */
const PADDING = 0x41414141

/** In UTF-8, each non-ASCII character that is escaped starts with one of these, as do many others. */
const LEAD_OF_TWO = 0xc2
const LEAD_OF_THREE = 0xe2
const NO_CONTROL = -1

/**
 * For each byte, the one or two bytes that are written for it, as a little-endian number. It is 0
 * where the character may need a `\u` escape.
 */
function spellingTable(isQuoted: boolean): Uint16Array {
  const table = new Uint16Array(256)
  for (let byte = 0x20; byte < 256; byte++) table[byte] = byte
  table[DELETE] = table[LEAD_OF_TWO] = table[LEAD_OF_THREE] = 0
  for (const character of isQuoted ? '\b\f\n\r\t"\\' : "\b\f\n\r\t") {
    table[character.charCodeAt(0)] = BACKSLASH | (JSON.stringify(character).charCodeAt(2) << 8)
  }
  return table
}

const quotedSpellings = spellingTable(true)
const bareSpellings = spellingTable(false)

/** Appends the frame's bytes from `start` to `end` as a JSON string. */
export function writeQuoted(frame: FrameReader, start: number, end: number, out: Output): void {
  const { view, length } = out
  view.setUint8(length, QUOTE)
  const to = copyEscaped(frame.view, start, end, view, length + 1, true)
  view.setUint8(to, QUOTE)
  out.length = to + 1
}

/** Appends the bytes without quotes. Control characters are escaped, but `"` and `\` are not. */
export function writeBare(frame: FrameReader, start: number, end: number, out: Output): void {
  out.length = copyEscaped(frame.view, start, end, out.view, out.length, false)
}

/**
 * Copies the bytes from `from` to `end` to the offset `to`, with escapes, and returns where the
 * copy ends. This function takes plain ASCII four bytes at a time, and is small enough to inline.
 */
export function copyEscaped(
  source: DataView,
  from: number,
  end: number,
  target: DataView,
  to: number,
  isQuoted: boolean,
): number {
  for (; from + 4 <= end; from += 4, to += 4) {
    const word = source.getInt32(from, true)
    if (unusualBytesIn(word) !== 0) return copyUnusual(source, from, end, target, to, isQuoted)
    target.setInt32(to, word, true)
  }
  // Reading four bytes back from the end stays in bounds even for a short string, because its
  // four-byte length comes before it.
  const bits = (end - from) << 3
  const last = ((source.getInt32(end - 4, true) >>> 8) >>> (24 - bits)) | (PADDING << bits)
  if (unusualBytesIn(last) !== 0) return copyUnusual(source, from, end, target, to, isQuoted)
  target.setInt32(to, last, true)
  return to + end - from
}

/**
 * Sets the top bit of the first byte that is a control, `"`, `\` or not ASCII, and of none before
 * it. Flipping bit 1 puts `"` next to the controls, so that one subtraction finds both.
 */
function unusualBytesIn(word: number): number {
  const controlOrQuote = (word ^ 0x02020202) - 0x21212121
  const backslash = (word ^ 0x5c5c5c5c) - 0x01010101
  return (controlOrQuote | backslash | (word + 0x01010101)) & TOP_BITS
}

/** As `unusualBytesIn`, but outside ASCII it finds only 0xc2 and 0xe2, which start Unicode's controls. */
function specialBytesIn(word: number): number {
  const lead = (word | 0x20202020) ^ 0xe2e2e2e2
  const unicode = (lead - 0x01010101) & ~lead
  return ((unusualBytesIn(word & ~TOP_BITS) & ~word) | unicode) & TOP_BITS
}

/** How many bytes of a word come before the first one whose top bit is set in `found`. */
function bytesBefore(found: number): number {
  return (31 - Math.clz32(found & -found)) >> 3
}

function copyUnusual(
  source: DataView,
  from: number,
  end: number,
  target: DataView,
  to: number,
  isQuoted: boolean,
): number {
  const spellings = isQuoted ? quotedSpellings : bareSpellings
  while (from < end) {
    // Eight bytes are copied before they are checked. If one is special, it is written over below.
    for (; from + 8 <= end; from += 8, to += 8) {
      const first = source.getInt32(from, true)
      const second = source.getInt32(from + 4, true)
      target.setInt32(to, first, true)
      target.setInt32(to + 4, second, true)
      const isAscii = ((first | second) & TOP_BITS) === 0
      const inFirst = isAscii ? unusualBytesIn(first) : specialBytesIn(first)
      const inSecond = isAscii ? unusualBytesIn(second) : specialBytesIn(second)
      if ((inFirst | inSecond) === 0) continue
      const plain = inFirst === 0 ? 4 + bytesBefore(inSecond) : bytesBefore(inFirst)
      from += plain
      to += plain
      break
    }
    if (from === end) break
    const byte = source.getUint8(from)
    const spelling = spellings[byte] as number
    if (spelling === 0) {
      const control = byte > DELETE ? unicodeControlAt(source, from, end) : byte
      if (control !== NO_CONTROL) {
        to = writeUnicodeEscape(control, target, to)
        from += byte === LEAD_OF_THREE ? 3 : byte === LEAD_OF_TWO ? 2 : 1
        continue
      }
    }
    target.setUint16(to, spelling || byte, true)
    to += spelling > 0xff ? 2 : 1
    from++
  }
  return to
}

/**
 * The character at `at` if it is a C1 control, a line or paragraph separator, or a mark that
 * reorders a line. Otherwise `NO_CONTROL`.
 */
function unicodeControlAt(source: DataView, at: number, end: number): number {
  const lead = source.getUint8(at)
  const size = lead === LEAD_OF_TWO ? 2 : 3
  if (at + size > end) return NO_CONTROL
  let code = lead & (size === 2 ? 0x1f : 0x0f)
  for (let i = 1; i < size; i++) code = (code << 6) | (source.getUint8(at + i) & 0x3f)
  const isControl =
    code <= 0x9f || (code >= 0x2028 && code <= 0x202e) || (code >= 0x2066 && code <= 0x2069)
  return isControl ? code : NO_CONTROL
}

function writeUnicodeEscape(code: number, target: DataView, to: number): number {
  const text = `\\u${code.toString(16).padStart(4, "0")}`
  for (let i = 0; i < text.length; i++) target.setUint8(to + i, text.charCodeAt(i))
  return to + text.length
}
