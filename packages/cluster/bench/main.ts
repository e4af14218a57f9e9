// npm run bench:cluster -- [calls] [failover] [growth] [--scale 0.1]
// A full run, with no arguments, writes docs/performance/cluster.json.
import { mkdirSync, writeFileSync } from "node:fs"
import { availableParallelism, cpus } from "node:os"
import { parseArgs } from "node:util"
import { query } from "../test/support/database.ts"
import { PostgresServer } from "../test/support/postgres-server.ts"
import { calls } from "./calls.ts"
import { failover } from "./failover.ts"
import { growth } from "./growth.ts"
import type { Row } from "./measure.ts"

const RESULTS = new URL("../../../docs/performance/cluster.json", import.meta.url)
const groups = { calls, failover, growth }

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { scale: { type: "string", default: "1" } },
})
const scale = Number(values.scale)
if (!(scale > 0) || !positionals.every((name) => name in groups)) {
  throw new Error(`Name any of ${Object.keys(groups).join(", ")}, and a --scale above 0.`)
}

const round = (value: number): number => Number(value.toPrecision(3))

function judge(row: Row): Row & { readonly met: boolean } {
  const { ours, theirs, value, target } = row
  const met = "atLeast" in target ? value >= target.atLeast : value <= target.atMost
  return { ...row, ours: round(ours), theirs: theirs && round(theirs), value: round(value), met }
}

function describe({
  name,
  unit,
  ours,
  theirs,
  value,
  target,
  met,
}: ReturnType<typeof judge>): string {
  const figures =
    theirs === null ? `${ours} ${unit}` : `${value}x (${ours} against ${theirs} ${unit})`
  const goal = "atLeast" in target ? `at least ${target.atLeast}` : `at most ${target.atMost}`
  return `${name.padEnd(20)}${figures.padEnd(44)}${goal.padEnd(15)}${met ? "met" : "MISSED"}`
}

const postgres = await PostgresServer.start({ fsync: true })
try {
  const rows = []
  for (const [name, group] of Object.entries(groups)) {
    if (positionals.length > 0 && !positionals.includes(name)) continue
    for await (const measured of group({ server: postgres.url, scale })) {
      const row = judge(measured)
      console.log(describe(row))
      rows.push(row)
    }
  }
  if (scale === 1 && positionals.length === 0) {
    const [server] = await query<{ server_version: string }>(postgres.url, "SHOW server_version")
    const machine = {
      cpu: cpus()[0]?.model,
      cores: availableParallelism(),
      node: process.version,
      postgres: server?.server_version,
    }
    const results = { command: "npm run bench:cluster", machine, rows }
    mkdirSync(new URL(".", RESULTS), { recursive: true })
    writeFileSync(RESULTS, `${JSON.stringify(results, null, 2)}\n`)
  }
} finally {
  await postgres.stop()
}
