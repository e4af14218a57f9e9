import { setTimeout as sleep } from "node:timers/promises"
import { query } from "../test/support/database.ts"
import { Durable, Volatile } from "./entities.ts"
import { compare, type Measure, type Run, range, rateOf, startCluster } from "./measure.ts"

const IDLE_MS = 200
const ROUND_MS = 1000
const WIDTH = 16
const FEW = 10_000
const MANY = 100_000

/** One node on a database that holds this many entities, each with a state and a reply. */
async function clusterWith(run: Run, count: number) {
  const stored = Math.round(count * run.scale)
  const cluster = await startCluster(run, 1, { idleTimeout: IDLE_MS })
  const { client, database } = cluster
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
    const total = await client.entity(Durable, `${position}`).add(1)
    if (total < 2) throw new Error("An entity started without its stored state.")
  }
  return {
    ...cluster,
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

/** Durable calls that each load their entity, with many entities stored and with few. */
export const callsAmongMany: Measure = async (run) => {
  await using few = await clusterWith(run, FEW)
  await using many = await clusterWith(run, MANY)
  return await compare(many.rate, few.rate)
}

/** A node's heap after it has served many entities, and after it has served few. */
export const heapAmongMany: Measure = async (run) => {
  async function heapAfter(count: number): Promise<number> {
    await using cluster = await clusterWith(run, count)
    return await cluster.heapAfterCallingAll()
  }
  return { unit: "MB", ours: await heapAfter(MANY), theirs: await heapAfter(FEW) }
}
