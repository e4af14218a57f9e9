import { now } from "../../handlers/clock.ts"
import type { DeliveryMetrics, Destination } from "../../handlers/destination.ts"
import { frameOf } from "../../record/without-logger.ts"
import { describe, HandlerError } from "../handler-error.ts"
import { notice } from "../notice.ts"
import type { AtomicInt32, AtomicInt64 } from "./atomic.ts"
import { ControlBlock } from "./control-block.ts"
import { type IOActorDescriptor, METRICS_OFFSET, slotFields } from "./descriptor.ts"

/** One handler's counts, over all threads, since its IO actor started. */
export interface HandlerStats {
  /** Records handed to the destination. */
  readonly written: number
  /** Records lost to a full buffer, or to a destination that failed or refused them. */
  readonly dropped: number
  /** Bytes of records that wait for the IO actor. */
  readonly queuedBytes: number
  /** How often the IO actor was started again after a crash or the death of its thread. */
  readonly restarts: number
  /** The message of the latest failure. It stays after the destination has recovered. */
  readonly lastError: string | undefined
}

/** What the metrics need to know of the writer that reports to them. */
interface Writer {
  /** Whether a write goes on waiting for room in its destination. */
  mayWait(): boolean
  /**
   * Whether it writes to standard error while the IO actor is still at work. Its records are then
   * counted, but they do not show that the actor or its destination is well.
   */
  isBesideActor?(): boolean
}

/** A destination that fails and recovers over and over must not flood standard error. */
const MS_BETWEEN_NOTICES = 60_000
/** A handler that crashes this often in a row on a drop report has to go on without it. */
const MOST_REPORT_CRASHES = 3
const ERROR_TEXT_BYTES = 832

/**
 * One handler's counts, in shared memory. It prints the handler's failures on standard error, and
 * makes the drop report: the record that tells a destination how many records it has missed.
 */
export class HandlerMetrics implements DeliveryMetrics {
  readonly #name: string
  readonly #control: ControlBlock
  readonly #writer: Writer | undefined
  readonly #written: AtomicInt64
  readonly #dropped: AtomicInt64
  readonly #restarts: AtomicInt32
  readonly #consecutiveFailures: AtomicInt32
  readonly #losses: AtomicInt32
  readonly #failedReopens: AtomicInt32
  readonly #recordsInPieces: AtomicInt32
  /** How many drops have been reported. Unreported drops of a predecessor are subtracted from it. */
  readonly #reportedDrops: AtomicInt64
  /** The drops in the report that is being written, for the next thread if this one crashes. */
  readonly #dropsInFlight: AtomicInt64
  readonly #reportCrashes: AtomicInt32
  readonly #nextNoticeAt: AtomicInt64
  readonly #errorLength: AtomicInt32
  readonly #errorText: Buffer
  /** While this writer's batch is a drop report, the number in that report. Otherwise 0. */
  #reporting = 0
  /** Whether the destination has taken a record since the last failure or drop report. */
  #isAccepting = false

  constructor(
    table: SharedArrayBuffer,
    { id, spec }: Pick<IOActorDescriptor, "id" | "spec">,
    writer?: Writer,
  ) {
    const fields = slotFields(table, id, METRICS_OFFSET)
    this.#name = spec.name
    this.#control = new ControlBlock(table, id)
    this.#writer = writer
    this.#written = fields.int64()
    this.#dropped = fields.int64()
    this.#restarts = fields.int32()
    this.#consecutiveFailures = fields.int32()
    this.#losses = fields.int32()
    this.#failedReopens = fields.int32()
    this.#recordsInPieces = fields.int32()
    this.#reportedDrops = fields.int64()
    this.#dropsInFlight = fields.int64()
    this.#reportCrashes = fields.int32()
    this.#nextNoticeAt = fields.int64()
    this.#errorLength = fields.int32()
    this.#errorText = fields.bytes(ERROR_TEXT_BYTES)
  }

  stats(queuedBytes = 0): HandlerStats {
    return {
      written: this.#written.get(),
      dropped: this.#dropped.get(),
      queuedBytes,
      restarts: this.#restarts.get(),
      lastError: this.lastError,
    }
  }

  get lastError(): string | undefined {
    return this.#errorText.toString("utf8", 0, this.#errorLength.get()) || undefined
  }

  /** Failed attempts in a row. Once a retry has failed too, log calls stop waiting for room. */
  get consecutiveFailures(): number {
    return this.#consecutiveFailures.get()
  }

