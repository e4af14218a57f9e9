import { ActorError } from "../../errors.ts"
import { clearTimeout, now, setTimeout, type Timer } from "../../platform.ts"
import { sharedNameOf } from "../../sharing/shared-modules.ts"
import { catchUp } from "../../transport/scheduler.ts"
import type { LightActors } from "./light-actors.ts"
import type { Offers } from "./offers.ts"
import { GRACE_MS, STUCK_MS } from "./protocol.ts"
import type { Task } from "./task.ts"

/** How long a task waits behind other code on its thread before it may go to another thread. */
const BUSY_MS = 10
/** The same while all other threads are busy too, or this one seems to have nothing to do. */
const QUIET_MS = 250

/** What a watchdog needs of its thread. */
export interface Watched {
  readonly offers: Offers
  readonly lightActors: LightActors
  readonly hasStarted: boolean
  readonly isRetired: boolean
  /** Whether somebody waits for a task or a light actor on the thread. */
  readonly hasWantedWork: boolean
  /** Whether another thread of the pool could start a task now. */
  readonly hasIdleSibling: boolean
  sendPing(): void
  takeBack(): void
  /** Has another thread take the new work, and leaves this one to finish what it has. */
  replace(): void
  terminate(cause: unknown): void
}

/**
 * Notices when a pool's thread does not get on with its work. Tasks that the thread is slow to
 * start go back to the queue. A thread that stays unresponsive is replaced. It is also stopped, but
 * only if nobody waits for anything on it, if code that was given up is what keeps it busy, or if
 * the pool is closing.
 */
export class Watchdog {
  readonly #worker: Watched
  #timer: Timer | undefined
  #dueAt = Infinity
  /** Set while a ping is unanswered: when the thread was last seen doing wanted work. */
  #silentSince: number | undefined
  #isSuspect = false
  /** Whether code that was given up may still wake up on the thread. */
  #hasAbandonedCode = false
  #isStopped = false

  constructor(worker: Watched) {
    this.#worker = worker
  }

  /** False from a ping until its answer. The thread gets no new tasks in that time. */
  get isResponding(): boolean {
    return this.#silentSince === undefined
  }

  /** Whether the thread has not responded since work on it was given up. */
  get isSuspect(): boolean {
    return this.#isSuspect
  }

  onTasksSent(time: number): void {
    const { offers, lightActors } = this.#worker
    this.#checkBy(time + (offers.size + lightActors.count > 1 ? BUSY_MS : QUIET_MS))
  }

  onAnswer(): void {
    if (this.#silentSince !== undefined) this.#silentSince = now()
  }

  onPong(): void {
    this.#silentSince = undefined
    this.#isSuspect = false
  }

  /** Running code was given up, and may be in an endless loop or a system call. */
  onGivenUp(): void {
    this.#isSuspect = true
    this.ping()
  }

  /** A task or a killed light actor counts as ended, though its code may run on. */
  onAbandoned(): void {
    this.#hasAbandonedCode = true
    this.#checkBy(now() + QUIET_MS)
  }

  ping(): void {
    if (this.#silentSince === undefined) {
      this.#silentSince = now()
      this.#worker.sendPing()
    }
    this.#checkBy(now() + GRACE_MS)
  }

  stop(): void {
    this.#isStopped = true
    clearTimeout(this.#timer)
  }

  #checkBy(time: number): void {
    if (time >= this.#dueAt || this.#isStopped) return
    clearTimeout(this.#timer)
    this.#dueAt = time
    this.#timer = setTimeout(() => this.#check(), Math.max(time - now(), 1)).unref()
  }

  #check(): void {
    this.#dueAt = Infinity
    // The answer may have come in time, while this thread was too busy to read it.
    catchUp()
    if (this.#isStopped) return
    const time = now()
    this.#takeBackOverdue(time)
    const worker = this.#worker
    const { running } = worker.offers.shared
    const isWanted =
      worker.offers.at(running)?.isSettled === false || worker.lightActors.has(running)
    const mayBeAbandonedCode = this.#hasAbandonedCode && running !== 0 && !isWanted

    if (this.#silentSince === undefined) {
      if (mayBeAbandonedCode || (worker.isRetired && !worker.hasWantedWork)) this.ping()
    } else if (isWanted) this.#silentSince = time
    else this.#onSilence(time - this.#silentSince, this.#isSuspect || mayBeAbandonedCode)
    const isAtRisk = worker.isRetired || (this.#hasAbandonedCode && worker.hasWantedWork)
    if (isAtRisk || !this.isResponding) this.#checkBy(time + QUIET_MS)
  }

  /** For `ms`, the thread has neither responded nor run code that anybody waits for. */
  #onSilence(ms: number, isGivenUpCodeToBlame: boolean): void {
    const worker = this.#worker
    if (ms < (this.#isSuspect && !worker.hasWantedWork ? GRACE_MS : STUCK_MS)) return
    // Code that has no mark may be the import of a light actor's module, so it gets longer.
    const isUnmarked = worker.offers.shared.running === 0
    const holdsUpClose = worker.lightActors.areClosing && (!isUnmarked || ms >= 2 * STUCK_MS)
    if (isGivenUpCodeToBlame || !worker.hasWantedWork) worker.terminate(unresponsive())
    else if (holdsUpClose) worker.terminate(stuckAtClose())
    else worker.replace()
  }

  #takeBackOverdue(time: number): void {
    const oldest = this.#worker.offers.oldestUnstarted()
    if (!oldest) return
    if (time - oldest.offeredAt < this.#allowedWait(oldest)) return this.onTasksSent(time)
    oldest.timesOverdue++
    this.ping()
    this.#worker.takeBack()
  }

  /** The wait doubles each time, since the task itself may be what is slow to decode or to load. */
  #allowedWait(task: Task): number {
    const { hasStarted, hasIdleSibling, offers } = this.#worker
    let wait = QUIET_MS
    if (offers.shared.running !== 0) wait = hasIdleSibling ? BUSY_MS : QUIET_MS
    else if (!hasStarted || mayLoadModule(task)) wait = STUCK_MS
    return wait * 2 ** task.timesOverdue
  }
}

export function mayLoadModule({ isPlain, body }: Task): boolean {
  return !isPlain || sharedNameOf(body) !== undefined
}

function stuckAtClose(): ActorError {
  return new ActorError(
    "ERR_ACTOR_KILLED",
    "A pool thread was stopped because it did not respond while the pool was closing. Look for a " +
      "timer or a callback that blocks the thread.",
  )
}

export function unresponsive(): ActorError {
  return new ActorError(
    "ERR_ACTOR_KILLED",
    "A pool thread was stopped because it did not respond after work on it was given up. Run " +
      "code that may never yield on a thread of its own, with spawn().",
  )
}
