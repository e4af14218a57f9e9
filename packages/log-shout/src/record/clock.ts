import { performance } from "node:perf_hooks"

/** Milliseconds. The offset is a typed array's element so that storing it allocates nothing. */
const state = Float64Array.of(performance.timeOrigin, Number.NEGATIVE_INFINITY)
const OFFSET = 0
const NEXT_CHECK = 1

/**
 * Whole microseconds since the epoch.
 *
 * The wall clock has only milliseconds, and the monotonic one knows nothing of suspends and
 * corrections. So this reads the monotonic clock, and compares the two at most once a millisecond.
 */
export function microsecondsNow(): number {
  const elapsed = performance.now()
  if (elapsed >= (state[NEXT_CHECK] as number)) followWallClock(elapsed)
  return Math.floor((elapsed + (state[OFFSET] as number)) * 1000)
}

function followWallClock(before: number): void {
  const wall = Date.now()
  const after = performance.now()
  // The true time was in [wall, wall + 1) at some instant between the two readings. Moving the
  // offset no further than that demands keeps time from stepping back while the clocks agree.
  state[OFFSET] = Math.min(Math.max(state[OFFSET] as number, wall - after), wall + 1 - before)
  state[NEXT_CHECK] = after + 1
}
