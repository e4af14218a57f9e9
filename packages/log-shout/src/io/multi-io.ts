import { emitVerbatim } from "../record/without-logger.ts"
import { FanOut } from "./fan-out.ts"
import { IOActor } from "./io-actor.ts"
import type { IOActorRef } from "./io-actor-ref.ts"

/** Anything that a `MultiIO` can write to, such as an `IOActor` or another `MultiIO`. */
export interface Writable {
  write(data: string | Uint8Array): unknown
  flush?(): unknown
  close?(): unknown
}

/**
 * Writes to several targets as if they were one. A target that fails does not hold back the others:
 * each gets every call, and then the failure is thrown, or an `AggregateError` of several.
 *
 * ```ts
 * const out = new MultiIO([new IOActor({ type: "stdout" }), new IOActor({ type: "file", path })])
 * out.write("to both\n")
 * await out.close()
 * ```
 */
export class MultiIO {
  readonly #targets: readonly Writable[]

  /**
   * Takes the targets as a list, or one by one.
   *
   * @throws TypeError if one has no `write`.
   */
  constructor(...targets: ReadonlyArray<Writable | readonly Writable[]>) {
    this.#targets = targets.flat()
    const bad = this.#targets.findIndex((target) => typeof target?.write !== "function")
    if (bad >= 0) {
      throw new TypeError(`Target ${bad} of a MultiIO has no write method. Give it IOActors.`)
    }
  }

  /**
   * Passes `data` to each target as it is. No line break is added.
   *
   * @throws What a target throws, or an `AggregateError` if several do.
   */
  write(data: string | Uint8Array): void {
    const errors: unknown[] = []
    const actors: IOActorRef[] = []
    for (const target of this.#targets) {
      try {
        if (isPlainIOActor(target)) actors.push(target.accept(data))
        else target.write(data)
      } catch (error) {
        errors.push(error)
      }
    }
    // The IO actors share one encoding of the data, as a logger's handlers share a record's.
    if (actors.length > 0 && data.length > 0) emitVerbatim(new FanOut(actors), data)
    throwIfAny(errors)
  }

  /** Resolves when every target has handed over what was written before. */
  flush(): Promise<void> {
    return this.#onEach("flush")
  }

  /** Closes every target. */
  close(): Promise<void> {
    return this.#onEach("close")
  }

  /** The same as `close`, for `await using`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close()
  }

  async #onEach(method: "flush" | "close"): Promise<void> {
    const results = await Promise.allSettled(this.#targets.map(async (one) => one[method]?.()))
    throwIfAny(results.flatMap((result) => (result.status === "rejected" ? [result.reason] : [])))
  }
}

/** An `IOActor` whose `write` has been overridden is called like any other target. */
function isPlainIOActor(target: Writable): target is IOActor {
  return target instanceof IOActor && target.write === IOActor.prototype.write
}

function throwIfAny(errors: unknown[]): void {
  if (errors.length === 1) throw errors[0]
  if (errors.length > 1) throw new AggregateError(errors, errors.map(String).join("; "))
}
