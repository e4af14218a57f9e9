import type { Actor } from "../../actor/actor.ts"
import type { Outcome } from "../../actor/exit-state.ts"
import { spawnThread } from "../../actor/spawn.ts"
import type { Thread } from "../../actor/thread.ts"
import type { ThreadOptions } from "../../actor/worker.ts"
import { ActorError, CrashedError, summarize } from "../../errors.ts"
import { clearTimeout, now, setTimeout, type Timer } from "../../platform.ts"
import type { Mailbox } from "../../port/mailbox.ts"
import { Port } from "../../port/port.ts"
import { PENDING, until } from "../../port/wait.ts"
import type { Site } from "../../sharing/call-site.ts"
import { Undeliverable } from "../../transport/codec/decoder.ts"
import { BestEffort } from "../../transport/codec/refusal.ts"
import { catchUp } from "../../transport/scheduler.ts"
import { Batch, forEachCall } from "./batch.ts"
import { Claims } from "./claims.ts"
import { LightActors } from "./light-actors.ts"
import { GRACE_MS, type Order, type Reply } from "./protocol.ts"
import type { Task } from "./task.ts"
import { poolWorker } from "./worker.ts"

/** The most tasks sent to a thread beyond those it can run now. */
export const MAX_AHEAD = 256
/** Replies closer together than this mean tasks so small that the round trip is what costs. */
const QUICK_MS = 2
/** How long a thread with other work may be unresponsive, after a kill, before it is stopped. */
const PATIENCE_MS = 3000

/** What a station needs from its pool. */
export interface Dispatcher {
  readonly site: Site
  readonly concurrency: number
  readonly threadOptions: ThreadOptions
  /** The station has finished a task. */
  onProgress(station: Station): void
  /** The station's thread has ended, and had not started these tasks. */
  onLoss(station: Station, unstarted: Task[]): void
}

/** One of a pool's threads, as the pool sees it. */
export class Station {
  readonly lightActors: LightActors
  /** How many tasks to send ahead. It grows only while tasks are quick, so long ones keep order. */
  ahead = 0
  /** The pool's count of finished tasks when this station last finished one. */
  progressMark = 0
  /** False once the thread is ending. */
  isUsable = true
  readonly #pool: Dispatcher
  readonly #actor: Actor<void, Order>
  readonly #thread: Thread
  readonly #replies: Mailbox<Reply>
  readonly #claims: Claims
  readonly #offers = new Map<number, Task>()
  #batch: Batch | undefined
  #lastReplyAt = 0
  #hasWorked = false
  #watchdog: Timer | undefined

