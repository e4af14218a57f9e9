import type { ControlBlock } from "../shared/control-block.ts"

const FIRST_MS = 20
/** While a flush waits, so that it sees a recovery well within `shutdownTimeout`. */
const LONGEST_AWAITED_MS = 400
/** Trying a descriptor again costs one system call. */
export const LONGEST_LOCAL_MS = 500
/** Trying again costs a request to a struggling server, or a new thread. */
export const LONGEST_REMOTE_MS = 5000

/** Waits before the next attempt, longer with each failure. Any flush after `ticket` ends it. */
export function backOff(
  status: ControlBlock,
  longest: number,
  ticket = status.requested.get(),
): Promise<void> {
  const answered = ticket === status.completed.get() || ticket === status.refused.get()
  const ceiling = answered || status.stalled.get() === 1 ? longest : LONGEST_AWAITED_MS
  const delay = Math.min(FIRST_MS * 2 ** status.failures.get(), ceiling)
  // The jitter keeps many processes from coming back to one server at the same moment.
  return status.requested.waitAsync(ticket, delay * (0.5 + Math.random() / 2))
}

/** Waits as long as a destination has asked, unless `cancelled` says that it no longer matters. */
export async function holdOff(status: ControlBlock, delay: number, cancelled: () => boolean) {
  const until = performance.now() + delay
  for (let left = delay; left > 0 && !cancelled(); left = until - performance.now()) {
    await status.requested.waitAsync(status.requested.get(), Math.min(left, 250))
  }
}
