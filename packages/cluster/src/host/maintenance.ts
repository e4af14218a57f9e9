import { setTimeout as sleep } from "node:timers/promises"
import { addressOf, type Transport } from "../protocol.ts"
import type { Store } from "../store/store.ts"

const INTERVAL_MS = 5000

/**
 * Until `signal` aborts, finishes the calls that lost nodes left unfinished, even if nobody calls
 * their entities again, and deletes expired replies.
 */
export async function maintain(
  store: Store,
  transport: Transport,
  signal: AbortSignal,
): Promise<void> {
  while (!signal.aborted) {
    try {
      for (const entity of await store.findUnfinished(INTERVAL_MS)) {
        if (transport.owns(addressOf(entity))) transport.resume(entity)
      }
      const deadline = performance.now() + INTERVAL_MS
      let hasMore = true
      while (hasMore && !signal.aborted && performance.now() < deadline)
        hasMore = await store.prune()
    } catch {
      // The store has reported its failure, and the next round tries again.
    }
    await sleep(INTERVAL_MS, undefined, { signal }).catch(() => "The node is leaving.")
  }
}
