import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type { ConfigError } from "../config/error.ts"
import { configError, type Origin } from "../config/finding.ts"
import { HandlerError } from "../io/handler-error.ts"
import type { InstallMode, Lease } from "../runtime/logging-runtime.ts"
import { runtime } from "../runtime/this-thread.ts"
import { attempt, Config } from "./config.ts"

/** The IO actors of a configuration, running. Only `Handlers.layer` starts them. */
interface RunningHandlers {
  /** The handlers that some logger uses. */
  readonly names: readonly string[]
  /** @internal */
  readonly lease: Lease
}

/** The second layer: one IO actor for each handler, which every thread then logs to. */
export class Handlers extends Context.Service<Handlers, RunningHandlers>()("log-shout/Handlers") {
  /**
   * Opens the files and starts the IO actors, or shares those that the process already runs.
   * Closing the scope flushes them. When their last scope closes they stop, and the configuration
   * that they displaced, if it is still in use, is put back.
   */
  static readonly layer: Layer.Layer<Handlers, ConfigError, Config> = Layer.suspend(() =>
    handlersLayer("nest"),
  )
}

/** @internal */
export function handlersLayer(mode: InstallMode): Layer.Layer<Handlers, ConfigError, Config> {
  const acquire = Effect.flatMap(Config, ({ plan, origin }) =>
    attempt((): RunningHandlers => {
      try {
        const lease = (origin ? undefined : runtime.share()) ?? runtime.acquire(plan, mode)
        return { names: lease.plan.handlers.map(({ name }) => name), lease }
      } catch (cause) {
        throw blame(cause, origin ?? {})
      }
    }),
  )
  const release = ({ lease }: RunningHandlers): Effect.Effect<void> => Effect.promise(lease.release)
  return Layer.effect(Handlers, Effect.acquireRelease(acquire, release))
}

/** Turns a failure to open the handlers into a `ConfigError` that points at the line at fault. */
function blame(cause: unknown, origin: Origin): unknown {
  if (cause instanceof RangeError) {
    return configError(origin, [{ path: [], message: cause.message }], { cause })
  }
  if (!(cause instanceof HandlerError)) return cause
  const path = ["extraHandlers", cause.handler, "path"]
  return configError(origin, [{ path, message: `The handler ${cause.reason}` }], { cause })
}
