// npm run bench:cluster -- [the start of a row's name ...] [--scale 0.1]
// docs/cluster.md says what each row measures.
import { availableParallelism, cpus } from "node:os"
import { parseArgs } from "node:util"
import { query } from "../test/support/database.ts"
import { PostgresServer } from "../test/support/postgres-server.ts"
import { localCalls, remoteCalls } from "./calls.ts"
import { recovery } from "./failover.ts"
import { callsAmongMany, heapAmongMany } from "./growth.ts"
import type { Figures, Measure } from "./measure.ts"

/** A target applies to the ratio of our figure to the peer's, or to our figure if there is no peer. */
type Target = { readonly atLeast: number } | { readonly atMost: number }

const ROWS: ReadonlyArray<readonly [name: string, measure: Measure, target: Target]> = [
  ["volatile-remote-1", remoteCalls("Volatile", 1), { atLeast: 0.7 }],
  ["volatile-remote-64", remoteCalls("Volatile", 64), { atLeast: 0.7 }],
  ["volatile-memory-1", localCalls(1), { atLeast: 0.7 }],
  ["volatile-memory-64", localCalls(64), { atLeast: 0.7 }],
  ["durable-remote-1", remoteCalls("Persisted", 1), { atLeast: 3 }],
  ["durable-remote-64", remoteCalls("Persisted", 64), { atLeast: 3 }],
  ["failover-kill", recovery("kill"), { atMost: 12 }],
  ["failover-leave", recovery("leave"), { atMost: 4 }],
  ["growth-calls", callsAmongMany, { atLeast: 0.85 }],
  ["growth-memory", heapAmongMany, { atMost: 1.15 }],
]

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { scale: { type: "string", default: "1" } },
})
const scale = Number(values.scale)
const prefixes = positionals.length > 0 ? positionals : [""]
if (!(scale > 0) || !prefixes.every((prefix) => ROWS.some(([name]) => name.startsWith(prefix)))) {
  console.error(`Name any of ${ROWS.map(([name]) => name).join(", ")}, and a --scale above 0.`)
  process.exit(2)
}

const round = (value: number): number => Number(value.toPrecision(3))

function describe(name: string, { unit, ours, theirs }: Figures, target: Target): string {
  const value = ours / (theirs ?? 1)
  const figures =
    theirs === undefined
      ? `${round(ours)} ${unit}`
      : `${round(value)}x (${round(ours)} against ${round(theirs)} ${unit})`
  const [goal, isMet] =
    "atLeast" in target
      ? [`at least ${target.atLeast}`, value >= target.atLeast]
      : [`at most ${target.atMost}`, value <= target.atMost]
  return `${name.padEnd(20)}${figures.padEnd(44)}${goal.padEnd(15)}${isMet ? "met" : "MISSED"}`
}

const postgres = await PostgresServer.start({ fsync: true })
try {
  const [server] = await query<{ server_version: string }>(postgres.url, "SHOW server_version")
  const machine = `${availableParallelism()} cores of ${cpus()[0]?.model}`
  console.log(`${machine}, Node ${process.version}, PostgreSQL ${server?.server_version}`)
  for (const [name, measure, target] of ROWS) {
    if (!prefixes.some((prefix) => name.startsWith(prefix))) continue
    console.log(describe(name, await measure({ server: postgres.url, scale }), target))
  }
} finally {
  await postgres.stop()
}
