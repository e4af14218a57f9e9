import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Layer from "effect/Layer"
import * as Scope from "effect/Scope"
import { ConfigError } from "../config/error.ts"
import type { ConfigSource } from "../config/input.ts"
import type { InstallMode } from "../runtime/logging-runtime.ts"
import { Config } from "./config.ts"
import { Handlers, handlersLayer } from "./handlers.ts"
import { Registry } from "./registry.ts"

interface BuiltLayers {
  /** Resolves when the IO actors of the previous configuration have drained. */
  readonly replacedDrained: Promise<void>
  /** Releases the handlers. */
  readonly closeScope: () => void
}

/**
 * Builds the layers synchronously, for `configure` and `getLogger`. `Config` loads the source and
 * resolves it to a plan. `Handlers` gives that to `LoggingRuntime.acquire`, which opens the
 * destinations, publishes the plan and retires the IO actors that it replaces.
 *
 * @throws ConfigError if the configuration is bad or cannot be opened.
 */
export function buildLayers(source: ConfigSource, mode: InstallMode): BuiltLayers {
  const layers = Registry.layer.pipe(
    Layer.provideMerge(handlersLayer(mode)),
    Layer.provide(Config.layer(source)),
  )
  const scope = Scope.makeUnsafe()
  try {
    const { lease } = Context.get(Effect.runSync(Layer.buildWithScope(layers, scope)), Handlers)
    const closeScope = () => void Effect.runFork(Scope.close(scope, Exit.void))
    return { replacedDrained: lease.replacedDrained, closeScope }
  } catch (error) {
    // Effect's frames would push the user's own call out of the trace.
    if (error instanceof ConfigError) Error.captureStackTrace(error, buildLayers)
    throw error
  }
}
