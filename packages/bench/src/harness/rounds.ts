import type { Contender, Row } from "../rows/row.ts"
import { rivalsOf, type Samples } from "./judge.ts"
import { type Conditions, runOnce } from "./run.ts"

export interface Schedule {
  readonly rounds: number
  /** Every contender runs in every round, however slow. */
  readonly thorough: boolean
}

/** A peer's mode that is this many times behind the best one runs no more while it stays so. */
const OUTCLASSED = 1.5

/** Runs a row's contenders in turn, round after round, so that drift in the machine meets them all. */
export function runRounds(row: Row, conditions: Conditions, schedule: Schedule): Samples {
  const factor = schedule.thorough ? Math.max(1, row.roundsFactor ?? 1) : (row.roundsFactor ?? 1)
  const samples: Samples = {}
  for (let round = 0; round < Math.ceil(schedule.rounds * factor); round++) {
    const field = row.contenders.filter(
      (contender) => round === 0 || schedule.thorough || isStillIn(contender, row, samples),
    )
    for (const contender of round % 2 === 0 ? field : field.reverse()) {
      const sample = runOnce(row, contender, conditions)
      samples[contender.name] = [...(samples[contender.name] ?? []), sample]
    }
  }
  return samples
}

function isStillIn({ name, once }: Contender, row: Row, samples: Samples): boolean {
  if (once) return false
  const races = row.goals.filter(({ beside }) => beside?.includes(name))
  return (
    races.length === 0 ||
    races.some((goal) => {
      const rivals = rivalsOf(goal, samples)
      const limit = (rivals[0]?.median ?? 0) * OUTCLASSED
      return rivals.some(({ contender, min }) => contender === name && min <= limit)
    })
  )
}
