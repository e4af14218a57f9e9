import { type IOActorOptions, specFrom } from "../handlers/direct-options.ts"
import { emitVerbatim } from "../record/without-logger.ts"
import { createActor } from "./create.ts"
import { throwIfFailed } from "./drain.ts"
import { addExitHook } from "./exit-hooks.ts"
import { FanOut } from "./fan-out.ts"
import { HandlerError } from "./handler-error.ts"
import { flushAll, IOActorRef } from "./io-actor-ref.ts"
import { SLOT_BYTES } from "./shared/descriptor.ts"
import type { HandlerStats } from "./shared/handler-metrics.ts"
import { IOActorSupervisor, retire } from "./supervisor.ts"

export type { IOActorOptions }

/**
 * One destination with a thread of its own, for text that is not log records. It has a handler's
 * buffering, retries and drain at exit, and needs no configuration.
 *
 * ```ts
 * const audit = new IOActor({ type: "file", path: "audit.csv" })
 * audit.write("id,amount\n")
 * await audit.close()
 * ```
 */
export class IOActor {
  readonly #actor: IOActorRef
  readonly #fanOut: FanOut
  readonly #removeExitHook: () => void
  #closing: Promise<void> | undefined

  /**
   * Starts the thread, which does not keep the process alive.
   *
   * @throws TypeError for a bad option, and HandlerError for a file that cannot be opened.
   */
  constructor(options: IOActorOptions) {
    const table = new SharedArrayBuffer(SLOT_BYTES)
    const { descriptor, prepared } = createActor(
      table,
      { id: 0, spec: specFrom(options), predecessors: [], needsTakeover: false },
      { stallTimeoutMs: options.shutdownTimeout ?? 5000 },
    )
    const actors = [new IOActorRef(table, descriptor)] as const
    this.#actor = actors[0]
    this.#fanOut = new FanOut(actors)
    this.#removeExitHook = addExitHook({ first: () => actors, last: () => actors })
    IOActorSupervisor.start(this.#actor, prepared)
  }

  /**
   * Copies `data` for the actor to write in one piece. No line break is added.
   *
   * @throws TypeError if it is neither text nor bytes, and HandlerError after `close`.
   */
  write(data: string | Uint8Array): void {
    this.accept(data)
    if (data.length > 0) emitVerbatim(this.#fanOut, data)
  }

  /** @internal Throws what `write` would, or returns the actor to give the data to. */
  accept(data: unknown): IOActorRef {
    if (typeof data !== "string" && !ArrayBuffer.isView(data)) {
      throw new TypeError(`An IOActor writes a string or a Uint8Array, but got ${typeof data}.`)
    }
    if (this.#closing) throw new HandlerError(this.#actor.spec.name, "is closed. Make a new one.")
    return this.#actor
  }

  /**
   * Resolves when all earlier writes have been handed to the destination.
   *
   * @throws HandlerError, as a rejection, if they cannot be.
   */
  flush(): Promise<void> {
    return flushAll([this.#actor])
  }

  /**
   * Resolves to the text of an actor of type `memory`, also after `close`.
   *
   * @throws HandlerError, as a rejection, for any other type.
   */
  async read(): Promise<string> {
    const { name, type } = this.#actor.spec
    if (type !== "memory") throw new HandlerError(name, "cannot be read. Only type memory can.")
    await this.flush()
    return this.#actor.readText() ?? ""
  }

  /** Its counts, in which each write is one record. */
  stats(): HandlerStats {
    return this.#actor.stats()
  }

  /**
   * Flushes, closes the destination and ends the thread. It can be called again.
   *
   * @throws HandlerError, as a rejection, if something could not be written.
   */
  close(): Promise<void> {
    this.#closing ??= this.#close()
    return this.#closing
  }

  /** The same as `close`, for `await using`. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close()
  }

  async #close(): Promise<void> {
    this.#actor.retainContents()
    const drains = await retire([this.#actor])
    this.#removeExitHook()
    this.#actor.syncWriter.close()
    throwIfFailed(drains)
  }
}