  constructor(pool: Dispatcher) {
    const replies = new Port<Reply>()
    this.#pool = pool
    this.#replies = replies.mailbox()
    this.#claims = Claims.for(pool.concurrency + MAX_AHEAD)
    const args = [replies, this.#claims.memory, pool.concurrency]
    const options = { ...pool.threadOptions, name: "pool", daemon: true, args }
    const { actor, thread } = spawnThread(pool.site, poolWorker, options, {})
    this.#actor = actor as Actor<void, Order>
    this.#thread = thread
    this.lightActors = new LightActors(thread, () => this.#checkResponds())
    replies.listen((reply) => this.#onReply(reply))
    actor.exitState.observe(1)
    actor.exitState.onEnd((outcome) => void Promise.resolve().then(() => this.#onEnd(outcome)))
  }

  /** The tasks that the thread has been offered and has not answered. */
  get load(): number {
    return this.#offers.size
  }

  /** Whether it is time to top the thread up. Waiting until then is what makes batches. */
  get isRunningLow(): boolean {
    return this.#offers.size < this.#pool.concurrency + this.ahead / 2
  }

  get hasRoom(): boolean {
    return this.isUsable && this.#offers.size < this.#pool.concurrency + this.ahead
  }

  /** If the thread has just ended, the task stays unclaimed and comes back through `onLoss`. */
  offer(task: Task): void {
    const ticket = this.#claims.issue()
    this.#offers.set(ticket, task)
    if (task.unwatch) task.recall = (reason) => this.#cancel(ticket, reason)
    if (this.#batch?.tryAdd(ticket, task)) return
    this.send()
    this.#batch = new Batch(ticket, task)
  }

  /** Sends what has been offered. */
  send(): void {
    const order = this.#batch?.order
    if (!order) return
    this.#batch = undefined
    try {
      this.#order(order)
    } catch (cannotCross) {
      forEachCall(order, (ticket) => {
        this.#claims.claim(ticket)
        this.#offers.get(ticket)?.reject(cannotCross)
        this.#offers.delete(ticket)
      })
    }
  }

  /** Takes back up to `count` of the oldest tasks that the thread has not started. */
  takeBack(count: number): Task[] {
    const tasks: Task[] = []
    for (const [ticket, task] of this.#offers) {
      if (tasks.length >= count) break
      if (!this.#claims.claim(ticket)) continue
      this.#offers.delete(ticket)
      task.recall = undefined
      tasks.push(task)
    }
    return tasks
  }

  /** Resolves when the thread has finished its work and ended. */
  stop(dismiss: boolean): Promise<void> {
    this.lightActors.areDismissed = dismiss
    this.#order({ is: "stop", dismiss })
    return this.#ended()
  }

  kill(reason: unknown): Promise<void> {
    for (const task of this.#offers.values()) task.reject(reason)
    this.lightActors.excuse()
    this.#terminate(reason)
    return this.#ended()
  }

  #ended(): Promise<void> {
    const { exitState } = this.#actor
    return until("close", () => (exitState.outcome ? undefined : PENDING), [exitState.waiters])
  }

  #order(order: Order): void {
    this.#actor.defaultPort.notify(order, "")
  }

  /** Ends the thread at once, whatever it is doing. */
  #terminate(cause: unknown): void {
    this.isUsable = false
    this.#actor.exitState.onEnd(this.#thread.terminate(cause, 0))
  }

  #onReply(message: Reply | Undeliverable): void {
    const reply = (message instanceof Undeliverable ? message.partial : message) as Reply
    if (reply.is === "pong") return this.#callOffWatchdog()
    const task = this.#offers.get(reply.ticket)
    this.#offers.delete(reply.ticket)
    this.#hasWorked = true
    if (message instanceof Undeliverable) task?.reject(message.error)
    else if (reply.is === "value") task?.resolve(reply.value)
    else task?.reject(reply.value)

    const time = now()
    const isQuick = time - this.#lastReplyAt < QUICK_MS
    this.#lastReplyAt = time
    this.ahead = isQuick ? Math.min(this.ahead + 1, MAX_AHEAD) : this.ahead >> 1
    this.#pool.onProgress(this)
  }

  #cancel(ticket: number, reason: unknown): void {
    if (this.#claims.claim(ticket)) {
      this.#offers.delete(ticket)
      return this.#pool.onProgress(this)
    }
    this.#order({ is: "cancel", ticket, reason: new BestEffort(reason) })
    const force = (): void => {
      this.#readReplies()
      if (!this.#offers.has(ticket)) return
      if (!this.#hasOtherWork()) return this.#terminate(reason)
      this.#order({ is: "drop", ticket })
      this.#checkResponds()
    }
    setTimeout(force, GRACE_MS).unref()
  }

  /** Whether anyone still waits for something that the thread has begun. */
  #hasOtherWork(): boolean {
    if (this.lightActors.count > 0) return true
    for (const [ticket, task] of this.#offers) {
      if (!task.isSettled && !this.#claims.isOpen(ticket)) return true
    }
    return false
  }

  /** Code that was given up may be in an endless loop, and would then hold up all its neighbours. */
  #checkResponds(): void {
    const cause = new ActorError(
      "ERR_ACTOR_KILLED",
      "A pool thread was stopped because it did not respond after work on it was killed. Give " +
        "code that may not yield a thread of its own.",
    )
    const giveUp = (): void => {
      this.#readReplies()
      if (this.#watchdog) this.#terminate(cause)
    }
    if (!this.#hasOtherWork()) {
      this.#callOffWatchdog()
      this.#watchdog = setTimeout(giveUp, GRACE_MS).unref()
    } else this.#watchdog ??= setTimeout(giveUp, PATIENCE_MS).unref()
    this.#order({ is: "ping" })
  }

  #callOffWatchdog(): void {
    clearTimeout(this.#watchdog)
    this.#watchdog = undefined
  }

  #readReplies(): void {
    catchUp()
    while (this.#replies.length > 0) this.#onReply(this.#replies.remove())
  }

  #onEnd(outcome: Outcome): void {
    this.isUsable = false
    this.#readReplies()
    this.#callOffWatchdog()
    this.#replies.close()
    const unstarted = this.takeBack(Infinity)
    const lost = [...this.#offers.values()]
    this.#offers.clear()
    // A thread that cannot get as far as one task must not be replaced for ever.
    if (!this.#hasWorked && lost.length === 0) lost.push(...unstarted.splice(0, 1))

    const cause = outcome.status === "aborted" ? outcome.cause : undefined
    const message = `The pool thread with this task died (${summarize(cause)}). Run the task again.`
    for (const task of lost) task.reject(new CrashedError(message, { cause }))
    this.#pool.onLoss(this, unstarted)
  }
}
