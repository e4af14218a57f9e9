import { setTimeout as sleep } from "node:timers/promises"
import { Pool } from "@log-shout/actor-core"
import { configure, flush, getLogger } from "log-shout"
import { toFiles } from "./logging/configuration.ts"
import { compete, startMeter } from "./meter.ts"

await compete({
  /** `count` is how many milliseconds to watch for. */
  async idle({ count }) {
    await configure({ config: toFiles(["a.log", "b.log", "c.log"], "json") })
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
