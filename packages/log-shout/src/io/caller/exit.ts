import { isMainThread } from "node:worker_threads"
import { notice } from "../shared/notice.ts"
import { StallTimer } from "../shared/stall-timer.ts"
import { type Drain, finishBlocking } from "./drain.ts"
import type { Outlet } from "./outlet.ts"
import { standIn } from "./stand-in.ts"

/** What is left of `shutdownTimeout` for a handler that has already used it up. */
const SECOND_CHANCE_MS = 100
/** An actor that waits for room shows life every 25 ms. One silent this long is in write(2). */
const STUCK_MS = 1000

/** Tells our last listener from others, also that of another copy of this package. */
const LOGS_NOTHING = Symbol.for("log-shout closes at exit")

/** What someone with IO actors wants done when this thread exits. */
export interface ExitDuty {
  /** Called before other `exit` listeners. Returns the outlets to flush. */
  begin(): readonly Outlet[]
  /** Called after them, if nothing can log any more. Returns the outlets to close. */
  end(): readonly Outlet[]
}

const duties = new Set<ExitDuty>()

/** Returns a function that takes the duty back. */
export function atExit(duty: ExitDuty): () => void {
  if (!process.listeners("exit").includes(flushFirst)) {
    // First, because a listener that throws or exits keeps the later ones from running.
    process.prependListener("exit", flushFirst)
    process.on("exit", Object.assign(closeLast, { [LOGS_NOTHING]: true }))
    process.on("newListener", keepClosingLast)
  }
  duties.add(duty)
  return () => duties.delete(duty)
}

function flushFirst(): void {
  drainBlocking(
    [...duties].flatMap((duty) => duty.begin()),
    "flush",
  )
}

function closeLast(): void {
  const listeners = process.listeners("exit")
  if (listeners.slice(listeners.indexOf(closeLast)).some((one) => !(LOGS_NOTHING in one))) return
  const outlets = [...duties].flatMap((duty) => duty.end())
  drainBlocking(outlets, "close")
  if (isMainThread) for (const outlet of outlets) endProcessIfStuck(outlet)
}

function keepClosingLast(event: string | symbol, listener: object): void {
  if (event !== "exit" || LOGS_NOTHING in listener) return
  // This runs just before the listener is added.
  queueMicrotask(() => process.off("exit", closeLast).on("exit", closeLast))
}

/** Flushes or closes without an event loop, and names on stderr each handler that stalls. */
export function drainBlocking(outlets: readonly Outlet[], action: "flush" | "close"): void {
  const drains = outlets
    .filter((outlet) => !outlet.status.finished && !(isMainThread && standIn(outlet, action)))
    .map((outlet) => outlet[action](outlet.status.stalled.get() ? SECOND_CHANCE_MS : undefined))
  finishBlocking(drains)
  for (const drain of drains) reportIfStalled(drain)
}

const reported = new Set<string>()

/** A handler that fails has said so itself. */
export function reportIfStalled({ outcome, error }: Drain): void {
  if (outcome !== "stalled" || !error || reported.has(error.handler)) return
  reported.add(error.handler)
  notice(error.message)
}

/**
 * Node waits for every thread before it exits, and nothing stops one that is blocked in write(2).
 * That happens on a stalled socket which a child process has switched back to blocking.
 */
function endProcessIfStuck({ spec, status }: Outlet): void {
  if (spec.type !== "stdout" && spec.type !== "stderr") return
  if (status.finished || status.busy.get() === 0) return
  // Whoever has paused a terminal can resume it, and expects the output then.
  if (process.getBuiltinModule("node:tty").isatty(spec.type === "stdout" ? 1 : 2)) return
  const pulse = status.pulse.get()
  const stall = new StallTimer(status, "pulse")
  while (!status.finished && status.pulse.get() === pulse) {
    if (stall.outlasts(STUCK_MS)) process.kill(process.pid, "SIGKILL")
    status.news.wait(status.news.get(), 10)
  }
}
