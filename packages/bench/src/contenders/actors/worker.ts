// Node's own Worker and MessagePort, with no library.
import { once } from "node:events"
import {
  type MessagePort,
  parentPort,
  receiveMessageOnPort,
  Worker,
  workerData,
} from "node:worker_threads"
import type { Job } from "../../work/job.ts"
import { checkOrder, crunch, type Order } from "../../work/messages.ts"
import { compete } from "../meter.ts"
import { crowd, inTurn, oneWay, onTwoCores, thereAndBack } from "./trials.ts"

const services: Record<string, (parent: MessagePort, job: Job) => void> = {
  port(parent, { count, mode }) {
    let seq = 0
    parent.on("message", (order: Order) => {
      checkOrder(order, seq++)
      if (mode === "drain") {
        for (let next; (next = receiveMessageOnPort(parent)); ) checkOrder(next.message, seq++)
      }
      if (seq === count) parent.postMessage(seq)
    })
  },
  cpu: (parent) => parent.on("message", (steps: number) => parent.postMessage(crunch(steps))),
  move: (parent) =>
    parent.on("message", (bytes: Uint8Array<ArrayBuffer>) => {
      bytes.fill((bytes.at(-1) as number) + 1, -1)
      parent.postMessage(bytes, [bytes.buffer])
    }),
}

const reply = async <T>(worker: Worker): Promise<T> => (await once(worker, "message"))[0]

async function serving(job: Job): Promise<Worker> {
  const worker = new Worker(new URL(import.meta.url), { workerData: job })
  await reply(worker)
  return worker
}

/** The least that a thread can load: one line of CommonJS, and no file. */
function evaluating(code: string, data: unknown): Worker {
  const source = `const { parentPort, workerData } = require("node:worker_threads"); ${code}`
  return new Worker(source, { eval: true, workerData: data })
}

if (parentPort) {
  const job = workerData as Job
  services[job.trial]?.(parentPort, job)
  parentPort.postMessage("ready")
} else {
  await compete({
    async port(job) {
      const worker = await serving(job)
      const taken = reply(worker)
      return oneWay(
        job,
        (order) => worker.postMessage(order),
        () => taken,
      )
    },
    cpu: (job) =>
      onTwoCores(job, async () => {
        const worker = await serving(job)
        return (steps) => {
          worker.postMessage(steps)
          return reply(worker)
        }
      }),
    async move(job) {
      const worker = await serving(job)
      return thereAndBack(job, (bytes) => {
        worker.postMessage(bytes, [bytes.buffer])
        return reply(worker)
      })
    },
    spawn: (job) =>
      inTurn(job, (a, b) =>
        reply(evaluating("parentPort.postMessage(workerData.a + workerData.b)", { a, b })),
      ),
    crowd: (job) =>
      crowd(job, (n) =>
        reply(evaluating("parentPort.on('message', () => {}).postMessage(workerData)", n)),
      ),
  })
}
