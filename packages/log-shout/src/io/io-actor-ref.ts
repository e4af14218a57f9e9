import { Channel } from "@log-shout/actor-core"
import { goesInPieces, type HandlerSpec } from "../handlers/spec.ts"
import { severityOf } from "../record/levels.ts"
import { Drain, finishBlocking } from "./drain.ts"
import { ControlBlock, type HandlerStats } from "./shared/control-block.ts"
import type { IOActorDescriptor } from "./shared/descriptor.ts"
import { HandlerMetrics } from "./shared/handler-metrics.ts"
import { receiveReply, replyChannel } from "./shared/reply.ts"
import { StallTimer } from "./shared/stall-timer.ts"
import type { Sink, ThreadState } from "./sink.ts"

/** How long a handler that drops may still take over a record that is larger than its buffer. */
const OVERSIZE_MS = 250

/** One thread's connection to an IO actor. It decides what happens when the actor falls behind. */
export class IOActorRef implements Sink {
  readonly assignment: IOActorDescriptor
  readonly spec: HandlerSpec
  readonly least: number
  readonly channel: Channel
  readonly status: ControlBlock
  readonly #thread: ThreadState

  constructor(assignment: IOActorDescriptor, statuses: SharedArrayBuffer, thread: ThreadState) {
    this.assignment = assignment
    this.spec = assignment.spec
    this.least = severityOf(this.spec.level)
    this.channel = Channel.at(assignment.channel)
    this.status = new ControlBlock(statuses, assignment.id)
    this.#thread = thread
  }

  put(frame: Uint8Array, length: number): boolean {
    try {
      let outcome = this.channel.tryWrite(frame, length)
      if (outcome === "written") return true
      if (outcome === "full") outcome = this.#overflow(frame, length)
      if (outcome === "full") this.drop()
      if (outcome === "written" && goesInPieces(length, this.spec)) this.status.inPieces.add()
      return outcome !== "closed"
    } catch (error) {
      this.#accounts().warn(error as Error)
      this.drop()
      return true
    }
  }

  drop(): void {
    this.status.dropped.add(1)
  }

  #overflow(frame: Uint8Array, length: number): ReturnType<Channel["write"]> {
    const { channel, status } = this
    if (status.failures.get() > 0) return "full"
    if (this.spec.overflow === "block") return channel.write(frame, length, this.#blockingPolicy())

    if (!goesInPieces(length, this.spec) || channel.queuedBytes > channel.capacity / 2)
      return "full"
    const stall = new StallTimer(status, "progress")
    return channel.write(frame, length, () => !stall.outlasts(OVERSIZE_MS))
  }

  /**
   * A stalled pipe holds its writer for as long as it takes, as it would any program. The wait is
   * bounded where it might have no end: for users' code, at exit, and if the actor may be gone.
   */
  #blockingPolicy(): () => boolean {
    const { status } = this
    const mustProgress = this.spec.type === "custom" || this.#thread.exiting
    const stall = new StallTimer(status, mustProgress ? "progress" : "pulse")
    return () => {
      if (status.failures.get() > 0) return false
      const mayBeGone =
        status.starts.get() === 0 || (this.assignment.hasGuestHost && status.adopted.get() === 0)
      if (!mustProgress && !mayBeGone) return true
      if (status.stalled.get() === 0 && stall.outlasts()) {
        status.stalled.set(1)
        this.#accounts().warn(new Error(`it made no progress for ${status.patience.get()} ms`))
      }
      return status.stalled.get() === 0
    }
  }

  confirm(): void {
    // Also after a failure, since the destination may be back, and only an attempt can tell.
    if (this.status.stalled.get() === 0) finishBlocking([this.flush()])
  }

  /** Asks for every record that is in the channel to be handed over. */
  flush(patience?: number): Drain {
    // The actor reads the ticket before the channel, and we wrote to the channel before drawing it.
    const ticket = this.status.requested.add()
    const drain = new Drain(this.spec.name, this.status, ticket, patience)
    this.status.requested.notify()
    this.channel.wake()
    return drain
  }

  /** Refuses further records, and asks the actor to write the rest and end. */
  close(patience?: number): Drain {
    const drain = new Drain(this.spec.name, this.status, "end", patience)
    this.channel.close()
    this.flush()
    return drain
  }

  reopen(): void {
    this.status.reopen.set(1)
  }

  contents(): Uint8Array | undefined {
    const { status } = this
    const reply = replyChannel()
    const stall = new StallTimer(status, "progress")
    let asked = false
    const contents = receiveReply(reply, () => {
      // Threads ask in turn: the actor clears the word as it takes a request.
      if (!asked && status.replyTo.swap(0, reply.address)) {
        asked = true
        this.flush()
      }
      return !status.finished && !stall.outlasts()
    })
    status.replyTo.swap(reply.address, 0)
    return contents
  }

  stats(): HandlerStats {
    const { status } = this
    return {
      written: status.written.get(),
      dropped: status.dropped.get(),
      queuedBytes: status.finished ? 0 : this.channel.queuedBytes,
      restarts: status.restarts.get(),
      lastError: status.lastError,
    }
  }

  #accounts(): HandlerMetrics {
    return new HandlerMetrics(this.spec.name, this.status, () => false)
  }
}
