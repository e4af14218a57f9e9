import { median } from "../harness/judge.ts"
import type { Vitals } from "./reports.ts"

/** With fewer laps than this, a process is still warming up in the middle third. */
export const LEAST_LAPS = 30

type Gauge = Exclude<keyof Vitals, "seconds">

/** How far each may rise from `level`. The counts vary with which pool threads happen to be up. */
const allowances: Record<Gauge, (level: number) => number> = {
  residentMB: (level) => level * 0.1,
  heapMB: (level) => level * 0.1,
  actors: () => 2,
  threads: () => 2,
  descriptors: () => 10,
}

export const gauges = Object.keys(allowances) as Gauge[]

export interface Trend {
  readonly gauge: Gauge
  readonly middle: number
  readonly last: number
  readonly isFlat: boolean
}

/** Compares the medians of the middle and last thirds. The first third is for warming up. */
export function trendsOf(laps: readonly Vitals[]): Trend[] {
  if (laps.length < LEAST_LAPS) return []
  const third = Math.floor(laps.length / 3)
  return gauges.flatMap((gauge) => {
    const values = laps.flatMap((lap) => lap[gauge] ?? [])
    if (values.length === 0) return []
    const middle = median(values.slice(-2 * third, -third))
    const last = median(values.slice(-third))
    return { gauge, middle, last, isFlat: last - middle <= allowances[gauge](middle) }
  })
}
