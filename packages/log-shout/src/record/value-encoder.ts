import { types } from "node:util"
import { ARRAY, END, FALSE, NULL, OBJECT, STACK, STRING_PREFIX_SIZE, TRUE } from "./frame.ts"
import { FrameWriter } from "./frame-writer.ts"
import { CIRCULAR, CUT_KEY, REDACTED, TOO_DEEP, TOO_LARGE, threw } from "./marks.ts"
import { defaultPolicy, type RecordPolicy } from "./policy.ts"
import { type Redaction, redactionOf } from "./redaction.ts"
import { simplify } from "./simplify.ts"
import { MAX_WRITTEN_SIZE, unitsThatFit } from "./text-size.ts"

const { hasOwnProperty } = Object.prototype

/** A string is never cut shorter than this: the mark would take as much room as it saves. */
const SHORTEST_CUT = 32

/**
 * Copies any JavaScript value into a frame, within a policy's limits and redaction. It never
 * throws: a value that cannot be read costs only itself.
 *
 * `depth` counts the containers around a value. A record's own fields are at depth 0.
 */
export class ValueEncoder {
  readonly out = new FrameWriter()
  /** The length that the frame should stay under. */
  sizeLimit = defaultPolicy.limits.recordSize
  #policy = defaultPolicy
  #margin = marginOf(defaultPolicy)
  #redaction: Redaction | undefined
  /** By depth: the objects being written, and, if anything is redacted, the keys that led here. */
  readonly #ancestors: (object | undefined)[] = [undefined]
  readonly #path: (string | number)[] = []

  /** Starts afresh, under `policy`. */
  reset(policy: RecordPolicy): void {
    this.out.clear()
    this.sizeLimit = policy.limits.recordSize
    if (policy === this.#policy) return
    this.#policy = policy
    this.#margin = marginOf(policy)
    this.#redaction = redactionOf(policy.redact)
  }

  /** Notes whose members are being written at depth 0, so that a way back to it is a cycle. */
  setRoot(fields: object | undefined): void {
    this.#ancestors[0] = fields
  }

  /** Writes a key and its value. If they do not fit, writes a mark instead and returns false. */
  member(key: string, value: unknown, depth: number): boolean {
    if (this.out.length + key.length > this.#stopAt(depth)) return this.#cutMembers()
    this.out.key(key)
    this.value(this.#masks(key, depth) ? REDACTED : value, depth)
    return true
  }

  /** Writes a value that is no field, such as a printf argument. Paths start at its own keys. */
  fieldsAsValue(value: unknown): void {
    if (typeof value === "object" && value !== null) this.#reference(value, -1)
    else this.value(value, 0)
  }

  value(value: unknown, depth: number): void {
    if (typeof value === "string") this.string(value, depth)
    else if (typeof value === "number") this.out.number(value)
    else if (typeof value === "boolean") this.#word(value ? TRUE : FALSE)
    else if (value === null || value === undefined) this.#word(NULL)
    else if (typeof value === "object") this.#reference(value, depth)
    else this.string(describeOddPrimitive(value), depth)
  }

  string(text: string, depth: number): void {
    const room = this.#stopAt(depth) - this.out.length - STRING_PREFIX_SIZE
    if (text.length * MAX_WRITTEN_SIZE <= room) this.out.string(text)
    else this.#longString(text, room, depth)
  }

  #longString(text: string, room: number, depth: number): void {
    const isWhole =
      text.length <= SHORTEST_CUT ||
      (text.length <= room && unitsThatFit(text, room) === text.length)
    if (isWhole) return this.out.string(text)
    const share = Math.min(this.#stopAt(depth + 1) - this.out.length, room - 4 * SHORTEST_CUT)
    this.out.string(text.slice(0, unitsThatFit(text, Math.max(share, SHORTEST_CUT))) + TOO_LARGE)
  }

  /** One byte here is a word in the line, and the difference counts against the limit. */
  #word(tag: number): void {
    this.out.byte(tag)
    this.sizeLimit -= "false".length
  }

  /**
   * The frame length at which a container at `depth` takes no more. Each level stops a little
   * sooner than the one around it, so that a huge value leaves room for its small neighbours.
   */
  #stopAt(depth: number): number {
    return this.sizeLimit - Math.min(depth, 12) * this.#margin
  }

  #masks(step: string | number, depth: number): boolean {
    if (this.#redaction === undefined) return false
    this.#path[depth] = step
    return this.#redaction.masks(this.#path, depth + 1)
  }

  #cutMembers(): false {
    this.out.key(CUT_KEY)
    this.out.string(TOO_LARGE)
    return false
  }

