import type { Step } from "./protocol.ts"

type TakeStep = (step: Step, value: unknown) => Promise<IteratorResult<unknown>>

/** An open stream keeps its wrapper from stopping, so one that nobody can reach is ended. */
const abandoned = new FinalizationRegistry<TakeStep>((takeStep) => {
  takeStep("return", undefined).catch(() => "The wrapper has ended, and the stream with it.")
})

/** The caller's end of a generator. Nothing is read ahead, so it behaves as a local one does. */
export class RemoteStream implements AsyncIterableIterator<unknown> {
  readonly #takeStep: TakeStep
  readonly #onEnd: () => void
  #isDone = false

  constructor(takeStep: TakeStep, onEnd: () => void) {
    this.#takeStep = takeStep
    this.#onEnd = onEnd
    abandoned.register(this, (step, value) => takeStep(step, value).finally(onEnd), this)
  }

  next(value?: unknown): Promise<IteratorResult<unknown>> {
    return this.#step("next", value)
  }

  return(value?: unknown): Promise<IteratorResult<unknown>> {
    return this.#step("return", value)
  }

  throw(failure?: unknown): Promise<IteratorResult<unknown>> {
    return this.#isDone ? Promise.reject(failure) : this.#step("throw", failure)
  }

  [Symbol.asyncIterator](): this {
    return this
  }

  async #step(step: Step, value: unknown): Promise<IteratorResult<unknown>> {
    if (this.#isDone) return { done: true, value: step === "return" ? value : undefined }
    try {
      const result = await this.#takeStep(step, value)
      if (result.done) this.#end()
      return result
    } catch (failure) {
      // If an item could not be sent, the generator is still open, and `for await` will not close it.
      if (!this.#isDone) await Promise.allSettled([this.#takeStep("return", undefined)])
      this.#end()
      throw failure
    }
  }

  #end(): void {
    this.#isDone = true
    abandoned.unregister(this)
    this.#onEnd()
  }
}

/** The `Symbol.asyncIterator` of every call's promise, since a stub cannot know which ones stream. */
export function iterateResult(this: Promise<unknown>): AsyncIterableIterator<unknown> {
  const forward = (step: Step) => (value?: unknown) =>
    this.then((result) => {
      if (result instanceof RemoteStream) return result[step](value)
      throw new TypeError("This method of the stub is not a generator. Await its result instead.")
    })
  return {
    next: forward("next"),
    return: forward("return"),
    throw: forward("throw"),
    [Symbol.asyncIterator]() {
      return this
    },
  }
}
