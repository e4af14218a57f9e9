import { setEnvironmentData } from "node:worker_threads"
import { Actor, ActorError, ClosedError, Port, spawn, TimeoutError } from "@log-shout/actor-core"
import { expect, test } from "vitest"
import { failureOf, sharedWords, startNeighbour, waiting } from "../support/actors.ts"
import { echo } from "./fixtures/slow-to-load.mjs"

const neighbour = startNeighbour()

test("any actor may join, again and again, and gets the handle", async () => {
  const actor = waiting()
  const joins = [actor.join(), actor.join(), neighbour.run((other) => other.join(), actor)]
  actor.send("stop")
  for (const joined of await Promise.all(joins)) expect(joined).toBe(actor)
  expect(await actor.join()).toBe(actor)
  expect(await neighbour.run((other) => other.join(), actor)).toBe(actor)
})

test("a join or value that is given up leaves the actor running", async () => {
  const actor = waiting()
  const reason = new Error("enough")
  for (const wait of ["join", "value"]) {
    await expect(actor[wait]({ timeout: 1 })).rejects.toThrow(TimeoutError)
    const stop = new AbortController()
    const pending = actor[wait]({ signal: stop.signal })
    stop.abort(reason)
    await expect(pending).rejects.toBe(reason)
  }
  expect(await actor.send("still here").value()).toBe("still here")
})

test("the first to take the value owns it, and may take it again", async () => {
  const actor = spawn(() => ({ total: 3 }))
  expect(await actor.value()).toBe(await actor.value())
  const failure = await failureOf(neighbour.run((other) => other.value(), actor))
  expect(failure).toBeInstanceOf(ActorError)
  expect(failure.code).toBe("ERR_ACTOR_NOT_OWNER")
})

test("the spawner has no claim on the value, and joining makes none", async () => {
  const actor = await spawn(() => 3).join()
  expect(await neighbour.run((other) => other.value(), actor)).toBe(3)
  await expect(actor.value()).rejects.toMatchObject({ code: "ERR_ACTOR_NOT_OWNER" })
})

test("an actor cannot wait for itself", async () => {
  await expect(neighbour.run((_, self) => self.actor.join())).rejects.toThrow(/its own end/)
})

test("an actor ends when its body settles: ports closed, count right, messages kept", async () => {
  const before = Actor.count
  const out = new Port()
  const actor = spawn(
    (self, out) => {
      setInterval(() => {}, 1_000_000)
      out.send(self.port()).send("last words")
    },
    { args: [out] },
  )
  await actor.join()
  expect([actor.status, Actor.count]).toEqual(["exited", before])
  const [port, words] = await out.receiveAll()
  expect([port.closed, actor.defaultPort.closed, words]).toEqual([true, true, "last words"])
  expect(() => port.send(1)).toThrow(ClosedError)
  expect(() => actor.send(1)).toThrow(ClosedError)
})

test("status changes while this thread never yields", async () => {
  const actor = spawn(() => 1)
  const never = sharedWords()
  while (actor.status === "running") Atomics.wait(never, 0, 0, 1)
  expect(actor.status).toBe("exited")
  expect(await actor.value()).toBe(1)
})

test("with their spawner blocked, an actor gets the value of one that was still loading", async () => {
  const [mayLoad, result] = [sharedWords(), sharedWords()]
  setEnvironmentData("may load", mayLoad)
  const consumer = spawn(
    async (_, other, mayLoad, result) => {
      const value = other.send(7).value()
      Atomics.store(mayLoad, 0, 1)
      Atomics.notify(mayLoad, 0)
      Atomics.store(result, 0, await value)
      Atomics.notify(result, 0)
    },
    { args: [spawn(echo), mayLoad, result] },
  )
  Atomics.wait(result, 0, 0, 60_000)
  expect(result[0]).toBe(7)
  await consumer.join()
})
