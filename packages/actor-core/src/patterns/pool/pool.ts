import { availableParallelism } from "node:os"
import type { Actor, Body } from "../../actor/actor.ts"
import type { ActorContext } from "../../actor/actor-context.ts"
import { checkLaunch, type Launch } from "../../actor/spawn.ts"
import type { ActorOptions, SpawnArguments } from "../../actor/spawn-options.ts"
import type { ThreadOptions } from "../../actor/worker.ts"
import { ActorError, checkCount, checkOptions, StoppedError } from "../../errors.ts"
import { currentOwner } from "../../port/owner.ts"
import { checkLimits, type WaitOptions, watchLimits } from "../../port/wait.ts"
import { callSite, type Site } from "../../sharing/call-site.ts"
import { Crew } from "./crew.ts"
import { Task } from "./task.ts"

/** Options of {@link Pool}. */
export interface PoolOptions extends ThreadOptions {
  /** The most threads. They start as they are needed. Default: the number of CPUs. */
  readonly size?: number | undefined
  /** How many asynchronous tasks one thread runs at once, up to 65,536. Default: 1. */
  readonly concurrency?: number | undefined
  /** How many tasks may wait for a thread before `run` rejects. Default: no limit. */
  readonly maxQueue?: number | undefined
}

const MAX_CONCURRENCY = 2 ** 16

/**
 * Threads that run many small things: tasks, and light actors. It belongs to the actor that made
 * it, and does not keep the process alive while it is idle.
 */
export class Pool {
  /** The most threads that the pool will have. */
  readonly size: number
  readonly #maxPending: number
  readonly #crew: Crew
  readonly #forgetOwner: () => void
  #pending = 0
  #ended: Promise<void> | undefined
  #onDrained: (() => void) | undefined

  constructor(options: PoolOptions = {}) {
    checkOptions(options, "{ size: 4 }")
    const { resourceLimits, execArgv } = options
    const owner = currentOwner() as ActorContext
    const asked = checkCount("concurrency", options.concurrency ?? 1, 1)
    const concurrency = Math.min(asked, MAX_CONCURRENCY)
    this.size = checkCount("size", options.size ?? availableParallelism(), 1)
    this.#maxPending =
      this.size * concurrency + checkCount("maxQueue", options.maxQueue ?? Infinity, 0)
    this.#crew = new Crew(owner, callSite(Pool), this.size, concurrency, {
      resourceLimits,
      execArgv,
    })
    // Nobody is left to take results, but light actors outlive their spawner as any actor does.
    this.#forgetOwner = owner.onEnd(() => {
      this.#ended ??= Promise.resolve()
      void this.#crew.stop(false)
    })
  }

  /** How many tasks are running or waiting. */
  get pending(): number {
    return this.#pending
  }

  /**
   * Runs `body(self, ...args)` on one of the threads. The arguments are copied now. `timeout` counts
   * from now too; it and `signal` abort `self.signal` and reject at once.
   *
   * Rejects with what the body threw, with `CrashedError` if its thread died, with `StoppedError`
   * after `close`, and with the code `ERR_ACTOR_POOL_FULL` past `maxQueue`.
   */
  run<Args extends unknown[], Value>(
    body: Body<Args, Value>,
    ...[options]: SpawnArguments<Args, WaitOptions>
  ): Promise<Awaited<Value>> {
    return this.runAt(locateRun, body, options) as Promise<Awaited<Value>>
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
    const site = callSite(Pool.prototype.spawn)
    return this.spawnAt(site, body, options) as Actor<Awaited<Value>, Message>
  }

  /**
   * Takes no more work, lets the accepted tasks finish, closes the light actors' default ports, and
   * resolves when they and the threads have ended.
   */
  close(): Promise<void> {
    return (this.#ended ??= this.#drain())
  }

  /** Stops the threads now. Tasks reject with `StoppedError`, and light actors abort. */
  kill(): Promise<void> {
    const killed = this.#crew.kill(
      new StoppedError("The pool was killed with this work unfinished."),
    )
    this.#ended ??= killed
    this.#forgetOwner()
    return killed
  }

  /** Closes the pool. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close()
  }

  /** @internal */
  runAt(locate: () => Site, body: Function, options: Launch & WaitOptions = {}): Promise<unknown> {
    let task: Task
    try {
      this.#checkOpen()
      checkLimits(options)
      if (this.#pending >= this.#maxPending) throw poolFull()
      task = new Task(checkLaunch(body, locate, options), options.args ?? [], this.#onSettled)
    } catch (refused) {
      return Promise.reject(refused)
    }
    this.#pending++
    if (options.signal || options.timeout !== undefined) {
      task.unwatch = watchLimits("The task", options, (reason) => {
        task.reject(reason)
        task.recall?.(reason)
      })
    }
    this.#crew.add(task)
    return task.promise
  }

  /** @internal */
  spawnAt(site: Site, body: Function, options: Launch = {}): Actor {
    this.#checkOpen()
    const code = checkLaunch(body, () => site, options)
    return this.#crew.hostForActor().lightActors.spawn(site, code, options)
  }

  readonly #onSettled = (): void => {
    if (--this.#pending === 0) this.#onDrained?.()
  }

  #checkOpen(): void {
    if (this.#ended) throw new StoppedError("The pool is closed. Make a new one for more work.")
  }

  async #drain(): Promise<void> {
    if (this.#pending > 0) await new Promise<void>((resolve) => (this.#onDrained = resolve))
    await this.#crew.stop(true)
    this.#forgetOwner()
  }
}

const locateRun = (): Site => callSite(Pool.prototype.run)

function poolFull(): ActorError {
  const message = "The pool's queue is full. Wait for a task to finish, or raise maxQueue."
  return new ActorError("ERR_ACTOR_POOL_FULL", message)
}
