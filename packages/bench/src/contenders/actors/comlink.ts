import { type MessagePort, parentPort, Worker } from "node:worker_threads"
import { type Endpoint, expose, wrap } from "comlink"
import adapter from "comlink/dist/umd/node-adapter.js"
import { runTrial } from "../meter.ts"
import { inTurn } from "./trials.ts"

// The adapter's declarations describe a default export that its CommonJS build does not have.
const endpointOf = adapter as unknown as (port: MessagePort | Worker) => Endpoint

const calculator = { add: (a: number, b: number): number => a + b }

if (parentPort) expose(calculator, endpointOf(parentPort))
else {
  await runTrial({
    stub(job) {
      const stub = wrap<typeof calculator>(endpointOf(new Worker(new URL(import.meta.url))))
      return inTurn(job, (a, b) => stub.add(a, b))
    },
  })
}
