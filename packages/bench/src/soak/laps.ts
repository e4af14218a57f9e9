// The process under test. In each lap everything happens at once; between laps it is measured.
import { existsSync, readdirSync } from "node:fs"
import { setTimeout as sleep } from "node:timers/promises"
import { Actor, Pool } from "@log-shout/actor-core"
import { flush } from "log-shout"
import { logNext } from "./bodies.ts"
import {
  configureAnew,
  excuseShakyHandler,
  logFromActor,
  logFromLightActors,
  logFromMain,
  logFromWorker,
  meddle,
  newSource,
  reportEnd,
  stallMainThread,
} from "./logging.ts"
import { callAndKill, runTasks, sendAndKill, supervision } from "./messaging.ts"
import { elasticPool, timeouts } from "./pools.ts"
import { Random } from "./random.ts"
import { report, type Vitals } from "./reports.ts"

const CONCURRENCY = 4

/** An ended actor's handle stays at home until the pool thread that hosted it has collected its copy. */
async function collectGarbage(pool: Pool): Promise<void> {
  const collectors = Array.from({ length: pool.size }, () => pool.spawn(() => globalThis.gc?.()))
  await Promise.all(collectors.map((collector) => collector.join()))
  await sleep(10)
  globalThis.gc?.()
}

function vitals(): Vitals {
  const { rss, heapUsed } = process.memoryUsage()
  return {
    seconds: process.uptime(),
    residentMB: rss / 2 ** 20,
    heapMB: heapUsed / 2 ** 20,
    actors: Actor.count,
    ...(existsSync("/proc/self/task") && {
      threads: readdirSync("/proc/self/task").length,
      descriptors: readdirSync("/proc/self/fd").length,
    }),
  }
}

const [seed = 0, seconds = 0] = process.argv.slice(2).map(Number)
await configureAnew(new Random(seed))
const main = newSource()
const hosts = new Pool({ size: 2 })
const workers = new Pool({ size: 2, concurrency: CONCURRENCY })

const parts: ((random: Random) => Promise<void>)[] = [
  (random) => logFromMain(random, main),
  logFromActor,
  logFromActor,
  logFromWorker,
  (random) => logFromLightActors(random, hosts),
  meddle,
  stallMainThread,
  sendAndKill,
  (random) => runTasks(random, workers, CONCURRENCY),
  elasticPool(),
  timeouts(),
  supervision(),
  callAndKill,
]

let lap = 0
do {
  await Promise.all(parts.map((part, index) => part(new Random(seed, lap, index))))
  await flush().catch(excuseShakyHandler)
  await collectGarbage(hosts)
  report({ vitals: vitals() })
  lap++
} while (process.uptime() < seconds)

// The last records are left to the drain at exit.
for (let n = 0; n < 1000; n++) logNext(main)
reportEnd(main, false)
process.exit(0)
