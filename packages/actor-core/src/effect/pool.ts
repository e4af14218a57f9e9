import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type { Body } from "../actor/actor.ts"
import type { Launch } from "../actor/spawn.ts"
import type { ActorOptions, SpawnArguments } from "../actor/spawn-options.ts"
import type { CrashedError, IsolationError, StoppedError, TimeoutError } from "../errors.ts"
import type { Pool as PlainPool, PoolOptions } from "../patterns/pool/pool.ts"
import type { Site } from "../sharing/call-site.ts"
import { callSite, Pool, sendableBody, watchLimits } from "./core.ts"
import {
  expecting,
  type FailureOf,
  type GeneralError,
  type Limit,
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

/** What {@link ActorPool} provides. */
export interface PoolService {
  /**
   * Runs a task, which an interrupt gives up. The typed failure of an Effect that it returns is in
   * the error channel, and what it throws is a defect.
   */
  readonly run: <Args extends unknown[], Returned>(
    body: Body<Args, Returned> & Runnable<NoInfer<Returned>>,
    ...options: SpawnArguments<Args, Limit>
  ) => Effect.Effect<
    SuccessOf<Returned>,
    FailureOf<Returned> | CrashedError | StoppedError | TimeoutError | IsolationError | GeneralError
  >
  /** Starts a light actor, which is killed if it is still running when the scope closes. */
  readonly spawn: <Args extends unknown[], Returned, Message = unknown>(
    body: Body<Args, Returned, Message> & Runnable<NoInfer<Returned>>,
    ...options: SpawnArguments<Args, ActorOptions & Grace>
  ) => Scoped<ActorFor<Returned, Message>, StoppedError>
}

/** A pool of threads, as a service. */
export class ActorPool extends Context.Service<ActorPool, PoolService>()(
  "@log-shout/actor-core/ActorPool",
) {
  /**
   * Makes the pool, and closes it with the layer. The fibers that wait for tasks have normally ended
   * by then, so what still runs gets `grace`, and then the threads are stopped.
   */
  static layer(options?: PoolOptions & Grace): Layer.Layer<ActorPool, GeneralError> {
    const pool = acquire(() => new Pool(options), options, endPool)
    return Layer.effect(ActorPool, Effect.map(pool, serviceOf))
  }
}

async function endPool(pool: PlainPool, grace: number): Promise<void> {
  const callOff = watchLimits("close", { timeout: grace }, () => void pool.kill())
  await pool.close()
  callOff()
}

const whenRunning = expecting("CrashedError", "StoppedError", "TimeoutError", "IsolationError")

function serviceOf(pool: PlainPool): PoolService {
  const locateRun = (): Site => callSite(run)

  function run(body: Function, options?: Launch & Limit): Effect.Effect<unknown> {
    try {
      // Now, because the file that the body came from is on the stack only during this call.
      const code = sendableBody(body, locateRun)
      return waitFor(whenRunning, (succeed, signal) =>
        pool.runAt(locateRun, code, { ...options, signal }).then(succeed),
      )
    } catch (thrown) {
      return whenRunning(thrown)
    }
  }

  function spawn(body: Function, options?: Launch & Grace): Scoped<unknown> {
    const site = callSite(spawn)
    return scopedActor(() => pool.spawnAt(site, body, options), options)
  }

  return { run, spawn } as PoolService
}
