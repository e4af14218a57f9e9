import type { Job, Sample } from "../../work/job.ts"
import { compete } from "../meter.ts"
import { atOnce } from "./trials.ts"

interface PeerPool {
  run(task: unknown, options?: { name: string }): Promise<unknown>
}

/** `mode` is how many tasks a thread is sent ahead. */
function race(Pool: new (options: object) => PeerPool, job: Job): Promise<Sample> {
  const pool = new Pool({
    filename: new URL("pool-task.js", import.meta.url).href,
    minThreads: 2,
    maxThreads: 2,
    concurrentTasksPerWorker: Number(job.mode),
  })
  return atOnce(
    job,
    (a, b) => pool.run([a, b]),
    (ms) => pool.run(ms, { name: "nap" }),
  )
}

await compete({
  piscina: async (job) => race((await import("piscina")).Piscina, job),
  tinypool: async (job) => race((await import("tinypool")).Tinypool, job),
})
