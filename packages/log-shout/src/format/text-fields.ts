import { FLOAT, STRING } from "../record/frame.ts"
import type { FrameReader } from "../record/frame-reader.ts"
import { writeBare, writeQuoted } from "./escape.ts"
import { type StackTrace, writeJson } from "./json-value.ts"
import { type Output, roomFor } from "./output.ts"

export const SPACE = 0x20
const NEWLINE = 0x0a
const QUOTE = 0x22
const EQUALS = 0x3d

const INDENT = "    "
const FIRST_STACK_FRAME = "\n    at "

/** The ANSI escape codes that turn a colour on and off. Both are empty for plain text. */
export interface Style {
  readonly on: string
  readonly off: string
}

export const noStyle: Style = { on: "", off: "" }

/** The stack traces of the record being written. One array serves all records. */
const stacks: StackTrace[] = []

/**
 * Appends the rest of a record for people to read: the message, ` key=value` for each field, the
 * stack traces on indented lines, and the final line break. Each part starts with its own space.
 */
export function writeMessageAndFields(frame: FrameReader, out: Output, style: Style): void {
  const message = frame.string()
  if (message < frame.position || !frame.hasMore) out.put(SPACE)
  writeBare(frame, message, frame.position, out)
  if (stacks.length > 0) stacks.length = 0
  while (frame.hasMore) {
    out.put(SPACE)
    out.ascii(style.on)
    writeWord(frame, frame.string(), out)
    out.put(EQUALS)
    out.ascii(style.off)
    writeValue(frame, out)
  }
  for (let i = 0; i < stacks.length; i++) writeStack(frame, stacks[i] as StackTrace, out, style)
  out.put(NEWLINE)
}

function writeValue(frame: FrameReader, out: Output): void {
  const tag = frame.bytes[frame.position]
  if (tag === STRING) {
    writeWord(frame, frame.string(), out)
  } else if (tag === FLOAT) {
    frame.tag()
    out.number(frame.float())
  } else {
    writeJson(frame, out, stacks)
  }
}

/** Quotes the string that ends at the cursor, if a reader could not otherwise tell where it ends. */
function writeWord(frame: FrameReader, start: number, out: Output): void {
  const { bytes, position: end } = frame
  let isOneWord = start < end
  for (let i = start; isOneWord && i < end; i++) {
    const byte = bytes[i] as number
    isOneWord = byte > SPACE && byte !== QUOTE && byte !== EQUALS
  }
  if (isOneWord) writeBare(frame, start, end, out)
  else writeQuoted(frame, start, end, out)
}

/** The text before the first stack frame is the error's message, so its line breaks are escaped. */
function writeStack(frame: FrameReader, stack: StackTrace, out: Output, style: Style): void {
  const { start } = stack
  const text = frame.bytes.subarray(start, stack.end)
  const found = (index: number) => (index < 0 ? text.length : index)
  let lineEnd = found(text.indexOf(FIRST_STACK_FRAME))
  out.ascii(stack.isCause ? `\n${INDENT}Caused by: ` : `\n${INDENT}`)
  writeBare(frame, start, start + lineEnd, out)
  while (lineEnd < text.length) {
    const lineStart = lineEnd + 1
    lineEnd = found(text.indexOf(NEWLINE, lineStart))
    // With its indent and colour, a line break takes more room than was reserved for it.
    out.reserve(roomFor(frame.end - start - lineStart))
    out.ascii(`\n${INDENT}`)
    out.ascii(style.on)
    writeBare(frame, start + lineStart, start + lineEnd, out)
    out.ascii(style.off)
  }
}
