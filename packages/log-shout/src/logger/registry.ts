import { fromSource } from "@log-shout/actor-core"
import { FanOut } from "./fan-out.ts"
import { Logger } from "./logger.ts"
import { boardMemory } from "./process/board.ts"
import { switchboardFor } from "./process/switchboard.ts"
import reviveSource from "./revive.ts?embed"

/** Made at import, so that every thread which starts from now on inherits the same board. */
export const switchboard = switchboardFor(boardMemory())
switchboard.reviver ??= fromSource(reviveSource, "reviveLogger")

let loadConfig: (() => void) | undefined

/** Says how to configure the process when a logger is asked for before anybody has. */
export function setConfigLoader(load: () => void): void {
  loadConfig = load
}

/** Whether any thread of the process has installed a configuration. */
function isConfigured(): boolean {
  return switchboard.board.revision.get() !== 0
}

/** This thread's one logger of that name. */
export function loggerFor(name: string): Logger {
  let logger = switchboard.loggers.get(name)
  if (!logger) {
    logger = loggerFollowing(name, name)
    switchboard.loggers.set(name, logger)
  }
  return logger
}

/** A new logger that prints `name`, with the level and handlers of `rule`. */
export function loggerFollowing(rule: string, name: string): Logger {
  if (!isConfigured()) loadConfig?.()
  return new Logger(new FanOut(switchboard, rule), { name })
}
