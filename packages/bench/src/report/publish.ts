// Writes saved results into the manual, between marks such as <!-- bench:targets --> and <!-- /bench -->.
import { readFileSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { judge } from "../harness/judge.ts"
import { majorOf, type Results } from "../harness/results.ts"
import { rows, rowsNamed } from "../rows/all.ts"
import { type Bar, drawChart } from "./chart.ts"
import { asMarkdown, DETAIL_HEADINGS, detailsOf, digits, verdictTable } from "./tables.ts"

const HEADLINE_ROWS = ["message", "fields", "fan-out", "port", "stub", "pool"]
/** A bar with a target beyond this would flatten the others. */
const LONGEST_TARGET = 10

export function publish(root: string, all: readonly Results[]): void {
  const unpinned = all.filter(({ pinned }) => !pinned)
  if (unpinned.length === 0) throw new Error("No results are saved. Run npm run bench first.")
  const sections: Record<string, string> = {
    chart:
      "![How many times faster log-shout and actor-core are than their peers](performance.svg)",
    headline: headline(unpinned),
    targets: all.map(targets).join("\n\n"),
    details: all.map(details).join("\n\n"),
  }
  for (const page of ["README.md", "docs/performance.md"]) fill(join(root, page), sections)
  writeFileSync(join(root, "docs/performance.svg"), drawChart(unpinned.map(nameOf), bars(unpinned)))
}

function fill(file: string, sections: Record<string, string>): void {
  const marked = /<!-- bench:(\w+) -->.*?<!-- \/bench -->/gs
  const filled = readFileSync(file, "utf8").replace(marked, (_, name: string) => {
    if (!(name in sections)) throw new Error(`${file} asks for bench:${name}, which is not known.`)
    return `<!-- bench:${name} -->\n\n${sections[name]}\n\n<!-- /bench -->`
  })
  writeFileSync(file, filled)
}

const nameOf = (results: Results): string =>
  `Node ${majorOf(results)}${results.pinned ? ", pinned to one CPU" : ""}`

function targets(results: Results): string {
  const verdicts = rows.flatMap((row) => judge(row, results.rows[row.name] ?? {}))
  const met = verdicts.filter(({ isMet }) => isMet).length
  const set = verdicts.filter(({ isMet }) => isMet !== undefined).length
  const ran = rows.map(({ name }) => name).filter((name) => name in results.rows)
  const flags = [...(ran.length < rows.length ? ran : []), ...(results.pinned ? ["--pin"] : [])]
  const command = ["npm run bench", ...(flags.length > 0 ? ["--", ...flags] : [])].join(" ")
  return [
    `### ${nameOf(results)}`,
    `\`${command}\` on Node ${results.node}; ${results.hardware}. ${met} of ${set} targets are met.`,
    asMarkdown(verdictTable(verdicts)),
  ].join("\n\n")
}

function details(results: Results): string {
  const lines = rows.flatMap((row) => detailsOf(row, results.rows[row.name] ?? {}))
  const table = asMarkdown([DETAIL_HEADINGS, ...lines])
  return `<details>\n<summary>${nameOf(results)}</summary>\n\n${table}\n\n</details>`
}

function bars(all: readonly Results[], chosen = rows): Bar[] {
  return chosen.flatMap((row) => {
    const [goal] = row.goals
    if (!goal?.target || !("better" in goal.target) || goal.target.better > LONGEST_TARGET)
      return []
    const ratios = all.map((results) => {
      const verdict = judge(row, results.rows[row.name] ?? {}).find((one) => one.goal === goal)
      if (!verdict?.other) return undefined
      return { times: verdict.other.median / verdict.ours.median, peer: verdict.other.contender }
    })
    return ratios.some(Boolean) ? { title: row.title, target: goal.target.better, ratios } : []
  })
}

function headline(all: readonly Results[]): string {
  const lines = bars(all, rowsNamed(HEADLINE_ROWS)).map(({ title, ratios }) => [
    title,
    ...ratios.map((ratio) => (ratio ? `${digits(ratio.times)}x ${libraryOf(ratio.peer)}` : "")),
  ])
  return asMarkdown([["Speed beside the peer's best mode", ...all.map(nameOf)], ...lines])
}

const libraryOf = (contender: string): string =>
  contender.includes("MessagePort") || contender.includes("OnPort")
    ? "MessagePort"
    : (contender.split(/[ ,]/)[0] as string)
