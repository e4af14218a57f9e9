import type { ConfigSource } from "./config/input.ts"
import { defaultPlan } from "./config/resolve.ts"
import { hasConfigFile } from "./config/source/find.ts"
import evaluateLayers from "./layers/facade.ts?lazy"
import type { Logger } from "./logger/logger.ts"
import { loggerFor, setConfigLoader } from "./logger/registry.ts"
import { runtime } from "./runtime/this-thread.ts"

export { ConfigError, type ConfigProblem } from "./config/error.ts"
export type { ConfigSource, Configuration, HandlerConfiguration } from "./config/input.ts"
export {
  defineHandler,
  type Handler,
  type HandlerFactory,
} from "./handlers/custom/define-handler.ts"
export { HandlerError } from "./io/handler-error.ts"
export { IOActor, type IOActorOptions } from "./io/io-actor.ts"
export { MultiIO, type Writable } from "./io/multi-io.ts"
export type { HandlerStats } from "./io/shared/handler-metrics.ts"
export { addContext, withContext } from "./logger/context/with-context.ts"
export { type HasLogger, Loggable, type WithLogger, withLogger } from "./logger/loggable.ts"
export type { ChildOptions, Logger, RedactOptions } from "./logger/logger.ts"
export { type Job, LoggingActor } from "./logger/logging-actor.ts"
export type { LogRecord } from "./record/decode.ts"
export type { Level, Threshold } from "./record/levels.ts"
export { flush, readMemory, reopen, stats } from "./runtime/operations.ts"

/** Effect and yaml take tens of milliseconds to evaluate, so only a thread that configures does. */
const layers = evaluateLayers as () => typeof import("./layers/facade.ts")

/** Closes the scope of the layers that this thread's latest `configure` built. */
let closeScope: (() => void) | undefined

setConfigLoader(() => {
  if (hasConfigFile()) closeScope = layers().buildLayers({}, "implicit").closeScope
  else runtime.acquire(defaultPlan(), "deferred")
})

/**
 * The logger of a name, or of a class's name. The same name always gives the same logger.
 *
 * The first call in a process loads the configuration, unless `configure` has: from the file that
 * `LOG_SHOUT_CONFIG_PATH` names, else from `log_shout.yml` or `log_shout.yaml` in the working
 * directory, else level `info` to stdout.
 *
 * @throws ConfigError if that configuration is bad.
 * @throws TypeError if there is no name.
 */
export function getLogger(
  nameOrClass: string | (abstract new (...args: never) => unknown),
): Logger {
  const name: unknown = typeof nameOrClass === "function" ? nameOrClass.name : nameOrClass
  if (typeof name !== "string" || name === "") {
    throw new TypeError('getLogger() needs a name or a named class, as in getLogger("app").')
  }
  return loggerFor(name)
}

/**
 * Loads a configuration from a file or an object. With no argument it looks for the file, as
 * `getLogger` does.
 *
 * Existing loggers, in every thread, follow it as soon as this returns, and no record is lost or
 * doubled. The promise resolves when the handlers that it replaced have drained, or have stalled
 * for `shutdownTimeout`. A custom handler that stalls has its records dropped and counted. If the
 * configuration is bad, it rejects with `ConfigError` and the old one keeps running.
 */
export async function configure(source: ConfigSource = {}): Promise<void> {
  const built = layers().buildLayers(source, "replace")
  // The old handlers are already retiring. This only gives up the lease on them.
  closeScope?.()
  closeScope = built.closeScope
  await built.replacedDrained
}

/**
 * Flushes, closes and ends the IO actors. From then on, each log call writes its own record.
 *
 * @throws HandlerError, as a rejection, if a handler's records could not all be written.
 */
export function shutdown(): Promise<void> {
  const stopped = runtime.shutdown()
  closeScope?.()
  closeScope = undefined
  return stopped
}
