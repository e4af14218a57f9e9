import { clearInterval, setInterval } from "node:timers"
import { HandlerError } from "./handler-error.ts"
import { hasReached } from "./shared/atomic.ts"
import type { ControlBlock } from "./shared/control-block.ts"
import { StallTimer } from "./shared/stall-timer.ts"

/** How often a waiter looks for progress. An answer wakes it at once. */
const LOOK_EVERY_MS = 50

export type DrainOutcome = "done" | "failed" | "stalled"

/** A wait for one IO actor to answer a flush ticket, or to end. */
export class Drain {
  readonly status: ControlBlock
  readonly #handler: string
  readonly #until: number | "end"
  readonly #patience: number
  readonly #progress: StallTimer
  readonly #abandonedBefore: number
  #outcome: DrainOutcome | undefined

  constructor(handler: string, status: ControlBlock, until: number | "end", patience?: number) {
    this.status = status
    this.#handler = handler
    this.#until = until
    this.#patience = patience ?? status.patience.get()
    this.#progress = new StallTimer(status, "progress")
    this.#abandonedBefore = status.abandoned.get()
  }

  /** Nothing for as long as the wait goes on. */
  get outcome(): DrainOutcome | undefined {
    this.#outcome ??= this.#look()
    return this.#outcome
  }

  get error(): HandlerError | undefined {
    const { outcome, status } = this
    if (outcome === undefined || outcome === "done") return undefined
    const cause = status.lastError
    if (outcome === "failed") return new HandlerError(this.#handler, `could not write: ${cause}`)
    const reason = `made no progress for ${status.patience.get()} ms (shutdownTimeout)`
    const because = status.failures.get() > 0 ? `: ${cause}` : ""
    return new HandlerError(this.#handler, `${reason} and has records unwritten${because}`)
  }

  #look(): DrainOutcome | undefined {
    const { status } = this
    const ticket = this.#until
    if (status.finished || (ticket !== "end" && hasReached(status.completed.get(), ticket))) {
      return status.abandoned.get() !== this.#abandonedBefore ? "failed" : "done"
    }
    if (ticket !== "end" && hasReached(status.refused.get(), ticket)) return "failed"
    if (!this.#progress.outlasts(this.#patience)) return undefined
    status.stalled.set(1)
    return "stalled"
  }
}

/** Yields what to sleep on. All drains are looked at each time, so their timeouts run together. */
function* pending(drains: readonly Drain[]): Generator<[ControlBlock, news: number]> {
  for (;;) {
    // Read before the outcomes, so that an answer in between ends the sleep at once.
    const news = drains.map(({ status }) => status.news.get())
    const first = drains.map((drain) => drain.outcome).indexOf(undefined)
    if (first < 0) return
    yield [(drains[first] as Drain).status, news[first] as number]
  }
}

/** Blocks until each drain has an outcome. It needs no event loop, so it works at exit. */
export function finishBlocking(drains: readonly Drain[]): void {
  for (const [status, news] of pending(drains)) status.news.wait(news, LOOK_EVERY_MS)
}

/** Resolves when each drain has an outcome, and keeps the process alive until then. */
export async function finish(drains: readonly Drain[]): Promise<void> {
  const keepAlive = setInterval(() => {}, 2 ** 30)
  try {
    for (const [status, news] of pending(drains)) await status.news.waitAsync(news, LOOK_EVERY_MS)
  } finally {
    clearInterval(keepAlive)
  }
}

/** Throws the failure among finished drains. Several become one error that names them all. */
export function throwIfFailed(drains: readonly Drain[]): void {
  const [first, ...others] = drains.flatMap((drain) => drain.error ?? [])
  if (!first) return
  const reason = [first.reason, ...others.map((error) => error.message)].join(". ")
  throw new HandlerError(first.handler, reason)
}
