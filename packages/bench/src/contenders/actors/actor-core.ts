import { deepEqual, ok } from "node:assert/strict"
import {
  Actor,
  isShareable,
  makeShareable,
  Pool,
  Port,
  type Self,
  spawn,
} from "@log-shout/actor-core"
import { records } from "../../work/records.ts"
import { compete, inBursts, measure } from "../meter.ts"
import { cruncher, takeBatches, takeEach, writeBatches, writeEach } from "./bodies.ts"
import { atOnce, crowd, inTurn, oneWay, onTwoCores, thereAndBack } from "./trials.ts"

type Bytes = Uint8Array<ArrayBuffer>

const add = (_self: Self, a: number, b: number): number => a + b

const nap = (_self: Self, ms: number, value: number): Promise<number> =>
  new Promise((resolve) => setTimeout(resolve, ms, value))

async function answerAndStay(self: Self, answers: Port<number>, n: number): Promise<void> {
  answers.send(n)
  await self.receive()
}

async function whenReady<A>(actor: A): Promise<A> {
  await Actor.self.receive()
  return actor
}

/** Starts threads, or light actors on a pool of two. */
function spawnerFor(mode: string | undefined): Pool["spawn"] {
  if (mode !== "light") return spawn
  const pool = new Pool({ size: 2 })
  return pool.spawn.bind(pool)
}

await compete({
  async port(job) {
    const body = job.mode === "receiveAll" ? takeBatches : takeEach
    const taker = await whenReady(spawn(body, { args: [job.count] }))
    return oneWay(
      job,
      (order) => taker.send(order),
      () => taker.value(),
    )
  },

  async write({ count, mode, files = [] }) {
    const body = mode === "receiveAll" ? writeBatches : writeEach
    const writer = await whenReady(spawn(body, { args: [files[0] as string, count] }))
    return measure(count, async () => {
      await inBursts(0, count, (n) => writer.send(`${records.message.message(n)}\n`))
      await writer.join()
    })
  },

  pool(job) {
    const pool = new Pool({ size: 2 })
    return atOnce(
      job,
      (a, b) => pool.run(add, { args: [a, b] }),
      (ms) => pool.run(nap, { args: [ms, 0] }),
    )
  },

  async sleepers({ count }) {
    const pool = new Pool({ size: 2, concurrency: Math.ceil(count / 2) })
    const numbers = Array.from({ length: count }, (_, n) => n)
    return measure(count, async () => {
      deepEqual(await Promise.all(numbers.map((n) => pool.run(nap, { args: [1000, n] }))), numbers)
    })
  },

  cpu: (job) =>
    onTwoCores(job, async () => {
      const actor = await whenReady(spawn(cruncher))
      return (steps) => actor.send(steps).value()
    }),

  move(job) {
    const mirror = spawn(async (self: Self<Bytes>) => {
      for await (const bytes of self) {
        bytes.fill((bytes.at(-1) as number) + 1, -1)
        self.main.send(bytes, { move: true })
      }
    })
    return thereAndBack(job, (bytes) => {
      mirror.send(bytes, { move: true })
      return Actor.self.receive<Bytes>()
    })
  },

  spawn(job) {
    const start = spawnerFor(job.mode)
    return inTurn(job, (a, b) => start(add, { args: [a, b] }).value())
  },

  crowd(job) {
    const start = spawnerFor(job.mode)
    return crowd(job, (n) => {
      const answers = new Port<number>()
      start(answerAndStay, { args: [answers, n] })
      return answers.receive().finally(() => answers.close())
    })
  },

  async shareable({ count }) {
    const last = { n: 0, next: {} }
    let first = last
    for (let n = 1; n < count; n++) first = { n, next: first }
    const sample = await measure(count, () => makeShareable(first))
    ok(isShareable(first) && Object.isFrozen(last))
    return sample
  },
})
