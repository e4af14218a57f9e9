// From samples to medians, ratios and verdicts.
import type { Goal, Row } from "../rows/row.ts"
import type { Metric, Sample } from "../work/job.ts"

/** Each contender's samples, by its name. */
export type Samples = Record<string, Sample[]>

export interface Figure {
  readonly contender: string
  readonly median: number
  readonly min: number
  readonly max: number
}

export interface Verdict {
  readonly title: string
  readonly metric: Metric
  readonly goal: Goal
  readonly ours: Figure
  /** The best of those that the goal names. */
  readonly other: Figure | undefined
  /** Undefined where there is no target. */
  readonly isMet: boolean | undefined
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b)
  const middle = (sorted.length - 1) / 2
  return ((sorted[Math.floor(middle)] as number) + (sorted[Math.ceil(middle)] as number)) / 2
}

export function figureOf(samples: Samples, contender: string, metric: Metric): Figure | undefined {
  const values = (samples[contender] ?? [])
    .map((sample) => sample[metric])
    .filter((value): value is number => Number.isFinite(value))
  if (values.length === 0) return undefined
  return { contender, median: median(values), min: Math.min(...values), max: Math.max(...values) }
}

/** A contender's figure as the goal counts it. */
function figureFor(
  { metric = "time", over }: Goal,
  samples: Samples,
  contender: string,
): Figure | undefined {
  const figure = figureOf(samples, contender, metric)
  const base = over === undefined ? 0 : figureOf(samples, over, metric)?.median
  if (!figure || base === undefined) return undefined
  return { contender, median: figure.median - base, min: figure.min - base, max: figure.max - base }
}

/** Those that the goal compares with and that have run, the best first. */
export function rivalsOf(goal: Goal, samples: Samples): Figure[] {
  return (goal.beside ?? [])
    .flatMap((name) => figureFor(goal, samples, name) ?? [])
    .sort((a, b) => a.median - b.median)
}

/** A verdict for each goal whose contenders have run. */
export function judge(row: Row, samples: Samples): Verdict[] {
  return row.goals.flatMap((goal) => {
    const { title = row.title, metric = "time", subject = row.contenders[0]?.name ?? "" } = goal
    const ours = figureFor(goal, samples, subject)
    const [other] = rivalsOf(goal, samples)
    if (!ours || (goal.beside && !other)) return []
    return { title, metric, goal, ours, other, isMet: meets(goal, ours.median, other?.median) }
  })
}

function meets({ target }: Goal, ours: number, other = Number.NaN): boolean | undefined {
  if (!target) return undefined
  if ("better" in target) return other >= ours * target.better
  if ("within" in target) return ours <= other * target.within
  return ours < target.under
}
