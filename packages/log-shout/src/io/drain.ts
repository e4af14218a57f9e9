import { HandlerError } from "./handler-error.ts"
import { keepAlive } from "./keep-alive.ts"
import { notice } from "./notice.ts"
import type { ControlBlock } from "./shared/control-block.ts"
import type { HandlerMetrics } from "./shared/handler-metrics.ts"
import { StallTimer } from "./shared/stall-timer.ts"

/** How often a waiter looks for progress. An answer wakes it at once. */
const POLL_MS = 50

/** What a `Drain` needs of an `IOActorRef`. */
interface Drainable {
  readonly spec: { readonly name: string }
  readonly control: ControlBlock
  readonly metrics: HandlerMetrics
  checkHealth(): void
}

/** Asks one IO actor to flush, and waits until it has answered, or until it has stopped. */
export class Drain {
  readonly actor: Drainable
  readonly #until: "flushed" | "stopped"
  readonly #flushId: number
  readonly #timeoutMs: number | undefined
  readonly #stall: StallTimer
  readonly #lossesBefore: number
  #outcome: "done" | "failed" | "stalled" | undefined

  /** `timeoutMs` limits the time without progress. Default: the handler's `shutdownTimeout`. */
  constructor(actor: Drainable, until: "flushed" | "stopped", timeoutMs?: number) {
    this.actor = actor
    this.#until = until
    this.#timeoutMs = timeoutMs
    this.#stall = new StallTimer(actor.control, "progress")
    this.#lossesBefore = actor.metrics.losses
    this.#flushId = actor.control.requestFlush()
  }

  /** It is `undefined` for as long as the wait goes on. */
  get outcome(): "done" | "failed" | "stalled" | undefined {
    this.#outcome ??= this.#poll()
    return this.#outcome
  }

  get error(): HandlerError | undefined {
    const { spec, control, metrics } = this.actor
    if (this.outcome === undefined || this.outcome === "done") return undefined
    if (this.outcome === "failed") {
      return new HandlerError(spec.name, `could not write: ${metrics.lastError}`)
    }
    const reason = `made no progress for ${control.stallTimeoutMs} ms (shutdownTimeout)`
    const cause = metrics.consecutiveFailures > 0 ? `: ${metrics.lastError}` : ""
    return new HandlerError(spec.name, `${reason} and has records unwritten${cause}`)
  }

  #poll(): Drain["outcome"] {
    const { control, metrics } = this.actor
    const flush = this.#until === "stopped" ? "pending" : control.flushState(this.#flushId)
    if (flush === "completed" || control.isStopped || control.phase === "direct") {
      return metrics.losses === this.#lossesBefore ? "done" : "failed"
    }
    if (flush === "failed") return "failed"
    if (this.#stall.elapsed > POLL_MS / 2) this.actor.checkHealth()
    if (!this.#stall.hasExpired(this.#timeoutMs)) return undefined
    control.isStalled = true
    return "stalled"
  }
}

/** Yields what to sleep on. Every drain is polled each time, so their timeouts run together. */
function* pending(drains: readonly Drain[]): Generator<[ControlBlock, sequence: number]> {
  for (;;) {
    // These are read before the outcomes, so that an answer in between ends the sleep at once.
    const sequences = drains.map(({ actor }) => actor.control.wakeSequence.get())
    const first = drains.map(({ outcome }) => outcome).indexOf(undefined)
    if (first < 0) return
    yield [(drains[first] as Drain).actor.control, sequences[first] as number]
  }
}

/** Blocks until each drain has an outcome. It needs no event loop, so it works at exit. */
export function settleBlocking(drains: readonly Drain[]): void {
  for (const [control, sequence] of pending(drains)) control.wakeSequence.wait(sequence, POLL_MS)
}

/** Resolves to the drains when each has an outcome, and keeps the process alive until then. */
export function settle(drains: readonly Drain[]): Promise<readonly Drain[]> {
  return keepAlive(async () => {
    for (const [control, sequence] of pending(drains)) {
      await control.wakeSequence.waitAsync(sequence, POLL_MS)
    }
    return drains
  })
}

/** Throws the failure among settled drains. Several become one error that names them all. */
export function throwIfFailed(drains: readonly Drain[]): void {
  const [first, ...others] = drains.flatMap((drain) => drain.error ?? [])
  if (!first) return
  const reason = [first.reason, ...others.map((error) => error.message)].join(". ")
  throw new HandlerError(first.handler, reason)
}

const reportedHandlers = new Set<string>()

/** Names each stalled handler on standard error, once. A failing one has reported itself. */
export function reportStalls(drains: readonly Drain[]): void {
  for (const { outcome, error } of drains) {
    if (outcome !== "stalled" || !error || reportedHandlers.has(error.handler)) continue
    reportedHandlers.add(error.handler)
    notice(error.message)
  }
}
