import { types } from "node:util"
import { threw } from "./marks.ts"

/** How many bytes of binary data are shown. */
const SHOWN_BYTES = 64

/** Built-in objects that keep their contents out of reach. */
const opaque = new Set(["Promise", "WeakMap", "WeakSet", "WeakRef", "Generator", "AsyncGenerator"])

/** Web classes that hold name and value pairs, and show them only by iteration. */
const pairLists = new Set(["Headers", "URLSearchParams"])

/** Also true of an error from another realm, such as a `vm` context. */
export function isError(value: unknown): value is Error {
  return value instanceof Error || (!isLiteral(value) && types.isNativeError(value))
}

/** Whether `value` is a primitive or was written as `{...}`: the quick way past the native checks. */
function isLiteral(value: unknown): boolean {
  return typeof value !== "object" || value === null || value.constructor === Object
}

/** A property's value, or a mark if reading it throws. */
export function read(object: object, key: PropertyKey): unknown {
  try {
    return (object as Record<PropertyKey, unknown>)[key]
  } catch (thrown) {
    return threw(thrown)
  }
}

/**
 * What to log for an object: a primitive, an array or other list, a `Map`, or an object whose own
 * enumerable properties say it all. That is the object itself, if nothing says it better.
 * Runs the object's own code, so it may throw.
 */
export function simplify(object: object): unknown {
  const { constructor: type, toJSON } = object as { constructor?: unknown; toJSON?: unknown }
  if (type === Object || type === Array) {
    return typeof toJSON === "function" ? fromToJson(toJSON.call(object)) : object
  }
  if (object instanceof Error) return errorFields(object)
  if (object instanceof Date) return describeDate(object)
  if (ArrayBuffer.isView(object)) return simplifyView(object)
  if (typeof toJSON === "function") return fromToJson(toJSON.call(object))
  return simplifyBuiltIn(object)
}

/** What `toJSON` gave is not asked for its own `toJSON`, which could go on for ever. */
function fromToJson(value: unknown): unknown {
  if (value instanceof Error) return errorFields(value)
  return value instanceof Date ? describeDate(value) : value
}

function describeDate(date: Date): string {
  return Number.isNaN(date.getTime()) ? "Invalid Date" : date.toISOString()
}

function simplifyBuiltIn(object: object): unknown {
  // The tag, unlike instanceof, also knows the built-in objects of other realms.
  const tag = Object.prototype.toString.call(object).slice("[object ".length, -1)
  if (tag === "Object") return object
  if (types.isNativeError(object)) return errorFields(object)
  if (types.isRegExp(object)) return String(object)
  if (types.isBoxedPrimitive(object)) return object.valueOf()
  if (types.isAnyArrayBuffer(object)) return describeBytes(tag, new Uint8Array(object))
  if (pairLists.has(tag)) return groupPairs(object as Iterable<[string, string]>)
  return opaque.has(tag) ? `[${tag}]` : object
}

function simplifyView(view: ArrayBufferView): unknown {
  if (!types.isUint8Array(view) && !types.isDataView(view)) return view
  const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength)
  return describeBytes(view.constructor.name, bytes)
}

function describeBytes(kind: string, bytes: Uint8Array): string {
  const shown = Buffer.from(bytes.subarray(0, SHOWN_BYTES)).toString("hex").replace(/../g, " $&")
  const rest = bytes.length - SHOWN_BYTES
  return `<${kind}${shown}${rest > 0 ? ` ... ${rest} more bytes` : ""}>`
}

function groupPairs(pairs: Iterable<[string, string]>): Map<string, string> {
  const grouped = new Map<string, string>()
  for (const [name, value] of pairs) {
    grouped.set(name, grouped.has(name) ? `${grouped.get(name)}, ${value}` : value)
  }
  return grouped
}

/** An error's parts. A class of its own gives every error's first three one shape. */
class ErrorFields {
  [key: string]: unknown
  type: unknown
  message: unknown
  stack: unknown

  constructor(type: unknown, message: unknown, stack: unknown) {
    this.type = type
    this.message = message
    this.stack = stack
  }
}

/** Parts of an error that are not enumerable, or that its prototype gives. */
const hiddenParts = ["code", "cause", "errors", "error", "suppressed"]

function errorFields(error: Error): ErrorFields {
  const name = read(error, "name")
  const className = error.constructor?.name
  // A bare Error that was given a name, as one from another thread is, is better known by that.
  const type = className && className !== "Error" ? className : name
  const fields = new ErrorFields(type, read(error, "message"), read(error, "stack"))
  if (name !== type && name !== "Error") fields.name = name
  for (const key of Object.keys(error)) {
    if (key === "name" || key === "message" || key === "stack") continue
    fields[key === "type" || key === "__proto__" ? `_${key}` : key] = read(error, key)
  }
  for (const key of hiddenParts) {
    if (key in error && !(key in fields)) fields[key] = read(error, key)
  }
  return fields
}
