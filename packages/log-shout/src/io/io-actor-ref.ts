import { Channel, type WriteResult } from "@log-shout/actor-core"
import { runsUserCode, writesSynchronously } from "../handlers/open.ts"
import { goesInPieces, type HandlerSpec } from "../handlers/spec.ts"
import { severityOf } from "../record/levels.ts"
import { Drain, settle, settleBlocking, throwIfFailed } from "./drain.ts"
import { ControlBlock } from "./shared/control-block.ts"
import type { IOActorDescriptor } from "./shared/descriptor.ts"
import { HandlerMetrics, type HandlerStats } from "./shared/handler-metrics.ts"
import { receiveReply, replyChannel } from "./shared/reply.ts"
import { StallTimer } from "./shared/stall-timer.ts"
import { SyncWriter } from "./sync-writer.ts"
import { thisThread } from "./thread-state.ts"

/** With `overflow: drop`, how long a record larger than the buffer may go without progress. */
const OVERSIZE_MS = 250
/** After this long without a sign of life, a blocked log call checks on the actor's thread. */
const SUSPICIOUS_MS = 25
/**
 * A blocked log call waits through this many failures in a row, so that a brief fault loses nothing.
 * After more, it drops its record, so that an outage does not stop the program.
 */
const FAILURES_WAITED_OUT = 1

/** What other code may ask of an `IOActorSupervisor`, which documents these. */
export interface Supervisor {
  readonly released: Promise<void>
  endDeferral(): void
  checkHealth(): void
  drainWithoutThread(action: "flush" | "close"): boolean
  handOver(): void
}

/** One thread's handle on an IO actor. It decides what a write does when the actor falls behind. */
export class IOActorRef {
  readonly table: SharedArrayBuffer
  readonly channel: Channel
  readonly control: ControlBlock
  readonly metrics: HandlerMetrics
  /** Writes the actor's records from this thread, whenever the actor has no thread to do so. */
  readonly syncWriter: SyncWriter
  /** Present in the thread that owns the actor. */
  supervisor: Supervisor | undefined
  descriptor: IOActorDescriptor
  minSeverity: number
  /** False once the actor is known to have a thread, so that a write need not read the phase. */
  #mayBeDirect = true

  constructor(table: SharedArrayBuffer, descriptor: IOActorDescriptor) {
    this.table = table
    this.descriptor = descriptor
    this.minSeverity = severityOf(descriptor.spec.level)
    this.channel = Channel.at(descriptor.channel)
    this.control = new ControlBlock(table, descriptor.id)
    this.metrics = new HandlerMetrics(table, descriptor)
    this.syncWriter = new SyncWriter(table, descriptor)
  }

  get spec(): HandlerSpec {
    return this.descriptor.spec
  }

  /** Follows a `configure` that has kept the actor, and may have changed its level, for example. */
  update(descriptor: IOActorDescriptor): void {
    this.descriptor = descriptor
    this.minSeverity = severityOf(descriptor.spec.level)
  }

