// Writes saved results into the manual, between marks such as <!-- bench:table --> and <!-- /bench -->.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { majorOf, type Results } from "../harness/results.ts"
import { rows } from "../rows/all.ts"
import { units } from "../work/job.ts"
import { drawChart } from "./chart.ts"
import {
  type Comparison,
  comparisonsOf,
  isMissed,
  lowestRatio,
  type Outcome,
} from "./comparisons.ts"
import { asMarkdown, digits, times } from "./tables.ts"

const HEADLINE_ROWS = ["fields", "request", "port", "stub", "pool-object", "pool-document"]

export function publish(root: string, saved: readonly Results[]): void {
  const all = saved.filter(({ pinned }) => !pinned)
  if (all.length === 0) throw new Error("No results are saved. Run npm run bench first.")
  const names = all.map((results) => `Node ${majorOf(results)}`)
  const comparisons = comparisonsOf(rows, all)
  const main = comparisons.filter(({ goal }) => !goal.isDetail)
  const sections: Record<string, string> = {
    headline: headline(names, main),
    table: `${summary(all, comparisons)}\n\n${table(names, comparisons)}`,
  }
  for (const page of ["README.md", "docs/performance.md"]) fill(join(root, page), sections)
  const folder = join(root, "docs/performance")
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, "chart.svg"), drawChart(names, main))
  writeFileSync(join(folder, "results.json"), dataFile(saved))
}

function fill(file: string, sections: Record<string, string>): void {
  const marked = /<!-- bench:(\w+) -->.*?<!-- \/bench -->/gs
  const filled = readFileSync(file, "utf8").replace(marked, (_, name: string) => {
    if (!(name in sections)) throw new Error(`${file} asks for bench:${name}, which is not known.`)
    return `<!-- bench:${name} -->\n\n${sections[name]}\n\n<!-- /bench -->`
  })
  writeFileSync(file, filled)
}

function summary(all: readonly Results[], comparisons: readonly Comparison[]): string {
  const counts = all.map(({ node }, index) => {
    const judged = comparisons.flatMap(({ outcomes }) => outcomes[index]?.verdict.isMet ?? [])
    return `${judged.filter(Boolean).length} of ${judged.length} targets on Node ${node}`
  })
  const hardware = [...new Set(all.map((results) => results.hardware))].join("; ")
  return `Measured on ${hardware}. The run met ${counts.join(", and ")}.`
}

function table(names: readonly string[], comparisons: readonly Comparison[]): string {
  const shown = comparisons.filter((one) => !one.goal.isDetail || isMissed(one))
  return asMarkdown([
    ["Work", "Peer", ...names, "Target"],
    ...shown.map((one) => [one.title, one.peer, ...one.outcomes.map(cellOf), targetCellOf(one)]),
  ])
}

function cellOf(outcome: Outcome | undefined): string {
  if (!outcome) return ""
  const { ratio, cpuRatio, verdict } = outcome
  const figure =
    ratio === undefined ? `${digits(verdict.ours.median)} ${units[verdict.metric]}` : times(ratio)
  const cpu = cpuRatio === undefined ? "" : ` (${times(cpuRatio)})`
  return `${verdict.isMet === false ? `**${figure}**` : figure}${cpu}`
}

function targetCellOf({ target, goal }: Comparison): string {
  if (goal.target && "under" in goal.target) {
    return `under ${digits(goal.target.under)} ${units[goal.metric ?? "time"]}`
  }
  return target === undefined ? "" : times(target)
}

/** A few typical rows, and then the row in which a peer is furthest ahead. */
function headline(names: readonly string[], comparisons: readonly Comparison[]): string {
  const worst = comparisons.reduce((a, b) => (lowestRatio(b) < lowestRatio(a) ? b : a))
  const typical = comparisons.filter((one) => HEADLINE_ROWS.includes(one.row.name) && one !== worst)
  const lineOf = ({ title, peer, outcomes }: Comparison, prefix = "") => [
    prefix + title,
    peer,
    ...outcomes.map((outcome) => (outcome?.ratio === undefined ? "" : times(outcome.ratio))),
  ]
  return asMarkdown([
    ["Work", "Peer", ...names],
    ...typical.map((one) => lineOf(one)),
    lineOf(worst, "**Our worst row:** "),
  ])
}

/** Every sample to four digits, with one contender on each line. */
function dataFile(all: readonly Results[]): string {
  const rounded = (_: string, value: unknown) =>
    typeof value === "number" ? Number(value.toPrecision(4)) : value
  const lines = all.flatMap(({ rows: byRow, node, pinned, hardware }) =>
    Object.entries(byRow).flatMap(([row, byContender]) =>
      Object.entries(byContender).map(([contender, samples]) =>
        JSON.stringify({ node, pinned, hardware, row, contender, samples }, rounded),
      ),
    ),
  )
  return `{"units":${JSON.stringify(units)},"results":[\n${lines.join(",\n")}\n]}\n`
}
