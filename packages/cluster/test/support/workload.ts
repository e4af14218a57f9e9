// Keeps a cluster busy while a test breaks it, and then checks that every call counted exactly once.
import { setTimeout as sleep } from "node:timers/promises"
import { type ClusterNode, joinCluster } from "@log-shout/cluster"
import { expect, onTestFinished } from "vitest"
import { Account, Counter } from "../fixtures/entities.mjs"
import { query, storedStates } from "./database.ts"
import { startNodeProcess, until, untilBalanced } from "./processes.ts"

const idsOf = (prefix: string, length: number) => Array.from({ length }, (_, n) => `${prefix}${n}`)
const COUNTERS = idsOf("counter ", 16)
const ACCOUNTS = idsOf("account ", 12)

/** Starts a node for each of the options, and a client. All of them end with the test. */
export async function startCluster(database: string, options: readonly object[]) {
  const addNode = async (own = {}) => {
    const node = await startNodeProcess({ database, ...own })
    onTestFinished(async () => void (await node.kill()))
    return node
  }
  const nodes = await Promise.all(options.map(addNode))
  const client = await joinCluster({ database, listen: false, callTimeout: 100_000 })
  onTestFinished(() => client.leave())
  await untilBalanced(client, nodes)
  return { client, nodes, addNode }
}

export function startWorkload(client: ClusterNode, database: string) {
  const replies = new Map(COUNTERS.map((id) => [id, [] as number[]]))
  const balances = Object.fromEntries(ACCOUNTS.map((id) => [id, 100]))
  const failures: unknown[] = []
  let transfers = 0
  let isRunning = true
  onTestFinished(() => void (isRunning = false))

  async function repeat(step: () => Promise<void>): Promise<void> {
    while (isRunning && failures.length === 0) {
      await step().catch((error) => failures.push(error))
      await sleep(40)
    }
  }

  // The methods pause, so that a fault at any moment finds some of them half done.
  async function increment(id: string): Promise<void> {
    const counter = client.entity(Counter, id)
    replies.get(id)?.push(...(await Promise.all([counter.increment(30), counter.increment(30)])))
  }

  let seed = 1
  const random = (limit: number) => (seed = (seed * 48_271) % 2_147_483_647) % limit
  async function transfer(): Promise<void> {
    const [from, to] = [ACCOUNTS[random(ACCOUNTS.length)], ACCOUNTS[random(ACCOUNTS.length)]]
    const amount = 1 + random(70)
    try {
      await client.entity(Account, from).transfer(to, amount, { pause: 40 })
      balances[from] -= amount
      balances[to] += amount
      transfers++
    } catch (error) {
      // These two reject before any money has moved.
      if (!["E_FUNDS", "ERR_CLUSTER_CYCLE"].includes(error.code)) throw error
    }
  }

  const loops = [
    ...COUNTERS.map((id) => repeat(() => increment(id))),
    ...Array.from({ length: 6 }, () => repeat(transfer)),
  ]

  /** Waits until every counter has answered new calls, and new transfers have been made. */
  async function progress(): Promise<void> {
    const counts = () => [...Array.from(replies.values(), ({ length }) => length), transfers / 3]
    const before = counts()
    await until(
      () => failures.length > 0 || counts().every((now, index) => now >= before[index] + 4),
    )
    expect(failures).toEqual([])
  }

  async function finish(): Promise<void> {
    await progress()
    isRunning = false
    await Promise.all(loops)
    expect(failures).toEqual([])

    const counters = await storedStates(database, "Counter")
    for (const [id, seen] of replies) {
      const oneToN = seen.map((_, index) => index + 1)
      expect(
        seen.toSorted((a, b) => a - b),
        id,
      ).toEqual(oneToN)
      expect(counters[id], id).toEqual({ count: seen.length })
    }
    const accounts = await storedStates(database, "Account")
    const stored = Object.fromEntries(ACCOUNTS.map((id) => [id, accounts[id]?.balance ?? 100]))
    expect(stored).toEqual(balances)
    expect(Object.values(stored).reduce((sum, balance) => sum + balance)).toBe(
      100 * ACCOUNTS.length,
    )
    const unfinished = "SELECT id FROM log_shout_entities WHERE unfinished_call IS NOT NULL"
    expect(await query(database, unfinished)).toEqual([])
  }

  /** Whether each counter's replies came in the order of its calls. */
  const isInOrder = () => [...replies.values()].every((seen) => seen.every((n, at) => n === at + 1))

  return { progress, finish, isInOrder }
}
