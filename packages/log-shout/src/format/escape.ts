import type { FrameReader } from "../record/frame-reader.ts"
import type { Output } from "./output.ts"

const QUOTE = 0x22
const BACKSLASH = 0x5c
const DELETE = 0x7f
const TOP_BITS = 0x80808080 | 0

/** Four times "A". It pads the last bytes of a string to a whole word. */
const PADDING = 0x41414141

/** By ASCII code, the letter that follows the backslash in its escape, or 0 if it needs none. */
const escapeLetters = Uint8Array.from({ length: 0x80 }, (_, code) => {
  if (code === DELETE) return "u".charCodeAt(0)
  const json = JSON.stringify(String.fromCharCode(code))
  return json.charCodeAt(1) === BACKSLASH ? json.charCodeAt(2) : 0
})

const UNICODE_ESCAPE = 0x75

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

function copyUnusual(
  source: DataView,
  from: number,
  end: number,
  target: DataView,
  to: number,
  isQuoted: boolean,
): number {
  while (from < end) {
    for (; from + 8 <= end; from += 8, to += 8) {
      const first = source.getInt32(from, true)
      const second = source.getInt32(from + 4, true)
      if ((unusualBytesIn(first) | unusualBytesIn(second)) !== 0) break
      target.setInt32(to, first, true)
      target.setInt32(to + 4, second, true)
    }
    if (from === end) break
    if (from + 4 <= end) {
      const word = source.getInt32(from, true)
      target.setInt32(to, word, true)
      let found = unusualBytesIn(word)
      if (found !== 0 && (word & TOP_BITS) !== 0) found = specialBytesIn(word)
      if (found === 0) {
        from += 4
        to += 4
        continue
      }
      // The bytes before the lowest top bit are plain, and have been copied.
      const plain = (31 - Math.clz32(found & -found)) >> 3
      from += plain
      to += plain
    }
    const byte = source.getUint8(from)
    const letter = byte <= DELETE ? (escapeLetters[byte] as number) : 0
    const control = byte === 0xc2 || byte === 0xe2 ? unicodeControlAt(source, from, end) : 0
    if (control !== 0 || letter === UNICODE_ESCAPE) {
      to = writeUnicodeEscape(control || byte, target, to)
      if (control !== 0) from += byte === 0xc2 ? 1 : 2
    } else if (letter !== 0 && (isQuoted || letter !== byte)) {
      target.setUint16(to, BACKSLASH | (letter << 8), true)
      to += 2
    } else {
      target.setUint8(to++, byte)
    }
    from++
  }
  return to
}

/**
 * The character at `at` if it is a C1 control, a line or paragraph separator, or a mark that
 * reorders a line. Otherwise 0.
 */
function unicodeControlAt(source: DataView, at: number, end: number): number {
  const lead = source.getUint8(at)
  const size = lead === 0xc2 ? 2 : 3
  if (at + size > end) return 0
  let code = lead & (size === 2 ? 0x1f : 0x0f)
  for (let i = 1; i < size; i++) code = (code << 6) | (source.getUint8(at + i) & 0x3f)
  const isControl =
    code <= 0x9f || (code >= 0x2028 && code <= 0x202e) || (code >= 0x2066 && code <= 0x2069)
  return isControl ? code : 0
}

function writeUnicodeEscape(code: number, target: DataView, to: number): number {
  const text = `\\u${code.toString(16).padStart(4, "0")}`
  for (let i = 0; i < text.length; i++) target.setUint8(to + i, text.charCodeAt(i))
  return to + text.length
}
