import { isNative, ownerOf } from "../../sharing/kind.ts"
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
  return { Class, hidden: [...inherited, ...own] }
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
