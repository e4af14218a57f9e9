import type { Destination } from "../handlers/destination.ts"
import { isLocal, openLocal } from "../handlers/open.ts"
import type { HandlerSpec } from "../handlers/spec.ts"
import { finishBlocking } from "./drain.ts"
import type { IOActorRef } from "./io-actor-ref.ts"
import { HandlerMetrics } from "./shared/handler-metrics.ts"
import { StallTimer } from "./shared/stall-timer.ts"
import type { Sink, ThreadState } from "./sink.ts"
import { writeOnce } from "./write-once.ts"

/**
 * Writes a handler's records from the calling thread, for when it has no IO actor: after shutdown,
 * and where threads cannot start. What needs an actor, otlp and custom, goes to standard error.
 */
export class SyncWriter implements Sink {
  readonly spec: HandlerSpec
  readonly least: number
  readonly #outlet: IOActorRef
  readonly #accounts: HandlerMetrics
  readonly #inherited: Uint8Array | undefined
  #destination: Destination | undefined

  /** `inherited` is what a memory handler held when its actor ended. */
  constructor(outlet: IOActorRef, thread: ThreadState, inherited?: Uint8Array) {
    this.spec = outlet.spec
    this.least = outlet.least
    this.#outlet = outlet
    this.#inherited = inherited
    let stall: StallTimer | undefined
    this.#accounts = new HandlerMetrics(this.spec.name, outlet.status, () => {
      if (!thread.exiting) return true
      stall ??= new StallTimer(outlet.status, "progress")
      return !stall.outlasts()
    })
  }

  put(frame: Uint8Array, length: number): boolean {
    const destination = this.#open()
    destination.add(Buffer.from(frame.buffer, frame.byteOffset, length), 0, length)
    writeOnce(destination, this.#accounts)
    return true
  }

  drop(): void {
    this.#outlet.drop()
  }

  confirm(): void {}

  contents(): Uint8Array | undefined {
    return this.#open().contents?.()
  }

  reopen(): void {
    if (this.spec.type === "file") this.close()
  }

  close(): void {
    // Only a compression can be left to wait for, and it reports its own failure.
    void this.#destination?.close?.()
    this.#destination = undefined
  }

  #open(): Destination {
    if (this.#destination) return this.#destination
    // The actor may still be writing this thread's earlier records.
    if (this.#outlet.status.stalled.get() === 0) finishBlocking([this.#outlet.close()])
    const spec = isLocal(this.spec)
      ? this.spec
      : ({ ...this.spec, type: "stderr", inline: false } as const)
    this.#destination = openLocal(spec, this.#accounts, this.#inherited)
    return this.#destination
  }
}
