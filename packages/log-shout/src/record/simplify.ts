import { types } from "node:util"
import { errorFields, isError } from "./errors.ts"
import { hasOwnForm, ownForm } from "./own-form.ts"
import { maskAddress } from "./redact-text.ts"
import type { Redaction } from "./redaction.ts"
import { summarise, tagOf } from "./summaries.ts"

/** How many bytes of binary data are shown. */
const SHOWN_BYTES = 64

/** By `Symbol.toStringTag`, the objects that have no contents to show. */
const opaque = new Set([
  "Promise",
  "WeakMap",
  "WeakSet",
  "WeakRef",
  "Generator",
  "AsyncGenerator",
  "Logger",
])

/** Web classes that hold name and value pairs, and show them only by iteration. */
const pairLists = new Set(["Headers", "URLSearchParams", "FormData"])

/** Whether an object was written as `{...}` or has no prototype, and has no `toJSON` or the like. */
export function isPlain(object: object): boolean {
  const type = object.constructor
  return (type === Object || type === undefined) && !hasOwnForm(object)
}

/** Whether an object is an array that has no `toJSON` or the like. */
export function isPlainArray(object: object): object is unknown[] {
  return Array.isArray(object) && !hasOwnForm(object)
}

/**
 * What to log for an object: a primitive, an array or other list, a `Map`, or an object whose own
 * enumerable properties are to be written. For most objects, that is the object itself.
 * `redaction` is the state at the object. This runs the object's own code, so it may throw.
 */
export function simplify(object: object, redaction: Redaction | undefined): unknown {
  if (object instanceof Error) return errorFields(object, redaction)
  if (object instanceof URL) return maskAddress(object.href, redaction)
  const hasBetterForm = object instanceof Date || ArrayBuffer.isView(object)
  if (hasBetterForm || !hasOwnForm(object) || isError(object)) return byKind(object, redaction)
  // The result is not asked for its own `toJSON`, which could go on for ever.
  const form = ownForm(object)
  return typeof form === "object" && form !== null ? byKind(form, redaction) : form
}

function byKind(object: object, redaction: Redaction | undefined): unknown {
  if (Array.isArray(object)) return object
  if (object instanceof Date) return describeDate(object)
  if (ArrayBuffer.isView(object)) return simplifyView(object)
  const tag = tagOf(object)
  const summary = summarise(object, tag, redaction)
  if (summary !== undefined) return summary
  if (object instanceof Error) return errorFields(object, redaction)
  if (tag === "Object") return object
  if (types.isNativeError(object)) return errorFields(object, redaction)
  if (object instanceof URL) return maskAddress(object.href, redaction)
  if (types.isRegExp(object)) return String(object)
  if (types.isBoxedPrimitive(object)) return object.valueOf()
  if (types.isAnyArrayBuffer(object)) return describeBytes(tag, new Uint8Array(object))
  if (pairLists.has(tag)) return groupPairs(object as Iterable<[string, string]>)
  return opaque.has(tag) ? `[${tag}]` : object
}

function describeDate(date: Date): string {
  return Number.isNaN(date.getTime()) ? "Invalid Date" : date.toISOString()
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

/** A bigint, a symbol or a function, as text. */
export function describeOddPrimitive(value: unknown): string {
  return typeof value === "function" ? `[Function: ${value.name || "anonymous"}]` : String(value)
}
