import { structuredClone } from "../platform.ts"
import { type Kind, kindOf } from "./kind.ts"
import type { Step } from "./path.ts"

/** Calls `visit` for each value that `node` holds. Getters are not run. */
export function forEachPart(
  node: object,
  kind: Kind,
  visit: (part: unknown, step: Step) => void,
): void {
  for (const key of Reflect.ownKeys(node)) {
    const property = Object.getOwnPropertyDescriptor(node, key)
    if (property && "value" in property) visit(property.value, key)
  }
  if (kind !== "map" && kind !== "set") return
  let index = 0
  for (const [key, value] of entriesOf(node, kind)) {
    if (kind === "map") visit(key, { of: "keys", index })
    visit(value, { of: "values", index: index++ })
  }
}

/** Reads a collection with the built-in method, whatever a subclass has overridden. */
export function entriesOf(node: object, kind: "map" | "set"): Iterable<[unknown, unknown]> {
  return kind === "map" ? Map.prototype.entries.call(node) : Set.prototype.entries.call(node)
}

/** Copies each node, with references between the copies. Parts outside `nodes` are not copied. */
export function copyGraph(
  nodes: Iterable<object>,
  keep: (value: unknown) => boolean,
): Map<object, object> {
  const copies = new Map<object, object>()
  for (const node of nodes) copies.set(node, emptyLike(node))
  const copyOf = (part: unknown): unknown => copies.get(part as object) ?? part

  for (const [node, copy] of copies) {
    for (const key of Reflect.ownKeys(node)) {
      const property = Object.getOwnPropertyDescriptor(node, key) as PropertyDescriptor
      const value: unknown = Reflect.get(node, key)
      if (!keep(value)) continue
      Object.defineProperty(copy, key, {
        value: copyOf(value),
        enumerable: property.enumerable === true,
      })
    }
    const kind = kindOf(node)
    if (kind !== "map" && kind !== "set") continue
    for (const [key, value] of entriesOf(node, kind)) {
      if (kind === "map") Map.prototype.set.call(copy, copyOf(key), copyOf(value))
      else Set.prototype.add.call(copy, copyOf(value))
    }
  }
  return copies
}

function emptyLike(node: object): object {
  return Object.setPrototypeOf(emptyOfKind(node), Object.getPrototypeOf(node))
}

function emptyOfKind(node: object): object {
  switch (kindOf(node)) {
    case "array":
      return []
    case "map":
      return new Map()
    case "set":
      return new Set()
    case "error":
      return new Error()
    case "date":
    case "regexp":
    case "boxed":
      return structuredClone(node)
    default:
      return {}
  }
}
