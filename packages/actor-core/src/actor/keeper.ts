// The spawner's duties to an actor: hold its outcome, answer for it, and report a silent abort.
import { setImmediate } from "node:timers"
import { inspect } from "node:util"
import { findHandle, lentHandles, pin, unpin } from "../port/handles.ts"
import { type Link, on } from "../transport/link.ts"
import { catchUp } from "../transport/scheduler.ts"
import { Actor } from "./actor.ts"
import { arrived, type Fate } from "./fate.ts"
import { writeFully } from "./output.ts"

/** Reports that wait one turn of the event loop, in case someone is about to ask. */
const unreported = new Set<() => void>()

export function actorAt(key: number): Actor | undefined {
  return findHandle(key) as Actor | undefined
}

/** Takes charge of an actor that this thread is spawning. */
export function keep(actor: Actor, signal: AbortSignal | undefined): void {
  const { fate } = actor
  const kill = (): void => void actor.kill({ reason: signal?.reason })
  pin(fate.key, actor)
  fate.onEnd((outcome) => {
    unpin(fate.key)
    signal?.removeEventListener("abort", kill)
    if (outcome.status === "aborted") reportIfUnseen(actor, outcome.cause)
  })
  if (signal?.aborted) kill()
  else signal?.addEventListener("abort", kill)
}

function reportIfUnseen(actor: Actor, cause: unknown): void {
  const report = (): void => {
    if (!unreported.delete(report) || actor.fate.isObserved) return
    writeFully(2, `${actor}, and nothing was waiting for it:\n${inspect(cause)}\n`)
  }
  unreported.add(report)
  setImmediate(report)
}

/** Before this thread ends: leaves each outcome with the threads that still have the handle. */
export function handOver(): void {
  for (const report of unreported) report()
  const told = new Map<Fate, Link[]>()
  const tellHolders = (): void => {
    for (const [actor, holders] of lentHandles()) {
      if (!(actor instanceof Actor) || !actor.fate.keeper.isLocal) continue
      const { fate } = actor
      for (const link of holders) if (!told.get(fate)?.includes(link)) fate.bequeath(link)
      told.set(fate, holders)
    }
  }
  // Whoever sees the mark has the outcome by then. Whoever does not has reported the new holder.
  tellHolders()
  for (const fate of told.keys()) fate.orphan()
  catchUp()
  tellHolders()
}

on("ended", (outcome, key) => actorAt(key)?.fate.settle(arrived(outcome)))
