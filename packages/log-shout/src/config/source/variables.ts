import { type Finding, quote } from "../finding.ts"
import { configLimits } from "../limits.ts"
import type { Entry, KeyPath, Scalar, Tree } from "../tree.ts"

/** An escaped `$${`, or `${` with what follows it up to the closing brace, if there is one. */
const reference = /\$\$\{|\$\{([^}]*)(\}?)/g
const nameAndDefault = /^([A-Za-z_]\w*)(?::-(.*))?$/s

/**
 * Replaces `${VAR}` and `${VAR:-default}` inside values. It works on the parsed tree, so no
 * variable can add a key, and it does not look again at what it has put in.
 *
 * This is the first step to walk through aliases, so it also enforces the limits on their
 * expansion. If a limit is exceeded, it returns undefined.
 */
export function expandVariables(root: Tree, findings: Finding[]): Tree | undefined {
  let values = 0
  let characters = 0
  let exceeded = false

  const withinLimits = (path: KeyPath): boolean => {
    const limit =
      (values > configLimits.values && `${configLimits.values} values`) ||
      (characters > configLimits.characters && `${configLimits.characters} characters`) ||
      (path.length > configLimits.depth + 1 && `${configLimits.depth} levels of nesting`)
    if (limit && !exceeded) {
      exceeded = true
      const message = `With its aliases expanded, the configuration passes the limit of ${limit}.`
      findings.push({ path: path.slice(0, 1), at: "key", message })
    }
    return !exceeded
  }

  const expand = (tree: Tree, path: KeyPath): Tree => {
    values++
    characters += String(path.at(-1)).length + (tree.kind === "scalar" ? tree.text.length : 0)
    if (!withinLimits(path)) return tree
    if (tree.kind === "scalar") return expandScalar(tree, path, findings)
    if (tree.kind === "list") {
      return { ...tree, items: tree.items.map((item, index) => expand(item, [...path, index])) }
    }
    const entries = new Map<string, Entry>()
    for (const [key, entry] of tree.entries) {
      entries.set(key, { ...entry, value: expand(entry.value, [...path, key]) })
    }
    return { ...tree, entries }
  }

  const expanded = expand(root, [])
  return exceeded ? undefined : expanded
}

function expandScalar(scalar: Scalar, path: KeyPath, findings: Finding[]): Scalar {
  if (typeof scalar.value !== "string" || !scalar.value.includes("${")) return scalar
  const text = scalar.value.replace(reference, (written, inside?: string, closing?: string) => {
    if (inside === undefined) return "${"
    const [, name, fallback] = nameAndDefault.exec(inside) ?? []
    if (name === undefined || !closing || fallback?.includes("${")) {
      const remedy = `Write \${NAME} or \${NAME:-default}, or $\${ for the characters themselves.`
      findings.push({ path, message: `${quote(written)} is not a variable. ${remedy}` })
      return written
    }
    const set = Object.hasOwn(process.env, name) ? process.env[name] : undefined
    const value = fallback === undefined ? set : set || fallback
    if (value !== undefined) return value
    const remedy = `Set it, or write \${${name}:-default}.`
    findings.push({ path, message: `The variable ${name} is not set. ${remedy}` })
    return written
  })
  return { ...scalar, value: text, text }
}
