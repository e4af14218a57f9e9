// The saved results: a file for each major version of Node, and another for its pinned run.
import { execFileSync } from "node:child_process"
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs"
import { arch, availableParallelism, cpus, totalmem, type } from "node:os"
import { join } from "node:path"
import type { Samples } from "./judge.ts"
import type { Conditions } from "./run.ts"

export interface Setting {
  /** Such as `20.20.2`. */
  readonly node: string
  readonly pinned: boolean
  readonly hardware: string
}

export interface Results extends Setting {
  readonly rows: Record<string, Samples>
}

export function settingOf({ node, pinned }: Conditions): Setting {
  const memory = Math.round(totalmem() / 2 ** 30)
  return {
    node: execFileSync(node, ["-p", "process.versions.node"], { encoding: "utf8" }).trim(),
    pinned,
    hardware: `${availableParallelism()} cores of ${cpus()[0]?.model}, ${memory} GB, ${type()} ${arch()}`,
  }
}

export const majorOf = ({ node }: Setting): number => Number.parseInt(node, 10)

/** Replaces one row. Rows from other hardware or another release of Node are not kept beside it. */
export function saveRow(folder: string, setting: Setting, row: string, samples: Samples): void {
  const file = join(folder, `node-${majorOf(setting)}${setting.pinned ? "-pinned" : ""}.json`)
  const saved = existsSync(file) ? read(file) : undefined
  const kept = saved?.node === setting.node && saved.hardware === setting.hardware ? saved.rows : {}
  const results: Results = { ...setting, rows: { ...kept, [row]: samples } }
  mkdirSync(folder, { recursive: true })
  writeFileSync(file, JSON.stringify(results, null, 2))
}

/** By version of Node, with the pinned runs last. */
export function loadResults(folder: string): Results[] {
  return (existsSync(folder) ? readdirSync(folder) : [])
    .filter((name) => /^node-.*\.json$/.test(name))
    .map((name) => read(join(folder, name)))
    .sort((a, b) => Number(a.pinned) - Number(b.pinned) || majorOf(a) - majorOf(b))
}

const read = (file: string): Results => JSON.parse(readFileSync(file, "utf8"))
