import { isMainThread } from "node:worker_threads"
import { interruptBlockedWrite } from "./blocked-write.ts"
import { type Drain, reportStalls, settleBlocking } from "./drain.ts"
import type { IOActorRef } from "./io-actor-ref.ts"
import { thisThread } from "./thread-state.ts"

/** How long the exit waits for a handler that has already used up its `shutdownTimeout`. */
const SECOND_CHANCE_MS = 100

/** Marks the exit listeners of every copy and version of this package. None of them logs. */
const OURS = Symbol.for("log-shout closes at exit")

/** What an owner of IO actors wants done when this thread exits. */
export interface ExitHook {
  /** Called before the other `exit` listeners. Returns the actors to flush. */
  first(): readonly IOActorRef[]
  /** Called after them, if nothing can log any more. Returns the actors to close. */
  last(): readonly IOActorRef[]
}

const hooks = new Set<ExitHook>()
let unwrapEmit: (() => boolean) | undefined

/** Returns a function that removes the hook. */
export function addExitHook(hook: ExitHook): () => void {
  if (!process.listeners("exit").includes(flushFirst)) {
    // It goes first, because a listener that throws or exits keeps the later ones from running.
    process.prependListener("exit", Object.assign(flushFirst, { [OURS]: true }))
    process.on("exit", Object.assign(closeLast, { [OURS]: true }))
    process.on("newListener", stayFirstAndLast)
  }
  hooks.add(hook)
  return () => hooks.delete(hook)
}

function flushFirst(): void {
  thisThread.isExiting = true
  runHooks("first", "flush")
}

function closeLast(): void {
  const listeners = process.listeners("exit")
  const isLast = listeners.slice(listeners.indexOf(closeLast)).every((one) => OURS in one)
  if (isLast) runHooks("last", "close")
}

function runHooks(step: keyof ExitHook, action: "flush" | "close"): void {
  const actors = [...hooks].flatMap((hook) => hook[step]())
  drainBlocking(actors, action)
  if (isMainThread) for (const actor of actors) interruptBlockedWrite(actor, step === "last")
}

/**
 * Node calls this just before it adds a listener, so ours can only be moved afterwards. That is at
 * the end of this tick, or at the `exit` event if the process ends before then.
 */
function stayFirstAndLast(event: string | symbol, listener: object): void {
  if (event !== "exit" || OURS in listener) return
  unwrapEmit ??= wrapEmit()
  void Promise.resolve().then(() => {
    reorder()
    if (unwrapEmit?.()) unwrapEmit = undefined
  })
}

function reorder(): void {
  process.off("exit", flushFirst).prependListener("exit", flushFirst)
  process.off("exit", closeLast).on("exit", closeLast)
}

/** Returns a function that undoes it. That gives false if other code has wrapped `emit` since. */
function wrapEmit(): () => boolean {
  const { emit } = process
  const wasOwn = Object.hasOwn(process, "emit")
  function reorderAndEmit(this: unknown, ...args: unknown[]): unknown {
    if (args[0] === "exit") reorder()
    return Reflect.apply(emit, this, args)
  }
  Reflect.set(process, "emit", reorderAndEmit)
  return () =>
    Object.is(process.emit, reorderAndEmit) &&
    (wasOwn ? Reflect.set(process, "emit", emit) : Reflect.deleteProperty(process, "emit"))
}

/** Flushes or closes without an event loop, and names each handler that stalls on standard error. */
export function drainBlocking(actors: readonly IOActorRef[], action: "flush" | "close"): void {
  const needsWaiting = ({ control, supervisor }: IOActorRef) =>
    !control.isStopped && !supervisor?.drainWithoutThread(action)
  const awaited = actors.filter(needsWaiting)
  const drains: Drain[] = awaited.map((actor) =>
    actor[action](actor.control.isStalled ? SECOND_CHANCE_MS : undefined),
  )
  settleBlocking(drains)
  // If an actor stalled because its thread never started, this thread can still write its records.
  const isLost = ({ outcome }: Drain, i: number) =>
    outcome === "stalled" && needsWaiting(awaited[i] as IOActorRef)
  reportStalls(drains.filter(isLost))
}
