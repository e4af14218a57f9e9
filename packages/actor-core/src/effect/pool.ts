import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Stream from "effect/Stream"
import type { Body } from "../actor/actor.ts"
import type { Launch } from "../actor/spawn.ts"
import type { ActorOptions, SpawnArguments } from "../actor/spawn-options.ts"
import type { CrashedError, IsolationError, StoppedError, TimeoutError } from "../errors.ts"
import type { PoolOptions, RunOptions, TaskOptions } from "../patterns/pool/options.ts"
import type { Pool as PlainPool, PoolStats } from "../patterns/pool/pool.ts"
import type { Site } from "../sharing/call-site.ts"
import {
  actorOptionNames,
  callSite,
  checkItems,
  checkOptions,
  knownOptions,
  Pool,
  poolOptionNames,
  sendableBody,
  taskOptionNames,
  watchLimits,
} from "./core.ts"
import {
  attempt,
  expecting,
  type FailureOf,
  type GeneralError,
  type SuccessOf,
  waitFor,
} from "./failure.ts"
import {
  type ActorFor,
  acquire,
  type Grace,
  type Runnable,
  type Scoped,
  scopedActor,
} from "./scoped.ts"

/** A task's options. In the place of a signal, interrupt the fiber. */
export type EffectTaskOptions = Omit<TaskOptions, "signal">

/** What any task can fail with, besides the failure of an Effect that its body returns. */
export type TaskError = CrashedError | StoppedError | TimeoutError | IsolationError | GeneralError

/** What {@link ActorPool} provides. */
export interface PoolService {
  /**
   * Runs a task, which an interrupt gives up. The typed failure of an Effect that the body returns
   * is in the error channel, and what the body throws is a defect.
   */
  readonly run: <Args extends unknown[], Returned>(
    body: Body<Args, Returned> & Runnable<NoInfer<Returned>>,
    ...options: SpawnArguments<Args, EffectTaskOptions>
  ) => Effect.Effect<SuccessOf<Returned>, FailureOf<Returned> | TaskError>
  /**
   * Runs `body(self, item)` for each item, and streams the results in the order of the items. It
   * works a bounded number of items ahead. When the stream ends or fails, the rest are given up.
   */
  readonly map: <Item, Returned, Failure = never, Services = never>(
    items: Stream.Stream<Item, Failure, Services> | Iterable<Item> | AsyncIterable<Item>,
    body: Body<[item: Item], Returned> & Runnable<NoInfer<Returned>>,
    options?: EffectTaskOptions,
  ) => Stream.Stream<SuccessOf<Returned>, Failure | FailureOf<Returned> | TaskError, Services>
  /** Starts a light actor, which is killed if it is still running when the scope closes. */
  readonly spawn: <Args extends unknown[], Returned, Message = unknown>(
    body: Body<Args, Returned, Message> & Runnable<NoInfer<Returned>>,
    ...options: SpawnArguments<Args, ActorOptions & Grace>
  ) => Scoped<ActorFor<Returned, Message>, StoppedError>
  /** Waits until `minSize` threads have started. */
  readonly ready: () => Effect.Effect<void, CrashedError | StoppedError | GeneralError>
  /** How busy the pool is, and how its tasks have fared. */
  readonly stats: () => Effect.Effect<PoolStats>
}

const taskNames = taskOptionNames.filter((name) => name !== "signal")
const warnOfLayerOptions = knownOptions("ActorPool.layer()", [...poolOptionNames, "grace"])
const warnOfRunOptions = knownOptions("ActorPool's run()", ["args", ...taskNames])
const warnOfMapOptions = knownOptions("ActorPool's map()", taskNames)
const warnOfSpawnOptions = knownOptions("ActorPool's spawn()", [...actorOptionNames, "grace"])

/** A pool of threads, as a service. */
export class ActorPool extends Context.Service<ActorPool, PoolService>()(
  "@log-shout/actor-core/ActorPool",
) {
  /**
   * Makes the pool, and closes it with the layer. If any task or light actor is still running
   * `grace` ms after that, the threads are stopped by force. Otherwise their exit hooks are awaited.
   */
  static layer(options: PoolOptions & Grace = {}): Layer.Layer<ActorPool, GeneralError> {
    warnOfLayerOptions(options)
    const pool = acquire(() => new Pool(knownOnly(options)), options, endPool)
    return Layer.effect(ActorPool, Effect.map(pool, serviceOf))
  }
}

