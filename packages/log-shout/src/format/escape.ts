import type { FrameReader } from "../record/frame-reader.ts"
import type { Output } from "./output.ts"

const QUOTE = 0x22
const BACKSLASH = 0x5c
const DELETE = 0x7f

const shortEscapes = new Map([
  [0x08, "\\b"],
  [0x09, "\\t"],
  [0x0a, "\\n"],
  [0x0c, "\\f"],
  [0x0d, "\\r"],
  [QUOTE, '\\"'],
  [BACKSLASH, "\\\\"],
])

const unicodeEscape = (code: number): string => `\\u${code.toString(16).padStart(4, "0")}`

const asciiEscapes = Array.from(
  { length: 0x80 },
  (_, code) => shortEscapes.get(code) ?? unicodeEscape(code),
)

/** Appends the frame's bytes from `start` to `end` as a JSON string. */
export function writeQuoted(frame: FrameReader, start: number, end: number, out: Output): void {
  const { view, length } = out
  view.setUint8(length, QUOTE)
  const copied = copyPlain(frame.view, start, end, view, length + 1)
  out.length = length + 1 + copied
  if (start + copied < end) copyEscaping(frame, start + copied, end, out, true)
  view.setUint8(out.length++, QUOTE)
}

/** Appends the bytes without quotes. Control characters are escaped, but `"` and `\` are not. */
export function writeBare(frame: FrameReader, start: number, end: number, out: Output): void {
  const copied = copyPlain(frame.view, start, end, out.view, out.length)
  out.length += copied
  if (start + copied < end) copyEscaping(frame, start + copied, end, out, false)
}

/** Copies four bytes at a time until one of them is special. Returns how many bytes it copied. */
function copyPlain(
  source: DataView,
  start: number,
  end: number,
  target: DataView,
  at: number,
): number {
  const size = end - start
  let done = 0
  for (; done + 4 <= size; done += 4) {
    const word = source.getInt32(start + done, true)
    if (specialBytesIn(word) !== 0) return done
    target.setInt32(at + done, word, true)
  }
  // The last 0 to 3 bytes are padded with "A". Reading four bytes back from the end stays in
  // bounds even for a short string, because its four-byte length comes before it.
  const bits = (size - done) << 3
  const last = ((source.getInt32(end - 4, true) >>> 8) >>> (24 - bits)) | (0x41414141 << bits)
  target.setInt32(at + done, last, true)
  return specialBytesIn(last) === 0 ? size : done
}

function copyEscaping(
  frame: FrameReader,
  start: number,
  end: number,
  out: Output,
  isQuoted: boolean,
): void {
  const { bytes } = frame
  let from = start
  while (from < end) {
    // `copyPlain` stopped here, so one of the next four bytes is special.
    while (!isSpecial[bytes[from] as number]) out.put(bytes[from++] as number)
    from = copyCharacter(bytes, from, end, out, isQuoted)
    const copied = copyPlain(frame.view, from, end, out.view, out.length)
    out.length += copied
    from += copied
  }
}

const isSpecial = Uint8Array.from({ length: 256 }, (_, byte) =>
  specialBytesIn(0x41414100 | byte) ? 1 : 0,
)

/**
 * Returns zero unless one of four bytes is special: an ASCII control, `"`, `\`, or 0xc2 or 0xe2,
 * which start the Unicode controls. Each subtraction sets the top bit of the bytes it looks for.
 */
function specialBytesIn(word: number): number {
  const control = word - 0x20202020
  const quote = (word ^ 0x22222222) - 0x01010101
  const backslash = (word ^ 0x5c5c5c5c) - 0x01010101
  const del = (word ^ 0x7f7f7f7f) - 0x01010101
  const lead = (word | 0x20202020) ^ 0xe2e2e2e2
  const unicode = (lead - 0x01010101) & ~lead
  return (((control | quote | backslash | del) & ~word) | unicode) & 0x80808080
}

/** Copies or escapes the character that starts at `at`. Returns the offset to go on from. */
function copyCharacter(
  bytes: Buffer,
  at: number,
  end: number,
  out: Output,
  isQuoted: boolean,
): number {
  const lead = bytes[at] as number
  if (lead <= DELETE) {
    if (isQuoted || (lead !== QUOTE && lead !== BACKSLASH)) out.ascii(asciiEscapes[lead] as string)
    else out.put(lead)
    return at + 1
  }
  const size = lead === 0xc2 ? 2 : 3
  let code = lead & (size === 2 ? 0x1f : 0x0f)
  for (let i = 1; i < size; i++) code = (code << 6) | ((bytes[at + i] as number) & 0x3f)
  if (at + size <= end && isUnicodeControl(code)) {
    out.ascii(unicodeEscape(code))
    return at + size
  }
  out.put(lead)
  return at + 1
}

/** The C1 controls, the line and paragraph separators, and the marks that reorder a line. */
function isUnicodeControl(code: number): boolean {
  return code <= 0x9f || (code >= 0x2028 && code <= 0x202e) || (code >= 0x2066 && code <= 0x2069)
}
