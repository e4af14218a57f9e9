import type { Job, Sample } from "../../work/job.ts"
import { runTrial } from "../meter.ts"
import { atOnce } from "./trials.ts"

interface PeerPool {
  run(task: unknown, options?: { name: string }): Promise<unknown>
}

/** `mode` is how many tasks a thread is sent ahead. */
function runTasks(Pool: new (options: object) => PeerPool, job: Job): Promise<Sample> {
  const pool = new Pool({
    filename: new URL("pool-task.js", import.meta.url).href,
    minThreads: 2,
    maxThreads: 2,
    concurrentTasksPerWorker: Number(job.mode),
  })
  return atOnce(
    job,
    (value) => pool.run(value),
    (ms) => pool.run(ms, { name: "nap" }),
  )
}

await runTrial({
  piscina: async (job) => runTasks((await import("piscina")).Piscina, job),
  tinypool: async (job) => runTasks((await import("tinypool")).Tinypool, job),
})
