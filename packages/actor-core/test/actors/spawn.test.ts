import { inspect } from "node:util"
import { threadId } from "node:worker_threads"
import { Actor, ActorError, Port, spawn } from "@log-shout/actor-core"
import { expect, test } from "vitest"
import { thrownBy, tidy, waiting } from "../support/actors.ts"

test("a body gets its arguments and messages, and gives a value", async () => {
  const results = new Port()
  const adder = spawn(
    async (self, out, n) => {
      out.send(n + (await self.receive()))
      return "done"
    },
    { args: [results, 40] },
  )
  expect(adder.send(2)).toBe(adder)
  expect(await results.receive()).toBe(42)
  expect(await adder.value()).toBe("done")
})

test("the body runs on another thread, with arguments copied at the call", async () => {
  const list = [1]
  const actor = spawn(
    async (_, copy) => [(await import("node:worker_threads")).threadId, copy.push(9), copy],
    { args: [list] },
  )
  list.push(2)
  const [id, , copy] = await actor.value()
  expect(id).not.toBe(threadId)
  expect([list, copy]).toEqual([
    [1, 2],
    [1, 9],
  ])
})

test("a handle shows its id, name, place and status", async () => {
  const actor = tidy(spawn((self) => self.receive(), { name: "adder" }))
  const [, line] = /spawn\.test\.ts:(\d+)/.exec(new Error().stack)
  const label = `Actor #${actor.id} adder spawn.test.ts:${line - 1}`
  expect(actor).toMatchObject({ name: "adder", status: "running" })
  expect(inspect(actor)).toBe(`${label} running`)
  actor.defaultPort.send("stop")
  await actor.join()
  expect(String(actor)).toBe(`${label} exited`)
})

test("the main actor is current here, and has a mailbox", async () => {
  expect(Actor.isMain).toBe(true)
  expect(Actor.current).toBe(Actor.main)
  expect(Actor.self.actor).toBe(Actor.main)
  expect(Actor.main).toMatchObject({ id: 1, status: "running" })
  const actor = spawn((self) => void self.main.send(self.actor))
  expect(await Actor.self.receive()).toBe(actor)
  await actor.join()
})

test("inside an actor, Actor describes that actor", async () => {
  const actor = spawn(async (self) => {
    const { Actor } = await self.import("@log-shout/actor-core")
    const same = [Actor.current === self.actor, Actor.self === self, Actor.main === self.main]
    return { isMain: Actor.isMain, same, main: Actor.main }
  })
  const seen = await actor.value()
  expect(seen).toMatchObject({ isMain: false, same: [true, true, true] })
  expect(seen.main).toBe(Actor.main)
})

test("every thread sees the same count, with the main actor in it", async () => {
  expect(Actor.count).toBe(1)
  const other = waiting()
  const counter = spawn(async (self) => (await self.import("@log-shout/actor-core")).Actor.count)
  expect(counter.id).toBeGreaterThan(other.id)
  expect(await counter.value()).toBe(3)
  expect(Actor.count).toBe(2)
  await other.send("stop").join()
  expect(Actor.count).toBe(1)
})

test("self can make ports, spawn, select and close its mailbox", async () => {
  const actor = spawn(async (self) => {
    const port = self.port({ capacity: 1 })
    const child = self.spawn((_, out) => void out.send("from the child"), { args: [port] })
    const { source, value } = await self.select([self, port])
    await child.join()
    self.close()
    return [source === port, value, self.closed, self.isEmpty, self.size]
  })
  expect(await actor.value()).toEqual([true, "from the child", true, true, 0])
})

test.each([
  ["a body that is no function", () => spawn("job"), /must be a function, not "job"/],
  ["args that are no array", () => spawn(() => 1, { args: 1 }), /args must be an array/],
  ["args in the place of the options", () => spawn(() => 1, [2]), /an object such as \{ args/],
  ["a name that is no string", () => spawn(() => 1, { name: 1 }), /name must be a string/],
  ["a signal that is none", () => spawn(() => 1, { signal: {} }), /signal must be an AbortSignal/],
  ["an argument that cannot cross", () => spawn(() => 1, { args: [1, { f() {} }] }), /args\[1]\.f/],
])("%s is refused, and no actor is left behind", (_, attempt, message) => {
  const failure = thrownBy(attempt)
  expect(failure).toBeInstanceOf(ActorError)
  expect(failure.message).toMatch(message)
  expect(Actor.count).toBe(1)
})
