import { isMainThread, threadId } from "node:worker_threads"
import { Actor } from "@log-shout/actor-core"
import { atExit, drainBlocking } from "../../io/caller/exit.ts"
import { adopt, prepareHandover } from "../../io/caller/handover.ts"
import { hostedActor } from "../../io/caller/launch.ts"
import type { Outlet } from "../../io/caller/outlet.ts"
import { describe } from "../../io/handler-error.ts"
import { notice } from "../../io/shared/notice.ts"
import { switchboard } from "../registry.ts"
import { stop } from "./stop.ts"
import type { Wiring } from "./switchboard.ts"

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const

const { board } = switchboard
const isRoot = threadId === board.memory.rootThread

/** Sees to it that records are written however this thread ends. Only its first call acts. */
export function watchOverProcess(): void {
  if (switchboard.onChange) return
  switchboard.onChange = followPosting
  atExit({
    begin() {
      switchboard.exiting = true
      // Other threads leave their records to the actors, unless those are about to end with them.
      return everyOutlet(switchboard.wiring).filter((outlet) => isRoot || hostedActor(outlet))
    },
    end() {
      if (isRoot) return stop()
      everyOutlet(switchboard.wiring).filter(hostedActor).forEach(prepareHandover)
      return []
    },
  })
  if (isRoot) void watchBoard()
  if (isRoot && !isMainThread) process.on("beforeExit", drainBeforeExit)
}

/** An actor's thread stays for its IO actors after it has ended, so `exit` would come too late. */
function drainBeforeExit(): void {
  if (Actor.current.status !== "running") drainBlocking(stop(), "close")
  else drainBlocking(everyOutlet(switchboard.wiring), "flush")
}

/** Wakes only when a configuration is installed, and does not keep the process alive. */
async function watchBoard(): Promise<never> {
  for (;;) await board.revision.waitAsync(switchboard.wiring.revision)
}

function followPosting(wiring: Wiring): void {
  if (!isRoot) return
  for (const outlet of everyOutlet(wiring)) {
    try {
      if (outlet.assignment.hasGuestHost) adopt(outlet, board.memory.statuses)
    } catch (error) {
      notice(`Handler "${outlet.spec.name}" cannot be given a thread: ${describe(error)}`)
    }
  }
  if (!isMainThread) return
  const wanted = wiring.posting?.plan.flushOnSignals && !wiring.posting.stopped
  for (const signal of SIGNALS) {
    if (!wanted) process.off(signal, flushOnSignal)
    else if (!process.listeners(signal).includes(flushOnSignal)) {
      process.prependListener(signal, flushOnSignal)
    }
  }
}

function flushOnSignal(signal: NodeJS.Signals): void {
  drainBlocking(everyOutlet(switchboard.wiring), "flush")
  // Libraries such as signal-exit act only as the last listener left, so we step aside for them.
  process.off(signal, flushOnSignal)
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal)
  else setImmediate(() => followPosting(switchboard.wiring)).unref()
}

function everyOutlet({ retiring, serving }: Wiring): Outlet[] {
  return [...retiring, ...serving]
}
