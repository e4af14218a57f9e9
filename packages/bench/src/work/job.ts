// What passes between the harness and a contender's process: a job goes in, a sample comes out.
import type { PayloadKind } from "./messages.ts"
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
  /** Whether the lines go to standard output, from where a pipe takes them to the first file. */
  readonly isPiped?: boolean
  /** For lines that are not ours to number: how many there are for each operation. */
  readonly linesEach?: number
  /** How many redaction patterns that match nothing are added to the record kind's own. */
  readonly idlePatterns?: number
  readonly payload?: PayloadKind
  /** How many threads share the count. */
  readonly threads?: number
}

/** The file in its working directory to which a contender writes its sample. */
export const SAMPLE_FILE = "sample.json"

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
  load: "% of a core",
} as const

export type Metric = keyof typeof units
export type Sample = { readonly [M in Metric]?: number }
