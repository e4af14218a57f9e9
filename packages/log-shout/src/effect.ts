import * as Layer from "effect/Layer"
import type { ConfigError } from "./config/error.ts"
import type { ConfigSource } from "./config/input.ts"
import { Config } from "./layers/config.ts"
import "./layers/effect-context.ts"
import { loggerLayer } from "./layers/effect-logger.ts"
import { Handlers } from "./layers/handlers.ts"
import { Registry } from "./layers/registry.ts"

export { ConfigError } from "./config/error.ts"
export { HandlerError } from "./io/handler-error.ts"
export { named } from "./layers/effect-logger.ts"
export { Config, Handlers, loggerLayer, Registry }

/**
 * Makes log-shout Effect's logger. It starts the IO actors, and drains them when its scope closes.
 *
 * Without a source, it joins the configuration that the process already runs, or else looks for
 * the file as `getLogger` does. With one, it displaces that configuration until its scope closes.
 *
 * ```ts
 * program.pipe(Effect.provide(layer({ path: "logging.yml" })))
 * ```
 */
export function layer(source?: ConfigSource): Layer.Layer<Registry, ConfigError> {
  const layers = loggerLayer.pipe(
    Layer.provideMerge(Registry.layer),
    Layer.provide(Handlers.layer),
    Layer.provide(Config.layer(source)),
  )
  // The parts are constants, which Effect would share with an outer `layer` of another source.
  // `suspend` lets it still share this layer as a whole.
  return Layer.suspend(() => Layer.fresh(layers))
}
