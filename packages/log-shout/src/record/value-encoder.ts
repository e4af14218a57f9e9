import { types } from "node:util"
import { ARRAY, END, FALSE, NULL, OBJECT, STACK, STRING_PREFIX_SIZE, TRUE } from "./frame.ts"
import { FrameWriter } from "./frame-writer.ts"
import { CIRCULAR, CUT_KEY, REDACTED, TOO_DEEP, TOO_LARGE, threw } from "./marks.ts"
import { defaultPolicy, type RecordPolicy } from "./policy.ts"
import { isHeadersKey, maskHeaders } from "./redact-text.ts"
import { type HasRenamedKeys, ORIGINAL_KEYS, type Redaction, type RedactRule } from "./redaction.ts"
import { describeOddPrimitive, isPlain, isPlainArray, simplify } from "./simplify.ts"
import { LONGEST_CACHED, TextCache } from "./text-cache.ts"
import { MAX_WRITTEN_SIZE, unitsThatFit } from "./text-size.ts"

/** A string is never cut shorter than this, since the mark would take as much room as it saves. */
const SHORTEST_CUT = 32

/** The state of redaction at a value, or undefined if nothing is to be hidden. */
type At = Redaction | undefined

/**
 * Copies any JavaScript value into a frame, within a policy's limits, and redacts it on the way.
 * It never throws: a value that cannot be read is replaced by a mark.
 *
 * `depth` counts the containers around a value. A record's own fields are at depth 0.
 */
export class ValueEncoder {
  readonly out = new FrameWriter()
  /** The length that the frame should stay under. */
  sizeLimit = defaultPolicy.limits.recordSize
  /** Whether anything was redacted or cut since `reset`, or a nested object was replaced. */
  hasOmitted = false
  /**
   * Up to this length, the frame is far enough from `sizeLimit` and from the end of the buffer
   * that a cached text and a number need no check of their own.
   */
  #safeLength = 0
  readonly #texts = new TextCache()
  #maxDepth = 0
  #margin = 0
  /** By depth: the objects being written, and, if anything is redacted, the keys that led here. */
  readonly #ancestors: (object | undefined)[] = [undefined]
  readonly #path: (string | number)[] = []

  /** Empties the frame, and takes the limits of `policy`. */
  reset({ limits }: RecordPolicy): void {
    this.out.clear()
    this.sizeLimit = limits.recordSize
    this.hasOmitted = false
    // Bindings take half of the limit, and the margins three eighths.
    this.#safeLength = Math.min(this.out.bytes.length, limits.recordSize >> 3) - 2 * LONGEST_CACHED
    this.#maxDepth = limits.depth
    this.#margin = limits.recordSize >> 5
  }

  /** Notes whose members are being written at depth 0, so that a way back to it is a cycle. */
  setRoot(fields: object | undefined): void {
    this.#ancestors[0] = fields
  }

