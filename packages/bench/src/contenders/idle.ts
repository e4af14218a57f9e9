import { setTimeout as sleep } from "node:timers/promises"
import { Pool } from "@log-shout/actor-core"
import { configure, flush, getLogger } from "log-shout"
import { configurationFor } from "./logging/configuration.ts"
import { runTrial, startMeter } from "./meter.ts"

await runTrial({
  /** `count` is how many milliseconds to watch for. */
  async idle({ count }) {
    await configure({ config: configurationFor({ files: ["a.log", "b.log", "c.log"] }) })
    getLogger("app").info("Going idle")
    const pool = new Pool({ size: 2 })
    await Promise.all([flush(), pool.run(() => 1), pool.run(() => 2)])
    await sleep(count / 4)
    const read = await startMeter()
    await sleep(count)
    const sample = read(1)
    return { ...sample, load: (100 * sample.cpu) / sample.time }
  },
})
