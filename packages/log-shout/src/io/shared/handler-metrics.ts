import type { Channel } from "@log-shout/actor-core"
import type { DeliveryMetrics, Destination } from "../../handlers/destination.ts"
import { frameOf } from "../../record/emit.ts"
import { describe, HandlerError } from "../handler-error.ts"
import { notice } from "../notice.ts"
import type { ControlBlock } from "./control-block.ts"

/** A destination that fails and recovers over and over must not flood standard error. */
const SECONDS_BETWEEN_NOTICES = 60
/** A handler may be unable to take the record about drops at all, and must then get on without. */
const MOST_ANNOUNCEMENT_CRASHES = 3

/** Keeps one handler's counts, and tells people of its failures and its destination of its drops. */
export class HandlerMetrics implements DeliveryMetrics {
  readonly #name: string
  readonly #status: ControlBlock
  readonly #mayWait: () => boolean
  /** How many drops the batch tells of, if it is our own record, which counts neither way. */
  #announcing = 0
  #accepting = false

  constructor(name: string, status: ControlBlock, mayWait: () => boolean) {
    this.#name = name
    this.#status = status
    this.#mayWait = mayWait
  }

  written(count: number): void {
    this.progressed()
    this.#status.failures.set(0)
    if (count > 0) this.#accepting = true
    if (!this.#announcing) this.#status.written.add(count)
  }

  dropped(count: number, cause: Error): void {
    this.progressed()
    this.#status.failures.set(0)
    if (this.#announcing) return
    this.#status.dropped.add(count)
    this.#report("dropped records", cause)
  }

  abandoned(count: number): void {
    if (count <= 0) return
    if (this.#announcing) {
      // Those drops are left for a later record, or a later actor, to tell of.
      this.#status.announced.add(-this.#announcing)
      return
    }
    this.#status.dropped.add(count)
    this.#status.abandoned.add()
  }

  /** Winds up for an actor that cannot: what is in its channel is dropped, less `alreadyPassed`. */
  abandonChannel(channel: Channel, alreadyPassed = 0): void {
    channel.close()
    let unread = 0
    channel.reader().read(() => unread++)
    this.settled()
    this.abandoned(unread - alreadyPassed)
    channel.dispose()
    this.#status.finish()
  }

  warn(cause: Error): void {
    this.#report("has a problem", cause)
  }

  readonly keepWaiting = (): boolean => {
    this.#status.pulse.add()
    return this.#mayWait()
  }

  progressed(): void {
    this.#status.progress.add()
    this.#status.pulse.add()
    this.#status.stalled.set(0)
  }

  /** An attempt failed, and its records are kept for the next. */
  failed(cause: unknown): void {
    this.#accepting = false
    this.#report("is failing", cause)
    this.#status.failures.add()
    this.#status.pulse.add()
  }

  /** Whether there are drops to tell of, and the destination has just taken records again. */
  get owesAnnouncement(): boolean {
    return this.#accepting && this.#status.dropped.get() > this.#status.announced.get()
  }

  /** Makes a batch of the one record that says how many were dropped. Call `settled` after it. */
  announce(destination: Destination): void {
    const announced = this.#status.announced.get()
    const dropped = this.#status.dropped.get() - announced
    if (dropped <= 0 || !this.#status.announced.swap(announced, announced + dropped)) return
    const message = `dropped ${dropped} ${dropped === 1 ? "record" : "records"}`
    const fields = { dropped, handler: this.#name }
    const frame = frameOf({ level: "warn", name: "log-shout", message, fields })
    this.#announcing = dropped
    this.#status.announcing.set(dropped)
    this.#accepting = false
    destination.add(frame, 0, frame.length)
  }

  /** The batch is done with. */
  settled(): void {
    if (this.#announcing) this.#endAnnouncement()
  }

  /** For a restarted actor: if the last one crashed on the record about drops, that is owed again. */
  resumeAnnouncement(): void {
    const status = this.#status
    const dropped = status.announcing.get()
    if (dropped === 0) return
    if (status.announcementCrashes.add() === MOST_ANNOUNCEMENT_CRASHES)
      return this.#endAnnouncement()
    status.announcing.set(0)
    status.announced.add(-dropped)
    this.#accepting = true
  }

  #endAnnouncement(): void {
    this.#announcing = 0
    this.#status.announcing.set(0)
    this.#status.announcementCrashes.set(0)
  }

  #report(what: string, cause: unknown): void {
    const status = this.#status
    const previous = status.lastError
    const message = describe(cause)
    status.lastError = message
    if (status.failures.get() > 0 || status.lastError === previous) return
    const now = Math.floor(Date.now() / 1000)
    if (Math.abs(now - status.reportedAt.get()) < SECONDS_BETWEEN_NOTICES) return
    status.reportedAt.set(now)
    notice(new HandlerError(this.#name, `${what}: ${message}`).message)
  }
}
