import { actorRows } from "./actors.ts"
import { loggingRows } from "./logging.ts"
import type { Row } from "./row.ts"

export const rows: readonly Row[] = [...loggingRows, ...actorRows]

/** The rows of these names, or all of them for none. `logging` and `actors` name a half each. */
export function rowsNamed(names: readonly string[]): readonly Row[] {
  if (names.length === 0) return rows
  return names.flatMap((name) => {
    if (name === "logging") return loggingRows
    if (name === "actors") return actorRows
    const row = rows.find((one) => one.name === name)
    if (row) return row
    const known = rows.map((one) => one.name).join(", ")
    throw new Error(`No row is named ${name}. Choose from logging, actors, ${known}.`)
  })
}
