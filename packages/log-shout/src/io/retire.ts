import { type Drain, finish } from "./drain.ts"
import type { IOActorRef } from "./io-actor-ref.ts"
import { hostedActor } from "./supervisor.ts"

/** How long a dismissed actor gets. One that is blocked in a system call cannot end at all. */
const DISMISSAL_MS = 1000

/**
 * Lets each actor write what it has, and waits for its thread to end. One that stalls is ended by
 * force, with its records counted as dropped, if `isExpendable` says so. Never rejects.
 */
export function retire(
  outlets: readonly IOActorRef[],
  isExpendable: (outlet: IOActorRef) => boolean = () => true,
): Promise<Drain[]> {
  return Promise.all(
    outlets.map(async (outlet) => {
      const drain = outlet.close()
      await finish([drain])
      if (drain.outcome === "stalled" && isExpendable(outlet)) await dismiss(outlet)
      // Finishing is the actor's last act, and whatever went wrong is in its status already.
      if (outlet.status.finished) await ended(outlet)
      return drain
    }),
  )
}

async function dismiss(outlet: IOActorRef): Promise<void> {
  outlet.status.dismissed.set(1)
  outlet.status.dismissed.notify()
  // This very thread kills a custom handler that it hosts, and that cannot fail.
  if (outlet.spec.type === "custom") await ended(outlet)
  await finish([outlet.close(DISMISSAL_MS)])
}

async function ended(outlet: IOActorRef): Promise<void> {
  await hostedActor(outlet)
    ?.join()
    .catch(() => undefined)
}
