// The spawner's duties to an actor: hold its outcome, answer for it, and report a silent abort.
import { setImmediate } from "node:timers"
import { inspect } from "node:util"
import { findHandle, lentHandles, pin, unpin } from "../port/handles.ts"
import { Undeliverable } from "../transport/codec/decoder.ts"
import { BestEffort } from "../transport/codec/refusal.ts"
import { on } from "../transport/link.ts"
import { Actor } from "./actor.ts"
import type { Outcome } from "./fate.ts"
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
  for (const [actor, holders] of lentHandles()) {
    if (!(actor instanceof Actor) || !actor.fate.keeper.isLocal) continue
    const { key, outcome } = actor.fate
    if (!outcome) continue
    for (const link of holders) link.post("ended", key, new BestEffort(outcome) as never)
  }
}

on("watch", (_, key, from) => actorAt(key)?.fate.addFollower(from))

on("ended", (outcome, key) => actorAt(key)?.fate.settle(arrived(outcome)))

/** A value whose class would not load here fails `value()`, though the actor did exit. */
function arrived(outcome: Outcome | Undeliverable): Outcome {
  if (!(outcome instanceof Undeliverable)) return outcome
  const partial = outcome.partial as Outcome | undefined
  if (partial?.status === "exited") return { status: "exited", value: outcome }
  return { status: "aborted", cause: partial?.cause ?? outcome.error }
}
