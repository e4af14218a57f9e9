import type { IOActorRef } from "../io/io-actor-ref.ts"
import { connections } from "./this-thread.ts"

/**
 * Tells every thread to write for itself, and returns the outlets that may then be closed. With an
 * `installation`, it does so only if that one is still in force.
 */
export function stop(installation?: number): IOActorRef[] {
  for (;;) {
    const { revision, posting, serving, retiring } = connections.wiring
    if (!posting || (installation ?? posting.installation) !== posting.installation) return []
    if (!posting.stopped) {
      if (!connections.store.post(revision, { ...posting, stopped: true })) continue
      connections.announce()
    }
    return [...retiring, ...serving]
  }
}
