// Irregular data is written as JSON text, because `JSON.parse` builds objects with unfamiliar keys
// several times as fast as JavaScript can, and faster than V8's own deserializer.
//
// `JSON.stringify` would silently change what JSON cannot hold, so the text is written here, in the
// same walk that checks each value. Whatever JSON cannot hold (a Date, a handle, `undefined`, an
// object met before) leaves a gap in the text, and goes to the encoder as a patch for that gap.
import { types } from "node:util"
import { ByteWriter } from "./byte-writer.ts"
import { DOCUMENT_GAP, MAX_DEPTH, Tag } from "./format.ts"
import { Refusal } from "./refusal.ts"
import type { Seen } from "./seen.ts"
import { isDense, isTable } from "./shapes.ts"

/** What the document writer needs from the encoder. */
export interface DocumentHost {
  readonly out: ByteWriter
  readonly seen: Seen
  /** Whether this is a plain object or array that is to be copied, and nothing more. */
  isPlainData(value: object): boolean
  /** Writes a value that lies `depth` objects deep in the ordinary way. */
  writePatch(value: unknown, depth: number): void
}

/** A longer string becomes a patch, which the engine copies in one call. */
const LONGEST_STRING = 512
/** The longest escape, `\uXXXX`. */
const BYTES_PER_CHARACTER = 6
/** Room for a number, or a word such as `false`, and the comma after it. */
const SCALAR_BYTES = 32

const QUOTE = 0x22
const COMMA = 0x2c
const COLON = 0x3a
const BACKSLASH = 0x5c
const OPEN_ARRAY = 0x5b
const CLOSE_ARRAY = 0x5d
const OPEN_OBJECT = 0x7b
const CLOSE_OBJECT = 0x7d
const HEX_DIGITS = "0123456789abcdef"

const { hasOwnProperty } = Object.prototype
const { isProxy } = types

/** Writes `Tag.document`. Every value in the text is followed by a comma until its owner closes. */
export class DocumentWriter {
  readonly #host: DocumentHost
  /** The text of each unfinished document. A patch can hold a document of its own. */
  readonly #text = new ByteWriter()

  constructor(host: DocumentHost) {
    this.#host = host
  }

  /** Whether `root` can begin a document. A proxy may list its keys in an order that JSON loses. */
  static accepts(root: object): boolean {
    return !isProxy(root)
  }

  /** `root` is a plain object or a dense array, which has been numbered and lies at `depth`. */
  write(root: object, depth: number): void {
    const { out, seen } = this.#host
    const text = this.#text
    const start = text.length
    const numbered = seen.size
    out.tag(Tag.document)
    const patches = out.beginSized()
    try {
      if (Array.isArray(root)) this.#array(root, depth)
      else this.#object(root, depth)
      out.endSized(patches)
      out.count(seen.size - numbered)
      out.raw(text.bytes.subarray(start, text.length - 1))
    } finally {
      text.length = start
      if (start === 0) text.reset()
    }
  }

  #value(value: unknown, depth: number): void {
    if (typeof value === "string") {
      if (value.length <= LONGEST_STRING) return this.#string(value, COMMA)
    } else if (typeof value === "object") {
      if (value === null) return this.#word("null")
      if (this.#admits(value, depth)) {
        return Array.isArray(value) ? this.#array(value, depth + 1) : this.#object(value, depth + 1)
      }
    } else if (typeof value === "boolean") return this.#word(value ? "true" : "false")
    else if (Number.isFinite(value)) return this.#word(Object.is(value, -0) ? "-0" : `${value}`)
    this.#word(DOCUMENT_GAP)
    this.#host.writePatch(value, depth)
  }

  /** Whether an object belongs in the text. If it does, this also numbers it. */
  #admits(value: object, depth: number): boolean {
    if (depth >= MAX_DEPTH || !this.#host.isPlainData(value)) return false
    const fits = Array.isArray(value)
      ? !isTable(value) && isDense(value)
      : DocumentWriter.accepts(value)
    return fits && this.#host.seen.visit(value) < 0
  }

  #object(object: object, depth: number): void {
    this.#text.tag(OPEN_OBJECT)
    let key = ""
    try {
      for (key in object) {
        if (!hasOwnProperty.call(object, key)) continue
        const value = (object as Record<string, unknown>)[key]
        this.#string(key, COLON)
        this.#value(value, depth)
      }
    } catch (failure) {
      if (failure instanceof Refusal) failure.within(key)
      throw failure
    }
    this.#close(CLOSE_OBJECT)
  }

  #array(array: readonly unknown[], depth: number): void {
    this.#text.tag(OPEN_ARRAY)
    let index = 0
    try {
      for (const { length } = array; index < length; index++) this.#value(array[index], depth)
    } catch (failure) {
      if (failure instanceof Refusal) failure.within(index)
      throw failure
    }
    this.#close(CLOSE_ARRAY)
  }

  #close(bracket: number): void {
    const text = this.#text
    text.reserve(2)
    const { bytes, length } = text
    const at = bytes[length - 1] === COMMA ? length - 1 : length
    bytes[at] = bracket
    bytes[at + 1] = COMMA
    text.length = at + 2
  }

  #word(word: string): void {
    const text = this.#text
    text.reserve(SCALAR_BYTES)
    const { bytes } = text
    let at = text.length
    for (let index = 0; index < word.length; index++) bytes[at++] = word.charCodeAt(index)
    bytes[at] = COMMA
    text.length = at + 1
  }

  /** The text is Latin-1, so every other character is escaped. That keeps lone surrogates too. */
  #string(value: string, separator: number): void {
    const text = this.#text
    const { length } = value
    text.reserve(BYTES_PER_CHARACTER * length + 3)
    const { bytes } = text
    let at = text.length
    bytes[at++] = QUOTE
    for (let index = 0; index < length; index++) {
      const code = value.charCodeAt(index)
      if (code >= 0x20 && code <= 0xff && code !== QUOTE && code !== BACKSLASH) bytes[at++] = code
      else at = writeEscape(bytes, at, code)
    }
    bytes[at] = QUOTE
    bytes[at + 1] = separator
    text.length = at + 2
  }
}

/** Gives the offset after the escape. */
function writeEscape(bytes: Uint8Array, start: number, code: number): number {
  let at = start
  bytes[at++] = BACKSLASH
  if (code === QUOTE || code === BACKSLASH) bytes[at++] = code
  else {
    bytes[at++] = "u".charCodeAt(0)
    for (let shift = 12; shift >= 0; shift -= 4) {
      bytes[at++] = HEX_DIGITS.charCodeAt((code >> shift) & 0xf)
    }
  }
  return at
}
