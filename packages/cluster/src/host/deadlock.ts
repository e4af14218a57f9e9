// Finds deadlocks by following waits from entity to entity ("edge chasing"). It needs no chain of
// callers, so it also finds a cycle that two unrelated calls make, such as transfers in both
// directions between two accounts.
import type { Progress, Wait } from "../protocol.ts"

/** What the waits of one entity's running method lead to. */
export interface Findings {
  /** A cycle that this entity should break, by refusing the queued call that closes it. */
  cycle?: { readonly callId: string; readonly addresses: readonly string[] }
  /** Whether the method waits, directly or not, for an entity that no node answers for. */
  isBlockedByMove: boolean
}

/**
 * Every entity on a cycle may find it, and one refusal is enough. So of the entities where a call of
 * the cycle is queued, only the one with the greatest address reports it.
 */
export async function followWaits(
  start: string,
  waits: Iterable<Wait>,
  probe: (wait: Wait) => Promise<Progress | undefined>,
): Promise<Findings> {
  const findings: Findings = { isBlockedByMove: false }
  const visited = new Set<string>()

  async function follow(wait: Wait, path: readonly string[], mayBreak: boolean): Promise<void> {
    const visit = `${mayBreak} ${wait.callId}`
    if (findings.cycle || visited.has(visit)) return
    visited.add(visit)
    const progress = await probe(wait)
    if (!progress) findings.isBlockedByMove = true
    // A call that is absent has been answered or is on its way, so it blocks nobody for good.
    if (!progress || progress.state === "absent") return
    const isQueued = progress.state === "queued"
    const addresses = [...path, wait.address]
    if (wait.address === start) {
      if (isQueued && mayBreak) findings.cycle ??= { callId: wait.callId, addresses }
      return
    }
    const stillMayBreak = mayBreak && !(isQueued && wait.address > start)
    await Promise.all(progress.waits.map((next) => follow(next, addresses, stillMayBreak)))
  }

  await Promise.all(Array.from(waits, (wait) => follow(wait, [start], true)))
  return findings
}
