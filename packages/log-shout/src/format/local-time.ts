import { timeZoneRevision, toLocalTime } from "../record/time-zone.ts"

const MICROSECONDS = 1e6

/** The second that a time in microseconds falls in. */
function secondOf(time: number): number {
  return Math.floor(time / MICROSECONDS)
}

/** How many microseconds into its second a time is. */
export function fractionOf(time: number): number {
  return time - secondOf(time) * MICROSECONDS
}

/** Writes times as `2025-10-04 10:50:55`, in the local time zone. */
export class LocalTimeFormat {
  #second = Number.NaN
  #revision = 0
  #text = ""

  /** Takes microseconds. It returns the same string throughout a second, which is cheap to compare. */
  format(time: number): string {
    const second = secondOf(time)
    if (second !== this.#second || timeZoneRevision() !== this.#revision) {
      this.#second = second
      this.#revision = timeZoneRevision()
      this.#text = new Date(toLocalTime(second * 1000)).toISOString().slice(0, 19).replace("T", " ")
    }
    return this.#text
  }
}
