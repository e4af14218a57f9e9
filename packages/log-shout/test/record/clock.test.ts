import { performance } from "node:perf_hooks"
import { afterEach, expect, test, vi } from "vitest"
import { microsecondsNow } from "../../src/record/clock.ts"

/** The clocks are compared once a millisecond. */
function letAMillisecondPass() {
  const until = performance.now() + 1.01
  while (performance.now() < until);
}

afterEach(() => {
  vi.restoreAllMocks()
  letAMillisecondPass()
})

test("time has microseconds, agrees with the wall clock and does not step back", () => {
  const before = Date.now()
  const times = Array.from({ length: 50_000 }, microsecondsNow)
  const after = Date.now()
  expect(times[0] / 1000).toBeGreaterThanOrEqual(before - 1)
  expect(times.at(-1) / 1000).toBeLessThanOrEqual(after + 2)
  expect(new Set(times.map((time) => time % 1000)).size).toBeGreaterThan(100)
  expect(times.findIndex((time, i) => time < times[i - 1])).toBe(-1)
})

test.each([3_600_000, -3_600_000])(
  "time follows the wall clock when that jumps by %i ms",
  (jump) => {
    const realNow = Date.now
    microsecondsNow()
    vi.spyOn(Date, "now").mockImplementation(() => realNow() + jump)
    letAMillisecondPass()
    const before = Date.now()
    const time = microsecondsNow() / 1000
    const after = Date.now()
    const spread = after - before + 2
    expect(time).toBeGreaterThanOrEqual(before - spread)
    expect(time).toBeLessThanOrEqual(after + spread)
  },
)
