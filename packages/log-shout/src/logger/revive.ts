import { type CarriedLogger, FanOut } from "./fan-out.ts"
import { Logger } from "./logger.ts"
import { boardMemory } from "./process/board.ts"
import { switchboardFor } from "./process/switchboard.ts"

/**
 * Makes the logger that another thread has sent. The build turns this module into a text that
 * travels with it, so the receiver needs no file of ours.
 */
export default function revive({ memory, rule, logger, reviver }: CarriedLogger): Logger {
  // A thread that was started before log-shout was imported joins the sender's configuration here.
  boardMemory(memory)
  const switchboard = switchboardFor(memory)
  switchboard.reviver ??= reviver
  return new Logger(new FanOut(switchboard, rule), logger)
}
