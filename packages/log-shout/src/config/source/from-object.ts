import type { Finding } from "../finding.ts"
import { configLimits, tooDeep } from "../limits.ts"
import { type Entry, type KeyPath, nothing, type Tree } from "../tree.ts"

/** Turns a configuration object into the tree that its file would give. */
export function treeFromObject(config: unknown, findings: Finding[]): Tree {
  // An object that occurs twice is converted once, as an anchor is.
  const converted = new Map<object, Tree | "in progress">()

  const refuse = (path: KeyPath, message: string): Tree => {
    findings.push({ path, message })
    return nothing
  }

  const convert = (value: unknown, path: KeyPath): Tree => {
    if (value === undefined || value === null) return nothing
    if (isScalar(value)) return { kind: "scalar", value, text: String(value) }
    if (kindOf(value) === "URL") return convert(String(value), path)
    if (!Array.isArray(value) && !isPlainObject(value)) {
      const message = `This ${kindOf(value)} cannot be sent to other threads. Use what JSON holds.`
      return refuse(path, message)
    }
    if (path.length > configLimits.depth) return refuse(path.slice(0, 3), tooDeep)
    const known = converted.get(value)
    if (known === "in progress") return refuse(path, "This object contains itself.")
    if (known) return known
    converted.set(value, "in progress")
    const tree = convertMembers(value, path)
    converted.set(value, tree)
    return tree
  }

  const convertMembers = (value: object, path: KeyPath): Tree => {
    if (Array.isArray(value)) {
      return { kind: "list", items: Array.from(value, (item, i) => convert(item, [...path, i])) }
    }
    const entries = new Map<string, Entry>()
    for (const [key, member] of Object.entries(value)) {
      if (member !== undefined) entries.set(key, { value: convert(member, [...path, key]) })
    }
    return { kind: "mapping", entries }
  }

  return convert(config, [])
}

function isScalar(value: unknown): value is string | number | boolean {
  return typeof value === "string" || typeof value === "boolean" || Number.isFinite(value)
}

/** Also true of an object from another realm, such as a test runner's sandbox. */
function isPlainObject(value: unknown): value is object {
  if (typeof value !== "object" || value === null) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

function kindOf(value: unknown): string {
  if (typeof value === "number") return String(value)
  return typeof value === "object" ? (value?.constructor?.name ?? "object") : typeof value
}
