import { isUtf8 } from "node:buffer"

export interface Text {
  /** Without byte-order marks, and with `\n` at the end of each line. */
  readonly content: string
  /** Whether some bytes fitted no Unicode encoding. Each such place holds U+FFFD. */
  readonly lossy: boolean
}

/** Decodes a file in whichever Unicode encoding an editor or a shell saved it. */
export function decodeText(bytes: Buffer): Text {
  const wide = decodeWide(bytes)
  const content = (wide ?? bytes.toString("utf8"))
    .replace(/\r{0,2}\n|\r/g, "\n")
    // Concatenating files leaves byte-order marks at the start of later lines too.
    .replace(/^\ufeff+/gm, "")
  return { content: withoutEndOfFileMark(content), lossy: wide === undefined && !isUtf8(bytes) }
}

/** Detects UTF-16 and UTF-32 as YAML does: by the byte-order mark, or by zeros in the first letter. */
function decodeWide(bytes: Buffer): string | undefined {
  const [a, b, c, d] = bytes
  const littleEndian = (a === 0xff && b === 0xfe) || (a !== 0 && b === 0)
  if (a === 0 && b === 0) return decodeUtf32(bytes, false)
  if (littleEndian && c === 0 && d === 0) return decodeUtf32(bytes, true)
  if (littleEndian) return bytes.toString("utf16le")
  if ((a === 0xfe && b === 0xff) || a === 0) {
    return Buffer.from(bytes.subarray(0, bytes.length & ~1))
      .swap16()
      .toString("utf16le")
  }
  return undefined
}

function decodeUtf32(bytes: Buffer, littleEndian: boolean): string {
  let text = ""
  for (let offset = 0; offset + 4 <= bytes.length; offset += 4) {
    const code = littleEndian ? bytes.readUInt32LE(offset) : bytes.readUInt32BE(offset)
    text += code <= 0x10ffff ? String.fromCodePoint(code) : "\ufffd"
  }
  return text
}

/** Windows' `copy` ends a file with Ctrl-Z. */
function withoutEndOfFileMark(text: string): string {
  return text.endsWith("\x1a") ? text.slice(0, -1) : text
}
