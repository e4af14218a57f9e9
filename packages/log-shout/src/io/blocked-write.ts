// Node waits for every thread before it exits, and cannot stop one that is blocked in write(2). An
// IO actor is, on a stalled socket that a child process has switched back to blocking.
import { readdirSync, readlinkSync } from "node:fs"
import { isPipe, sleepSync, stopBlocking } from "../handlers/descriptor.ts"
import type { IOActorRef } from "./io-actor-ref.ts"
import { StallTimer } from "./shared/stall-timer.ts"

/** An actor that waits for room shows life every 25 ms. One silent this long is in write(2). */
const BLOCKED_MS = 100
/** Long enough that an actor which the system has merely kept waiting is not taken for blocked. */
const HOPELESS_MS = 3000

/** Its default is to be ignored, and Node has no use for it. */
const SIGNAL = "SIGURG"

/**
 * For the exiting main thread: gets the outlet's actor out of write(2), if it is blocked there.
 * Where that cannot be done, `isLastChance` ends the process, which would otherwise never end.
 */
export function endBlockedWrite({ spec, status }: IOActorRef, isLastChance: boolean): void {
  if (spec.type !== "stdout" && spec.type !== "stderr") return
  if (status.finished || status.stalled.get() === 0) return
  const fd = spec.type === "stdout" ? 1 : 2
  // Whoever has paused a terminal can resume it, and expects the output then.
  if (!isPipe(fd)) return
  const pulse = status.pulse.get()
  const stall = new StallTimer(status, "pulse")
  while (!status.finished && status.busy.get() === 1 && status.pulse.get() === pulse) {
    if (stall.elapsed > HOPELESS_MS) {
      if (isLastChance) process.kill(process.pid, "SIGKILL")
      return
    }
    if (stall.elapsed > BLOCKED_MS) restartWithoutBlocking(fd)
    sleepSync(10)
  }
}

/**
 * A write under way ignores a change of flags. A signal that is handled in its thread makes it start
 * again, with the new ones, and Linux gives a signal to the thread whose id it was sent to.
 */
function restartWithoutBlocking(fd: 1 | 2): void {
  try {
    // In a /proc that belongs to another namespace, the ids would mean other processes.
    if (readlinkSync("/proc/self") !== String(process.pid)) return
    stopBlocking(fd)
    if (process.listenerCount(SIGNAL) === 0) process.on(SIGNAL, () => {})
    for (const thread of readdirSync("/proc/self/task")) {
      process.kill(Number(thread), SIGNAL)
      // Two that are pending at once count as one.
      sleepSync(1)
    }
  } catch {
    // This is not Linux, or a thread has just ended. The caller tries again, and then gives up.
  }
}
