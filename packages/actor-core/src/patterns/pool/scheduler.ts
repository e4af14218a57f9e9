import type { Actor } from "../../actor/actor.ts"
import type { Launch } from "../../actor/spawn.ts"
import { defer, now } from "../../platform.ts"
import type { Owner } from "../../port/owner.ts"
import { PENDING, until, Waiters } from "../../port/wait.ts"
import type { Site } from "../../sharing/call-site.ts"
import type { Settings } from "./options.ts"
import type { Task } from "./task.ts"
import { TaskQueue } from "./task-queue.ts"
import type { WorkerHandle } from "./worker-handle.ts"
import { WorkerSet } from "./worker-set.ts"

/** Decides which of a pool's threads gets each task and each light actor. */
export class Scheduler {
  readonly workers: WorkerSet
  readonly #settings: Settings
  readonly #queue = new TaskQueue()
  readonly #readyWaiters = new Waiters(() => true)
  #isDispatchDue = false
  /** Set when no thread had room for the first waiting task, until one makes progress. */
  #isSaturated = false
  /** The range of the priorities since the pool last had no task. */
  #lowestPriority = Infinity
  #highestPriority = -Infinity
  #stopReason: { readonly error: unknown } | undefined

  constructor(settings: Settings, owner: Owner, site: Site) {
    this.#settings = settings
    this.workers = new WorkerSet(this, settings, owner, site)
    this.workers.adjustSize(now())
  }

  /** @param isAlone Whether this is the pool's only task. */
  add(task: Task, isAlone: boolean): void {
    const { priority } = task
    if (isAlone) this.#lowestPriority = this.#highestPriority = priority
    else if (priority !== this.#lowestPriority || priority !== this.#highestPriority) {
      this.#makeWayFor(priority)
    }
    this.#queue.add(task)
    if (!this.#isSaturated) this.#dispatch(task.calledAt, false)
  }

  /** Starts a light actor on the thread with the least work. */
  spawn(site: Site, body: Function, options: Launch): Actor {
    const { workers } = this
    const weight = ({ lightActors, offers, watchdog }: WorkerHandle): number =>
      watchdog.isResponding ? lightActors.count + offers.size : Infinity
    let host: WorkerHandle | undefined
    for (const worker of workers.active) if (!host || weight(worker) < weight(host)) host = worker
    // A thread that may be stuck is about to be stopped, and would take the new actor along.
    if (host?.watchdog.isSuspect && !host.hasWantedWork) workers.tryRetire(host)
    if (!host || (weight(host) > 0 && workers.canGrow)) host = workers.start()
    host.hasHadWork = true
    const actor = host.lightActors.spawn(site, body, options)
    workers.adjustSize(now())
    return actor
  }

  /** Resolves when `minSize` threads have started. */
  ready(): Promise<void> {
    const { workers } = this
    workers.startFailure = undefined
    workers.adjustSize(now())
    const attempt = (): undefined | typeof PENDING => {
      const started = workers.active.filter((worker) => worker.hasStarted)
      if (started.length >= this.#settings.minSize) return undefined
      const failure = this.#stopReason ?? workers.startFailure
      if (failure) throw failure.error
      return PENDING
    }
    return until("ready", attempt, [this.#readyWaiters])
  }

  /** Rejects the tasks that wait, and those that are taken back from now on. */
  stop(error: unknown): void {
    this.#stopReason ??= { error }
    this.#dispatch(now(), false)
    this.#readyWaiters.notify()
  }

  /** Dispatches once for all the answers that are being read now. */
  onProgress(): void {
    if (this.#isDispatchDue) return
    this.#isDispatchDue = true
    defer(this.#dispatchAfterProgress)
  }

  onTakenBack(task: Task): void {
    this.#queue.putBack(task)
    this.onProgress()
  }

  readonly #dispatchAfterProgress = (): void => {
    this.#isDispatchDue = false
    this.workers.retireUsedUp()
    for (const { offers } of this.workers.active) offers.adaptPrefetch()
    this.#dispatch(now(), true)
    if (this.#isSaturated) this.workers.retireLingering()
    this.#readyWaiters.notify()
  }

  /** Takes back the tasks that a task of this priority could otherwise find ahead of it, or pass. */
  #makeWayFor(priority: number): void {
    const wasUniform = this.#lowestPriority === this.#highestPriority
    for (const worker of this.workers.active) {
      if (wasUniform) worker.takeBack()
      else if (priority > this.#lowestPriority) {
        worker.takeBack(worker.offers.all().filter((task) => task.priority < priority))
      }
    }
    this.#lowestPriority = Math.min(this.#lowestPriority, priority)
    this.#highestPriority = Math.max(this.#highestPriority, priority)
  }

  /**
   * A thread with a free place gets its task at once, since the caller may go on to block. Tasks
   * to be sent ahead wait for the end of the caller's turn, and then go in batches.
   */
  #dispatch(time: number, mayPrefetch: boolean): void {
    const { workers } = this
    let task = this.#queue.peek()
    for (; task && this.#tryPlace(task, time, mayPrefetch); task = this.#queue.peek()) {
      this.#queue.remove()
    }
    this.#isSaturated = task !== undefined
    if (task && !mayPrefetch) this.onProgress()
    for (const worker of workers.active) worker.send(time)
    workers.adjustSize(time)
  }

  /** Offers the task to a thread or rejects it. Returns false if it has to wait. */
  #tryPlace(task: Task, time: number, mayPrefetch: boolean): boolean {
    const { workers } = this
    // A task that is sent ahead may be overtaken, so none is while priorities differ.
    const isUniform = this.#lowestPriority === this.#highestPriority
    let worker = this.#leastLoaded(mayPrefetch && isUniform)
    try {
      if (this.#stopReason) throw this.#stopReason.error
      if (worker?.offers.size !== 0 && workers.canGrow) worker = workers.start()
    } catch (failure) {
      if (this.#stopReason || workers.active.length === 0) {
        task.reject(failure)
        return true
      }
    }
    worker?.offer(task, time)
    return worker !== undefined
  }

  #leastLoaded(mayPrefetch: boolean): WorkerHandle | undefined {
    let best: WorkerHandle | undefined
    for (const worker of this.workers.active) {
      const { offers, watchdog } = worker
      if (best && offers.size >= best.offers.size) continue
      const hasRoom = offers.canStartAnother || (mayPrefetch && offers.canPrefetch)
      if (hasRoom && watchdog.isResponding && this.workers.hasTasksLeft(worker)) best = worker
    }
    return best
  }
}
