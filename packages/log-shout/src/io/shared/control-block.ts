import type { AtomicInt32, AtomicInt64 } from "./atomic.ts"
import { SLOT_BYTES, slotFields } from "./descriptor.ts"
import { currentThreadId, threadExists } from "./os-thread.ts"

/** The stages of an IO actor's life. docs/architecture.md draws the transitions between them. */
const PHASES = [
  /** The actor has no thread, and each log call writes its own record. */
  "direct",
  /** A thread is on its way. Records wait in the channel. */
  "starting",
  /** The exiting main thread reads the channel, because the actor's thread is not ready yet. */
  "borrowed",
  /** The actor's thread reads the channel, until that is closed and empty. */
  "running",
  /** The thread has failed, and the supervisor is to start another. */
  "crashed",
  /** The thread is to leave the channel to a successor, which the root thread starts. */
  "handingOver",
  /** The actor has stalled while stopping, and is to drop what it still holds. */
  "aborting",
  /** The actor has done all that it ever will. */
  "stopped",
] as const

export type Phase = (typeof PHASES)[number]

/**
 * The state that an IO actor shares with the threads that use it: its phase, flush requests and
 * signs of life. It is in shared memory, so it needs no event loop and it outlives a crash.
 */
export class ControlBlock {
  readonly #id: number
  readonly #table: SharedArrayBuffer
  /** The id of the actor that has this slot now. */
  readonly #ownerId: AtomicInt32
  readonly #phase: AtomicInt32
  /** Rises after a flush is answered or the phase changes. Threads that flush sleep on it. */
  readonly #wakeSequence: AtomicInt32
  readonly #flushRequested: AtomicInt32
  readonly #flushCompleted: AtomicInt32
  readonly #flushFailed: AtomicInt32
  readonly #heartbeat: AtomicInt32
  readonly #progress: AtomicInt32
  readonly #stallTimeoutMs: AtomicInt32
  readonly #isStalled: AtomicInt32
  readonly #isBusy: AtomicInt32
  readonly #osThreadId: AtomicInt32
  readonly #isReopenRequested: AtomicInt32
  readonly #contentsReplyTo: AtomicInt64
  readonly #handoverReplyTo: AtomicInt64

  constructor(table: SharedArrayBuffer, id: number) {
    const fields = slotFields(table, id)
    this.#id = id
    this.#table = table
    this.#ownerId = fields.int32()
    this.#phase = fields.int32()
    this.#wakeSequence = fields.int32()
    this.#flushRequested = fields.int32()
    this.#flushCompleted = fields.int32()
    this.#flushFailed = fields.int32()
    this.#heartbeat = fields.int32()
    this.#progress = fields.int32()
    this.#stallTimeoutMs = fields.int32()
    this.#isStalled = fields.int32()
    this.#isBusy = fields.int32()
    this.#osThreadId = fields.int32()
    this.#isReopenRequested = fields.int32()
    this.#contentsReplyTo = fields.int64()
    this.#handoverReplyTo = fields.int64()
  }

  // The phase and its transitions. Each transition returns whether it took place.

