import { ClosedError } from "../../errors.ts"
import type { ClientSession } from "./client-session.ts"
import type { JobQueue } from "./deadlock.ts"

/** The promise of a callback's result, which reports whether the method has awaited it. */
class CallbackResult extends Promise<unknown> {
  onAwait: (() => void) | undefined

  static override get [Symbol.species](): PromiseConstructor {
    return Promise
  }

  // oxlint-disable-next-line unicorn/no-thenable -- it is a promise
  override then<Value = unknown, Recovery = never>(
    onValue?: ((value: unknown) => Value | PromiseLike<Value>) | null,
    onFailure?: ((failure: unknown) => Recovery | PromiseLike<Recovery>) | null,
  ): Promise<Value | Recovery> {
    this.onAwait?.()
    return super.then(onValue, onFailure)
  }
}

/** The callbacks of one call, which work until that call has finished. */
export class CallbackScope {
  /** The calls that the callbacks make wait here, since the call itself holds up the main queue. */
  readonly queue: JobQueue
  readonly #session: ClientSession
  readonly #callId: number
  /** Results that the method has not awaited, and that are pending or have failed. */
  readonly #unawaited = new Set<CallbackResult>()
  #isClosed = false

  constructor(session: ClientSession, callId: number, queue: JobQueue) {
    this.#session = session
    this.#callId = callId
    this.queue = queue
  }

  /** Runs the callback that was the argument at `position` of the method `name`. */
  callBack(name: string, position: number, args: unknown[], move: boolean): Promise<unknown> {
    if (this.#isClosed) {
      const message = `A callback passed to ${name} was called after that call had finished.`
      return Promise.reject(new ClosedError(`${message} Pass a Port or a shareableFn to keep.`))
    }
    const forget = (): void => void this.#unawaited.delete(result)
    const callback = { callId: this.#callId, position, args }
    // A pending promise with a second handler hides from async stack traces who awaits it. So the
    // bookkeeping is a link in the chain, and a failure is marked as handled only once it is there.
    const outcome = this.#session.runCallback(callback, move, this.queue).then(
      (value) => {
        forget()
        return value
      },
      (failure) => {
        Promise.prototype.then.call(result, undefined, () => "The method or `run` reports it.")
        throw failure
      },
    )
    const result = new CallbackResult((resolve, reject) => void outcome.then(resolve, reject))
    result.onAwait = forget
    this.#unawaited.add(result)
    return result
  }

  /**
   * Runs `work`, and then waits for the callbacks that it did not await, as a method that was written
   * for plain use would not. Their failure becomes the call's. Left unhandled, it would let one
   * client's mistake crash the wrapper.
   */
  async run<T>(work: () => T): Promise<Awaited<T>> {
    try {
      return await work()
    } finally {
      await this.#awaitCallbacks()
    }
  }

  close(): void {
    this.#isClosed = true
  }

  async #awaitCallbacks(): Promise<void> {
    let first: { readonly failure: unknown } | undefined
    for (const result of this.#unawaited) await result.catch((failure) => (first ??= { failure }))
    await new Promise<void>((resolve) => this.queue.afterJobs(resolve))
    if (first) throw first.failure
  }
}
