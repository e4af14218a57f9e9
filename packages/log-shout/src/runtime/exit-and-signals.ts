import { isMainThread, threadId } from "node:worker_threads"
import { Actor } from "@log-shout/actor-core"
import { atExit, drainBlocking } from "../io/exit-hooks.ts"
import { describe } from "../io/handler-error.ts"
import { adopt, prepareHandover } from "../io/handover.ts"
import type { IOActorRef } from "../io/io-actor-ref.ts"
import { notice } from "../io/notice.ts"
import { hostedActor } from "../io/supervisor.ts"
import type { Wiring } from "./connections.ts"
import { stop } from "./stop.ts"
import { connections } from "./this-thread.ts"

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const

const { store } = connections
const isRoot = threadId === store.memory.rootThread

/** Sees to it that records are written however this thread ends. Only its first call acts. */
export function watchOverProcess(): void {
  if (connections.onChange) return
  connections.onChange = followPosting
  atExit({
    begin() {
      connections.exiting = true
      // Other threads leave their records to the actors, unless those are about to end with them.
      return everyOutlet(connections.wiring).filter((outlet) => isRoot || hostedActor(outlet))
    },
    end() {
      if (isRoot) return stop()
      everyOutlet(connections.wiring).filter(hostedActor).forEach(prepareHandover)
      return []
    },
  })
  if (isRoot) void watchBoard()
  if (isRoot && !isMainThread) process.on("beforeExit", drainBeforeExit)
}

/** An actor's thread stays for its IO actors after it has ended, so `exit` would come too late. */
function drainBeforeExit(): void {
  if (Actor.current.status !== "running") drainBlocking(stop(), "close")
  else drainBlocking(everyOutlet(connections.wiring), "flush")
}

/** Wakes only when a configuration is installed, and does not keep the process alive. */
async function watchBoard(): Promise<never> {
  for (;;) await store.revision.waitAsync(connections.wiring.revision)
}

function followPosting(wiring: Wiring): void {
  if (!isRoot) return
  for (const outlet of everyOutlet(wiring)) {
    try {
      if (outlet.assignment.hasGuestHost) adopt(outlet, store.memory.statuses)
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
  drainBlocking(everyOutlet(connections.wiring), "flush")
  // Libraries such as signal-exit act only as the last listener left, so we step aside for them.
  process.off(signal, flushOnSignal)
  if (process.listenerCount(signal) === 0) process.kill(process.pid, signal)
  else setImmediate(() => followPosting(connections.wiring)).unref()
}

function everyOutlet({ retiring, serving }: Wiring): IOActorRef[] {
  return [...retiring, ...serving]
}
