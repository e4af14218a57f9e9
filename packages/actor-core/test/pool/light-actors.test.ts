import { Actor, ClosedError, Port, RemoteError, select, spawn } from "@log-shout/actor-core"
import { expect, test } from "vitest"
import { whoAmI } from "./fixtures/shared.mjs"
import { makeLatch, makePool, runProgram } from "./support.ts"

const echo = (self) => self.receive()

test("join, monitor and select work as they do for any actor", async () => {
  const pool = makePool({ size: 1 })
  const [waiting, quick] = [pool.spawn(echo), pool.spawn(() => 42, { name: "quick" })]
  const notices = new Port()
  quick.monitor(notices)
  expect(quick).toBeInstanceOf(Actor)
  expect(await select([waiting, quick])).toEqual({ source: quick, value: 42 })
  expect(await notices.receive()).toEqual({ actor: quick, status: "exited" })
  expect(() => quick.send(1)).toThrow(ClosedError)
  expect(await waiting.send("hello").value()).toBe("hello")
})

test("neighbours have their own identity, locals and ports, and copy what they send", async () => {
  const pool = makePool({ size: 1 })
  const owner = pool.spawn(async (self) => {
    self.locals.set("secret", 1)
    const [asker, port, list] = [await self.receive(), self.port(), [1]]
    asker.send({ port, list })
    list.push(2)
    return port.receive()
  })
  const asker = pool.spawn(
    async (self, owner) => {
      owner.send(self.actor)
      const { port, list } = await self.receive()
      const refusal = await port.receive().catch((error) => error.code)
      port.send("bye")
      await owner.join()
      return {
        list,
        refusal,
        locals: self.locals.size,
        closed: port.closed,
        said: await owner.value(),
      }
    },
    { args: [owner] },
  )
  expect(await asker.value()).toEqual({
    list: [1],
    refusal: "ERR_ACTOR_NOT_OWNER",
    locals: 0,
    closed: true,
    said: "bye",
  })
  const identities = await Promise.all([pool.spawn(whoAmI).value(), pool.spawn(whoAmI).value()])
  expect(identities).toEqual(Array(2).fill({ isCurrent: true, received: "mine" }))
})

test("a message from a third thread waits for a light actor that has not started", async () => {
  const pool = makePool({ size: 1 })
  const latch = makeLatch()
  const blocking = pool.run((_self, word) => Atomics.wait(word, 0, 0), { args: [latch.word] })
  const late = pool.spawn(echo)
  await spawn((_self, late) => void late.send("early"), { args: [late] }).join()
  latch.open()
  await blocking
  expect(await late.value()).toBe("early")
})

test.each([
  ["throws", () => BigInt(0.5)],
  ["throws in a timer", () => new Promise(() => setTimeout(() => BigInt(0.5)))],
  ["leaves a rejection unhandled", () => new Promise(() => Promise.reject(new RangeError("no")))],
])("one that %s aborts alone", async (_, body) => {
  const pool = makePool({ size: 1 })
  const neighbour = pool.spawn(echo)
  const error = await pool
    .spawn(body)
    .join()
    .catch((error) => error)
  expect(error).toBeInstanceOf(RemoteError)
  expect(error.cause).toBeInstanceOf(RangeError)
  expect(await neighbour.send("alive").value()).toBe("alive")
})

test("one that exits takes its neighbours along, and the pool goes on", async () => {
  const pool = makePool({ size: 1 })
  const before = Actor.count
  const actors = [pool.spawn(echo), pool.spawn(() => process.exit(3))]
  const results = await Promise.allSettled(actors.map((actor) => actor.join()))
  expect(results.map(({ reason }) => reason.cause.exitCode)).toEqual([3, 3])
  expect(Actor.count).toBe(before)
  expect(await pool.spawn(() => "again").value()).toBe("again")
})

test("kill ends one that ignores its signal, and spares its neighbour", async () => {
  const pool = makePool({ size: 1 })
  const [neighbour, stubborn] = [pool.spawn(echo), pool.spawn(() => new Promise(() => {}))]
  await pool.run(() => {})
  await stubborn.kill({ grace: 0 })
  await expect(stubborn.join()).rejects.toMatchObject({ cause: { code: "ERR_ACTOR_KILLED" } })
  expect(await neighbour.send("alive").value()).toBe("alive")
})

test("close lets light actors read what they were sent, and waits for them", async () => {
  const pool = makePool({ size: 1 })
  const adder = pool.spawn(async (self) => {
    let sum = 0
    for await (const n of self) sum += n
    return sum
  })
  adder.send(1).send(2)
  await pool.close()
  expect(adder.status).toBe("exited")
  expect(await adder.value()).toBe(3)
})

test("a light actor outlives the actor whose pool it is on", async () => {
  const orphan = await spawn(async (self) => {
    const { Pool } = await self.import("@log-shout/actor-core")
    return new Pool().spawn((self) => self.receive())
  }).value()
  expect(await orphan.send("still here").value()).toBe("still here")
})

test("a light actor holds the process unless it is a daemon", async () => {
  const { stdout } = await runProgram(`
    const pool = new core.Pool({ size: 1 })
    pool.spawn((self) => self.receive(), { daemon: true })
    pool.spawn(() => new Promise((done) => setTimeout(done, 20)).then(() => console.log("late")))`)
  expect(stdout).toBe("late\n")
})
