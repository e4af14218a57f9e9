import { inspect } from "node:util"
import { MovedError } from "../errors.ts"
import { kindOf } from "./kind.ts"

function refuse(): never {
  throw new MovedError()
}

/** A prototype for emptied objects. Reading any property but those in `answers` throws. */
function tombstone(answers: object): object {
  // Node reads `constructor` before it calls an object's own inspector.
  const readable = { ...answers, constructor: undefined, [inspect.custom]: () => "[moved]" }
  return new Proxy(readable, {
    get: (_, key) => (Object.hasOwn(readable, key) ? Reflect.get(readable, key) : refuse()),
    set: refuse,
    has: refuse,
    ownKeys: refuse,
  })
}

const movedObject = tombstone({})
/** Programs test for a transferred buffer by its size, so that stays readable. */
const movedBytes = tombstone({ byteLength: 0, length: 0, detached: true })

/** Empties an object whose contents another actor now has, so that touching it throws. */
export function markMoved(object: object): void {
  if (!Object.isExtensible(object)) return
  const kind = kindOf(object)
  if (kind === "view") {
    const { buffer } = object as ArrayBufferView
    Object.defineProperty(object, "buffer", { value: buffer })
  }
  if (kind === "view" || kind === "buffer") {
    Reflect.setPrototypeOf(object, movedBytes)
    return
  }
  if (kind === "array") Reflect.set(object, "length", 0)
  else if (kind === "map") Map.prototype.clear.call(object)
  else if (kind === "set") Set.prototype.clear.call(object)
  for (const key of Reflect.ownKeys(object)) Reflect.deleteProperty(object, key)
  Reflect.setPrototypeOf(object, movedObject)
}

export function isMoved(object: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(object)
  return prototype === movedObject || prototype === movedBytes
}
