// The spawner's duties to an actor: hold its outcome, answer for it, and report a silent abort.

import { inspect } from "node:util"
import { setImmediate } from "../platform.ts"
import { findHandle, lentHandles, pin, unpin } from "../port/handles.ts"
import type { Link } from "../transport/link.ts"
import { catchUp } from "../transport/scheduler.ts"
import { Actor } from "./actor.ts"
import { arrived, type ExitState, type Outcome } from "./exit-state.ts"
import { writeFully } from "./output.ts"

/** Reports that wait one turn of the event loop, in case someone is about to ask. */
const unreported = new Set<() => void>()

export function actorAt(key: number): Actor | undefined {
  return findHandle(key) as Actor | undefined
}

/** Takes charge of an actor that this thread is spawning. */
export function trackActor(actor: Actor, signal: AbortSignal | undefined): void {
  const { exitState } = actor
  const kill = (): void => void actor.kill({ reason: signal?.reason })
  pin(exitState.key, actor)
  exitState.onEnd((outcome) => {
    unpin(exitState.key)
    signal?.removeEventListener("abort", kill)
    if (outcome.status === "aborted") reportIfUnseen(actor, outcome.cause)
  })
  if (signal?.aborted) kill()
  else signal?.addEventListener("abort", kill)
}

function reportIfUnseen(actor: Actor, cause: unknown): void {
  const report = (): void => {
    if (!unreported.delete(report) || actor.exitState.isObserved) return
    writeFully(2, `${actor}, and nothing was waiting for it:\n${inspect(cause)}\n`)
  }
  unreported.add(report)
  setImmediate(report)
}

/** Before this thread ends: leaves each outcome with the threads that still have the handle. */
export function forwardOutcomes(): void {
  for (const report of unreported) report()
  const told = new Map<ExitState, Link[]>()
  const tellHolders = (): void => {
    for (const [actor, holders] of lentHandles()) {
      if (!(actor instanceof Actor) || !actor.exitState.spawner.isLocal) continue
      const { exitState } = actor
      for (const link of holders) if (!told.get(exitState)?.includes(link)) exitState.bequeath(link)
      told.set(exitState, holders)
    }
  }
  // Whoever sees the mark has the outcome by then. Whoever does not has reported the new holder.
  tellHolders()
  for (const exitState of told.keys()) exitState.orphan()
  catchUp()
  tellHolders()
}

export function recordOutcome(outcome: Outcome, key: number): void {
  actorAt(key)?.exitState.settle(arrived(outcome))
}