  /**
   * Writes a key and its value, where `parent` is the state at the object that holds them. If they
   * do not fit, it writes a mark instead and returns false.
   */
  member(key: string, value: unknown, depth: number, parent: At, originalKey?: string): boolean {
    const { out } = this
    const cached = this.#texts.key(key)
    // Most members are a known key with a string or a number, far from every limit.
    if (cached !== undefined && (parent === undefined || cached.shownAt === parent)) {
      const room = originalKey === undefined ? this.#safeLength - out.length : 0
      if (typeof value === "string" && value.length * MAX_WRITTEN_SIZE < room) {
        out.putStringMember(cached, value)
        return true
      }
      if (typeof value === "number" && room > 0) {
        out.putNumberMember(cached, value)
        return true
      }
    }
    if (out.length + key.length > this.#stopAt(depth)) return this.#cutMembers()
    let at = parent
    if (parent !== undefined) {
      at = stateAt(parent, key, originalKey)
      this.#path[depth] = key
      if (at.rule !== undefined) {
        value = this.#censor(at.rule, value, depth)
        if (value === undefined) return true
      } else if (isHeadersKey(originalKey ?? key)) {
        // A path such as req.headers.cookie also covers the same header in req.rawHeaders.
        at = at.union(parent.key("headers"))
        value = this.#headers(value, at)
      } else if (cached !== undefined && originalKey === undefined) {
        cached.shownAt = parent
      }
    }
    out.key(key, cached)
    this.value(value, depth, at)
    return true
  }

  /** Writes a value that is not a field, such as that of a placeholder. Paths start at its own keys. */
  argument(value: unknown, at: At): void {
    if (at?.rule !== undefined) this.value(this.#censor(at.rule, value, -1), 0, undefined)
    else if (typeof value === "object" && value !== null) this.#reference(value, -1, at)
    else this.value(value, 0, at)
  }

  value(value: unknown, depth: number, at: At): void {
    if (typeof value === "string") this.string(value, depth)
    else if (typeof value === "number") this.out.number(value)
    else if (typeof value === "boolean") this.#keyword(value ? TRUE : FALSE)
    else if (value === null || value === undefined) this.#keyword(NULL)
    else if (typeof value === "object") this.#reference(value, depth, at)
    else this.string(attempt(describeOddPrimitive, value) as string, depth)
  }

  string(text: string, depth: number): void {
    const room = this.#stopAt(depth) - this.out.length - STRING_PREFIX_SIZE
    if (text.length * MAX_WRITTEN_SIZE <= room) this.out.string(text)
    else this.#longString(text, room, depth)
  }

  /** Writes a logger's name or a message. */
  label(text: string): void {
    const cached = this.#texts.label(text)
    if (cached !== undefined && this.out.length < this.#safeLength) this.out.putCached(cached)
    else this.string(text, 0)
  }

  #longString(text: string, room: number, depth: number): void {
    const isWhole =
      text.length <= SHORTEST_CUT ||
      (text.length <= room && unitsThatFit(text, room) === text.length)
    if (isWhole) return this.out.string(text)
    const share = Math.min(this.#stopAt(depth + 1) - this.out.length, room - 4 * SHORTEST_CUT)
    this.#omit(text.slice(0, unitsThatFit(text, Math.max(share, SHORTEST_CUT))) + TOO_LARGE)
  }

  /** One byte in the frame is a whole word in the line. The difference counts against the limit. */
  #keyword(tag: number): void {
    this.out.byte(tag)
    this.sizeLimit -= "false".length
    this.#safeLength -= "false".length
  }

  /**
   * The frame length at which a container at `depth` takes no more. Each level stops a little
   * sooner than the one around it, so that a huge value leaves room for its small neighbours.
   */
  #stopAt(depth: number): number {
    return this.sizeLimit - (depth < 12 ? depth : 12) * this.#margin
  }

  #omit(mark: string): void {
    this.hasOmitted = true
    this.out.string(mark)
  }