/** Leaves out `grace`, and the options that have already had their warning. */
function knownOnly(options: PoolOptions): PoolOptions {
  checkOptions(options, "{ size: 4 }")
  return Object.fromEntries(poolOptionNames.map((name) => [name, Reflect.get(options, name)]))
}

async function endPool(pool: PlainPool, grace: number): Promise<void> {
  const cancelTimer = watchLimits("close", { timeout: grace }, () => {
    if (pool.hasWork) void pool.kill()
  })
  await pool.close()
  cancelTimer()
}

const whenRunning = expecting("CrashedError", "StoppedError", "TimeoutError", "IsolationError")

function serviceOf(pool: PlainPool): PoolService {
  const locateRun = (): Site => callSite(run)

  function submit(code: Function, options: RunOptions | undefined): Effect.Effect<unknown> {
    return waitFor(whenRunning, (succeed, signal) =>
      pool.runAt(locateRun, code, { ...options, signal }).then(succeed),
    )
  }

  const nextTaskEnd = Effect.promise(() => new Promise<void>((resolve) => pool.onRoom(resolve)))

  /** Runs `task` once the pool's queue has room for it. */
  function whenRoom(task: Effect.Effect<unknown>): Effect.Effect<unknown> {
    return Effect.suspend(() => (pool.isFull ? Effect.andThen(nextTaskEnd, whenRoom(task)) : task))
  }

  // The body is prepared at the call, because its file is on the stack only then.
  function run(body: Function, options?: RunOptions): Effect.Effect<unknown> {
    warnOfRunOptions(options)
    try {
      return submit(sendableBody(body, locateRun), options)
    } catch (thrown) {
      return whenRunning(thrown)
    }
  }

  function map(items: Items, body: Function, options?: TaskOptions): Stream.Stream<unknown> {
    warnOfMapOptions(options)
    try {
      const code = sendableBody(body, () => callSite(map))
      const runItem = (item: unknown): Effect.Effect<unknown> =>
        whenRoom(submit(code, { ...options, args: [item] }))
      return mapInOrder(streamOf(items), runItem, pool.mapWindow)
    } catch (thrown) {
      return Stream.fromEffect(whenRunning(thrown))
    }
  }

  function spawn(body: Function, options?: Launch & Grace): Scoped<unknown> {
    warnOfSpawnOptions(options)
    const site = callSite(spawn)
    return scopedActor(() => pool.spawnAt(site, body, options), options)
  }

  const ready = (): Effect.Effect<void> =>
    waitFor<void>(whenRunning, (succeed) => pool.ready().then(succeed))
  const stats = (): Effect.Effect<PoolStats> => attempt(whenRunning, () => pool.stats())

  return { run, map, spawn, ready, stats } as PoolService
}

type Items = Stream.Stream<unknown> | Iterable<unknown> | AsyncIterable<unknown>

function streamOf(items: Items): Stream.Stream<unknown> {
  if (Stream.isStream(items)) return items as Stream.Stream<unknown>
  checkItems(items)
  if (Symbol.asyncIterator in Object(items)) {
    return Stream.orDie(Stream.fromAsyncIterable(items as AsyncIterable<unknown>, (error) => error))
  }
  // By default an iterable is read thousands of items at a time, and is not closed.
  const opened = Effect.acquireRelease(
    Effect.sync(() => (items as Iterable<unknown>)[Symbol.iterator]()),
    (iterator) => Effect.sync(() => iterator.return?.()),
  )
  const read = (iterator: Iterator<unknown>): Stream.Stream<unknown> =>
    Stream.fromIterable({ [Symbol.iterator]: () => iterator }, { chunkSize: 1 })
  return Stream.unwrap(Effect.map(opened, read))
}

/** Failures travel as values, because `mapEffect` would drop the earlier results at the first one. */
function mapInOrder(
  items: Stream.Stream<unknown>,
  run: (item: unknown) => Effect.Effect<unknown>,
  concurrency: number,
): Stream.Stream<unknown> {
  return Stream.map(items, run).pipe(
    Stream.catchCause((cause) => Stream.succeed(Effect.failCause(cause))),
    Stream.mapEffect((task) => Effect.exit(task), { concurrency }),
    Stream.mapEffect((exit) => exit),
  )
}
