import { setTimeout as sleep } from "node:timers/promises"
import { query } from "../test/support/database.ts"
import { Durable, Volatile } from "./entities.ts"
import { compare, type Row, type Run, range, rateOf, startCluster } from "./measure.ts"

const IDLE_MS = 200
const ROUND_MS = 1000
const WIDTH = 16

/** One node on a database that holds this many entities, each with a state and a reply. */
async function clusterWith(run: Run, stored: number) {
  const { client, database, close } = await startCluster(run, 1, { idleTimeout: IDLE_MS })
  await client.entity(Durable, "0").add(1)
  const copies = "generate_series(1, $1::integer - 1) AS copy"
  for (const [table, columns] of [
    ["log_shout_entities", "version, state"],
    ["log_shout_replies", "key, kind, body, expires_at"],
  ]) {
    const rows = `SELECT type, copy, ${columns} FROM ${table}, ${copies}`
    await query(database, `INSERT INTO ${table} (type, id, ${columns}) ${rows}`, stored)
  }
  await query(database, "VACUUM ANALYZE")

  // A stride that is prime visits every entity before it comes back to one, so each call loads.
  let position = 0
  async function callNext(): Promise<void> {
    position = (position + 7919) % stored
    const count = await client.entity(Durable, `${position}`).add(1)
    if (count < 2) throw new Error("An entity started without its stored state.")
  }
  return {
    close,
    rate: () => rateOf(Array(WIDTH).fill(callNext), ROUND_MS * run.scale),
    /** Calls every entity once, lets them all go idle, and gives the node's heap in megabytes. */
    async heapAfterCallingAll(): Promise<number> {
      let left = stored
      await Promise.all(
        range(4 * WIDTH).map(async () => {
          while (left-- > 0) await callNext()
        }),
      )
      await sleep(5 * IDLE_MS)
      return (await client.entity(Volatile, "meter").heap()) / 1e6
    },
  }
}

/** Whether a call's cost and a node's memory depend on how many entities are stored. */
export async function* growth(run: Run): AsyncGenerator<Row> {
  const [few, many] = [10_000, 100_000].map((count) => Math.round(count * run.scale)) as [
    number,
    number,
  ]
  const small = await clusterWith(run, few)
  const large = await clusterWith(run, many)
  const peer = `the same with ${few.toLocaleString("en")}`
  const stored = `${many.toLocaleString("en")} stored entities`
  yield {
    name: "growth-calls",
    work: `A durable call that loads one of ${stored}, ${WIDTH} at once`,
    peer,
    unit: "calls/s",
    ...(await compare(large.rate, small.rate)),
    target: { atLeast: 0.85 },
  }
  const [ours, theirs] = [await large.heapAfterCallingAll(), await small.heapAfterCallingAll()]
  yield {
    name: "growth-memory",
    work: `A node's heap after each of ${stored} has been called and has gone idle`,
    peer,
    unit: "MB",
    ours,
    theirs,
    value: ours / theirs,
    target: { atMost: 1.15 },
  }
  await Promise.all([small.close(), large.close()])
}
