// What passes between the harness and a contender's process: a job goes in, a sample comes out.
import type { RecordKind } from "./records.ts"

export interface Job {
  /** Which of the program's trials to run. */
  readonly trial: string
  /** How many records, messages, calls or tasks. */
  readonly count: number
  /** Which of the library's ways to use. */
  readonly mode?: string
  readonly kind?: RecordKind
  /** The files that the lines must reach, in the working directory. */
  readonly files?: readonly string[]
  /** Whether to do all the work once, untimed, so that the hot code is compiled. */
  readonly isWarm?: boolean
  /** How many threads share the count. */
  readonly threads?: number
}

/** Every figure is better when it is lower. */
export const units = {
  time: "ms",
  caller: "ms",
  cpu: "ms",
  memory: "MB",
  /** The time of one operation. */
  each: "µs",
  p99: "µs",
  allocated: "bytes a call",
  grown: "MB",
  footprint: "kB",
  load: "% of a core",
} as const

export type Metric = keyof typeof units
export type Sample = { readonly [M in Metric]?: number }
