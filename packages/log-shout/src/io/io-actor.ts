import { Channel } from "@log-shout/actor-core"
import { type IOActorOptions, specFrom } from "../handlers/direct-options.ts"
import { emitVerbatim } from "../record/emit.ts"
import type { FrameSink } from "../record/frame.ts"
import { finish, throwIfFailed } from "./drain.ts"
import { atExit } from "./exit-hooks.ts"
import { HandlerError } from "./handler-error.ts"
import { IOActorRef } from "./io-actor-ref.ts"
import { retire } from "./retire.ts"
import { ControlBlock, type HandlerStats, SLOT_BYTES } from "./shared/control-block.ts"
import type { Sink, ThreadState } from "./sink.ts"
import { launch, markUnstarted, noticeNoThreads, prepare } from "./supervisor.ts"
import { SyncWriter } from "./sync-writer.ts"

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
  readonly #thread: ThreadState = { exiting: false }
  readonly #outlet: IOActorRef
  readonly #frames: FrameSink = { write: (frame, length) => this.#put(frame, length) }
  readonly #cancelExitDuty: () => void
  #sink: Sink
  #closing: Promise<void> | undefined

  /**
   * Starts the thread, which does not keep the process alive.
   *
   * @throws TypeError for a bad option, and HandlerError for a file that cannot be opened.
   */
  constructor(options: IOActorOptions) {
    const spec = specFrom(options)
    prepare(spec)
    const statuses = new SharedArrayBuffer(SLOT_BYTES)
    new ControlBlock(statuses, 0).claim(options.shutdownTimeout ?? 5000)
    const channel = new Channel({ capacity: spec.bufferSize }).address
    const assignment = { id: 0, spec, channel, after: [], hasGuestHost: false }
    const outlet = new IOActorRef(assignment, statuses, this.#thread)
    this.#outlet = this.#sink = outlet
    try {
      launch(outlet, statuses)
    } catch (error) {
      noticeNoThreads(error)
      markUnstarted(outlet)
      this.#sink = new SyncWriter(outlet, this.#thread)
    }
    this.#cancelExitDuty = atExit({
      begin: () => {
        this.#thread.exiting = true
        return [outlet]
      },
      end: () => [outlet],
    })
  }

  /**
   * Copies `data` for the actor to write in one piece. No line break is added.
   *
   * @throws TypeError if it is neither text nor bytes, and HandlerError after `close`.
   */
  write(data: string | Uint8Array): void {
    if (typeof data !== "string" && !ArrayBuffer.isView(data)) {
      throw new TypeError(`An IOActor writes a string or a Uint8Array, but got ${typeof data}.`)
    }
    if (this.#closing) throw new HandlerError(this.#outlet.spec.name, "is closed. Make a new one.")
    if (data.length > 0) emitVerbatim(this.#frames, data)
  }

  /**
   * Resolves when all earlier writes have been handed to the destination.
   *
   * @throws HandlerError, as a rejection, if they cannot be.
   */
  async flush(): Promise<void> {
    this.#outlet.status.stalled.set(0)
    const drains = [this.#outlet.flush()]
    await finish(drains)
    throwIfFailed(drains)
  }

  /**
   * Resolves to the text of an actor of type `memory`, also after `close`.
   *
   * @throws HandlerError, as a rejection, for any other type.
   */
  async read(): Promise<string> {
    const { name, type } = this.#outlet.spec
    if (type !== "memory") throw new HandlerError(name, "cannot be read. Only type memory can.")
    await this.flush()
    return new TextDecoder("utf-8", { ignoreBOM: true }).decode(this.#sink.contents())
  }

  /** Its counts, in which each write is one record. */
  stats(): HandlerStats {
    return this.#outlet.stats()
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

  #put(frame: Uint8Array, length: number): void {
    if (!this.#sink.put(frame, length)) this.#sink.drop()
    if (this.#sink.spec.sync || this.#thread.exiting) this.#sink.confirm()
  }

  async #close(): Promise<void> {
    if (this.#sink.spec.type === "memory") {
      this.#sink = new SyncWriter(this.#outlet, this.#thread, this.#sink.contents())
    } else if (this.#sink instanceof SyncWriter) this.#sink.close()
    const drains = await retire([this.#outlet])
    this.#cancelExitDuty()
    throwIfFailed(drains)
  }
}
