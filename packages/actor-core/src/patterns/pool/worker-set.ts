import { CrashedError, summarize } from "../../errors.ts"
import { clearTimeout, now, setTimeout, type Timer } from "../../platform.ts"
import { type Owner, runAs } from "../../port/owner.ts"
import type { Site } from "../../sharing/call-site.ts"
import { Histogram } from "./histogram.ts"
import type { Settings } from "./options.ts"
import type { Task } from "./task.ts"
import { type WorkerEvents, WorkerHandle } from "./worker-handle.ts"

/** A module that keeps failing to load costs a new thread at most this often. */
const RELOAD_MS = 250
/** How long tasks may wait for a thread that has reached `maxTasksPerThread` to finish its last ones. */
const LINGER_MS = 1000

/** What the threads tell the pool's scheduler. */
type SchedulerEvents = Pick<WorkerEvents, "onProgress" | "onTakenBack">

/** A pool's threads. It starts them, replaces them, and ends those that are not needed. */
export class WorkerSet implements WorkerEvents {
  /** The threads that take work. Only these count toward `size`. */
  active: readonly WorkerHandle[] = []
  /** Why the last thread failed to start. Set until another starts, and stops eager restarts. */
  startFailure: { readonly error: unknown } | undefined
  /** The active threads, and those that are retired or being stopped. */
  readonly #all = new Set<WorkerHandle>()
  readonly #scheduler: SchedulerEvents
  readonly #settings: Settings
  readonly #owner: Owner
  readonly #site: Site
  /** The times of the threads that are gone. */
  readonly #waitTimes = new Histogram()
  readonly #runTimes = new Histogram()
  readonly #idleSince = new Map<WorkerHandle, number>()
  readonly #lingering = new Set<WorkerHandle>()
  #idleTimer: Timer | undefined
  #nextReloadAt = 0
  /** After one uncaught error, all threads pay for knowing which task the next one came from. */
  #tracksTasks = false
  #isStopping = false

  constructor(scheduler: SchedulerEvents, settings: Settings, owner: Owner, site: Site) {
    this.#scheduler = scheduler
    this.#settings = settings
    this.#owner = owner
    this.#site = site
  }

  get canGrow(): boolean {
    return this.active.length < this.#settings.size && !this.#isStopping
  }

  /** The threads that take work, and the retired ones that are finishing theirs. */
  working(): WorkerHandle[] {
    return [...this.#all].filter(
      (worker) => this.active.includes(worker) || (worker.isRetired && worker.hasWantedWork),
    )
  }

