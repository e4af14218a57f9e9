// V8's serializer drops an error's fields, and does not say where a value that it refuses is. So a
// value is first copied into the form that the serializer keeps whole.
import { types } from "node:util"
import { ActorError, portable } from "@log-shout/actor-core"
import { MAX_DATA_DEPTH } from "../limits.ts"

/**
 * - `message`: an instance of a class becomes a plain object, as in structured clone.
 * - `state`: an instance of a class is refused, since it would come back without its methods.
 * - `bestEffort`: a part that is not data is replaced by a description, so that the rest arrives.
 */
export type Purpose = "message" | "state" | "bestEffort"

/** An error's stand-in within the copy, with its hidden and its enumerable properties. */
export type ErrorParts = [placeholder: Error, hidden: object, fields: object]

/** A copy of a value, and lists of the parts of it that the decoder must complete. */
export type Snapshot = [
  value: unknown,
  errors?: ErrorParts[],
  buffers?: Uint8Array[],
  dictionaries?: object[],
]

const HIDDEN_ERROR_KEYS = ["name", "message", "stack", "code", "_tag", "cause", "errors"]
const BUILT_IN_ERRORS = [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError]

/** JSON is used up to about this many characters. Above that, V8's format is as fast, and smaller. */
const MAX_JSON_SIZE = 16_384

/** Thrown for a part that is not data. Each level above it adds its step to `path`. */
class NotData {
  path = ""
  readonly what: string

  constructor(what: string) {
    this.what = what
  }
}

/** Thrown for data that is nested too deeply. Its path would be too long to show. */
class TooDeep extends Error {}

/**
 * Also says whether the value is small, and JSON would give it back unchanged.
 *
 * @param root What the sender calls the whole value, such as `args`.
 */
export function takeSnapshot(
  value: unknown,
  purpose: Purpose,
  root: () => string,
): { snapshot: Snapshot; fitsJson: boolean } {
  const copier = new Copier(purpose)
  try {
    const copy = copier.copyPart(value, "", asIs)
    const { errors, buffers, dictionaries, jsonSize } = copier
    const snapshot: Snapshot =
      errors.length + buffers.length + dictionaries.length === 0
        ? [copy]
        : [copy, errors, buffers, dictionaries]
    return { snapshot, fitsJson: jsonSize <= MAX_JSON_SIZE }
  } catch (error) {
    if (error instanceof TooDeep) {
      throw new ActorError(
        "ERR_ACTOR_LIMIT",
        `Cannot ${purpose === "state" ? "store" : "send"} ${root()}: it is nested more than ${MAX_DATA_DEPTH} levels deep. Keep a long chain of objects in an array or a Map.`,
      )
    }
    if (!(error instanceof NotData)) throw error
    const part = `${root()}${error.path}: it is ${error.what}.`
    throw new ActorError(
      "ERR_ACTOR_CANNOT_CROSS",
      purpose === "state"
        ? `Cannot store ${part} Keep plain data in the fields, or give the class snapshot() and restore(state).`
        : `Cannot send ${part} Only data can go to another node, so send an id or a plain copy.`,
    )
  }
}

const asIs = (step: string): string => step
const asMember = (key: string): string =>
  /^[A-Za-z_$][\w$]*$/.test(key) ? `.${key}` : `[${/^\d+$/.test(key) ? key : JSON.stringify(key)}]`

function jsonSizeOf(primitive: unknown): number {
  if (typeof primitive === "string") return primitive.length + 2
  if (typeof primitive === "boolean" || primitive === null) return 5
  return Number.isFinite(primitive) && !Object.is(primitive, -0) ? 8 : Infinity
}

function instanceRefusal(value: object): NotData {
  const name = value.constructor?.name || Reflect.get(value, Symbol.toStringTag)
  return new NotData(`an instance of ${name ?? "a class"}`)
}

/** Whether the value's class extends Array, Map, Set, Date or RegExp, in any realm. */
function extendsBuiltIn(value: object): boolean {
  const prototype: object | null = Object.getPrototypeOf(value)
  const base: object | null = prototype && Object.getPrototypeOf(prototype)
  if (base === null || Object.getPrototypeOf(base) === null) return false
  return [Array.isArray, types.isMap, types.isSet, types.isDate, types.isRegExp].some((is) =>
    is(value),
  )
}

class Copier {
  /** A rough length of the copy as JSON. It is `Infinity` if JSON cannot express the copy. */
  jsonSize = 0
  readonly errors: ErrorParts[] = []
  readonly buffers: Uint8Array[] = []
  /** The objects of a state that have no prototype, so that any key is safe to look up in them. */
  readonly dictionaries: object[] = []
  readonly #copies = new Map<object, unknown>()
  readonly #purpose: Purpose
  #depth = 0

  constructor(purpose: Purpose) {
    this.#purpose = purpose
  }

