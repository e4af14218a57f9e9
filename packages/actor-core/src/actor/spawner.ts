// What the spawning thread does for an actor: it keeps the handle until the end, passes on the
// outcome, and prints an abort that nobody observed.
import { inspect } from "node:util"
import { onAbort } from "../abort-listeners.ts"
import { setImmediate } from "../platform.ts"
import { findHandle, lentHandles, pin, unpin } from "../port/handles.ts"
import type { Link } from "../transport/link.ts"
import { catchUp } from "../transport/scheduler.ts"
import { Actor } from "./actor.ts"
import { type ExitState, type Outcome, receivedOutcome } from "./exit-state.ts"
import { writeFully } from "./output.ts"

/** Reports that wait one turn of the event loop, in case someone is about to ask. */
const unreported = new Set<() => void>()

export function actorAt(key: number): Actor | undefined {
  return findHandle(key) as Actor | undefined
}

/** Keeps a new actor's handle until the actor ends, and kills the actor if `signal` aborts. */
export function trackActor(actor: Actor, signal: AbortSignal | undefined): void {
  const { exitState } = actor
  const kill = (): void => void actor.kill({ reason: signal?.reason })
  const stopListening = signal && onAbort(signal, kill)
  pin(exitState.key, actor)
  exitState.onEnd((outcome) => {
    unpin(exitState.key)
    stopListening?.()
    if (outcome.status === "aborted") reportIfUnobserved(actor, outcome.cause)
  })
  if (signal?.aborted) kill()
}

function reportIfUnobserved(actor: Actor, cause: unknown): void {
  const report = (): void => {
    if (!unreported.delete(report) || actor.exitState.isObserved) return
    writeFully(2, `${actor}, and nothing was waiting for it:\n${inspect(cause)}\n`)
  }
  unreported.add(report)
  setImmediate(report)
}

/** Called before this thread exits. Sends each outcome to the threads that hold the handle. */
export function forwardOutcomes(): void {
  for (const report of unreported) report()
  const told = new Map<ExitState, Link[]>()
  const tellHolders = (): void => {
    for (const [actor, holders] of lentHandles()) {
      if (!(actor instanceof Actor) || !actor.exitState.spawner.isLocal) continue
      const { exitState } = actor
      for (const link of holders)
        if (!told.get(exitState)?.includes(link)) exitState.forwardOutcome(link)
      told.set(exitState, holders)
    }
  }
  // A thread that sees the `orphaned` flag has the outcome by then, and forwards it itself. One
  // that passed the handle on before the flag was set has said so, and the second round covers it.
  tellHolders()
  for (const exitState of told.keys()) exitState.orphan()
  catchUp()
  tellHolders()
}

export function recordOutcome(outcome: Outcome, key: number): void {
  actorAt(key)?.exitState.settle(receivedOutcome(outcome))
}
