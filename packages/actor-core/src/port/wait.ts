import { onAbort } from "../abort-listeners.ts"
import { withCallerStack } from "../caller-stack.ts"
import { checkDuration, checkSignal, TimeoutError } from "../errors.ts"
import { clearTimeout, setTimeout } from "../platform.ts"
import { hold, listen, readWithoutServing, release, whenFair } from "../transport/scheduler.ts"

/** How long to wait. A wait that is given up has consumed nothing. */
export interface WaitOptions {
  /** Milliseconds after which to reject with `TimeoutError`. Default: no limit. */
  readonly timeout?: number | undefined
  /** Rejects the wait with the signal's reason. */
  readonly signal?: AbortSignal | undefined
  /** Whether the pending wait keeps the process alive, as in `timers/promises`. Default: `true`. */
  readonly ref?: boolean | undefined
}

/** The names in {@link WaitOptions}. */
export const waitOptionNames = ["timeout", "signal", "ref"] as const

/** What an attempt returns when the wait has to go on. */
export const PENDING = Symbol("pending")
export type Attempt<T> = () => T | typeof PENDING

/** Tries to finish a wait, and returns whether it did. */
type Waiter = () => boolean

/** The waits on one port or actor, in the order they began. */
export class Waiters {
  readonly #waiters = new Set<Waiter>()
  readonly #isWorthTrying: (previousFinished: boolean) => boolean
  #isDue = false

  /** @param isWorthTrying Called before each waiter is tried. If it returns false, the rest wait on. */
  constructor(isWorthTrying: (previousFinished: boolean) => boolean) {
    this.#isWorthTrying = isWorthTrying
  }

  get isEmpty(): boolean {
    return this.#waiters.size === 0
  }

  /** Whether a new waiter could finish without any further change. */
  get mayBeReady(): boolean {
    return this.#isWorthTrying(true)
  }

  add(waiter: Waiter): void {
    this.#waiters.add(waiter)
  }

  delete(waiter: Waiter): void {
    this.#waiters.delete(waiter)
  }

  /** Schedules a try for each waiter. Several calls in a row cause only one. */
  notify(): void {
    if (this.#isDue || this.isEmpty) return
    this.#isDue = true
    whenFair(this.serve)
  }

  /** Tries every waiter now, since one of them has a reason of its own to finish. */
  retryAll(): void {
    for (const waiter of this.#waiters) waiter()
  }

  readonly serve = (): void => {
    this.#isDue = false
    let finished = true
    for (const waiter of this.#waiters) {
      if (!this.#isWorthTrying(finished)) return
      finished = waiter()
    }
  }
}

/** Calls `giveUp` at the timeout or when the signal aborts. Returns a function that cancels both. */
export function watchLimits(
  what: string,
  { timeout, signal, ref }: WaitOptions,
  giveUp: (reason: unknown) => void,
): () => void {
  const stopListening = signal && onAbort(signal, () => giveUp(signal.reason))
  const timer =
    timeout !== undefined && timeout !== Infinity
      ? setTimeout(() => giveUp(new TimeoutError(what, timeout)), timeout)
      : undefined
  if (ref === false) timer?.unref()
  return () => {
    stopListening?.()
    clearTimeout(timer)
  }
}

export function checkLimits({ timeout, signal }: WaitOptions): void {
  if (timeout !== undefined) checkDuration("timeout", timeout)
  checkSignal(signal)
  signal?.throwIfAborted()
}

/**
 * Tries `attempt` whenever one of `sources` changes, until it returns a value or throws. Every wait
 * in this package is built on this. The attempt and the settling of the promise are one step, so a
 * wait that times out has taken nothing.
 */
export function until<T>(
  what: string,
  attempt: Attempt<T>,
  sources: readonly Waiters[],
  options?: WaitOptions,
): Promise<T> {
  return new Promise<T>((resolve, reject) => {
    if (options) checkLimits(options)
    const isHolding = options?.ref !== false
    let isWaiting = true
    let cancelLimits = (): void => {}

    const finish = <Result>(settle: (result: Result) => void, result: Result): true => {
      isWaiting = false
      for (const source of sources) source.delete(waiter)
      cancelLimits()
      if (isHolding) release()
      settle(result)
      return true
    }
    const waiter = (): boolean => {
      try {
        const result = attempt()
        return result !== PENDING && finish(resolve, result)
      } catch (failure) {
        return finish(reject, failure)
      }
    }

    if (isHolding) hold()
    else listen()
    for (const source of sources) source.add(waiter)
    for (const source of sources) if (source.mayBeReady) source.notify()
    if (!isWaiting || !options) return
    cancelLimits = watchLimits(what, options, (reason) => {
      if (options.signal?.aborted) return void finish(reject, reason)
      lastTry(sources)
      if (isWaiting) finish(resolve, withCallerStack(reason))
    })
  })
}

/** After the event loop was blocked, a timeout fires before an answer that came in time is read. */
function lastTry(sources: readonly Waiters[]): void {
  readWithoutServing()
  for (const source of sources) source.serve()
}
