import type { Destination } from "../handlers/destination.ts"
import type { HandlerMetrics } from "./shared/handler-metrics.ts"

/** Writes a local destination's batch from a thread that cannot stay to retry. What fails is dropped. */
export function writeOnce(destination: Destination, accounts: HandlerMetrics): void {
  try {
    destination.write()
    if (accounts.owesAnnouncement) {
      accounts.announce(destination)
      destination.write()
    }
  } catch (error) {
    accounts.failed(error)
    accounts.abandoned(destination.discard())
  }
  accounts.settled()
}
