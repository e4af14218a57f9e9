import { Actor, Port, spawn } from "@log-shout/actor-core"
import { expect, test } from "vitest"
import { sharedWords, startNeighbour, waiting } from "../support/actors.ts"

const neighbour = startNeighbour()

test("only the owner may receive from a port or close it", async () => {
  const port = new Port().send("mine")
  const codes = await neighbour.run(async (port, self) => {
    const attempts = [
      () => port.receive(),
      () => port.tryReceive(),
      () => port.receiveAll(),
      () => port.receiveIf(() => true),
      () => port[Symbol.asyncIterator]().next(),
      () => self.select([port]),
      () => port.close(),
    ]
    const results = await Promise.allSettled(attempts.map(async (attempt) => attempt()))
    return results.map(({ reason }) => reason?.code)
  }, port)
  expect(codes).toEqual(Array(7).fill("ERR_ACTOR_NOT_OWNER"))
  expect([port.closed, port.tryReceive()]).toEqual([false, { value: "mine" }])
  await expect(neighbour.actor.defaultPort.receive()).rejects.toThrow(/Only the actor that made/)
})

test("ports and handles go anywhere in a message, and come back as the same objects", async () => {
  const port = new Port()
  const error = Object.assign(new Error(), { port })
  const back = await neighbour.echo([new Map([[port, new Set([Actor.main])]]), error])
  expect(back[0].get(port).has(Actor.main)).toBe(true)
  expect(back[1].port).toBe(port)
  expect(await neighbour.echo(neighbour.actor.defaultPort)).toBe(neighbour.actor.defaultPort)
})

test("a port that arrives twice, by different routes, is one object", async () => {
  const port = new Port()
  const judge = spawn(async (self) => (await self.receive()) === (await self.receive()))
  judge.send(port)
  await neighbour.run(([judge, port]) => void judge.send(port), [judge, port])
  expect(await judge.value()).toBe(true)
})

test("a handle still works after the actor that passed it on has ended", async () => {
  const target = waiting()
  const sender = spawn(async (self) => {
    await self.receiveIf((message) => message === "go")
    const handle = await self.receive()
    handle.send("direct")
  })
  await spawn((_, to, handle) => void to.send(handle), { args: [sender, target] }).join()
  sender.send("go")
  expect(await target.value()).toBe("direct")
})

test("two actors exchange 100,000 messages while this thread is in a busy loop", async () => {
  const finished = sharedWords()
  const mirror = spawn(async (self) => {
    const peer = await self.receive()
    for (let n = 0; n < 50_000; n++) peer.send(await self.receive())
  })
  const caller = spawn(
    async (self, mirror, finished) => {
      let inOrder = 0
      mirror.send(self.actor)
      for (let first = 0; first < 50_000; first += 1000) {
        for (let n = first; n < first + 1000; n++) mirror.send(n)
        for (let n = first; n < first + 1000; n++) if ((await self.receive()) === n) inOrder++
      }
      Atomics.store(finished, 0, 1)
      return inOrder
    },
    { args: [mirror, finished] },
  )
  while (Atomics.load(finished, 0) === 0);
  expect(await caller.value()).toBe(50_000)
})
