import type { Job, Metric } from "../work/job.ts"

/** One library in one mode. */
export interface Contender {
  readonly name: string
  /** The library, where `name` also gives its mode. */
  readonly library?: string
  /** A program under contenders/, without its extension. */
  readonly program: string
  /** What differs from the row's job. */
  readonly job?: Partial<Job>
  /** The built benchmark that holds the program, if it is not this one. */
  readonly build?: string
  /** Runs in the first round only. */
  readonly once?: boolean
}

export type Target =
  /** The peer's figure is at least this many times ours. */
  | { readonly better: number }
  /** Our figure is at most this many times the other's. */
  | { readonly within: number }
  /** Our figure is under this, in the metric's unit. */
  | { readonly under: number }

/** One line of the published table. */
export interface Goal {
  /** Default: the row's title. */
  readonly title?: string
  /** Default: `time`. */
  readonly metric?: Metric
  /** Default: the row's first contender. */
  readonly subject?: string
  /** The comparison is with the best of these. */
  readonly beside?: readonly string[]
  /** A contender that does none of the work. Its figure is subtracted from both sides'. */
  readonly over?: string
  readonly target?: Target
  /** The manual's table shows this goal only when it is missed. The data file always has it. */
  readonly isDetail?: boolean
}

/** One piece of work, and the libraries that do it. */
export interface Row {
  /** What selects it on the command line. */
  readonly name: string
  readonly title: string
  readonly job: Job
  readonly contenders: readonly Contender[]
  readonly goals: readonly Goal[]
  /** Multiplies the rounds: fewer for a costly row, more for a cheap and noisy one. */
  readonly roundsFactor?: number
  readonly pinned?: boolean
  /** The time is the whole process's, taken from outside. */
  readonly wholeProcess?: boolean
  /** Files that are put in the working directory first, by name. */
  readonly given?: Readonly<Record<string, string>>
}

export const namesOf = (contenders: readonly Contender[]): string[] =>
  contenders.map(({ name }) => name)
