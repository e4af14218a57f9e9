import type { Channel, ChannelReader } from "@log-shout/actor-core"
import { now } from "../../handlers/clock.ts"
import type { Destination } from "../../handlers/destination.ts"
import { goesInPieces, type HandlerSpec } from "../../handlers/spec.ts"
import type { ControlBlock } from "../shared/control-block.ts"
import type { HandlerMetrics } from "../shared/handler-metrics.ts"
import { sendReply } from "../shared/reply.ts"
import { StallTimer } from "../shared/stall-timer.ts"
import { backOff, LONGEST_LOCAL_MS, LONGEST_REMOTE_MS, waitRetryAfter } from "./backoff.ts"

/** Small enough to stay in the processor's cache, and to give writers room again soon. */
const BATCH_BYTES = 64 * 1024
/** Writes do not end this pause, so a steady stream of log calls pays for no wake-up. */
const LINGER_MS = 2
/** While drops go on, a drop report is written this often. */
const DROP_REPORT_EVERY_MS = 1000

export interface WriterLoopOptions {
  readonly spec: HandlerSpec
  readonly channel: Channel
  readonly control: ControlBlock
  readonly metrics: HandlerMetrics
  readonly destination: Destination
  /** Whether a successor is waiting to take this thread's place. */
  readonly isReplaced: () => boolean
  /** Whether a failed write is thrown, to be retried in a new thread, instead of retried here. */
  readonly crashesOnFailure: boolean
}

/** The IO actor's main loop. It moves records from a channel to a destination, batch by batch. */
export class WriterLoop {
  readonly #options: WriterLoopOptions
  readonly #control: ControlBlock
  readonly #metrics: HandlerMetrics
  readonly #destination: Destination
  readonly #reader: ChannelReader
  /** How many records of this batch were larger than the buffer, and so came in pieces. */
  #assembled = 0
  #reportedDropsAt = Number.NEGATIVE_INFINITY

  constructor(options: WriterLoopOptions) {
    this.#options = options
    this.#control = options.control
    this.#metrics = options.metrics
    this.#destination = options.destination
    this.#reader = options.channel.reader()
  }

