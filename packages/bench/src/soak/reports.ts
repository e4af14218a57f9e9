// What the process under test tells the auditor, as lines of JSON on a descriptor of their own.
import { writeSync } from "node:fs"

/** A source of records has ended. If it was `cut` off, one more record may have been on its way. */
export interface Ending {
  readonly source: number
  readonly count: number
  readonly cut: boolean
}

/** Taken between laps, when nothing is running. The last two are known only on Linux. */
export interface Vitals {
  readonly seconds: number
  readonly residentMB: number
  readonly heapMB: number
  readonly actors: number
  readonly threads?: number
  readonly descriptors?: number
}

export type Report =
  | { readonly ending: Ending }
  | { readonly vitals: Vitals }
  | { readonly did: string; readonly times: number }

export const REPORTS_FD = 3

/** The message of every error that the soak throws on purpose. */
export const PLANNED_FAILURE = "A planned failure"

export function report(what: Report): void {
  writeSync(REPORTS_FD, `${JSON.stringify(what)}\n`)
}

export const did = (what: string, times = 1): void => report({ did: what, times })