  times(): { waitTimes: Histogram; runTimes: Histogram } {
    const waitTimes = new Histogram().merge(this.#waitTimes)
    const runTimes = new Histogram().merge(this.#runTimes)
    for (const { offers } of this.#all) {
      waitTimes.merge(offers.shared.waitTimes)
      runTimes.merge(offers.shared.runTimes)
    }
    return { waitTimes, runTimes }
  }

  /** @throws ActorError if no thread can be started. */
  start(): WorkerHandle {
    const worker = runAs(this.#owner, () => new WorkerHandle(this, this.#site, this.#settings))
    if (this.#tracksTasks) worker.command({ is: "track" })
    this.startFailure = undefined
    this.active = [...this.active, worker]
    this.#all.add(worker)
    worker.onGone(() => {
      this.#all.delete(worker)
      this.#waitTimes.merge(worker.offers.shared.waitTimes)
      this.#runTimes.merge(worker.offers.shared.runTimes)
    })
    return worker
  }

  /** Whether the thread may be offered another task under `maxTasksPerThread`. */
  hasTasksLeft(worker: WorkerHandle): boolean {
    return worker.answered + worker.offers.size < this.#settings.maxTasksPerThread
  }

  /** Replaces the threads that have run `maxTasksPerThread` tasks. */
  retireUsedUp(): void {
    for (const worker of this.active) {
      if (worker.offers.size > 0 || this.hasTasksLeft(worker)) continue
      if (!this.tryRetire(worker)) worker.answered = 0
    }
  }

  /**
   * Called when tasks are waiting. A thread that has reached `maxTasksPerThread` takes no more tasks,
   * even if `concurrency` would allow it. It is replaced after `LINGER_MS`, finished or not.
   */
  retireLingering(): void {
    for (const worker of this.active) {
      if (!this.#isLingering(worker) || this.#lingering.has(worker)) continue
      this.#lingering.add(worker)
      const retire = (): void => {
        this.#lingering.delete(worker)
        if (this.#isLingering(worker) && !this.tryRetire(worker)) worker.answered = 0
        this.#scheduler.onProgress()
      }
      setTimeout(retire, LINGER_MS).unref()
    }
  }

  /**
   * Makes room for a new thread in the place of this one. Light actors may keep a retired thread
   * for ever, so at most `size` threads are retired while they still have work.
   */
  tryRetire(worker: WorkerHandle): boolean {
    if (!this.active.includes(worker)) return false
    const finishing = worker.hasWantedWork ? this.working().length - this.active.length : 0
    if (finishing >= this.#settings.size) return false
    this.#retire(worker)
    return true
  }

  /** Starts threads up to `minSize`, and notes which threads have become idle. */
  adjustSize(time: number): void {
    const { minSize, idleTimeout } = this.#settings
    try {
      while (this.active.length < minSize && this.canGrow && !this.startFailure) this.start()
    } catch (error) {
      this.startFailure = { error }
    }
    if (idleTimeout === Infinity) return
    for (const worker of this.active) {
      if (!worker.isIdle) this.#idleSince.delete(worker)
      else if (!this.#idleSince.has(worker)) this.#idleSince.set(worker, time)
    }
    this.#scheduleIdleCheck(time)
  }

  /** Lets each thread finish what it has and end. */
  stop(closesMailboxes: boolean): void {
    this.#isStopping = true
    clearTimeout(this.#idleTimer)
    for (const worker of this.#all) {
      this.#deactivate(worker)
      worker.retire(closesMailboxes)
    }
  }

  kill(reason: unknown): void {
    this.#isStopping = true
    clearTimeout(this.#idleTimer)
    for (const worker of this.#all) worker.kill(reason)
  }

  async whenGone(): Promise<void> {
    await Promise.all([...this.#all].map((worker) => worker.whenGone()))
  }

  hasRoomBeside(worker: WorkerHandle): boolean {
    const hasRoom = ({ offers, watchdog }: WorkerHandle): boolean =>
      offers.canStartAnother && watchdog.isResponding
    return this.canGrow || this.active.some((other) => other !== worker && hasRoom(other))
  }

  onProgress(): void {
    this.#scheduler.onProgress()
  }

  onTakenBack(task: Task): void {
    this.#scheduler.onTakenBack(task)
  }

  onUnfit(worker: WorkerHandle, why: "loadFailed" | "uncaught" | "stuck"): void {
    if (why === "loadFailed") return this.#reload(worker)
    // A stuck thread cannot stay in use, however many others are finishing their work.
    if (why === "stuck") return this.#retire(worker)
    this.#noteFailure(worker, "an uncaught error")
    if (!this.#tracksTasks) {
      this.#tracksTasks = true
      for (const other of this.active) other.command({ is: "track" })
    }
    this.tryRetire(worker)
  }

  onEnded(worker: WorkerHandle, cause: unknown): void {
    if (this.active.includes(worker)) this.#noteFailure(worker, cause)
    this.#deactivate(worker)
    this.#scheduler.onProgress()
  }

  /** A thread that fails with no work of its own is not restarted until there is work for it. */
  #noteFailure(worker: WorkerHandle, cause: unknown): void {
    if (worker.hasStarted && worker.hasHadWork) return
    const message =
      `A pool thread failed to start (${summarize(cause)}). Check the pool's execArgv and ` +
      "resourceLimits, and the program's preloads."
    this.startFailure = { error: new CrashedError(message, { cause }) }
  }

  /** Node remembers a failed import for the life of a thread, so only a new one can try again. */
  #reload(worker: WorkerHandle): void {
    const retire = (): void => {
      if (this.tryRetire(worker)) this.#nextReloadAt = now() + RELOAD_MS
    }
    const wait = this.#nextReloadAt - now()
    if (wait > 0) setTimeout(retire, wait).unref()
    else retire()
  }

  #retire(worker: WorkerHandle): void {
    if (!this.active.includes(worker)) return
    this.#deactivate(worker)
    worker.retire(false)
    this.#scheduler.onProgress()
  }

  #isLingering(worker: WorkerHandle): boolean {
    return worker.offers.canStartAnother && !this.hasTasksLeft(worker)
  }

  #deactivate(worker: WorkerHandle): void {
    this.active = this.active.filter((other) => other !== worker)
    this.#idleSince.delete(worker)
  }

  #scheduleIdleCheck(time: number): void {
    const { minSize, idleTimeout } = this.#settings
    if (this.#idleTimer || this.active.length <= minSize) return
    // A map keeps the order of insertion, so its first thread has been idle for longest.
    const [longest] = this.#idleSince.values()
    if (longest === undefined) return
    const check = (): void => {
      this.#idleTimer = undefined
      for (const [worker, since] of this.#idleSince) {
        const isDue = worker.isIdle && now() - since >= idleTimeout
        if (isDue && this.active.length > minSize) this.tryRetire(worker)
      }
      this.adjustSize(now())
    }
    this.#idleTimer = setTimeout(check, Math.max(longest + idleTimeout - time, 1)).unref()
  }
}