  /** Resolves when the channel is closed and drained, or a successor takes it over. */
  async run(): Promise<void> {
    const control = this.#control
    const { channel, isReplaced, crashesOnFailure } = this.#options
    for (let isFirst = true; ; isFirst = false) {
      // These are read before the channel, so the records that they cover are visible in it.
      const isClosed = channel.closed
      const flushId = control.latestFlushId
      const inPieces = this.#metrics.recordsInPieces
      const isFlushing = isClosed || control.flushState(flushId) !== "completed"

      control.isBusy = true
      if (isReplaced()) return this.#handOver()
      // After a crash, the first batch must include all of the batch that crashed.
      const limit = isFlushing || (isFirst && crashesOnFailure) ? Infinity : BATCH_BYTES
      const consumed = this.#reader.read(this.#add, limit)
      let isWritten = consumed === 0 || (await this.#write())
      if (isWritten) this.#release(isFlushing ? inPieces : 0)

      if (isWritten && this.#shouldReportDrops(isFlushing)) isWritten = await this.#reportDrops()
      if (!isWritten) return isReplaced() ? this.#handOver() : this.#giveUp()
      if (isFlushing) await this.#answerFlush(flushId)
      if (isClosed) return this.#stop()
      control.isBusy = false

      await this.#waitForRecords(consumed < limit, consumed > 0 || isFlushing)
    }
  }

  readonly #add = (bytes: Buffer, start: number, end: number): void => {
    if (goesInPieces(end - start, this.#options.spec)) this.#assembled++
    this.#destination.add(bytes, start, end)
  }

  /**
   * Frees the batch's room. A record that is larger than the buffer is freed piece by piece as it is
   * read, so a crash loses it. Any that callers have written and this batch lacks count as dropped.
   */
  #release(expectedInPieces: number): void {
    this.#reader.release()
    this.#metrics.abandoned(expectedInPieces - this.#assembled)
    this.#metrics.addRecordsInPieces(-Math.max(expectedInPieces, this.#assembled))
    this.#assembled = 0
  }

  /** Writes the batch, with retries. Returns false if it has given up. */
  async #write(): Promise<boolean> {
    const control = this.#control
    const { channel, crashesOnFailure, isReplaced } = this.#options
    const { recoversQuickly } = this.#destination
    let sinceClosed: StallTimer | undefined
    const shouldGiveUp = () => {
      if (channel.closed) sinceClosed ??= new StallTimer(control, "progress")
      return control.phase === "aborting" || isReplaced() || sinceClosed?.hasExpired() === true
    }

    for (;;) {
      // Only an attempt that began after a flush request may fail that flush.
      const isClosed = channel.closed
      const flushId = control.latestFlushId
      try {
        this.#reopenIfRequested()
        await this.#destination.write()
        this.#metrics.endBatch()
        return true
      } catch (error) {
        if (crashesOnFailure) throw error
        if (control.phase === "aborting") return false
        this.#metrics.failed(error)
        if (!recoversQuickly && isClosed) return false
        if (!recoversQuickly) control.failFlush(flushId)

        const { retryAfter } = error as { retryAfter?: number }
        const longestMs = recoversQuickly ? LONGEST_REMOTE_MS : LONGEST_LOCAL_MS
        if (retryAfter) await waitRetryAfter(control, retryAfter, shouldGiveUp)
        else await backOff(control, this.#metrics.consecutiveFailures, longestMs, flushId)
        if (shouldGiveUp()) return false
      }
    }
  }

  /** A failure is no failure to write, because the file that was open stays open. */
  #reopenIfRequested(): void {
    try {
      if (this.#control.takeReopenRequest()) this.#destination.reopen?.()
    } catch (error) {
      this.#metrics.reopenFailed(error)
    }
  }

  #shouldReportDrops(isFlushing: boolean): boolean {
    if (!this.#metrics.isDropReportDue) return false
    const isOverdue = now() - this.#reportedDropsAt > DROP_REPORT_EVERY_MS
    return isFlushing || isOverdue || this.#reader.isEmpty
  }

  #reportDrops(): Promise<boolean> {
    this.#reportedDropsAt = now()
    this.#metrics.addDropReport(this.#destination)
    return this.#write()
  }

  async #answerFlush(flushId: number): Promise<void> {
    this.#reopenIfRequested()
    await this.#destination.flush?.()
    const replyTo = this.#control.takeContentsRequest()
    if (replyTo !== 0) sendReply(replyTo, this.#destination.contents?.())
    this.#control.completeFlush(flushId)
  }

  /** Goes straight on through a backlog, pauses after activity, and otherwise sleeps until woken. */
  async #waitForRecords(isCaughtUp: boolean, isActive: boolean): Promise<void> {
    const { needsEventLoop, linger = LINGER_MS } = this.#destination
    const reader = this.#reader
    if (needsEventLoop) {
      await new Promise(setImmediate)
      if (isCaughtUp) await (isActive ? reader.pauseAsync(linger) : reader.waitAsync())
    } else if (isCaughtUp) {
      if (isActive) reader.pause(linger)
      else reader.wait()
    }
  }

  async #handOver(): Promise<void> {
    const contents = this.#destination.contents?.()
    await this.#closeDestination()
    sendReply(this.#control.handoverReplyTo, contents)
  }

  #giveUp(): Promise<void> {
    this.#metrics.abandoned(this.#destination.discard())
    this.#metrics.endBatch()
    this.#options.channel.close()
    let unread = 0
    this.#reader.read(() => unread++)
    this.#metrics.abandoned(unread)
    return this.#stop()
  }

  async #stop(): Promise<void> {
    await this.#closeDestination()
    this.#options.channel.dispose()
    this.#control.stop()
  }

  async #closeDestination(): Promise<void> {
    try {
      await this.#destination.close?.()
    } catch (error) {
      this.#metrics.warn(error)
    }
  }
}
