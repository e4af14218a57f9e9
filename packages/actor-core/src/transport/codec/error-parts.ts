import { isNative, ownerOf } from "../../sharing/kind.ts"
import { hasPrivateMembers } from "../../sharing/private-members.ts"
import { isSendable } from "../../sharing/sendable-code.ts"
import { builtInErrors } from "./format.ts"

/** Members that identify an error. They are copied if they are inherited from a class that is not sent. */
const IDENTITY = ["name", "message", "code", "_tag"]

interface ErrorParts {
  /** The nearest class that the receiver can have: a shared one, or the name of a built-in one. */
  readonly Class: Function | string
  /** The keys to send as members that are not enumerable. */
  readonly hidden: string[]
}

export function partsOfError(error: object): ErrorParts {
  const Class = nearestClass(error)
  const arrivesWith: object =
    typeof Class === "string" ? (builtInErrors[Class]?.prototype ?? {}) : Class.prototype
  const inherited = IDENTITY.filter(
    (key) => !Object.hasOwn(error, key) && differs(error, arrivesWith, key),
  )
  const own = Object.getOwnPropertyNames(error).filter((key) => {
    const { enumerable, value } = Object.getOwnPropertyDescriptor(error, key) as PropertyDescriptor
    // Node puts a hidden toString on its own errors.
    return !enumerable && typeof value !== "function"
  })
  return { Class, hidden: [...new Set([...inherited, ...own, ...lostGetters(error, Class)])] }
}

/**
 * The getters that would not work in the receiver, because their class or their `#private` members
 * stay behind. Only primitive values are taken, so that no getter can keep an error from crossing.
 */
function lostGetters(error: object, Class: Function | string): string[] {
  const keys: string[] = []
  const intact = typeof Class === "function" && !hasPrivateMembers(Class) ? Class : undefined
  for (let at = Object.getPrototypeOf(error); at; at = Object.getPrototypeOf(at)) {
    const owner = ownerOf(at)
    if (owner && (owner === intact || owner.name === Class || isNative(owner))) break
    for (const key of Object.getOwnPropertyNames(at)) {
      const isGetter = Object.getOwnPropertyDescriptor(at, key)?.get !== undefined
      if (isGetter && !Object.hasOwn(error, key) && isPrimitiveAt(error, key)) keys.push(key)
    }
  }
  return keys
}

function isPrimitiveAt(error: object, key: string): boolean {
  try {
    const value: unknown = Reflect.get(error, key)
    return value !== Object(value) && typeof value !== "symbol"
  } catch {
    return false
  }
}

function nearestClass(error: object): Function | string {
  for (let at = Object.getPrototypeOf(error); at; at = Object.getPrototypeOf(at)) {
    const Class = ownerOf(at)
    if (!Class) continue
    if (isSendable(Class)) return Class
    const isBuiltIn = Object.hasOwn(builtInErrors, Class.name) && isNative(Class)
    if (isBuiltIn || Class.name === "DOMException") return Class.name
  }
  return "Error"
}

function differs(error: object, prototype: object, key: string): boolean {
  try {
    return Reflect.get(error, key) !== Reflect.get(prototype, key, error)
  } catch {
    return true
  }
}
