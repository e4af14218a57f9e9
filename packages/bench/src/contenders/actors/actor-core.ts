import { deepEqual } from "node:assert/strict"
import { Actor, Pool, type Self, spawn } from "@log-shout/actor-core"
import { measure, runTrial } from "../meter.ts"
import { takeEach } from "./bodies.ts"
import { atOnce, inTurn, occasionally, oneWay, roundTrips, thereAndBack } from "./trials.ts"

type Bytes = Uint8Array<ArrayBuffer>

const add = (_self: Self, a: number, b: number): number => a + b

const echo = (_self: Self, value: unknown): unknown => value

const nap = (_self: Self, ms: number, value: number): Promise<number> =>
  new Promise((resolve) => setTimeout(resolve, ms, value))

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

await runTrial({
  async port(job) {
    const taker = await whenReady(spawn(takeEach, { args: [job.count] }))
    return oneWay(
      job,
      (order) => taker.send(order),
      () => taker.value(),
    )
  },

  pool(job) {
    const pool = new Pool({ size: 2 })
    return atOnce(
      job,
      (value) => pool.run(echo, { args: [value] }),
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

  roundTrips(job) {
    const mirror = spawn(async (self: Self) => {
      for await (const value of self) self.main.send(value)
    })
    return roundTrips(job, (value) => {
      mirror.send(value)
      return Actor.self.receive()
    })
  },

  occasionally(job) {
    const pool = new Pool({ size: 1 })
    return occasionally(job, (value) => pool.run(echo, { args: [value] }))
  },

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
})
