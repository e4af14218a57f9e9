import { types } from "node:util"

/** The built-in type of an object, whatever its class. An `opaque` one has state that cannot be read. */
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

/** Does not rely on `instanceof`, because test runners make objects in several realms. */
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
  for (let at: object | null = prototype; at; at = Object.getPrototypeOf(at)) {
    const Class = ownerOf(at)
    if (Class && isNative(Class) && Class.name !== "Object")
      return at === prototype || Class.name !== "Iterator"
  }
  for (let at: object | null = prototype; at; at = Object.getPrototypeOf(at)) {
    const tag = Object.getOwnPropertyDescriptor(at, Symbol.toStringTag)
    if (tag?.writable !== false) continue
    // A library's base class may have a fixed tag too, but it is not the global of that name.
    if (at === prototype || Reflect.get(globalThis, tag.value)?.prototype === at) return true
  }
  return false
}

/** Whether `value` is an ordinary array or object of this realm. This is the encoder's fast test. */
export function isPlain(value: object): boolean {
  return (
    Reflect.getPrototypeOf(value) === (Array.isArray(value) ? Array.prototype : Object.prototype)
  )
}

const environmentPrototype: unknown = Object.getPrototypeOf(process.env)

/** Whether `value` is `process.env`, which is a native object that holds only strings. */
export function isEnvironment(value: object): boolean {
  return Object.getPrototypeOf(value) === environmentPrototype
}

/** Sendable classes by their prototype, since a prototype that was assigned has no `constructor`. */
const recordedClasses = new WeakMap<object, Function>()

export function recordClass(Class: Function): void {
  const prototype: unknown = Class.prototype
  if (typeof prototype !== "object" || prototype === null || ownerOf(prototype)) return
  recordedClasses.set(prototype, Class)
}

/** The class whose `prototype` this is. An inherited `constructor` names another class. */
export function ownerOf(prototype: object): Function | undefined {
  // Read as a property, since --frozen-intrinsics turns `constructor` into a getter.
  const Class: unknown = Object.hasOwn(prototype, "constructor") && prototype.constructor
  if (typeof Class === "function" && Class.prototype === prototype) return Class
  return recordedClasses.get(prototype)
}

/** The class of an instance, or `undefined` for a plain object and the language's own types. */
export function classOf(value: object): Function | undefined {
  const prototype: object | null = Object.getPrototypeOf(value)
  const Class = prototype ? ownerOf(prototype) : undefined
  return Class && !isNative(Class) ? Class : undefined
}

/** Whether `value` inherits members that are not the language's own, which a copy would lack. */
export function inheritsMembers(value: object): boolean {
  for (let at: object | null = Object.getPrototypeOf(value); at; at = Object.getPrototypeOf(at)) {
    const Class = ownerOf(at)
    if (Class) return !isNative(Class)
    if (Reflect.ownKeys(at).length > 0) return true
  }
  return false
}

/** Caches the result for each function, since reading source text is slow. */
export function memoize(question: (fn: Function) => boolean): (fn: Function) => boolean {
  const answers = new WeakMap<Function, boolean>()
  return (fn) => answers.get(fn) ?? (answers.set(fn, question(fn)).get(fn) as boolean)
}

export const sourceOf = (fn: Function): string => Function.prototype.toString.call(fn)

export const isNative = memoize((fn) => /\{\s*\[native code\]\s*\}$/.test(sourceOf(fn)))
