// Node waits for every thread before it exits, and cannot stop one that is blocked in write(2). An
// IO actor blocks there if its socket is full and a child process has made the socket blocking.
import { readdirSync, readlinkSync } from "node:fs"
import { sleepSync } from "../handlers/clock.ts"
import { isPipe, stopBlocking } from "../handlers/descriptor.ts"
import type { IOActorRef } from "./io-actor-ref.ts"
import { StallTimer } from "./shared/stall-timer.ts"

/** An actor that waits for room has a heartbeat every 25 ms. A longer silence means write(2). */
const BLOCKED_MS = 100
/** Long enough that an actor which the scheduler has merely kept waiting is not given up. */
const GIVE_UP_MS = 3000

/** This signal is ignored by default, and Node has no use for it. */
const SIGNAL = "SIGURG"

/**
 * Gets the actor's thread out of write(2) if it is blocked there, so that the main thread can exit.
 * If that fails and `isLastChance` is set, it kills the process, which would otherwise never end.
 */
export function interruptBlockedWrite({ spec, control }: IOActorRef, isLastChance: boolean): void {
  if (spec.type !== "stdout" && spec.type !== "stderr") return
  if (control.isStopped || !control.isStalled) return
  const fd = spec.type === "stdout" ? 1 : 2
  // Whoever has paused a terminal can resume it, and expects the output then.
  if (!isPipe(fd)) return
  const { heartbeat } = control
  const stall = new StallTimer(control, "heartbeat")
  while (!control.isStopped && control.isBusy && control.heartbeat === heartbeat) {
    if (control.isThreadAlive === false) return
    if (stall.elapsed > GIVE_UP_MS) {
      if (isLastChance) process.kill(process.pid, "SIGKILL")
      return
    }
    if (stall.elapsed > BLOCKED_MS) restartWithoutBlocking(fd)
    sleepSync(10)
  }
}

/**
 * A write that is under way ignores a change of the descriptor's flags. A signal that its thread
 * handles restarts it with the new flags, and Linux gives a signal to the thread it was sent to.
 */
function restartWithoutBlocking(fd: 1 | 2): void {
  try {
    // In a /proc that belongs to another namespace, the ids would mean other processes.
    if (readlinkSync("/proc/self") !== String(process.pid)) return
    stopBlocking(fd)
    if (process.listenerCount(SIGNAL) === 0) process.on(SIGNAL, () => {})
    for (const thread of readdirSync("/proc/self/task")) {
      process.kill(Number(thread), SIGNAL)
      // Two signals that are pending at once count as one.
      sleepSync(1)
    }
  } catch {
    // This is not Linux, or a thread has just ended. The caller tries again, and then gives up.
  }
}
