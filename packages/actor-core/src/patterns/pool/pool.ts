import type { Actor, Body } from "../../actor/actor.ts"
import type { ActorContext } from "../../actor/actor-context.ts"
import { checkLaunch, type Launch } from "../../actor/spawn.ts"
import { checkNotLoading } from "../../actor/spawn-loop.ts"
import type { ActorOptions, SpawnArguments } from "../../actor/spawn-options.ts"
import { actorOptionNames } from "../../actor/spawn-options.ts"
import type { ContextSnapshot } from "../../context.ts"
import { ActorError, checkOptions, StoppedError } from "../../errors.ts"
import { currentOwner } from "../../port/owner.ts"
import { watchLimits } from "../../port/wait.ts"
import { callSite, type Site } from "../../sharing/call-site.ts"
import { sendableBody } from "../../sharing/sendable-code.ts"
import { catchUp, hold, release } from "../../transport/scheduler.ts"
import type { Snapshot } from "../../transport/snapshot.ts"
import { knownOptions } from "../../warnings.ts"
import type { TimeSummary } from "./histogram.ts"
import { checkItems, mapInOrder, type Runner } from "./map.ts"
import {
  checkTaskOptions,
  type PoolOptions,
  poolOptionNames,
  type RunOptions,
  settingsOf,
  type TaskOptions,
  taskOptionNames,
} from "./options.ts"
import { Scheduler } from "./scheduler.ts"
import { snapshotContext, Task } from "./task.ts"

/** What {@link Pool.stats} gives. The counts and times cover the whole life of the pool. */
export interface PoolStats {
  /** The threads that take work or are finishing theirs. One that was written off is not counted. */
  readonly threads: number
  /** The tasks that have started and not ended. */
  readonly running: number
  /** The tasks that have not started. */
  readonly queued: number
  /** The tasks that resolved. */
  readonly completed: number
  /** The tasks that were accepted and then rejected, also by a timeout or a signal. */
  readonly failed: number
  /** From the call of `run` to the start of the body. */
  readonly waitTime: TimeSummary
  /** From the start of the body to its result. */
  readonly runTime: TimeSummary
}

const warnOfPoolOptions = knownOptions("new Pool()", poolOptionNames)
const warnOfRunOptions = knownOptions("pool.run()", ["args", ...taskOptionNames])
const warnOfMapOptions = knownOptions("pool.map()", taskOptionNames)
const warnOfSpawnOptions = knownOptions("pool.spawn()", actorOptionNames)

/** `map` keeps this many items in progress for each task that the pool can run at once. */
const MAP_ITEMS_PER_PLACE = 4
const MAX_MAP_ITEMS = 2 ** 16

/**
 * Threads that run many small things: tasks, and light actors. A pool belongs to the actor that
 * made it, and does not keep the process alive while it is idle.
 */
export class Pool {
  /** The most threads that take work at one time. */
  readonly size: number
  /**
   * How many items `map` keeps in progress.
   * @internal
   */
  readonly mapWindow: number
  readonly #maxPending: number
  readonly #scheduler: Scheduler
  readonly #forgetOwner: () => void
  /** The maps that wait for room in the queue, in the order in which they began to. */
  readonly #roomListeners: Array<() => void> = []
  #pending = 0
  #completed = 0
  #failed = 0
  #ended: Promise<void> | undefined
  #onDrained: (() => void) | undefined

