import { ARRAY, END, INTEGER, OBJECT, STACK, STRING, STRING_PREFIX_SIZE } from "../record/frame.ts"
import { type FrameReader, malformed } from "../record/frame-reader.ts"
import { copyEscaped } from "./escape.ts"
import { COLON, COMMA, OPEN_BRACE, OPEN_BRACKET, writeJson } from "./json-value.ts"
import type { Output } from "./output.ts"

const QUOTE = 0x22
/** In ASCII, each closing bracket comes two places after its opening one. */
const TO_CLOSING = 2

/** By depth, the opening bracket of each container that encloses the current one. */
const enclosing: number[] = []

/**
 * Appends a record's fields as JSON members, each after a comma, from the cursor up to `end`. It
 * stops early, before a top-level key whose length has its bit set in `stops[first byte]`.
 *
 * Most of an IO actor's time is spent here. So this is one loop over keys, values and brackets,
 * with both cursors in local variables, which takes about half as long as `writeJson`'s recursion.
 */
export function writeMembers(
  frame: FrameReader,
  end: number,
  out: Output,
  stops: Int32Array,
): void {
  if (end > frame.end) throw malformed("it ends too soon")
  const source = frame.view
  const target = out.view
  let from = frame.position
  let to = out.length
  let depth = 0
  let container = OPEN_BRACE
  let expectsKey = true
  /** What goes before the next key or value. An opening bracket waits here for its first item. */
  let separator = COMMA

  while (from < end) {
    const tag = source.getUint8(from)
    if (tag === STRING || tag === STACK) {
      const start = from + STRING_PREFIX_SIZE
      const size = source.getInt32(from + 1, true)
      if (size < 0 || size > end - start) throw malformed("a string is broken")
      if (expectsKey && depth === 0 && size > 0) {
        if (((stops[source.getUint8(start)] as number) & (1 << size)) !== 0) break
      }
      target.setUint16(to, separator | (QUOTE << 8), true)
      from = start + size
      to = copyEscaped(source, start, from, target, to + 2, true)
      target.setUint8(to++, QUOTE)
      if (expectsKey) {
        separator = COLON
        expectsKey = false
        continue
      }
    } else if (tag === END) {
      if (depth === 0 || separator === COLON) throw malformed("a value is missing")
      if (separator !== COMMA) target.setUint8(to++, separator)
      target.setUint8(to++, container + TO_CLOSING)
      container = enclosing[--depth] as number
      from++
    } else if (expectsKey) {
      throw malformed("a key is missing")
    } else if (tag === OBJECT || tag === ARRAY) {
      target.setUint8(to++, separator)
      enclosing[depth++] = container
      separator = container = tag === OBJECT ? OPEN_BRACE : OPEN_BRACKET
      expectsKey = tag === OBJECT
      from++
      continue
    } else {
      target.setUint8(to, separator)
      out.length = to + 1
      if (tag === INTEGER) {
        out.integer(source.getInt32(from + 1, true))
        from += 5
      } else {
        frame.position = from
        writeJson(frame, out, undefined)
        from = frame.position
      }
      to = out.length
    }
    separator = COMMA
    expectsKey = container === OPEN_BRACE
  }
  if (from > end || depth > 0 || !expectsKey) throw malformed("it ends too soon")
  frame.position = from
  out.length = to
}
