// Results as rows of cells, which the terminal and the manual lay out in their own ways.
import { type Figure, figureOf, type Samples, type Verdict } from "../harness/judge.ts"
import type { Row } from "../rows/row.ts"
import { type Metric, units } from "../work/job.ts"

export type Table = readonly (readonly string[])[]

export function digits(value: number): string {
  const precision = value >= 100 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 3 }
  return value.toLocaleString("en-US", precision)
}

/** A ratio such as `2.31x`. */
export const times = (ratio: number): string =>
  `${ratio.toLocaleString("en-US", { maximumFractionDigits: ratio < 10 ? 2 : 0 })}x`

function spread({ median, min, max }: Figure, metric: Metric): string {
  const range = min === max ? "" : ` (${digits(min)}–${digits(max)})`
  return `${digits(median)} ${units[metric]}${range}`
}

function ratioOf({ ours, other, goal, metric }: Verdict): string {
  if (!other) return ""
  const isBounded = goal.target !== undefined && "within" in goal.target
  const isSize = metric === "memory" || metric === "load"
  if (isBounded || ours.median > other.median) {
    return `${digits(ours.median / other.median)}x as ${isSize ? "much" : "long"}`
  }
  return `${digits(other.median / ours.median)}x ${isSize ? "smaller" : "faster"}`
}

function targetOf({ goal: { target }, metric, isMet }: Verdict): string {
  if (!target) return ""
  const outcome = isMet ? "met" : "missed"
  if ("under" in target) return `under ${digits(target.under)} ${units[metric]}: ${outcome}`
  if ("within" in target) return `within ${target.within}x: ${outcome}`
  return `${target.better === 1 ? "no worse" : `${target.better}x`}: ${outcome}`
}

export function verdictTable(verdicts: readonly Verdict[]): Table {
  return [
    ["Work", "Ours", "Beside", "Theirs", "Ratio", "Target"],
    ...verdicts.map((verdict) => [
      verdict.title,
      spread(verdict.ours, verdict.metric),
      verdict.other?.contender ?? "",
      verdict.other ? spread(verdict.other, verdict.metric) : "",
      ratioOf(verdict),
      targetOf(verdict),
    ]),
  ]
}

export const DETAIL_HEADINGS = [
  "Row",
  "Contender",
  "Rounds",
  "Result",
  "Caller ms",
  "CPU ms",
  "Peak MB",
]

/** A line for each contender, under `DETAIL_HEADINGS`. */
export function detailsOf(row: Row, samples: Samples): Table {
  const metric = row.goals[0]?.metric ?? "time"
  return row.contenders.flatMap(({ name }, index) => {
    const result = figureOf(samples, name, metric)
    if (!result) return []
    const costs = (["caller", "cpu", "memory"] as const).map((cost) => {
      const figure = figureOf(samples, name, cost)
      return figure ? digits(figure.median) : ""
    })
    const rounds = String(samples[name]?.length)
    return [[index === 0 ? row.name : "", name, rounds, spread(result, metric), ...costs]]
  })
}

export function asMarkdown([headings = [], ...body]: Table): string {
  const lines = [headings, headings.map(() => "---"), ...body]
  return lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n")
}

export function asColumns(table: Table): string {
  const width = (column: number) => Math.max(...table.map((cells) => cells[column]?.length ?? 0))
  const pad = (cell: string, column: number) => cell.padEnd(width(column))
  return table.map((cells) => cells.map(pad).join("  ").trimEnd()).join("\n")
}
