import { fromSource } from "@log-shout/actor-core"
import { connections, runtime } from "../runtime/this-thread.ts"
import { ConfiguredRoute } from "./configured-route.ts"
import { Logger } from "./logger.ts"
import { LoggerCache } from "./logger-cache.ts"
import reviveSource from "./revive.ts?embed"

connections.reviver ??= fromSource(reviveSource, "reviveLogger")

// It is kept with the thread's connections, so that every copy of this module has the same one.
connections.loggerCache ??= new LoggerCache()
const loggers = connections.loggerCache as LoggerCache

let loadConfig: (() => void) | undefined

/** Says how to configure the process when a logger is asked for before anybody has. */
export function setConfigLoader(load: () => void): void {
  loadConfig = load
}

/** This thread's one logger of that name. */
export function loggerFor(name: string): Logger {
  const known = loggers.get(name)
  if (known !== undefined) return known
  // Children and detached methods reach this callback, so they too keep the logger from being freed.
  const logger = loggerFollowing(name, name, () => loggers.keep(logger))
  loggers.add(name, logger)
  return logger
}

/** A new logger that prints `name`, with the level and handlers of `rule`. */
export function loggerFollowing(rule: string, name: string, onChange?: () => void): Logger {
  if (!runtime.isConfigured) loadConfig?.()
  return new Logger(new ConfiguredRoute(connections, rule), { name }, onChange)
}
