// The actors that run in this thread: the thread's own, and in a pool's thread the light ones.
import { findHandle } from "../port/handles.ts"
import { currentOwner, setThreadOwner } from "../port/owner.ts"
import { Port } from "../port/port.ts"
import { Undeliverable } from "../transport/codec/decoder.ts"
import { here, on } from "../transport/link.ts"
import { Actor, MAIN_ID } from "./actor.ts"
import { actorAt } from "./keeper.ts"
import { Life } from "./life.ts"

const lives = new Map<number, Life>()

/** Makes this thread's code the main actor's, until an actor is opened here to replace it. */
export function beginAsMain(): void {
  const main = new Actor({ id: MAIN_ID, name: "main", place: undefined }, Port.forActor(here), here)
  setThreadOwner(new Life(main, main, main, false))
}

let onThreadLife: ((life: Life) => void) | undefined

/** In an actor's thread: the first actor to be opened is the thread's own. */
export function expectThreadLife(adopt: (life: Life) => void): void {
  onThreadLife = adopt
}

export function livesHere(): Iterable<Life> {
  return lives.values()
}

/** Aborts the actor whose code threw or rejected with nobody to catch it. */
export function abortCurrent(cause: unknown): void {
  const life = currentOwner() as Life
  life.end({ status: "aborted", cause })
}

/** Requests from third threads that overtook their actor, as when its module is still loading. */
const early = new Map<number, Array<() => void>>()

function onceOpen(key: number, request: () => void): void {
  const port = findHandle(-key) as Port | undefined
  // A supervised actor receives from the port of its face, and never takes up its own.
  if (port?.isUnclaimed && !lives.has(key)) early.set(key, [...(early.get(key) ?? []), request])
  else request()
}

on("open", (request) => {
  const { actor, main, face } = request as { actor: Actor; main: Actor; face?: Actor }
  const life = new Life(actor, main, face ?? actor, request.isCounted)
  const { key, keeper } = actor.fate
  lives.set(key, life)
  life.onEnd(() => lives.delete(key))
  if (face) life.mailbox.onTake = (position) => keeper.post("taken", key, position)
  onThreadLife?.(life)
  onThreadLife = undefined
  for (const overtaker of early.get(key) ?? []) overtaker()
  early.delete(key)
})

on("watch", (_, key, from) => onceOpen(key, () => actorAt(key)?.fate.addFollower(from)))

on("start", (request, key) => {
  const life = lives.get(key)
  // The body is users' code, which must not run while the inbox is being read.
  void Promise.resolve().then(() => {
    if (!life || life.hasEnded) return
    if (request instanceof Undeliverable)
      return life.end({ status: "aborted", cause: request.error })
    life.file = request.file
    return life.run(request.body, request.args)
  })
})

on("kill", (request, key) => {
  const { reason, grace } = (request instanceof Undeliverable ? request.partial : request) as {
    reason: unknown
    grace: number
  }
  onceOpen(key, () => lives.get(key)?.kill(reason, grace))
  actorAt(key)?.fate.force?.(reason, grace)
})
