import type { FrameReader } from "../record/frame-reader.ts"
import type { Output } from "./output.ts"

const QUOTE = 0x22
const BACKSLASH = 0x5c
const DELETE = 0x7f

/** The longest escape, `\u001b`. */
const ESCAPE_SIZE = 6

const shortEscapes = new Map([
  [0x08, "\\b"],
  [0x09, "\\t"],
  [0x0a, "\\n"],
  [0x0c, "\\f"],
  [0x0d, "\\r"],
  [QUOTE, '\\"'],
  [BACKSLASH, "\\\\"],
])

const asciiEscapes = Array.from(
  { length: 0x80 },
  (_, code) => shortEscapes.get(code) ?? unicodeEscape(code),
)

function unicodeEscape(code: number): string {
  return `\\u${code.toString(16).padStart(4, "0")}`
}

/** Appends the frame's bytes from `start` to `end` as a JSON string. */
export function writeQuoted(frame: FrameReader, start: number, end: number, out: Output): void {
  out.reserve(end - start + 2)
  out.bytes[out.length++] = QUOTE
  const stop = copyPlain(frame, start, end, out)
  if (stop < end) copyEscaping(frame, stop, end, out, true)
  out.byte(QUOTE)
}

/** Appends those bytes with no quotes around them, so quotes and backslashes stay as they are. */
export function writeBare(frame: FrameReader, start: number, end: number, out: Output): void {
  out.reserve(end - start)
  const stop = copyPlain(frame, start, end, out)
  if (stop < end) copyEscaping(frame, stop, end, out, false)
}

/** Copies, into room already reserved, up to the first byte that may need an escape. */
function copyPlain(frame: FrameReader, start: number, end: number, out: Output): number {
  const source = frame.view
  const target = out.view
  let from = start
  let to = out.length
  for (; from + 4 <= end; from += 4, to += 4) {
    const word = source.getInt32(from, true)
    if (!isPlainWord(word)) break
    target.setInt32(to, word, true)
  }
  for (; from < end; from++, to++) {
    const byte = source.getUint8(from)
    if (suspects[byte] === 1) break
    target.setUint8(to, byte)
  }
  out.length = to
  return from
}

/**
 * Whether four bytes are all printable ASCII other than `"` and `\`. Each term sets the top bit of
 * a byte that fails it: below 0x20, a quote, a backslash, 0x7f and above. A carry between bytes
 * comes only from one that has failed already.
 */
function isPlainWord(word: number): boolean {
  const control = word - 0x20202020
  const quote = (word ^ 0x22222222) - 0x01010101
  const backslash = (word ^ 0x5c5c5c5c) - 0x01010101
  const high = word | (word + 0x01010101)
  return ((control | quote | backslash | high) & 0x80808080) === 0
}

/** 1 for each byte that needs an escape, or that starts a character which may. */
const suspects = Uint8Array.from({ length: 256 }, (_, byte) =>
  byte < 0x20 || [QUOTE, BACKSLASH, DELETE, 0xc2, 0xe2].includes(byte) ? 1 : 0,
)

function copyEscaping(
  frame: FrameReader,
  start: number,
  end: number,
  out: Output,
  isQuoted: boolean,
): void {
  let from = start
  while (from < end) {
    out.reserve(end - from + ESCAPE_SIZE)
    from += copyCharacter(frame.bytes, from, end, out, isQuoted)
    from = copyPlain(frame, from, end, out)
  }
}

/** Copies or escapes what starts with the suspect byte at `at`. Returns how many bytes it took. */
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
    else out.byte(lead)
    return 1
  }
  const size = lead === 0xc2 ? 2 : 3
  let code = lead & (size === 2 ? 0x1f : 0x0f)
  for (let i = 1; i < size; i++) code = (code << 6) | ((bytes[at + i] as number) & 0x3f)
  if (at + size <= end && isWideControl(code)) {
    out.ascii(unicodeEscape(code))
    return size
  }
  out.byte(lead)
  return 1
}

/** The C1 controls, the line and paragraph separators, and the marks that reorder a line. */
function isWideControl(code: number): boolean {
  return code <= 0x9f || (code >= 0x2028 && code <= 0x202e) || (code >= 0x2066 && code <= 0x2069)
}
