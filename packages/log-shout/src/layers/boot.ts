import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Scope from "effect/Scope"
import { ConfigError } from "../config/error.ts"
import type { ConfigSource } from "../config/input.ts"
import { Config } from "./config.ts"
import { Handlers, handlersLayer } from "./handlers.ts"
import { Registry } from "./registry.ts"

/**
 * Builds the layers for the facade, synchronously, or throws `ConfigError`. The promise resolves
 * once the IO actors of the configuration before have drained.
 */
export function boot(source: ConfigSource, options: { unlessConfigured: boolean }): Promise<void> {
  const layers = Registry.layer.pipe(
    Layer.provideMerge(handlersLayer(options)),
    Layer.provide(Config.layer(source)),
  )
  try {
    // Nobody closes this scope: the handlers end at the next `configure`, at `shutdown` or at exit.
    const services = Effect.runSync(Layer.buildWithScope(layers, Scope.makeUnsafe()))
    return Context.get(services, Handlers).predecessorsDrained
  } catch (error) {
    // Effect's frames would push the user's own call out of the trace.
    if (error instanceof ConfigError) Error.captureStackTrace(error, boot)
    throw error
  }
}
