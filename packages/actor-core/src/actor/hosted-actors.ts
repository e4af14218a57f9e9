// The actors that run in this thread: the thread's own, and in a pool's thread the light ones.
import { runInContext } from "../context.ts"
import { deferDetached } from "../platform.ts"
import { findHandle } from "../port/handles.ts"
import { currentOwner, setThreadOwner } from "../port/owner.ts"
import { Port } from "../port/port.ts"
import { Undeliverable } from "../transport/codec/decoder.ts"
import { here, type Link } from "../transport/link.ts"
import type { Payloads } from "../transport/protocol.ts"
import { Actor, MAIN_ID } from "./actor.ts"
import { ActorContext } from "./actor-context.ts"
import { actorAt } from "./spawner.ts"

const contexts = new Map<number, ActorContext>()

/** Makes this thread's code run as the main actor. In an actor's thread that lasts until `open`. */
export function beginAsMain(): void {
  const main = new Actor({ id: MAIN_ID, name: "main", place: undefined }, Port.forActor(here), here)
  setThreadOwner(new ActorContext(main, main, main, false))
}

let onThreadActor: ((context: ActorContext) => void) | undefined

/** Calls `listener` with the first actor that is opened here, which is the thread's own. */
export function expectThreadActor(listener: (context: ActorContext) => void): void {
  onThreadActor = listener
}

export function hostedActors(): Iterable<ActorContext> {
  return contexts.values()
}

/** Hands an uncaught exception or an unhandled rejection to the actor whose code caused it. */
export function reportStrayError(cause: unknown, promise?: Promise<unknown>): void {
  const context = currentOwner() as ActorContext
  context.onStrayError(cause, promise)
}

/** Requests from other threads that arrived before their actor did, by the actor's key. */
const early = new Map<number, Array<() => void>>()

function onceOpen(key: number, request: () => void): void {
  const port = findHandle(-key) as Port | undefined
  // A supervised actor receives from its supervisor's port, so its own stays unclaimed.
  if (port?.isUnclaimed && !contexts.has(key)) early.set(key, [...(early.get(key) ?? []), request])
  else request()
}

export function openActor(request: Payloads["open"]): void {
  const { actor, main, publicHandle } = request as {
    actor: Actor
    main: Actor
    publicHandle?: Actor
  }
  const context = new ActorContext(actor, main, publicHandle ?? actor, request.isCounted)
  const { key, spawner } = actor.exitState
  contexts.set(key, context)
  context.onEnd(() => contexts.delete(key))
  if (publicHandle) context.mailbox.onTake = (position) => spawner.post("taken", key, position)
  onThreadActor?.(context)
  onThreadActor = undefined
  for (const earlyRequest of early.get(key) ?? []) earlyRequest()
  early.delete(key)
}

export function watchActor(_: undefined, key: number, from: Link): void {
  onceOpen(key, () => actorAt(key)?.exitState.addWatcher(from))
}

export function startActor(request: Payloads["start"], key: number): void {
  const context = contexts.get(key)
  // The body is users' code, which must not run while the inbox is being read.
  deferDetached(() => {
    if (!context || context.hasEnded) return
    if (request instanceof Undeliverable)
      return context.end({ status: "aborted", cause: request.error })
    context.file = request.file
    return runInContext(request.context, () => context.run(request.body, request.args))
  })
}

export function killActor(request: Payloads["kill"], key: number): void {
  const { reason, grace } = (request instanceof Undeliverable ? request.partial : request) as {
    reason: unknown
    grace: number
  }
  onceOpen(key, () => contexts.get(key)?.kill(reason, grace))
  actorAt(key)?.exitState.force?.(reason, grace)
}
