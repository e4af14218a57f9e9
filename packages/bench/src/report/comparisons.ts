// Turns saved results into the lines of the manual's table: one line for each goal, across Nodes.
import { figureOf, judge, type Verdict } from "../harness/judge.ts"
import type { Results } from "../harness/results.ts"
import type { Goal, Row } from "../rows/row.ts"

/** What one goal came to on one version of Node. */
export interface Outcome {
  readonly verdict: Verdict
  /** The peer's figure divided by ours, so above 1 is in our favour. Undefined with no peer. */
  readonly ratio: number | undefined
  /** The same ratio for the CPU time of the whole process, where the goal is about time. */
  readonly cpuRatio: number | undefined
}

export interface Comparison {
  readonly row: Row
  readonly goal: Goal
  readonly title: string
  /** The libraries that were compared with, such as `pino` or `piscina, tinypool`. */
  readonly peer: string
  /** The ratio that the goal asks for. */
  readonly target: number | undefined
  /** One for each of the results, where the row was run. */
  readonly outcomes: readonly (Outcome | undefined)[]
}

export function comparisonsOf(rows: readonly Row[], all: readonly Results[]): Comparison[] {
  return rows.flatMap((row) =>
    row.goals.flatMap((goal) => {
      const outcomes = all.map((results) => outcomeOf(row, goal, results))
      if (!outcomes.some(Boolean)) return []
      const peers = (goal.beside ?? []).map(
        (name) => row.contenders.find((contender) => contender.name === name)?.library ?? name,
      )
      const peer = [...new Set(peers)].join(", ")
      return { row, goal, title: goal.title ?? row.title, peer, target: targetOf(goal), outcomes }
    }),
  )
}

export const isMissed = ({ outcomes }: Comparison): boolean =>
  outcomes.some((outcome) => outcome?.verdict.isMet === false)

/** The lowest ratio on any version of Node. */
export const lowestRatio = ({ outcomes }: Comparison): number =>
  Math.min(...outcomes.map((outcome) => outcome?.ratio ?? Number.POSITIVE_INFINITY))

function outcomeOf(row: Row, goal: Goal, results: Results): Outcome | undefined {
  const samples = results.rows[row.name] ?? {}
  const verdict = judge(row, samples).find((one) => one.goal === goal)
  if (!verdict) return undefined
  const { ours, other, metric } = verdict
  if (!other) return { verdict, ratio: undefined, cpuRatio: undefined }
  const cpuOf = (name: string) => figureOf(samples, name, "cpu")?.median ?? Number.NaN
  const base = goal.over === undefined ? 0 : cpuOf(goal.over)
  const cpuRatio = (cpuOf(other.contender) - base) / (cpuOf(ours.contender) - base)
  const isAboutTime = metric === "time" || metric === "each"
  return {
    verdict,
    ratio: other.median / ours.median,
    cpuRatio: isAboutTime && Number.isFinite(cpuRatio) ? cpuRatio : undefined,
  }
}

function targetOf({ target }: Goal): number | undefined {
  if (!target || "under" in target) return undefined
  return "better" in target ? target.better : 1 / target.within
}
