import { fromSource } from "@log-shout/actor-core"
import { connections } from "../runtime/this-thread.ts"
import { ConfiguredRoute } from "./configured-route.ts"
import { Logger } from "./logger.ts"
import reviveSource from "./revive.ts?embed"

connections.reviver ??= fromSource(reviveSource, "reviveLogger")

let loadConfig: (() => void) | undefined

/** Says how to configure the process when a logger is asked for before anybody has. */
export function setConfigLoader(load: () => void): void {
  loadConfig = load
}

/** Whether any thread of the process has installed a configuration. */
function isConfigured(): boolean {
  return connections.store.revision.get() !== 0
}

/** This thread's one logger of that name. */
export function loggerFor(name: string): Logger {
  let logger = connections.loggers.get(name) as Logger | undefined
  if (!logger) {
    logger = loggerFollowing(name, name)
    connections.loggers.set(name, logger)
  }
  return logger
}

/** A new logger that prints `name`, with the level and handlers of `rule`. */
export function loggerFollowing(rule: string, name: string): Logger {
  if (!isConfigured()) loadConfig?.()
  return new Logger(new ConfiguredRoute(connections, rule), { name })
}