  /** Rises whenever accepted records are given up. A flush that sees it rise fails. */
  get losses(): number {
    return this.#losses.get()
  }

  get failedReopens(): number {
    return this.#failedReopens.get()
  }

  /** Records larger than the buffer that are not written yet. A crash loses those it has read. */
  get recordsInPieces(): number {
    return this.#recordsInPieces.get()
  }

  addRecordsInPieces(count: number): void {
    this.#recordsInPieces.add(count)
  }

  written(count: number): void {
    if (!this.#writer?.isBesideActor?.()) {
      this.#succeeded()
      if (count > 0) this.#isAccepting = true
    }
    if (!this.#reporting) this.#written.add(count)
  }

  dropped(count: number, cause: Error): void {
    this.#succeeded()
    if (this.#reporting) return
    this.#dropped.add(count)
    this.#recordError("dropped records", cause)
  }

  /** Counts a record that found no room in the buffer. */
  overflowed(): void {
    this.#dropped.add(1)
  }

  abandoned(count: number): void {
    if (count <= 0) return
    if (this.#reporting) {
      // The report was not written, so a later one has to cover its drops.
      this.#reportedDrops.add(-this.#reporting)
      return
    }
    this.#dropped.add(count)
    this.#losses.add()
  }

  warn(cause: unknown): void {
    this.#recordError("has a problem", cause)
  }

  /** An attempt has failed, and its records are kept for the next. */
  failed(cause: unknown): void {
    this.#isAccepting = false
    this.#recordError("is failing", cause)
    this.#consecutiveFailures.add()
    this.#control.recordHeartbeat()
  }

  reopenFailed(cause: unknown): void {
    this.warn(cause)
    this.#failedReopens.add()
  }

  restarted(): void {
    this.#restarts.add()
  }

  readonly keepWaiting = (): boolean => {
    this.#control.recordHeartbeat()
    return this.#writer?.mayWait() ?? false
  }

  /** Whether there are drops to report, and the destination has just taken records again. */
  get isDropReportDue(): boolean {
    return this.#isAccepting && this.#dropped.get() > this.#reportedDrops.get()
  }

  /** Adds the drop report to an empty batch. Call `endBatch` once it is written or given up. */
  addDropReport(destination: Destination): void {
    const dropped = this.#takeUnreportedDrops()
    if (dropped === 0) return
    const message = `dropped ${dropped} ${dropped === 1 ? "record" : "records"}`
    const fields = { dropped, handler: this.#name }
    const frame = frameOf({ level: "warn", name: "log-shout", message, fields })
    this.#reporting = dropped
    this.#dropsInFlight.set(dropped)
    this.#isAccepting = false
    destination.add(frame, 0, frame.length)
  }

  endBatch(): void {
    if (!this.#reporting) return
    this.#reporting = 0
    this.#dropsInFlight.set(0)
    this.#reportCrashes.set(0)
  }

  /** For a new thread. If the last one crashed on a drop report, that report is due again. */
  resumeDropReport(): void {
    const dropped = this.#dropsInFlight.get()
    if (dropped === 0) return
    this.#dropsInFlight.set(0)
    if (this.#reportCrashes.add() === MOST_REPORT_CRASHES) return this.#reportCrashes.set(0)
    this.#reportedDrops.add(-dropped)
    this.#isAccepting = true
  }

  /** Takes on the duty to report the drops that a replaced handler could not. */
  inheritDrops(predecessor: HandlerMetrics): void {
    this.#reportedDrops.add(-predecessor.#takeUnreportedDrops())
  }

  #takeUnreportedDrops(): number {
    const reported = this.#reportedDrops.get()
    const dropped = this.#dropped.get()
    const isTaken = dropped > reported && this.#reportedDrops.compareAndSet(reported, dropped)
    return isTaken ? dropped - reported : 0
  }

  #succeeded(): void {
    this.#control.recordProgress()
    this.#consecutiveFailures.set(0)
  }

  #recordError(what: string, cause: unknown): void {
    const previous = this.lastError
    const message = describe(cause)
    // There is no lock. At worst, a thread that reads meanwhile gets parts of two messages.
    this.#errorLength.set(this.#errorText.write(message))
    if (this.consecutiveFailures > 0 || this.lastError === previous) return
    if (now() < this.#nextNoticeAt.get()) return
    this.#nextNoticeAt.set(Math.floor(now()) + MS_BETWEEN_NOTICES)
    notice(new HandlerError(this.#name, `${what}: ${message}`).message)
  }
}
