import type { Channel, ChannelReader } from "@log-shout/actor-core"
import type { Destination } from "../../handlers/destination.ts"
import { goesInPieces, type HandlerSpec } from "../../handlers/spec.ts"
import type { ControlBlock } from "../shared/control-block.ts"
import type { HandlerMetrics } from "../shared/handler-metrics.ts"
import { sendReply } from "../shared/reply.ts"
import { StallTimer } from "../shared/stall-timer.ts"
import { backOff, holdOff, LONGEST_LOCAL_MS, LONGEST_REMOTE_MS } from "./backoff.ts"

/** Small enough to stay in the processor's cache, and to give writers room again soon. */
const BATCH_BYTES = 64 * 1024
/** A nap that writes do not end, so that a steady stream of log calls pays for no wake-up. */
const LINGER_MS = 2
/** While drops go on, their count is written this often. */
const ANNOUNCE_EVERY_MS = 1000

export interface PumpParts {
  readonly spec: HandlerSpec
  readonly channel: Channel
  readonly status: ControlBlock
  readonly accounts: HandlerMetrics
  readonly destination: Destination
  /** Whether another actor is waiting to take this one's place. */
  readonly isReplaced: () => boolean
  /** Whether a failure ends the actor, for its supervisor to start it again. */
  readonly crashes: boolean
}

/** The IO actor's main loop. It moves records from a channel to a destination, batch by batch. */
export class WriterLoop {
  readonly #parts: PumpParts
  readonly #status: ControlBlock
  readonly #destination: Destination
  readonly #reader: ChannelReader
  /** How many records of this batch came in pieces. */
  #assembled = 0
  #announcedAt = Number.NEGATIVE_INFINITY

  constructor(parts: PumpParts) {
    this.#parts = parts
    this.#status = parts.status
    this.#destination = parts.destination
    this.#reader = parts.channel.reader()
  }

  /** Resolves when the channel is closed and drained, or another actor takes it over. */
  async run(): Promise<void> {
    const status = this.#status
    const { channel, isReplaced } = this.#parts
    for (let isFirst = true; ; isFirst = false) {
      // These are read before the channel, so the records that they speak of are visible in it.
      const closed = channel.closed
      const ticket = status.requested.get()
      const inPieces = status.inPieces.get()
      const asked = closed || ticket !== status.completed.get()

      status.busy.set(1)
      if (isReplaced()) return this.#handOver()
      // After a crash the first batch must cover all that the last one did.
      const limit = asked || (isFirst && this.#parts.crashes) ? Infinity : BATCH_BYTES
      const consumed = this.#reader.read(this.#add, limit)
      let sound = consumed === 0 || (await this.#deliver())
      if (sound) this.#release(asked ? inPieces : 0)

      if (sound && this.#shouldAnnounce(asked)) sound = await this.#announce()
      if (!sound) return isReplaced() ? this.#handOver() : this.#giveUp()
      if (asked) await this.#answer(ticket)
      if (closed) return this.#finish()
      status.busy.set(0)

      await this.#rest(consumed < limit, consumed > 0 || asked)
    }
  }

  readonly #add = (bytes: Buffer, start: number, end: number): void => {
    if (goesInPieces(end - start, this.#parts.spec)) this.#assembled++
    this.#destination.add(bytes, start, end)
  }

  /** Of the records in pieces that this batch had to have, those missing went to a crashed actor. */
  #release(expectedInPieces: number): void {
    this.#reader.release()
    this.#parts.accounts.abandoned(expectedInPieces - this.#assembled)
    this.#status.inPieces.add(-Math.max(expectedInPieces, this.#assembled))
    this.#assembled = 0
  }

  /** Writes the batch, trying again until it is written or there is no more point. */
  async #deliver(): Promise<boolean> {
    const status = this.#status
    const { channel, accounts, crashes, isReplaced } = this.#parts
    const { recoversQuickly } = this.#destination
    let sinceClosed: StallTimer | undefined
    const isHopeless = () => {
      if (channel.closed) sinceClosed ??= new StallTimer(status, "progress")
      return status.dismissed.get() === 1 || isReplaced() || sinceClosed?.outlasts() === true
    }

    for (;;) {
      // Only an attempt that began after a request may refuse it.
      const closed = channel.closed
      const ticket = status.requested.get()
      try {
        this.#reopenIfAsked()
        await this.#destination.write()
        accounts.settled()
        return true
      } catch (error) {
        if (crashes) throw error
        if (status.dismissed.get() === 1) return false
        accounts.failed(error)
        if (!recoversQuickly && closed) return false
        if (!recoversQuickly) status.answer(status.refused, ticket)

        const { retryAfter } = error as { retryAfter?: number }
        if (retryAfter) await holdOff(status, retryAfter, isHopeless)
        else await backOff(status, recoversQuickly ? LONGEST_REMOTE_MS : LONGEST_LOCAL_MS, ticket)
        if (isHopeless()) return false
      }
    }
  }

  #reopenIfAsked(): void {
    if (this.#status.reopen.swap(1, 0)) this.#destination.reopen?.()
  }

  #shouldAnnounce(asked: boolean): boolean {
    if (!this.#parts.accounts.owesAnnouncement) return false
    const due = performance.now() - this.#announcedAt > ANNOUNCE_EVERY_MS
    return asked || due || this.#reader.isEmpty
  }

  #announce(): Promise<boolean> {
    this.#announcedAt = performance.now()
    this.#parts.accounts.announce(this.#destination)
    return this.#deliver()
  }

  async #answer(ticket: number): Promise<void> {
    const status = this.#status
    try {
      this.#reopenIfAsked()
    } catch (error) {
      this.#parts.accounts.warn(error as Error)
      status.failedReopens.add()
    }
    await this.#destination.flush?.()
    const replyTo = status.replyTo.get()
    if (replyTo !== 0 && status.replyTo.swap(replyTo, 0)) {
      sendReply(replyTo, this.#destination.contents?.())
    }
    status.complete(ticket)
  }

  /** Goes straight on through a backlog, naps after activity, and otherwise sleeps until woken. */
  async #rest(caughtUp: boolean, isActive: boolean): Promise<void> {
    const { needsEventLoop, linger = LINGER_MS } = this.#destination
    const reader = this.#reader
    if (!needsEventLoop) {
      if (caughtUp && isActive) reader.pause(linger)
      else if (caughtUp) reader.wait()
      return
    }
    await new Promise(setImmediate)
    if (caughtUp) await (isActive ? reader.pauseAsync(linger) : reader.waitAsync())
  }

  async #handOver(): Promise<void> {
    const contents = this.#destination.contents?.()
    await this.#close()
    sendReply(this.#status.heir.get(), contents)
  }

  #giveUp(): Promise<void> {
    const { channel, accounts } = this.#parts
    accounts.abandoned(this.#destination.discard())
    accounts.settled()
    channel.close()
    let unread = 0
    this.#reader.read(() => unread++)
    accounts.abandoned(unread)
    return this.#finish()
  }

  async #finish(): Promise<void> {
    await this.#close()
    this.#parts.channel.dispose()
    this.#status.finish()
  }

  async #close(): Promise<void> {
    try {
      await this.#destination.close?.()
    } catch (error) {
      this.#parts.accounts.warn(error as Error)
    }
  }
}
