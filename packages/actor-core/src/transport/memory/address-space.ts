// Decides how much address space to reserve. A reservation costs no memory, but it counts toward
// `ulimit -v`, and V8 aborts the process when too little is left for a new thread.
import { readFileSync } from "node:fs"

const MIN_STEP_BYTES = 2 ** 20
const MAX_STEP_BYTES = 64 * 2 ** 20
/** One step is about this part of the limit. Each thread needs a hundred times as much. */
const STEPS_IN_LIMIT = 1024

/** The step to use when a limit is likely but its size is unknown. */
export const CAUTIOUS_STEP_BYTES = 4 * 2 ** 20

/** The bytes to reserve at a time, which is a power of two, or `undefined` if there is no limit. */
export function reservationStep(): number | undefined {
  if (process.arch === "ia32" || process.arch === "arm") return CAUTIOUS_STEP_BYTES
  if (process.platform !== "linux") return undefined
  try {
    const limit = /^Max address space +(\d+)/m.exec(readFileSync("/proc/self/limits", "utf8"))
    if (!limit) return undefined
    const step = 2 ** Math.floor(Math.log2(Number(limit[1]) / STEPS_IN_LIMIT))
    return Math.min(Math.max(step, MIN_STEP_BYTES), MAX_STEP_BYTES)
  } catch {
    // The permission model, or a sandbox without /proc, hides the limit.
    return CAUTIOUS_STEP_BYTES
  }
}
