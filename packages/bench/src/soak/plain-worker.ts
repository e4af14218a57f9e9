import { workerData } from "node:worker_threads"
import { scribe } from "./bodies.ts"

await scribe(undefined, workerData.tally, workerData.count, workerData.finale)
