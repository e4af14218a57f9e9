import { ARRAY, FALSE, FLOAT, INTEGER, NULL, OBJECT, STACK, STRING, TRUE } from "../record/frame.ts"
import { type FrameReader, malformed } from "../record/frame-reader.ts"
import { writeQuoted } from "./escape.ts"
import type { Output } from "./output.ts"

export const COMMA = 0x2c
export const COLON = 0x3a
export const OPEN_BRACE = 0x7b
const CLOSE_BRACE = 0x7d
export const OPEN_BRACKET = 0x5b
const CLOSE_BRACKET = 0x5d

/** Where a stack trace lies in its frame, and whether its error is the `cause` of another. */
export interface StackTrace {
  readonly start: number
  readonly end: number
  readonly isCause: boolean
}

/**
 * Appends the frame's next value as JSON. If `stacks` is given, stack traces are added to that list
 * and left out of the JSON.
 */
export function writeJson(
  frame: FrameReader,
  out: Output,
  stacks: StackTrace[] | undefined,
  isCause = false,
): void {
  switch (frame.tag()) {
    case STRING:
    case STACK:
      return writeQuoted(frame, frame.stringBody(), frame.position, out)
    case INTEGER:
      return out.integer(frame.integer())
    case FLOAT:
      return writeFloat(frame.float(), out)
    case TRUE:
      return out.ascii("true")
    case FALSE:
      return out.ascii("false")
    case NULL:
      return out.ascii("null")
    case OBJECT:
      return writeObject(frame, out, stacks, isCause)
    case ARRAY:
      return writeArray(frame, out, stacks)
    default:
      throw malformed("a value is of no known kind")
  }
}

/** JSON has no NaN or Infinity, and `null` would hide which it was. */
function writeFloat(value: number, out: Output): void {
  if (Number.isFinite(value)) out.number(value)
  else out.ascii(`"${value}"`)
}

function writeObject(
  frame: FrameReader,
  out: Output,
  stacks: StackTrace[] | undefined,
  isCause: boolean,
): void {
  out.put(OPEN_BRACE)
  const first = out.length
  while (!frame.closes()) {
    const key = frame.string()
    if (stacks !== undefined && frame.bytes[frame.position] === STACK) {
      frame.tag()
      stacks.push({ start: frame.stringBody(), end: frame.position, isCause })
      continue
    }
    if (out.length > first) out.put(COMMA)
    writeQuoted(frame, key, frame.position, out)
    out.put(COLON)
    writeJson(frame, out, stacks, stacks !== undefined && frame.spells(key, "cause"))
  }
  out.put(CLOSE_BRACE)
}

function writeArray(frame: FrameReader, out: Output, stacks: StackTrace[] | undefined): void {
  out.put(OPEN_BRACKET)
  const first = out.length
  while (!frame.closes()) {
    if (out.length > first) out.put(COMMA)
    writeJson(frame, out, stacks)
  }
  out.put(CLOSE_BRACKET)
}
