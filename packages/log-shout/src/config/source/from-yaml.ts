import { type Alias, isAlias, isMap, isScalar, type ParsedNode, type YAMLMap } from "yaml"
import { type Finding, quote } from "../finding.ts"
import { configLimits, tooDeep } from "../limits.ts"
import {
  type Entry,
  type KeyPath,
  type Mapping,
  nothing,
  type Position,
  type Scalar,
  type Tree,
} from "../tree.ts"
import type { Text } from "./decode.ts"
import { parseYaml } from "./yaml-syntax.ts"

/** Turns YAML into a tree with line and column numbers. Gives undefined if the syntax is broken. */
export function treeFromYaml(text: Text, findings: Finding[]): Tree | undefined {
  const parsed = parseYaml(text.content, findings)
  if (!parsed) return undefined
  const { documents, positionAt } = parsed
  const [first, second] = documents.filter(({ contents }) => !isBlank(contents))
  if (second) {
    const message = "A second YAML document starts here. Remove the --- line."
    findings.push({ path: [], at: positionAt(second.range[0]), message })
  }
  return new Converter(positionAt, text.lossy, findings).convert(first?.contents ?? null, [])
}

function isBlank(node: ParsedNode | null): boolean {
  return node === null || (isScalar(node) && node.value === null)
}

/** An alias shares its anchor's tree, so nested aliases cannot exhaust memory here. */
class Converter {
  readonly #anchors = new Map<string, Tree>()
  #anchorsSet = 0
  #keysMerged = 0
  readonly #positionAt: (offset: number) => Position
  readonly #lossy: boolean
  readonly #findings: Finding[]

  constructor(positionAt: (offset: number) => Position, lossy: boolean, findings: Finding[]) {
    this.#positionAt = positionAt
    this.#lossy = lossy
    this.#findings = findings
  }

  convert(node: ParsedNode | null, path: KeyPath): Tree {
    if (node === null) return nothing
    if (path.length > configLimits.depth) return this.#refuse(node, path.slice(0, 3), tooDeep)
    if (isAlias(node)) return this.#follow(node, path)

    const position = this.#positionAt(node.range[0])
    let tree: Tree
    if (isScalar(node)) {
      tree = { ...this.#scalar(node, node.value, node.source, path), position }
    } else if (isMap(node)) {
      tree = { kind: "mapping", entries: this.#entries(node, path), position }
    } else {
      const items = node.items.map((item, index) => this.convert(item, [...path, index]))
      tree = { kind: "list", items, position }
    }
    if (node.anchor) {
      this.#anchors.set(node.anchor, tree)
      this.#anchorsSet++
    }
    return tree
  }

  #follow(alias: Alias.Parsed, path: KeyPath): Tree {
    const tree = this.#anchors.get(alias.source)
    if (tree) return tree
    this.#findings.push({
      path,
      at: this.#positionAt(alias.range[0]),
      message: `No anchor ${quote(alias.source)} is complete before this alias.`,
      typo: { word: alias.source, valid: [...this.#anchors.keys()].slice(0, 100) },
    })
    return nothing
  }

  #scalar(node: ParsedNode, value: unknown, text: string, path: KeyPath): Scalar {
    if (this.#lossy && text.includes("\ufffd")) {
      // The code page cannot be detected, and a wrong guess could name the wrong log file.
      this.#refuse(node, path, `${quote(text)} is not UTF-8 text. Save the file as UTF-8.`)
    }
    const isJson = value === null || typeof value === "boolean" || Number.isFinite(value)
    return { kind: "scalar", value: isJson ? (value as Scalar["value"]) : text, text }
  }

  #entries(map: YAMLMap.Parsed, path: KeyPath): Mapping["entries"] {
    const entries = new Map<string, Entry>()
    const bases: Mapping[] = []
    for (const pair of map.items) {
      const key = this.convert(pair.key, path)
      if (key.kind !== "scalar") {
        this.#refuse(pair.key, path, "A key must be plain text.")
        continue
      }
      const here = [...path, key.text]
      const anchorsBefore = this.#anchorsSet
      const value = this.convert(pair.value, here)
      const earlier = entries.get(key.text)?.position
      if (key.text === "<<") {
        bases.push(...this.#bases(value, pair.key, here))
      } else if (earlier) {
        this.#refuse(pair.key, here, `This key is already set on line ${earlier.line}.`)
      } else {
        const position = this.#positionAt(pair.key.range[0])
        entries.set(key.text, { value, position, setsAnchor: this.#anchorsSet > anchorsBefore })
      }
    }
    // A key of the mapping itself wins, then the first base that has it.
    for (const base of bases) {
      for (const [key, entry] of base.entries) if (!entries.has(key)) entries.set(key, entry)
    }
    return entries
  }

  #bases(merged: Tree, key: ParsedNode, path: KeyPath): Mapping[] {
    if (this.#keysMerged > configLimits.values) return []
    const trees = merged.kind === "list" ? merged.items : [merged]
    const bases = trees.filter((tree) => tree.kind === "mapping")
    if (trees.some((tree) => tree.kind !== "mapping" && tree !== nothing)) {
      this.#refuse(key, path, "Only mappings can be merged. Write <<: *anchor.")
    }
    this.#keysMerged += bases.reduce((sum, base) => sum + base.entries.size, trees.length)
    if (this.#keysMerged <= configLimits.values) return bases
    this.#refuse(key, path, `Merge keys expand past the limit of ${configLimits.values} values.`)
    return []
  }

  #refuse(node: ParsedNode, path: KeyPath, message: string): Scalar {
    this.#findings.push({ path, at: this.#positionAt(node.range[0]), message })
    return nothing
  }
}
