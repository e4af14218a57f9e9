/** A place in a file. Both numbers start at 1. */
export interface Position {
  readonly line: number
  readonly column: number
}

/** The keys and list indexes that lead to a value. */
export type KeyPath = ReadonlyArray<string | number>

/** A configuration as it was written, from a file or an object, before any key is checked. */
export type Tree = Scalar | List | Mapping

export interface Scalar {
  readonly kind: "scalar"
  readonly value: string | number | boolean | null
  /** The value as it was typed, so that a name such as `007` or `1.10` stays what it is. */
  readonly text: string
  readonly position?: Position
}

export interface List {
  readonly kind: "list"
  readonly items: readonly Tree[]
  readonly position?: Position
}

export interface Mapping {
  readonly kind: "mapping"
  readonly entries: ReadonlyMap<string, Entry>
  readonly position?: Position
}

export interface Entry {
  readonly value: Tree
  /** Where the key stands. */
  readonly position?: Position
  /** Whether the value sets an anchor, itself or further in. */
  readonly setsAnchor?: boolean
}

/** Stands for a value that is absent, or that has been refused. */
export const nothing: Scalar = { kind: "scalar", value: null, text: "" }

/** The position of the value at `path`. If the file lacks it, that of the nearest key above it. */
export function positionOf(root: Tree, path: KeyPath, atKey: boolean): Position | undefined {
  let tree = root
  let keyPosition = root.position
  for (const step of path) {
    const entry = entryAt(tree, step)
    if (!entry) return keyPosition
    tree = entry.value
    keyPosition = entry.position ?? tree.position
  }
  return atKey || (tree.kind === "scalar" && tree.text === "") ? keyPosition : tree.position
}

function entryAt(tree: Tree, step: string | number): Entry | undefined {
  if (typeof step === "number") {
    // One name may stand where a list goes.
    const value = tree.kind === "list" ? tree.items[step] : tree
    return value && { value }
  }
  if (tree.kind !== "mapping") return undefined
  return tree.entries.get(step) ?? tree.entries.get(`:${step}`)
}

/** Whether plain data is an object with keys. */
export function isSection(value: unknown): value is Record<string, unknown> {
  return Object(value) === value && typeof value !== "function" && !Array.isArray(value)
}
