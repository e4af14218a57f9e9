import { Actor, Port, shareableFn, spawn } from "@log-shout/actor-core"
import { expect, test } from "vitest"
import { failureOf } from "../support/actors.ts"

test("a child outlives its spawner's normal end", async () => {
  const parent = spawn((self) => self.spawn(async (child) => 2 * (await child.receive())))
  const child = await parent.value()
  expect([parent.status, child.status, Actor.count]).toEqual(["exited", "running", 2])
  expect(await child.send(21).value()).toBe(42)
  expect(Actor.count).toBe(1)
})

test("a child outlives its spawner's throw, and can still be killed", async () => {
  const parent = spawn((self) => {
    throw self.spawn(() => {
      for (;;);
    })
  })
  const { cause: child } = await failureOf(parent.join())
  expect(child.status).toBe("running")
  await child.kill({ grace: 0 })
  expect((await failureOf(child.join())).cause.code).toBe("ERR_ACTOR_KILLED")
})

test("a child's value can be taken after its spawner's thread has gone", async () => {
  const child = await spawn((self) => self.spawn(() => "kept").join()).value()
  const taker = spawn((_, child) => child.value(), { args: [child] })
  expect(await taker.value()).toBe("kept")
})

test("a forced end takes descendants along, and they are reported as aborted", async () => {
  const out = new Port()
  const parent = spawn(
    (self, out) => {
      self.spawn(
        (child, out) => {
          out.send([child.actor, child.spawn((grandchild) => grandchild.receive())])
          return child.receive()
        },
        { args: [out] },
      )
      for (;;);
    },
    { args: [out] },
  )
  const descendants = await out.receive()
  const failures = descendants.map((actor) => failureOf(actor.monitor(out).join()))
  await parent.kill({ grace: 0 })
  for (const { cause } of await Promise.all(failures)) expect(cause.code).toBe("ERR_ACTOR_LOST")
  expect([await out.receive(), await out.receive()]).toMatchObject([
    { status: "aborted" },
    { status: "aborted" },
  ])
  expect(Actor.count).toBe(1)
})

test("an outcome that holds its own actor's handle is passed on whole", async () => {
  const child = await spawn((self) => self.spawn((it) => ({ from: it.actor })).join()).value()
  const take = async (_, child) => (await child.value()).from === child
  const relay = spawn((self, take, child) => self.spawn(take, { args: [child] }).value(), {
    args: [shareableFn(take), child],
  })
  expect(await relay.value()).toBe(true)
})
