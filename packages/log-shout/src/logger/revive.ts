import { storeMemory } from "../runtime/config-store.ts"
import { connectionsFor } from "../runtime/connections.ts"
import { type CarriedLogger, ConfiguredRoute } from "./configured-route.ts"
import "./context/scope.ts"
import { Logger } from "./logger.ts"

/**
 * Makes the logger that another thread has sent. The build turns this module into a text that
 * travels with it, so the receiver needs no file of ours.
 */
export default function revive({ memory, rule, logger, reviver }: CarriedLogger): Logger {
  // A thread that was started before log-shout was imported joins the sender's configuration here.
  storeMemory(memory)
  const connections = connectionsFor(memory)
  connections.reviver ??= reviver
  return new Logger(new ConfiguredRoute(connections, rule), logger)
}
