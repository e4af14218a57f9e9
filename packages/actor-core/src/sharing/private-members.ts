// Finds classes whose instances have state that nothing outside can copy or freeze: `#private`
// members, or the WeakMaps that compilers and authors use in their place.

import { memoize, sourceOf } from "./kind.ts"
import { readSource } from "./minified-helpers.ts"
import { fileOf } from "./sendable-code.ts"

/** A use of a `#private` member, or a call of the helpers of esbuild, TypeScript, Babel or SWC. */
const PRIVATE_USE =
  /this\??\.#|\b(__private(Add|Get)|__classPrivateField[GS]et|_classPrivateField\w+|_class_private_field_\w+)\(/
const PRIVATE_DECLARATION = /[{;}\n]\s*#[\w$]+\s*[=;}\n]/
/** `name.set(this, ...)`, `name.add(this)`, or a minified helper's `helper(this, name, ...)`. */
const KEYED_BY_THIS = /([\w$]+)\.(?:set|add)\(this[,)]|[\w$]\(this,\s*([\w$]+)[,)]/g

export const hasPrivateMembers = memoize((Class) => declaresPrivateMembers(Class, fileOf(Class)))

/** @param file Where the class was written. An unlisted parent is looked for in its child's file. */
function declaresPrivateMembers(Class: Function, file: string | undefined): boolean {
  if (PRIVATE_USE.test(sourceOf(Class))) return true
  const construction = withoutMethods(Class)
  if (PRIVATE_DECLARATION.test(construction) || fillsWeakMap(construction, file)) return true
  const parent: unknown = Object.getPrototypeOf(Class)
  return typeof parent === "function" && declaresPrivateMembers(parent, fileOf(parent) ?? file)
}

/** The source of the fields and the constructor. A WeakMap that only a method fills is a cache. */
function withoutMethods(Class: Function): string {
  let source = sourceOf(Class)
  const members = Object.values(Object.getOwnPropertyDescriptors(Class.prototype ?? {}))
  for (const method of members.flatMap(({ value, get, set }) => [value, get, set])) {
    if (typeof method === "function" && method !== Class)
      source = source.replace(sourceOf(method), "")
  }
  return source
}

/** A minified name says nothing, so its definition is looked up in the class's file. */
function fillsWeakMap(construction: string, file: string | undefined): boolean {
  const names = Array.from(construction.matchAll(KEYED_BY_THIS), (match) => match[1] ?? match[2])
  if (names.length === 0) return false
  const definitions = readSource(file).matchAll(
    /(?<![\w$])([\w$]+)\s*(?::[^=\n]+)?=\s*(?:\/\*.*?\*\/\s*)?new Weak(?:Map|Set)\b/g,
  )
  return Array.from(definitions).some(([, name]) => names.includes(name))
}