  #reference(object: object, depth: number): void {
    const ancestors = this.#ancestors
    for (let i = 0; i <= depth; i++) {
      if (ancestors[i] === object) return this.out.string(CIRCULAR)
    }
    const start = this.out.length
    ancestors[depth + 1] = object
    try {
      const simple = simplify(object)
      if (typeof simple !== "object" || simple === null) this.value(simple, depth)
      else if (depth >= this.#policy.limits.depth) this.out.string(TOO_DEEP)
      else this.#container(simple, depth + 1)
    } catch (thrown) {
      this.out.length = start
      this.string(threw(thrown), depth)
    }
    ancestors[depth + 1] = undefined
  }

  #container(container: object, depth: number): void {
    if (Array.isArray(container)) this.#array(container, depth)
    else if ((container as Partial<Iterable<unknown>>)[Symbol.iterator] === undefined)
      this.#object(container, depth)
    else if (types.isMap(container)) this.#map(container, depth)
    else if (types.isSet(container)) this.#array(this.#head(container), depth)
    else if (types.isTypedArray(container)) this.#array(container, depth)
    else this.#object(container, depth)
    this.out.byte(END)
  }

  #object(object: object, depth: number): void {
    const { out } = this
    out.byte(OBJECT)
    // V8 turns this loop, with this very check, into loads by position: keep it in one piece.
    for (const key in object) {
      if (!hasOwnProperty.call(object, key)) continue
      let value: unknown
      try {
        value = object[key as keyof object]
      } catch (thrown) {
        value = threw(thrown)
      }
      if (value === undefined) continue
      const valueStart = out.length + STRING_PREFIX_SIZE + key.length
      if (!this.member(key, value, depth)) break
      if (key === "stack" && isStackOf(object, value)) out.bytes[valueStart] = STACK
    }
  }

  #array(items: ArrayLike<unknown>, depth: number): void {
    const { out } = this
    out.byte(ARRAY)
    for (let i = 0; i < items.length; i++) {
      if (out.length > this.#stopAt(depth)) return out.string(TOO_LARGE)
      let item: unknown
      try {
        item = items[i]
      } catch (thrown) {
        item = threw(thrown)
      }
      this.value(this.#masks(i, depth) ? REDACTED : item, depth)
    }
  }

  /** An object if the keys are all strings, else a list of pairs. */
  #map(map: ReadonlyMap<unknown, unknown>, depth: number): void {
    const entries = this.#head(map)
    if (entries.every(([key]) => typeof key === "string")) {
      this.out.byte(OBJECT)
      for (const [key, value] of entries) {
        if (!this.member(key as string, value, depth)) break
      }
    } else {
      const masked = ([key, value]: [unknown, unknown]) =>
        typeof key === "string" && this.#masks(key, depth) ? [key, REDACTED] : [key, value]
      this.#array(entries.map(masked), depth)
    }
  }

  /** The first items: one more than can possibly fit, at a byte each. */
  #head<T>(items: Iterable<T>): T[] {
    const head: T[] = []
    const count = this.sizeLimit - this.out.length + 1
    for (const item of items) if (head.push(item) > count) break
    return head
  }
}

function marginOf({ limits }: RecordPolicy): number {
  return limits.recordSize >> 5
}

/** True of an error's stack, also after a serializer or a decoder has made the error plain. */
function isStackOf(object: { type?: unknown; message?: unknown }, value: unknown): boolean {
  return typeof value === "string" && "type" in object && "message" in object
}

/** A bigint, a symbol or a function. */
function describeOddPrimitive(value: unknown): string {
  try {
    return typeof value === "function" ? `[Function: ${value.name || "anonymous"}]` : String(value)
  } catch (thrown) {
    return threw(thrown)
  }
}
