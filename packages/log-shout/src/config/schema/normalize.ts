import * as SchemaAST from "effect/SchemaAST"
import { nearestWord } from "../nearest.ts"
import type { Entry, Mapping, Scalar, Tree } from "../tree.ts"
import { Settings } from "./settings.ts"
import { keysOf, memberOf, variantsOf, wordsOf } from "./shape.ts"

/** Other words for the schema's own. */
export const synonyms: ReadonlyMap<string, string> = new Map([
  ["warning", "warn"],
  ["silent", "off"],
  ["hourly", "hour"],
  ["daily", "day"],
])

/** Ruby's YAML reads all these as booleans, and a variable can only hold text. */
export const truthValues: ReadonlyMap<string, boolean> = new Map([
  ...["true", "yes", "on", "1"].map((word) => [word, true] as const),
  ...["false", "no", "off", "0"].map((word) => [word, false] as const),
])

/**
 * Gives the plain data that a tree stands for, with each value in the spelling that the schema
 * expects at its place. What fits no spelling stays as it is, for the schema to refuse.
 */
export function tidy(root: Tree): unknown {
  return tidyValue(root, SchemaAST.toEncoded(Settings.ast))
}

/** Leaves out top-level keys that are no settings: `$schema`, `x-*`, and homes for anchors. */
export function withoutExtensions(root: Tree): Tree {
  if (root.kind !== "mapping") return root
  const isExtension = (key: string, { setsAnchor }: Entry): boolean =>
    key === "$schema" ||
    key.startsWith("x-") ||
    (setsAnchor === true && !looksLikeSetting(withoutColon(key)))
  const entries = [...root.entries].filter(([key, entry]) => !isExtension(key, entry))
  return { ...root, entries: new Map(entries) }
}

/** A misspelt setting must be reported, anchor or not. `defaults` merely starts like one. */
function looksLikeSetting(key: string): boolean {
  const nearest = nearestWord(key, keysOf(Settings.ast))
  return nearest !== undefined && Math.abs(nearest.length - key.length) <= 2
}

function tidyValue(tree: Tree, ast: SchemaAST.AST | undefined): unknown {
  if (ast === undefined || ast._tag === "Unknown") return plain(tree)
  if (ast._tag === "Arrays" && tree.kind !== "mapping") {
    const items = tree.kind === "list" ? tree.items : [tree]
    return items.filter((item) => !isEmpty(item)).map((item) => tidyValue(item, ast.rest[0]))
  }
  const variants = variantsOf(ast)
  if (ast._tag === "Objects" || variants.size > 0) {
    if (isEmpty(tree) || (tree.kind === "list" && tree.items.length === 0)) return {}
    if (tree.kind !== "mapping") return plain(tree)
    return tidySection(tree, variants.get(typeOf(tree)) ?? ast)
  }
  return tree.kind === "scalar" ? tidyScalar(tree, ast) : plain(tree)
}

function tidySection({ entries }: Mapping, ast: SchemaAST.AST): object {
  const members = [...entries].flatMap(([written, { value }]) => {
    const key = withoutColon(written)
    const isLeftOut = isEmpty(value) && keysOf(ast).includes(key)
    return isLeftOut ? [] : [[key, tidyValue(value, memberOf(ast, key))] as const]
  })
  return Object.fromEntries(members)
}

function tidyScalar({ value, text }: Scalar, ast: SchemaAST.AST): unknown {
  if (ast._tag === "String") return value === null ? "" : text
  const word = wordOf(text)
  if (ast._tag === "Boolean") return truthValues.get(word) ?? value
  if (ast._tag === "Number") return /^\d+$/.test(word) ? Number(word) : value
  const meant = synonyms.get(word) ?? word
  return wordsOf(ast).includes(meant) ? meant : value
}

function typeOf({ entries }: Mapping): string {
  const type = (entries.get("type") ?? entries.get(":type"))?.value
  return type?.kind === "scalar" ? wordOf(type.text) : ""
}

function wordOf(text: string): string {
  return withoutColon(text.trim().toLowerCase())
}

/** Ruby writes a symbol as `:name`. */
export function withoutColon(text: string): string {
  return text.replace(/^:(?=\w)/, "")
}

function isEmpty(tree: Tree): boolean {
  return tree.kind === "scalar" && (tree.value === null || tree.value === "")
}

function plain(tree: Tree): unknown {
  if (tree.kind === "scalar") return tree.value
  if (tree.kind === "list") return tree.items.map(plain)
  return Object.fromEntries([...tree.entries].map(([key, { value }]) => [key, plain(value)]))
}
