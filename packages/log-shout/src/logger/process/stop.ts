import type { Outlet } from "../../io/caller/outlet.ts"
import { switchboard } from "../registry.ts"

/**
 * Tells every thread to write for itself, and returns the outlets that may then be closed. With an
 * `installation`, it does so only if that one is still in force.
 */
export function stop(installation?: number): Outlet[] {
  for (;;) {
    const { revision, posting, serving, retiring } = switchboard.wiring
    if (!posting || (installation ?? posting.installation) !== posting.installation) return []
    if (!posting.stopped) {
      if (!switchboard.board.post(revision, { ...posting, stopped: true })) continue
      switchboard.announce()
    }
    return [...retiring, ...serving]
  }
}
