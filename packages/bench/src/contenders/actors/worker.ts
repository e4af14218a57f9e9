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
import { checkOrder, type Order } from "../../work/messages.ts"
import { runTrial } from "../meter.ts"
import { inTurn, occasionally, oneWay, roundTrips, thereAndBack } from "./trials.ts"

function mirror(parent: MessagePort): void {
  parent.on("message", (value) => parent.postMessage(value))
}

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
  roundTrips: mirror,
  occasionally: mirror,
  move: (parent) =>
    parent.on("message", (bytes: Uint8Array<ArrayBuffer>) => {
      bytes.fill((bytes.at(-1) as number) + 1, -1)
      parent.postMessage(bytes, [bytes.buffer])
    }),
}

const reply = async <T>(worker: Worker): Promise<T> => (await once(worker, "message"))[0]

/** One listener serves every round trip, which is the cheapest way to await a reply. */
function echoThrough(worker: Worker): (value: unknown) => Promise<unknown> {
  let onReply: (value: unknown) => void
  worker.on("message", (value) => onReply(value))
  return (value) =>
    new Promise((resolve) => {
      onReply = resolve
      worker.postMessage(value)
    })
}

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
  await runTrial({
    async port(job) {
      const worker = await serving(job)
      const taken = reply(worker)
      return oneWay(
        job,
        (order) => worker.postMessage(order),
        () => taken,
      )
    },
    roundTrips: async (job) => roundTrips(job, echoThrough(await serving(job))),
    occasionally: async (job) => occasionally(job, echoThrough(await serving(job))),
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
  })
}
