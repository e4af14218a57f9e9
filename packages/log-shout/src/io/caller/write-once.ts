import type { Destination } from "../../handlers/destination.ts"
import type { Accounts } from "../shared/accounts.ts"

/** Writes a local destination's batch from a thread that cannot stay to retry. What fails is dropped. */
export function writeOnce(destination: Destination, accounts: Accounts): void {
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