  /**
   * Takes a frame, or counts it as dropped. Returns false, having done neither, if the actor has
   * been closed. Never throws.
   */
  tryWrite(frame: Uint8Array, length: number): boolean {
    try {
      if (this.#mayBeDirect && this.#tryWriteDirectly(frame, length)) return true
      let result = this.channel.tryWrite(frame, length)
      if (result === "written") return true
      if (result === "full") result = this.#overflow(frame, length)
      if (result === "full") this.metrics.overflowed()
      if (result === "written" && goesInPieces(length, this.spec)) {
        this.metrics.addRecordsInPieces(1)
      }
      return result !== "closed"
    } catch (error) {
      this.metrics.warn(error)
      this.metrics.overflowed()
      return true
    }
  }

  /**
   * Writes a frame that the closed actor has refused, after those that it still has. A frame that
   * goes to standard error instead has no order to keep, and may come from the actor's own thread.
   */
  writeDirectly(frame: Uint8Array, length: number): void {
    if (writesSynchronously(this.spec)) this.#awaitStop()
    this.#mayBeDirect = this.control.isStopped
    this.syncWriter.write(frame, length)
  }

  #tryWriteDirectly(frame: Uint8Array, length: number): boolean {
    const { phase } = this.control
    if (phase === "stopped" && !this.syncWriter.isOpen) return false
    this.#mayBeDirect = phase === "direct" || phase === "stopped"
    if (!this.#mayBeDirect) return false
    this.syncWriter.write(frame, length)
    this.checkHealth()
    return true
  }

  #overflow(frame: Uint8Array, length: number): WriteResult {
    const { channel, spec } = this
    const toleratedFailures = spec.overflow === "block" ? FAILURES_WAITED_OUT : 0
    if (this.metrics.consecutiveFailures > toleratedFailures) {
      if (this.control.phase === "crashed") this.checkHealth()
      return "full"
    }
    if (spec.overflow === "block") return channel.write(frame, length, this.#blockingPolicy())

    if (!goesInPieces(length, spec) || channel.queuedBytes > channel.capacity / 2) return "full"
    const stall = new StallTimer(this.control, "progress")
    return channel.write(frame, length, () => !stall.hasExpired(OVERSIZE_MS))
  }

  /**
   * A stalled pipe blocks its writer for as long as it takes, as it would any program. The wait is
   * limited wherever it might never end: for users' code, at exit, after a failure, and if the
   * thread may be dead.
   */
  #blockingPolicy(): () => boolean {
    const { control, metrics } = this
    const needsProgress = runsUserCode(this.spec) || thisThread.isExiting
    const stall = new StallTimer(control, needsProgress ? "progress" : "heartbeat")
    return () => {
      if (stall.elapsed > SUSPICIOUS_MS) this.checkHealth()
      const failures = metrics.consecutiveFailures
      if (failures > FAILURES_WAITED_OUT) return false
      if (!control.isStalled && !stall.hasExpired()) return true
      const isInSystemCall =
        control.phase === "running" && (control.isThreadAlive ?? control.isBusy)
      if (isInSystemCall && !needsProgress && failures === 0) return true
      if (!control.isStalled) metrics.warn(`it made no progress for ${control.stallTimeoutMs} ms`)
      control.isStalled = true
      return false
    }
  }

  /** Lets the supervisor act now, since its own event loop may be the one that is blocked. */
  checkHealth(): void {
    this.supervisor?.checkHealth()
  }

  /** Asks the actor to hand over every record that is in the channel. */
  flush(timeoutMs?: number): Drain {
    const drain = new Drain(this, "flushed", timeoutMs)
    this.channel.wake()
    return drain
  }

  /** Refuses further records, and asks the actor to write the rest and stop. */
  close(timeoutMs?: number): Drain {
    const drain = new Drain(this, "stopped", timeoutMs)
    this.channel.close()
    if (this.control.stopIfDirect()) this.channel.dispose()
    return drain
  }

  /** Makes the next write open the file again. */
  reopen(): void {
    this.control.requestReopen()
    this.syncWriter.close()
  }

  /** Blocks until it has a memory handler's text. Returns `undefined` if the actor is stalled. */
  readText(): string | undefined {
    const bytes = this.#requestContents() ?? this.#finalContents()
    return bytes && new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes)
  }

  /** Call it before `close`, so that a memory handler can still be read afterwards. */
  retainContents(): void {
    const contents = this.spec.type === "memory" && this.#requestContents()
    if (contents) this.syncWriter.startFrom(contents)
  }

  stats(): HandlerStats {
    return this.metrics.stats(this.control.isStopped ? 0 : this.channel.queuedBytes)
  }

  #requestContents(): Uint8Array | undefined {
    const { control } = this
    if (this.channel.closed) return undefined
    // The actor replies at the end of any flush, even one that began before the latest records.
    const drain = this.flush()
    settleBlocking([drain])
    if (drain.outcome === "stalled") return undefined
    const reply = replyChannel()
    const stall = new StallTimer(control, "progress")
    let isRequested = false
    const contents = receiveReply(reply, () => {
      // Threads ask in turn, because the actor has room for one request.
      if (!isRequested && control.requestContents(reply.address)) {
        isRequested = true
        this.flush()
      }
      this.checkHealth()
      return !control.isStopped && !stall.hasExpired()
    })
    control.takeContentsRequest(reply.address)
    return contents
  }

  #finalContents(): Uint8Array | undefined {
    if (!this.channel.closed) return undefined
    this.#awaitStop()
    return this.syncWriter.contents()
  }

  #awaitStop(): void {
    if (!this.control.isStopped && !this.control.isStalled) settleBlocking([this.close()])
  }
}

/**
 * Resolves when the actors have handed over every earlier record.
 *
 * @throws HandlerError, as a rejection, naming each actor that fails or stalls.
 */
export async function flushAll(actors: readonly IOActorRef[]): Promise<void> {
  // An explicit flush gives an actor that has stalled before its whole timeout again.
  for (const { control } of actors) control.isStalled = false
  throwIfFailed(await settle(actors.map((actor) => actor.flush())))
}
