// A custom handler that stalls and crashes, always before it has written any of the batch.
import { appendFileSync } from "node:fs"
import { setTimeout as sleep } from "node:timers/promises"
import { threadId } from "node:worker_threads"
import { defineHandler } from "log-shout"
import { Random } from "./random.ts"
import { PLANNED_FAILURE } from "./reports.ts"

export default defineHandler(({ path, seed }: { path: string; seed: number }) => {
  const random = new Random(seed, threadId)
  let untilCrash = random.between(5000, 50_000)
  return {
    async write(records) {
      if (random.oneIn(200)) await sleep(random.between(10, 200))
      untilCrash -= records.length
      if (untilCrash < 0) throw new Error(PLANNED_FAILURE)
      appendFileSync(path, records.map(({ line }) => `${line}\n`).join(""))
    },
  }
})
