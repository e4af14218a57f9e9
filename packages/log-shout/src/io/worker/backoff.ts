import { now } from "../../handlers/clock.ts"
import type { ControlBlock } from "../shared/control-block.ts"

const FIRST_MS = 20
/** The limit while a flush waits, so that it sees a recovery well within `shutdownTimeout`. */
const LONGEST_AWAITED_MS = 400
/** The limit where another attempt costs one system call. */
export const LONGEST_LOCAL_MS = 500
/** The limit where another attempt costs a request to a struggling server, or a new thread. */
export const LONGEST_REMOTE_MS = 5000

/** Waits before the next attempt, longer with each failure. A flush after `flushId` ends the wait. */
export function backOff(
  control: ControlBlock,
  failures: number,
  longestMs: number,
  flushId = control.latestFlushId,
): Promise<void> {
  const isAwaited = control.flushState(flushId) === "pending" && !control.isStalled
  const delay = Math.min(FIRST_MS * 2 ** failures, isAwaited ? LONGEST_AWAITED_MS : longestMs)
  // The jitter keeps many processes from coming back to one server at the same moment.
  return control.waitForFlushRequest(flushId, delay * (0.5 + Math.random() / 2))
}

/** Waits for as long as a destination has asked, unless `isCancelled` becomes true. */
export async function waitRetryAfter(
  control: ControlBlock,
  delayMs: number,
  isCancelled: () => boolean,
): Promise<void> {
  const until = now() + delayMs
  for (let left = delayMs; left > 0 && !isCancelled(); left = until - now()) {
    await control.waitForFlushRequest(control.latestFlushId, Math.min(left, 250))
  }
}
