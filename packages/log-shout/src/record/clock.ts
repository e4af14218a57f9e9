import { performance } from "node:perf_hooks"
import { checkTimeZone } from "./time-zone.ts"

/** Milliseconds. They are a typed array's elements, so that storing one allocates nothing. */
const state = Float64Array.of(performance.timeOrigin, Number.NEGATIVE_INFINITY, 0)
const OFFSET = 0
const NEXT_CHECK = 1
const LATEST = 2

/**
 * Whole microseconds since the epoch.
 *
 * The wall clock has only milliseconds, and the monotonic one knows nothing of suspends and
 * corrections. So this reads the monotonic clock, and compares the two at most once a millisecond.
 */
export function microsecondsNow(): number {
  const elapsed = performance.now()
  if (elapsed >= (state[NEXT_CHECK] as number)) followWallClock(elapsed)
  const now = elapsed + (state[OFFSET] as number)
  const latest = state[LATEST] as number
  // A step back of under a millisecond comes from adjusting the offset, so the time is held.
  if (now > latest || now < latest - 1) state[LATEST] = now
  return Math.floor((state[LATEST] as number) * 1000)
}

function followWallClock(before: number): void {
  const wall = Date.now()
  const after = performance.now()
  // The true time was in [wall, wall + 1) at some instant between the two readings. The offset
  // moves no further than that demands.
  state[OFFSET] = Math.min(Math.max(state[OFFSET] as number, wall - after), wall + 1 - before)
  state[NEXT_CHECK] = after + 1
  checkTimeZone()
}
