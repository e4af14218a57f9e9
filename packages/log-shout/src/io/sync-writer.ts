import { isMainThread } from "node:worker_threads"
import type { Channel } from "@log-shout/actor-core"
import type { Destination } from "../handlers/destination.ts"
import { openSynchronous, writesSynchronously } from "../handlers/open.ts"
import { InlineDestination } from "../handlers/stream/inline.ts"
import { ControlBlock } from "./shared/control-block.ts"
import type { IOActorDescriptor } from "./shared/descriptor.ts"
import { HandlerMetrics } from "./shared/handler-metrics.ts"
import { awaitPredecessors } from "./shared/predecessors.ts"
import { StallTimer } from "./shared/stall-timer.ts"
import { thisThread } from "./thread-state.ts"

/**
 * Writes a handler's records on the calling thread. It is used whenever the IO actor has no thread:
 * for an inline handler, before a deferred start, at exit, after shutdown, and where threads cannot
 * start. It cannot stay to retry, so a record that fails is dropped and counted. The records of a
 * handler that needs an event loop, such as otlp or custom, go to standard error.
 */
export class SyncWriter {
  readonly #table: SharedArrayBuffer
  readonly #descriptor: IOActorDescriptor
  readonly #control: ControlBlock
  readonly #metrics: HandlerMetrics
  #initialContents: Uint8Array | undefined
  #destination: Destination | undefined
  #stallAtExit: StallTimer | undefined

  constructor(table: SharedArrayBuffer, descriptor: IOActorDescriptor) {
    this.#table = table
    this.#descriptor = descriptor
    this.#control = new ControlBlock(table, descriptor.id)
    this.#metrics = new HandlerMetrics(table, descriptor, {
      mayWait: () => this.#mayWait(),
      isBesideActor: () => !writesSynchronously(descriptor.spec) && !this.#control.isStopped,
    })
  }

  get isOpen(): boolean {
    return this.#destination !== undefined
  }

  write(frame: Uint8Array, length: number): void {
    const destination = this.#open()
    destination.add(Buffer.from(frame.buffer, frame.byteOffset, length), 0, length)
    this.#writeBatch(destination)
  }

  /** Writes what waits in the actor's channel. No thread may be reading that channel. */
  writeBacklog(channel: Channel, prepared: SharedArrayBuffer | undefined): void {
    const destination = this.#open(prepared)
    const reader = channel.reader()
    reader.read((bytes, start, end) => destination.add(bytes, start, end))
    this.#writeBatch(destination)
    reader.release()
  }

  /** Gives a memory handler the text that its thread held. */
  startFrom(contents: Uint8Array): void {
    this.#initialContents = contents
  }

  contents(): Uint8Array | undefined {
    return this.#open().contents?.()
  }

  /** Closes the destination. The next write opens it again, with the same text if it is memory. */
  close(): void {
    this.#initialContents = this.#destination?.contents?.() ?? this.#initialContents
    // Only a compression can be left to wait for, and it reports its own failure.
    void this.#destination?.close?.()
    this.#destination = undefined
  }

  #open(prepared?: SharedArrayBuffer): Destination {
    if (this.#destination) return this.#destination
    const { spec } = this.#descriptor
    if (writesSynchronously(spec) && !this.#control.isStopped) {
      awaitPredecessors(this.#table, this.#descriptor, this.#metrics)
    }
    const local = writesSynchronously(spec)
      ? spec
      : { ...spec, type: "stderr" as const, inline: false as const }
    this.#destination =
      "inline" in local && local.inline === "stream" && isMainThread
        ? new InlineDestination(local, this.#metrics)
        : openSynchronous(local, this.#metrics, this.#initialContents, prepared)
    return this.#destination
  }

  #writeBatch(destination: Destination): void {
    const metrics = this.#metrics
    try {
      destination.write()
      if (metrics.isDropReportDue) {
        metrics.addDropReport(destination)
        destination.write()
      }
    } catch (error) {
      metrics.failed(error)
      metrics.abandoned(destination.discard())
    }
    metrics.endBatch()
  }

  /** A full pipe blocks the caller as it would any program, but it must not hold up the exit. */
  #mayWait(): boolean {
    if (!thisThread.isExiting && this.#control.phase !== "borrowed") return true
    this.#stallAtExit ??= new StallTimer(this.#control, "progress")
    return !this.#stallAtExit.hasExpired()
  }
}