  /** Clears the slot for a new actor. Call it before any other thread knows the actor's id. */
  claim(phase: "direct" | "starting", stallTimeoutMs: number): void {
    slotFields(this.#table, this.#id).bytes(SLOT_BYTES).fill(0)
    this.stallTimeoutMs = stallTimeoutMs
    this.#phase.set(PHASES.indexOf(phase))
    this.#ownerId.set(this.#id)
  }

  /** Whether the slot has gone to a later actor, which happens only after this one has stopped. */
  get isReused(): boolean {
    return this.#ownerId.get() !== this.#id
  }

  get phase(): Phase {
    const phase = PHASES[this.#phase.get()] as Phase
    return this.isReused ? "stopped" : phase
  }

  get isStopped(): boolean {
    return this.phase === "stopped"
  }

  /** Claims the right to start the first thread of a deferred actor, or the next after a crash. */
  requestThread(): boolean {
    return this.#transition(["direct", "crashed"], "starting")
  }

  borrow(): boolean {
    return this.#transition(["starting"], "borrowed")
  }

  giveBack(): boolean {
    return this.#transition(["borrowed"], "starting")
  }

  /** Makes the calling thread the channel's reader, once the main thread has given it back. */
  run(isSuccessor: boolean): void {
    // The id comes first, so that whoever sees `running` checks the right thread. A thread that
    // was replaced while it started must not overwrite the id of its successor.
    if (isSuccessor) this.#osThreadId.set(currentThreadId())
    else this.#osThreadId.compareAndSet(0, currentThreadId())
    const from: Phase[] = isSuccessor ? ["starting", "handingOver"] : ["starting"]
    while (!this.#transition(from, "running")) {
      if (this.phase !== "borrowed" && this.phase !== "starting") return
      this.waitWhile("borrowed")
    }
  }

  crash(): boolean {
    if (this.phase === "running") this.#osThreadId.set(0)
    return this.#transition(["running"], "crashed")
  }

  /** Asks the thread to leave, and to say so on the channel at `replyTo`. It works only once. */
  requestHandover(replyTo: number): boolean {
    if (!this.#handoverReplyTo.compareAndSet(0, replyTo)) return false
    this.#transition(["starting", "running", "crashed"], "handingOver")
    return true
  }

  /** The address that was given to `requestHandover`, or 0. */
  get handoverReplyTo(): number {
    return this.#handoverReplyTo.get()
  }

  abort(): boolean {
    return this.#transition(["starting", "running", "crashed", "handingOver"], "aborting")
  }

  /** Stops an actor that has no thread, and so has nothing left to write. */
  stopIfDirect(): boolean {
    return this.#transition(["direct"], "stopped")
  }

  stop(): boolean {
    return this.#transition(PHASES, "stopped")
  }

  waitWhile(phase: Phase, timeoutMs?: number): void {
    this.#phase.wait(PHASES.indexOf(phase), timeoutMs)
  }

  waitWhileAsync(phase: Phase, timeoutMs?: number): Promise<void> {
    return this.#phase.waitAsync(PHASES.indexOf(phase), timeoutMs)
  }

  #transition(from: readonly Phase[], to: Phase): boolean {
    for (let phase = this.phase; phase !== "stopped" && from.includes(phase); phase = this.phase) {
      if (!this.#phase.compareAndSet(PHASES.indexOf(phase), PHASES.indexOf(to))) continue
      this.#phase.notify()
      this.#wakeWaiters()
      return true
    }
    return false
  }

  // Flushing. A caller takes a flush id after it has written to the channel. The actor reads the
  // latest id before it reads the channel, so its answer covers all earlier records.

  requestFlush(): number {
    const flushId = this.#flushRequested.add()
    this.#flushRequested.notify()
    return flushId
  }

  get latestFlushId(): number {
    return this.#flushRequested.get()
  }

  /** Resolves at the timeout, or as soon as a flush later than `flushId` is requested. */
  waitForFlushRequest(flushId: number, timeoutMs: number): Promise<void> {
    return this.#flushRequested.waitAsync(flushId, timeoutMs)
  }

  /** Answers this flush and all earlier ones with success. */
  completeFlush(flushId: number): void {
    // The ids wrap around, so a failure that was left far behind would come to look like a new one.
    const longAgo = (flushId - 2 ** 30) | 0
    if (!hasReached(this.#flushFailed.get(), longAgo)) this.#flushFailed.set(longAgo)
    this.isStalled = false
    this.#flushCompleted.set(flushId)
    this.#wakeWaiters()
  }

  failFlush(flushId: number): void {
    this.#flushFailed.set(flushId)
    this.#wakeWaiters()
  }

  flushState(flushId: number): "completed" | "failed" | "pending" {
    if (hasReached(this.#flushCompleted.get(), flushId)) return "completed"
    return hasReached(this.#flushFailed.get(), flushId) ? "failed" : "pending"
  }

  /** Read it before looking at a flush or the phase, and then wait on it, to miss no change. */
  get wakeSequence(): Pick<AtomicInt32, "get" | "wait" | "waitAsync"> {
    return this.#wakeSequence
  }

  #wakeWaiters(): void {
    this.#wakeSequence.add()
    this.#wakeSequence.notify()
  }

  // Signs of life, which a `StallTimer` watches.

  /** Rises whenever the actor shows that it is alive, also while its destination has no room. */
  get heartbeat(): number {
    return this.#heartbeat.get()
  }

  /** Rises whenever the destination takes bytes. */
  get progress(): number {
    return this.#progress.get()
  }

  recordHeartbeat(): void {
    this.#heartbeat.add()
  }

  recordProgress(): void {
    this.#progress.add()
    this.#heartbeat.add()
    this.isStalled = false
  }

  /** How long a waiter puts up with no progress. It is the `shutdownTimeout` setting. */
  get stallTimeoutMs(): number {
    return this.#stallTimeoutMs.get()
  }

  set stallTimeoutMs(milliseconds: number) {
    this.#stallTimeoutMs.set(Math.min(milliseconds, 2 ** 31 - 1))
  }

  /** Set when a wait times out, so that later ones need not. Cleared by the next progress. */
  get isStalled(): boolean {
    return this.#isStalled.get() === 1
  }

  set isStalled(value: boolean) {
    this.#isStalled.set(Number(value))
  }

  /** Whether the actor has read records that it has not released yet. */
  get isBusy(): boolean {
    return this.#isBusy.get() === 1
  }

  set isBusy(value: boolean) {
    this.#isBusy.set(Number(value))
  }

  /** Whether the actor's latest thread is alive, or `undefined` if the system cannot tell. */
  get isThreadAlive(): boolean | undefined {
    return threadExists(this.#osThreadId.get())
  }

  // Requests that the actor carries out at its next flush.

  requestReopen(): void {
    this.#isReopenRequested.set(1)
  }

  takeReopenRequest(): boolean {
    return this.#isReopenRequested.compareAndSet(1, 0)
  }

  /** Asks for a memory handler's text on the channel at `replyTo`. Fails while another asks. */
  requestContents(replyTo: number): boolean {
    return this.#contentsReplyTo.compareAndSet(0, replyTo)
  }

  /** Removes the request and returns its address, or 0. With `replyTo`, only if it is that one. */
  takeContentsRequest(replyTo = this.#contentsReplyTo.get()): number {
    return this.#contentsReplyTo.compareAndSet(replyTo, 0) ? replyTo : 0
  }
}

/** Whether a counter that wraps around has come to `target` or passed it. */
function hasReached(counter: number, target: number): boolean {
  return ((counter - target) | 0) >= 0
}