  copyPart(part: unknown, step: string, formatStep: (step: string) => string): unknown {
    try {
      if (this.#depth++ > MAX_DATA_DEPTH) throw new TooDeep()
      if (typeof part === "function") throw new NotData("a function")
      if (typeof part === "symbol") throw new NotData("a symbol")
      if (typeof part !== "object" || part === null) {
        this.jsonSize += jsonSizeOf(part)
        return part
      }
      const earlier = this.#copies.get(part)
      if (earlier) this.jsonSize = Infinity
      return earlier ?? this.#copyObject(part)
    } catch (error) {
      if (!(error instanceof NotData)) throw error
      if (this.#purpose === "bestEffort") return `[${error.what}]`
      error.path = formatStep(step) + error.path
      throw error
    } finally {
      this.#depth--
    }
  }

  #copyObject(value: object): unknown {
    if (portable in value) throw new NotData("a port, a stub or another handle of this process")
    if (this.#purpose === "state" && extendsBuiltIn(value)) throw instanceRefusal(value)
    if (Array.isArray(value)) return this.#copyArray(value)
    const prototype: object | null = Object.getPrototypeOf(value)
    if (prototype === Object.prototype) return this.#copyFields(value, this.#remember(value, {}))

    this.jsonSize = Infinity
    if (types.isDate(value) || types.isRegExp(value) || types.isArrayBuffer(value)) return value
    if (types.isBoxedPrimitive(value) && !types.isSymbolObject(value)) return value
    if (ArrayBuffer.isView(value)) return this.#remember(value, this.#copyView(value))
    if (types.isMap(value)) return this.#copyMap(value)
    if (types.isSet(value)) return this.#copySet(value)
    if (value instanceof Error || types.isNativeError(value)) return this.#copyError(value)

    // An object of another realm, such as a test runner's, has that realm's Object.prototype.
    const isPlain = prototype === null || Object.getPrototypeOf(prototype) === null
    // Promises, URLs, sockets and their like have a tag, and keep their content out of reach.
    const isOpaque = Symbol.toStringTag in value && Object.keys(value).length === 0
    if (isOpaque || (!isPlain && this.#purpose === "state")) throw instanceRefusal(value)
    const copy = this.#remember(value, {})
    if (prototype === null && this.#purpose === "state") this.dictionaries.push(copy)
    return this.#copyFields(value, copy)
  }

  #remember<Copy>(value: object, copy: Copy): Copy {
    this.#copies.set(value, copy)
    return copy
  }

  #copyArray(array: unknown[]): object {
    const keys = Object.keys(array)
    const { length } = array
    // Indexes come first among the keys, so this holds only without holes and named properties.
    const isDense = keys.length === length && (length === 0 || keys.at(-1) === String(length - 1))
    if (!isDense) this.jsonSize = Infinity
    const copy: unknown[] = this.#remember(array, [])
    this.#copyFields(array, copy, keys)
    copy.length = length
    return copy
  }

  #copyFields(source: object, target: object, keys = Object.keys(source)): object {
    for (const key of keys) {
      this.jsonSize += key.length
      const value = this.copyPart(Reflect.get(source, key), key, asMember)
      if (key === "__proto__") Object.defineProperty(target, key, { value, enumerable: true })
      else (target as Record<string, unknown>)[key] = value
    }
    return target
  }

  #copyMap(map: Map<unknown, unknown>): unknown {
    const copy = this.#remember(map, new Map())
    for (const [key, value] of map) {
      const step = typeof key === "string" ? JSON.stringify(key) : `the key at ${copy.size}`
      copy.set(this.copyPart(key, ".keys()", asIs), this.copyPart(value, `.get(${step})`, asIs))
    }
    return copy
  }

  #copySet(set: Set<unknown>): unknown {
    const copy = this.#remember(set, new Set())
    for (const value of set) copy.add(this.copyPart(value, `.values()[${copy.size}]`, asIs))
    return copy
  }

  /** The serializer writes a view's whole buffer, which for a small Buffer is Node's shared pool. */
  #copyView(view: ArrayBufferView): ArrayBufferView {
    const { buffer, byteOffset, byteLength } = view
    let copy = view
    if (byteLength !== buffer.byteLength || types.isSharedArrayBuffer(buffer)) {
      const View = Reflect.get(globalThis, Reflect.get(view, Symbol.toStringTag))
      copy = new View(new Uint8Array(buffer, byteOffset, byteLength).slice().buffer)
    }
    if (Buffer.isBuffer(view)) this.buffers.push(copy as Uint8Array)
    return copy
  }

  #copyError(error: Error): Error {
    const Class = BUILT_IN_ERRORS.find((BuiltIn) => error instanceof BuiltIn) ?? Error
    const placeholder = this.#remember(error, new Class())
    delete placeholder.stack
    const fields = Object.keys(error)
    const hidden = HIDDEN_ERROR_KEYS.filter((key) => key in error && !fields.includes(key))
    this.errors.push([
      placeholder,
      this.#copyFields(error, {}, hidden),
      this.#copyFields(error, {}),
    ])
    return placeholder
  }
}