  #cutMembers(): false {
    this.out.key(CUT_KEY)
    this.#omit(TOO_LARGE)
    return false
  }

  #headers(value: unknown, at: Redaction): unknown {
    try {
      const headers = Buffer.isBuffer(value) ? value.toString("latin1") : value
      if (typeof headers !== "string" && !Array.isArray(headers)) return value
      this.hasOmitted = true
      return maskHeaders(headers, at)
    } catch (thrown) {
      return threw(thrown)
    }
  }

  /** What to write in place of a hidden value. Undefined means that its key is left out too. */
  #censor({ censor, remove }: RedactRule, value: unknown, depth: number): unknown {
    this.hasOmitted = true
    if (remove) return undefined
    if (typeof censor !== "function") return censor
    try {
      return censor(value, this.#path.slice(0, depth + 1).map(String))
    } catch {
      // What it threw may quote the value.
      return REDACTED
    }
  }

  #reference(object: object, depth: number, at: At): void {
    const ancestors = this.#ancestors
    for (let i = 0; i <= depth; i++) {
      if (ancestors[i] === object) return this.out.string(CIRCULAR)
    }
    const start = this.out.length
    ancestors[depth + 1] = object
    try {
      const hasRoom = depth < this.#maxDepth
      if (hasRoom && isPlainArray(object)) this.#array(object, depth + 1, at)
      else if (hasRoom && isPlain(object)) this.#object(object, depth + 1, at)
      else this.#other(object, depth, at)
    } catch (thrown) {
      this.out.length = start
      this.string(threw(thrown), depth)
    }
    ancestors[depth + 1] = undefined
  }

  #other(object: object, depth: number, at: At): void {
    const value = simplify(object, at)
    if (value !== object && depth >= 0) this.hasOmitted = true
    if (typeof value !== "object" || value === null) this.value(value, depth, at)
    else if (depth >= this.#maxDepth) this.#omit(TOO_DEEP)
    else if (Array.isArray(value)) this.#array(value, depth + 1, at)
    else if (!(Symbol.iterator in value)) this.#object(value, depth + 1, at)
    else if (types.isMap(value)) this.#map(value, depth + 1, at)
    else if (types.isSet(value)) this.#array(this.#firstItems(value), depth + 1, at)
    else if (types.isTypedArray(value)) this.#array(value, depth + 1, at)
    else this.#object(value, depth + 1, at)
  }

  #object(object: object, depth: number, at: At): void {
    const { out } = this
    const renamed = at === undefined ? undefined : (object as HasRenamedKeys)[ORIGINAL_KEYS]
    out.byte(OBJECT)
    // V8 turns this loop, with this very check, into loads by position: keep it in one piece.
    for (const key in object) {
      if (!Object.prototype.hasOwnProperty.call(object, key)) continue
      let value: unknown
      try {
        value = object[key as keyof object]
      } catch (thrown) {
        value = threw(thrown)
      }
      if (value === undefined) continue
      const start = out.length
      if (!this.member(key, value, depth, at, renamed?.get(key))) break
      if (key === "stack" && isStackOf(object, value) && !at?.key(key).rule) {
        out.bytes[start + STRING_PREFIX_SIZE + key.length] = STACK
      }
    }
    out.byte(END)
  }

  #array(items: ArrayLike<unknown>, depth: number, parent: At): void {
    const { out } = this
    out.byte(ARRAY)
    for (let i = 0; i < items.length; i++) {
      if (out.length > this.#stopAt(depth)) {
        this.#omit(TOO_LARGE)
        break
      }
      let item: unknown
      try {
        item = items[i]
      } catch (thrown) {
        item = threw(thrown)
      }
      if (parent === undefined) this.value(item, depth, undefined)
      else this.#redactedItem(i, item, depth, parent)
    }
    out.byte(END)
  }

  /** A list of `[key, value]` pairs, as `Object.entries` gives, is redacted like an object. */
  #redactedItem(index: number, item: unknown, depth: number, parent: Redaction): void {
    const at = parent.index(index)
    this.#path[depth] = index
    if (at.rule !== undefined) return this.value(this.#censor(at.rule, item, depth), depth, at)
    const key = typeof item === "object" ? attempt(keyOfPair, item) : undefined
    this.value(item, depth, typeof key === "string" ? at.pair(parent.key(key)) : at)
  }

  /** Writes an object if the keys are all strings, and otherwise a list of pairs. */
  #map(map: ReadonlyMap<unknown, unknown>, depth: number, at: At): void {
    const entries = this.#firstItems(map)
    if (!entries.every(([key]) => typeof key === "string")) return this.#array(entries, depth, at)
    this.out.byte(OBJECT)
    for (const [key, value] of entries) {
      if (!this.member(key as string, value, depth, at)) break
    }
    this.out.byte(END)
  }

  /** Takes one more item than could possibly fit in the frame, at a byte each. */
  #firstItems<T>(items: Iterable<T>): T[] {
    const first: T[] = []
    const count = this.sizeLimit - this.out.length + 1
    for (const item of items) if (first.push(item) > count) break
    return first
  }
}

function stateAt(parent: Redaction, key: string, originalKey: string | undefined): Redaction {
  const at = parent.key(key)
  return originalKey === undefined ? at : at.union(parent.key(originalKey))
}

function attempt(look: (value: unknown) => unknown, value: unknown): unknown {
  try {
    return look(value)
  } catch (thrown) {
    return threw(thrown)
  }
}

function keyOfPair(item: unknown): unknown {
  return Array.isArray(item) && item.length === 2 ? item[0] : undefined
}

/** True of an error's stack, also after a serializer or a decoder has made the error plain. */
function isStackOf(object: { type?: unknown; message?: unknown }, value: unknown): boolean {
  return typeof value === "string" && "type" in object && "message" in object
}