  /** @throws ActorError if an option has a bad value. */
  constructor(options: PoolOptions = {}) {
    const settings = settingsOf(options)
    warnOfPoolOptions(options)
    const owner = currentOwner() as ActorContext
    this.size = settings.size
    const places = settings.size * settings.concurrency
    this.#maxPending = places + settings.maxQueue
    this.mapWindow = Math.min(MAP_ITEMS_PER_PLACE * places, this.#maxPending, MAX_MAP_ITEMS)
    this.#scheduler = new Scheduler(settings, owner, callSite(Pool))
    // Nobody is left to take results, but light actors outlive their spawner as any actor does.
    this.#forgetOwner = owner.onEnd(() => {
      this.#ended ??= Promise.resolve()
      this.#scheduler.workers.stop(false)
    })
  }

  /** How many tasks are running or waiting. */
  get pending(): number {
    return this.#pending
  }

  /**
   * Whether any task or light actor has not ended.
   * @internal
   */
  get hasWork(): boolean {
    return this.#pending > 0 || this.#scheduler.workers.working().some((each) => each.hasWantedWork)
  }

  /**
   * Whether a task would be refused now because of `maxQueue`.
   * @internal
   */
  get isFull(): boolean {
    return this.#pending >= this.#maxPending
  }

  /**
   * Calls `listener` when the next task has ended. It must not submit a task synchronously.
   * @internal
   */
  onRoom(listener: () => void): void {
    this.#roomListeners.push(listener)
  }

  /**
   * Resolves when `minSize` threads have started. Rejects with `CrashedError` or `ActorError` if
   * one cannot start, and with `StoppedError` after `close`.
   */
  async ready(): Promise<void> {
    this.#checkOpen()
    await this.#scheduler.ready()
  }

  /**
   * Runs `body(self, ...args)` on one of the threads. The arguments are copied or moved now.
   * `timeout` counts from now too. It and `signal` abort `self.signal` and reject at once.
   *
   * Rejects with what the body threw, with `CrashedError` if its thread died, with `StoppedError`
   * after `close`, and with the code `ERR_ACTOR_POOL_FULL` past `maxQueue`.
   */
  run<Args extends unknown[], Value>(
    body: Body<Args, Value>,
    ...rest: SpawnArguments<Args, TaskOptions>
  ): Promise<Awaited<Value>> {
    const options = rest[0]
    warnOfRunOptions(options)
    return this.runAt(locateRun, body, options) as Promise<Awaited<Value>>
  }

  /**
   * Runs `body(self, item)` for each item, and gives the results in the order of the items. The
   * items may be asynchronous or endless: at most 4 × `size` × `concurrency` are read ahead of the
   * loop. Leaving the loop gives up the remaining tasks. So does a failure, which is thrown in its
   * place in the order. Nothing starts until the first result is asked for.
   *
   * @throws IsolationError if an inline body uses an outer variable.
   * @throws ActorError if `items` is not iterable, or an option has a bad value.
   */
  map<Item, Value>(
    items: Iterable<Item> | AsyncIterable<Item>,
    body: Body<[item: Awaited<Item>], Value>,
    options?: TaskOptions,
  ): AsyncGenerator<Awaited<Value>, void, undefined> {
    warnOfMapOptions(options)
    const site = callSite(Pool.prototype.map)
    return this.mapAt(site, items, body, options) as AsyncGenerator<Awaited<Value>, void, undefined>
  }

  /**
   * Starts an ordinary actor that shares a thread with others. Neighbours share a heap and an event
   * loop, so one that never yields holds up the rest.
   *
   * @throws StoppedError after `close`.
   */
  spawn<Args extends unknown[], Value, Message = unknown>(
    body: Body<Args, Value, Message>,
    ...[options]: SpawnArguments<Args, ActorOptions>
  ): Actor<Awaited<Value>, Message> {
    warnOfSpawnOptions(options)
    const site = callSite(Pool.prototype.spawn)
    return this.spawnAt(site, body, options) as Actor<Awaited<Value>, Message>
  }

  /** How busy the pool is now, and how its tasks have fared. */
  stats(): PoolStats {
    catchUp()
    const { workers } = this.#scheduler
    const threads = workers.working()
    const { waitTimes, runTimes } = workers.times()
    let running = 0
    for (const { offers } of threads) running += offers.wanted - offers.unstarted().length
    return {
      threads: threads.length,
      running,
      queued: this.#pending - running,
      completed: this.#completed,
      failed: this.#failed,
      waitTime: waitTimes.summarize(),
      runTime: runTimes.summarize(),
    }
  }

  /**
   * Takes no more work, lets the accepted tasks finish, closes the light actors' default ports, and
   * resolves when they and the threads have ended. It does not wait for a thread that is stuck.
   */
  close(): Promise<void> {
    return (this.#ended ??= this.#drain())
  }

  /** Stops the threads now. Tasks reject with `StoppedError`, and light actors abort. */
  kill(): Promise<void> {
    const reason = new StoppedError("The pool was killed with this work unfinished.")
    const { workers } = this.#scheduler
    this.#scheduler.stop(reason)
    workers.kill(reason)
    this.#forgetOwner()
    const killed = workers.whenGone()
    this.#ended ??= killed
    return killed
  }

  /** Closes the pool. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close()
  }

  /** @internal */
  runAt(locate: () => Site, body: Function, options: RunOptions = {}): Promise<unknown> {
    try {
      checkOptions(options, "{ args: [1, 2] }")
      return this.#submit(sendableBody(body, locate), options, snapshotContext()).promise
    } catch (refused) {
      return Promise.reject(refused)
    }
  }

  /** @internal */
  mapAt(
    site: Site,
    items: Iterable<unknown> | AsyncIterable<unknown>,
    body: Function,
    options: TaskOptions = {},
  ): AsyncGenerator<unknown, void, undefined> {
    checkItems(items)
    checkOptions(options, "{ timeout: 1000 }")
    checkTaskOptions({ ...options, signal: options.signal?.aborted ? undefined : options.signal })
    const code = sendableBody(body, () => site)
    const context = snapshotContext()
    const runner: Runner<unknown, unknown> = {
      isFull: () => this.isFull,
      onRoom: (listener) => this.onRoom(listener),
      start: (item) => this.#submit(code, { ...options, args: [item] }, context),
    }
    return mapInOrder(items, runner, this.mapWindow, options.signal)
  }

  /** @internal */
  spawnAt(site: Site, body: Function, options: Launch = {}): Actor {
    this.#checkOpen()
    return this.#scheduler.spawn(
      site,
      checkLaunch(body, () => site, options),
      options,
    )
  }

  #submit(
    body: Function,
    options: RunOptions,
    context: Snapshot<ContextSnapshot> | undefined,
  ): Task {
    this.#checkOpen()
    checkTaskOptions(options)
    checkNotLoading(body)
    if (this.isFull) throw poolFull()
    const task = new Task(body, options, context, this.#onSettled)
    if (this.#pending++ === 0) hold()
    if (options.signal || options.timeout !== undefined) {
      task.unwatch = watchLimits("The task", options, (reason) =>
        task.cancel(reason, !options.signal?.aborted),
      )
    }
    this.#scheduler.add(task, this.#pending === 1)
    return task
  }

  readonly #onSettled = (hasSucceeded: boolean): void => {
    if (hasSucceeded) this.#completed++
    else this.#failed++
    if (this.#roomListeners.length > 0) for (const wake of this.#roomListeners.splice(0)) wake()
    if (--this.#pending > 0) return
    release()
    this.#onDrained?.()
  }

  #checkOpen(): void {
    if (this.#ended) throw poolClosed()
  }

  async #drain(): Promise<void> {
    if (this.#pending > 0) await new Promise<void>((resolve) => (this.#onDrained = resolve))
    const { workers } = this.#scheduler
    workers.stop(true)
    this.#scheduler.stop(poolClosed())
    await workers.whenGone()
    this.#forgetOwner()
  }
}

const locateRun = (): Site => callSite(Pool.prototype.run)

function poolClosed(): StoppedError {
  return new StoppedError("The pool is closed. Make a new one for more work.")
}

function poolFull(): ActorError {
  const message = "The pool's queue is full. Wait for a task to finish, or raise maxQueue."
  return new ActorError("ERR_ACTOR_POOL_FULL", message)
}
