import { types } from "node:util"

/** What an object is underneath its prototype. `opaque` ones hold state that cannot be read. */
export type Kind =
  | "object"
  | "array"
  | "error"
  | "map"
  | "set"
  | "date"
  | "regexp"
  | "boxed"
  | "view"
  | "buffer"
  | "shared memory"
  | "opaque"

/** Asks the engine and not `instanceof`, because test runners make objects in several realms. */
export function kindOf(value: object): Kind {
  if (Array.isArray(value)) return "array"
  if (Object.getPrototypeOf(value) === Object.prototype) return "object"
  if (ArrayBuffer.isView(value)) return "view"
  if (value instanceof Error || types.isNativeError(value)) return "error"
  if (types.isMap(value)) return "map"
  if (types.isSet(value)) return "set"
  if (types.isDate(value)) return "date"
  if (types.isRegExp(value)) return "regexp"
  if (types.isArrayBuffer(value)) return "buffer"
  if (types.isSharedArrayBuffer(value)) return "shared memory"
  if (types.isBoxedPrimitive(value)) return types.isSymbolObject(value) ? "opaque" : "boxed"
  return isOpaque(value) ? "opaque" : "object"
}

function isOpaque(value: object): boolean {
  if (types.isPromise(value) || types.isWeakMap(value) || types.isWeakSet(value)) return true
  if (types.isGeneratorObject(value) || types.isMapIterator(value)) return true
  if (types.isSetIterator(value)) return true
  // The platform's own classes (WeakRef, MessagePort, URL) are native or carry a fixed tag.
  const prototype: object | null = Object.getPrototypeOf(value)
  if (typeof prototype?.constructor !== "function") return false
  if (isNative(prototype.constructor)) return prototype.constructor.name !== "Object"
  return Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag)?.writable === false
}

/** The class of an instance, or `undefined` for a plain object and the language's own types. */
export function classOf(value: object): Function | undefined {
  const prototype: { constructor?: unknown } | null = Object.getPrototypeOf(value)
  const Class = prototype?.constructor
  return typeof Class === "function" && !isNative(Class) ? Class : undefined
}

/** Remembers an answer for each function, since reading source text is slow. */
function remembered(question: (fn: Function) => boolean): (fn: Function) => boolean {
  const answers = new WeakMap<Function, boolean>()
  return (fn) => answers.get(fn) ?? (answers.set(fn, question(fn)).get(fn) as boolean)
}

export const sourceOf = (fn: Function): string => Function.prototype.toString.call(fn)

export const isNative = remembered((fn) => /\{\s*\[native code\]\s*\}$/.test(sourceOf(fn)))

/** Whether instances may have `#private` members, which nothing outside can copy or freeze. */
export const hasPrivateMembers: (Class: Function) => boolean = remembered((Class) => {
  const parent: unknown = Object.getPrototypeOf(Class)
  if (/this\??\.#|\b__private(Add|Get)\(/.test(sourceOf(Class))) return true
  return typeof parent === "function" && hasPrivateMembers(parent)
})
