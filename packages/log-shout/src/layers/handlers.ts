import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type { ConfigError } from "../config/error.ts"
import { configError, type Origin } from "../config/finding.ts"
import { HandlerError } from "../io/handler-error.ts"
import { install, openHandlers, release } from "../runtime/logging-runtime.ts"
import { flush } from "../runtime/operations.ts"
import type { Plan } from "../runtime/plan.ts"
import { attempt, Config } from "./config.ts"

/** The IO actors of a configuration, running. Only `Handlers.layer` starts them. */
interface RunningHandlers {
  /** The handlers that some logger uses. */
  readonly names: readonly string[]
  /** @internal */
  readonly plan: Plan
  /** @internal Resolves once the IO actors that these replaced have drained. */
  readonly predecessorsDrained: Promise<void>
  /** @internal */
  readonly close: () => Promise<void>
}

/** The second layer: one IO actor for each handler, which every thread then logs to. */
export class Handlers extends Context.Service<Handlers, RunningHandlers>()("log-shout/Handlers") {
  /**
   * Opens the files and starts the IO actors, and drains and ends them when the scope closes.
   * Handlers that the process was already running are only flushed then.
   */
  static readonly layer: Layer.Layer<Handlers, ConfigError, Config> = Layer.suspend(() =>
    handlersLayer({ unlessConfigured: false }),
  )
}

interface Options {
  /** Whether to give way to another thread that has configured the process in the meantime. */
  readonly unlessConfigured: boolean
}

/** @internal */
export function handlersLayer(options: Options): Layer.Layer<Handlers, ConfigError, Config> {
  const acquire = Effect.flatMap(Config, ({ plan, origin }) =>
    attempt(() => (origin ? start(plan, origin, options) : join(plan))),
  )
  // A handler that cannot drain has said so on stderr, and must not hide the program's result.
  const drain = ({ close }: RunningHandlers): Effect.Effect<void> =>
    Effect.ignore(Effect.tryPromise(close))
  return Layer.effect(Handlers, Effect.acquireRelease(acquire, drain))
}

function join(plan: Plan): RunningHandlers {
  return { names: namesIn(plan), plan, predecessorsDrained: Promise.resolve(), close: flush }
}

function start(plan: Plan, origin: Origin, options: Options): RunningHandlers {
  try {
    const handlers = openHandlers(plan)
    const predecessorsDrained = install(handlers, options)
    return { names: namesIn(plan), plan, predecessorsDrained, close: () => release(handlers) }
  } catch (cause) {
    throw blame(cause, plan, origin)
  }
}

function namesIn(plan: Plan): string[] {
  return plan.handlers.map(({ name }) => name)
}

/** Points at the line that asked for what could not be opened. */
function blame(cause: unknown, plan: Plan, origin: Origin): unknown {
  if (cause instanceof RangeError) {
    return configError(origin, [{ path: [], message: cause.message }], { cause })
  }
  if (!(cause instanceof HandlerError)) return cause
  const type = plan.handlers.find(({ name }) => name === cause.handler)?.type
  const path = ["extraHandlers", cause.handler, type === "custom" ? "module" : "path"]
  return configError(origin, [{ path, message: `The handler ${cause.reason}` }], { cause })
}
