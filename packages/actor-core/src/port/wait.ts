import { checkDuration, checkSignal, TimeoutError } from "../errors.ts"
import { clearTimeout, setTimeout } from "../platform.ts"
import { readInbox } from "../transport/exchange.ts"
import { hold, release, whenFair } from "../transport/scheduler.ts"

/** How long to wait. A wait that is given up has consumed nothing. */
export interface WaitOptions {
  /** Milliseconds after which to reject with `TimeoutError`. Default: no limit. */
  readonly timeout?: number | undefined
  /** Rejects the wait with the signal's reason. */
  readonly signal?: AbortSignal | undefined
}

/** What an attempt gives while it has nothing to give. */
export const PENDING = Symbol("pending")
export type Attempt<T> = () => T | typeof PENDING

/** Tries to finish a wait, and says whether it did. */
type Waiter = () => boolean

/** Those who wait for one thing, in the order they came. */
export class Waiters {
  readonly #waiters = new Set<Waiter>()
  readonly #isWorthTrying: (previousFinished: boolean) => boolean
  #isDue = false

  /** @param isWorthTrying Asked before each waiter gets its try. */
  constructor(isWorthTrying: (previousFinished: boolean) => boolean) {
    this.#isWorthTrying = isWorthTrying
  }

  get isEmpty(): boolean {
    return this.#waiters.size === 0
  }

  add(waiter: Waiter): void {
    this.#waiters.add(waiter)
  }

  delete(waiter: Waiter): void {
    this.#waiters.delete(waiter)
  }

  /** Says that something has changed. A batch of changes gives the waiters one try. */
  notify(): void {
    if (this.#isDue || this.isEmpty) return
    this.#isDue = true
    whenFair(this.serve)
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

/** Calls `giveUp` at the timeout or when the signal aborts. Gives a function that calls it off. */
export function watchLimits(
  what: string,
  { timeout, signal }: WaitOptions,
  giveUp: (reason: unknown) => void,
): () => void {
  const onAbort = (): void => giveUp(signal?.reason)
  signal?.addEventListener("abort", onAbort)
  const timer =
    timeout !== undefined && timeout !== Infinity
      ? setTimeout(() => giveUp(new TimeoutError(what, timeout)), timeout)
      : undefined
  return () => {
    signal?.removeEventListener("abort", onAbort)
    clearTimeout(timer)
  }
}

export function checkLimits({ timeout, signal }: WaitOptions): void {
  if (timeout !== undefined) checkDuration("timeout", timeout)
  checkSignal(signal)
  signal?.throwIfAborted()
}

/**
 * Every wait in this package: tries `attempt` whenever one of `sources` changes, until it gives a
 * value or throws. Taking and resolving are one step, so a wait that times out has taken nothing.
 */
export function until<T>(
  what: string,
  attempt: Attempt<T>,
  sources: readonly Waiters[],
  options?: WaitOptions,
): Promise<T> {
  return new Promise<T>((resolve, reject) => {
    if (options) checkLimits(options)
    let isWaiting = true
    let callOff = (): void => {}

    const finish = <Result>(settle: (result: Result) => void, result: Result): true => {
      isWaiting = false
      for (const source of sources) source.delete(waiter)
      callOff()
      release()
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

    hold()
    for (const source of sources) source.add(waiter)
    for (const source of sources) source.notify()
    if (!isWaiting || !options) return
    callOff = watchLimits(what, options, (reason) => {
      if (!options.signal?.aborted) lastTry(sources)
      if (isWaiting) finish(reject, reason)
    })
  })
}

/** After a blocked event loop the timer fires first, though the answer came in time. */
function lastTry(sources: readonly Waiters[]): void {
  readInbox()
  for (const source of sources) source.serve()
}
