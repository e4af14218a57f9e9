import type { Rule } from "../../handlers/option.ts"
import { withoutColon } from "../names.ts"
import type { Mapping, Scalar, Tree } from "../tree.ts"
import { settings } from "./settings.ts"

/** Other words that are accepted for the words of a choice. */
export const synonyms: ReadonlyMap<string, string> = new Map([
  ["warning", "warn"],
  ["silent", "off"],
  ["hourly", "hour"],
  ["daily", "day"],
])

/** Ruby's YAML reads all of these as booleans, and an environment variable can only hold text. */
export const truthValues: ReadonlyMap<string, boolean> = new Map([
  ...["true", "yes", "on", "1"].map((word) => [word, true] as const),
  ...["false", "no", "off", "0"].map((word) => [word, false] as const),
])

/**
 * Turns a tree into plain data, with each value in the standard spelling for its key: `WARNING`
 * becomes `warn`, and one name becomes a list. A value that fits no spelling is left as it is, for
 * validation to refuse.
 */
export function normalize(root: Tree): unknown {
  return normalizeValue(root, { kind: "section", options: settings })
}

function normalizeValue(tree: Tree, rule: Rule | undefined): unknown {
  switch (rule?.kind) {
    case undefined:
      return plain(tree)
    case "data":
      return plain(tree, rule.keepsSpelling)
    case "list": {
      if (tree.kind === "mapping") return plain(tree)
      const items = tree.kind === "list" ? tree.items : [tree]
      return items.filter((item) => !isEmpty(item)).map((item) => normalizeValue(item, rule.item))
    }
    case "map":
    case "section":
    case "variants":
      if (isEmpty(tree) || (tree.kind === "list" && tree.items.length === 0)) return {}
      return tree.kind === "mapping" ? normalizeMapping(tree, rule) : plain(tree)
    default:
      return tree.kind === "scalar" ? normalizeScalar(tree, rule as Rule) : plain(tree)
  }
}

function normalizeMapping(mapping: Mapping, rule: Rule): object {
  const declared = declaredKeys(mapping, rule)
  const members = [...mapping.entries].flatMap(([written, { value }]) => {
    const key = withoutColon(written)
    if (rule.kind === "map") return [[key, normalizeValue(value, rule.value)] as const]
    // A known key without a value counts as left out.
    if (isEmpty(value) && declared.has(key)) return []
    return [[key, normalizeValue(value, declared.get(key))] as const]
  })
  return Object.fromEntries(members)
}

/** The rule for each key of a section. Which keys a handler has depends on its `type`. */
function declaredKeys({ entries }: Mapping, rule: Rule): Map<string, Rule> {
  if (rule.kind === "section") {
    return new Map(Object.entries(rule.options).map(([key, option]) => [key, option.rule]))
  }
  if (rule.kind !== "variants") return new Map()
  const written = (entries.get("type") ?? entries.get(":type"))?.value
  const type = written?.kind === "scalar" ? wordOf(written.text) : ""
  const options = Object.hasOwn(rule.sections, type) ? rule.sections[type] : undefined
  if (!options) return new Map()
  const keys = declaredKeys({ kind: "mapping", entries }, { kind: "section", options })
  return keys.set("type", { kind: "choice", words: [type] })
}

function normalizeScalar({ value, text }: Scalar, rule: Rule): unknown {
  const word = wordOf(text)
  switch (rule.kind) {
    case "boolean":
      return truthValues.get(word) ?? value
    case "integer":
      return /^\d+$/.test(word) ? Number(word) : value
    case "choice":
      return rule.words.find((one) => one === (synonyms.get(word) ?? word)) ?? value
    default:
      return value === null ? "" : text
  }
}

function wordOf(text: string): string {
  return withoutColon(text.trim().toLowerCase())
}

function isEmpty(tree: Tree): boolean {
  return tree.kind === "scalar" && (tree.value === null || tree.value === "")
}

function plain(tree: Tree, keepsSpelling = false): unknown {
  if (tree.kind === "list") return tree.items.map((item) => plain(item, keepsSpelling))
  if (tree.kind === "mapping") {
    const members = [...tree.entries].map(([key, { value }]) => [key, plain(value, keepsSpelling)])
    return Object.fromEntries(members)
  }
  const wouldChange = typeof tree.value === "number" && String(tree.value) !== tree.text
  return keepsSpelling && wouldChange ? tree.text : tree.value
}
