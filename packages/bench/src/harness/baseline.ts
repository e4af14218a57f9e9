// Compares this checkout with another one in the same run, which is how a change is judged.
import { cpSync, existsSync } from "node:fs"
import { join } from "node:path"
import type { Contender, Row } from "../rows/row.ts"
import { BUILD } from "./run.ts"

/**
 * Replaces each row's peers with our own contender on the packages of `checkout`. The benchmark's
 * programs are copied into that checkout, so both sides do the same work.
 */
export function againstBaseline(rows: readonly Row[], checkout: string): Row[] {
  if (!existsSync(join(checkout, "packages/log-shout/dist"))) {
    throw new Error(`${checkout} is not a built checkout. Run npm run bench -- --help there first.`)
  }
  const build = join(checkout, "packages/bench/.cache/baseline")
  cpSync(BUILD, build, { recursive: true })
  return rows.map((row) => {
    const ours = row.contenders[0] as Contender
    const metric = row.goals[0]?.metric ?? "time"
    const contenders = [ours, { ...ours, name: "baseline", build }]
    return { ...row, contenders, goals: [{ metric, beside: ["baseline"] }] }
  })
}
