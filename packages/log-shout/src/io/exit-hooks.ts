import { isMainThread } from "node:worker_threads"
import { endBlockedWrite } from "./blocked-write.ts"
import { type Drain, finishBlocking } from "./drain.ts"
import type { IOActorRef } from "./io-actor-ref.ts"
import { notice } from "./notice.ts"
import { standIn } from "./stand-in.ts"

/** What is left of `shutdownTimeout` for a handler that has already used it up. */
const SECOND_CHANCE_MS = 100

/** Tells our listeners from others, also those of another copy of this package. */
const LOGS_NOTHING = Symbol.for("log-shout closes at exit")

/** What someone with IO actors wants done when this thread exits. */
export interface ExitDuty {
  /** Called before other `exit` listeners. Returns the outlets to flush. */
  begin(): readonly IOActorRef[]
  /** Called after them, if nothing can log any more. Returns the outlets to close. */
  end(): readonly IOActorRef[]
}

const duties = new Set<ExitDuty>()

/** Returns a function that takes the duty back. */
export function atExit(duty: ExitDuty): () => void {
  if (!process.listeners("exit").includes(flushFirst)) {
    // First, because a listener that throws or exits keeps the later ones from running.
    process.prependListener("exit", Object.assign(flushFirst, { [LOGS_NOTHING]: true }))
    process.on("exit", Object.assign(closeLast, { [LOGS_NOTHING]: true }))
    process.on("newListener", stayFirstAndLast)
  }
  duties.add(duty)
  return () => duties.delete(duty)
}

function flushFirst(): void {
  drainAtExit(
    [...duties].flatMap((duty) => duty.begin()),
    "flush",
  )
}

function closeLast(): void {
  const listeners = process.listeners("exit")
  if (listeners.slice(listeners.indexOf(closeLast)).some((one) => !(LOGS_NOTHING in one))) return
  drainAtExit(
    [...duties].flatMap((duty) => duty.end()),
    "close",
  )
}

function drainAtExit(outlets: readonly IOActorRef[], action: "flush" | "close"): void {
  drainBlocking(outlets, action)
  if (isMainThread) for (const outlet of outlets) endBlockedWrite(outlet, action === "close")
}

function stayFirstAndLast(event: string | symbol, listener: object): void {
  if (event !== "exit" || LOGS_NOTHING in listener) return
  // This runs just before the listener is added.
  queueMicrotask(() => {
    process.off("exit", flushFirst).prependListener("exit", flushFirst)
    process.off("exit", closeLast).on("exit", closeLast)
  })
}

/** Flushes or closes without an event loop, and names on stderr each handler that stalls. */
export function drainBlocking(outlets: readonly IOActorRef[], action: "flush" | "close"): void {
  const isDoneHere = (outlet: IOActorRef) => isMainThread && standIn(outlet, action)
  const awaited = outlets.filter((outlet) => !outlet.status.finished && !isDoneHere(outlet))
  const drains = awaited.map((outlet) =>
    outlet[action](outlet.status.stalled.get() ? SECOND_CHANCE_MS : undefined),
  )
  finishBlocking(drains)
  for (const [index, drain] of drains.entries()) {
    if (drain.outcome === "stalled" && !isDoneHere(awaited[index] as IOActorRef))
      reportIfStalled(drain)
  }
}

const reported = new Set<string>()

/** A handler that fails has said so itself. */
export function reportIfStalled({ outcome, error }: Drain): void {
  if (outcome !== "stalled" || !error || reported.has(error.handler)) return
  reported.add(error.handler)
  notice(error.message)
}
