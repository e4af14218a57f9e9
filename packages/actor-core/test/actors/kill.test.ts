import { setEnvironmentData } from "node:worker_threads"
import { Actor, Port, spawn } from "@log-shout/actor-core"
import { expect, test } from "vitest"
import { failureOf, sharedWords, startNeighbour, waiting } from "../support/actors.ts"
import { echo } from "./fixtures/slow-to-load.mjs"

const neighbour = startNeighbour()

test("kill aborts self.signal, closes the mailbox, and lets the body clean up", async () => {
  const out = new Port()
  const actor = spawn(
    async (self, out) => {
      for await (const message of self) out.send(message)
      out.send(self.signal.reason)
      return "too late"
    },
    { args: [out] },
  )
  actor.send("hello")
  expect(await out.receive()).toBe("hello")
  await actor.kill({ reason: "enough", grace: Infinity })
  expect(out.tryReceive()).toEqual({ value: "enough" })
  expect((await failureOf(actor.value())).cause).toBe("enough")
})

test("any actor may kill, also one that never yields", async () => {
  const out = new Port()
  const actor = spawn(
    (_, out) => {
      for (out.send("looping"); ; );
    },
    { args: [out] },
  )
  await out.receive()
  const status = await neighbour.run((other) => other.kill().then(() => other.status), actor)
  expect([status, actor.status]).toEqual(["aborted", "aborted"])
})

test("a kill from a third actor reaches one that is still loading", async () => {
  const mayLoad = sharedWords()
  setEnvironmentData("may load", mayLoad)
  const kill = ([other, mayLoad]) => {
    const killed = other.kill({ grace: Infinity, reason: "early" })
    Atomics.store(mayLoad, 0, 1)
    Atomics.notify(mayLoad, 0)
    return killed
  }
  const actor = spawn(echo)
  await neighbour.run(kill, [actor, mayLoad])
  expect((await failureOf(actor.join())).cause).toBe("early")
})

test("a second kill can shorten the grace of the first", async () => {
  const actor = spawn(() => new Promise(() => {}))
  await Promise.all([actor.kill({ grace: Infinity }), actor.kill({ grace: 0 })])
  expect(actor.status).toBe("aborted")
})

test("an actor may kill itself", async () => {
  const actor = spawn((self) => self.actor.kill({ reason: "done for", grace: 0 }))
  expect((await failureOf(actor.join())).cause).toBe("done for")
})

test("killing an actor that has ended changes nothing", async () => {
  const actor = await spawn(() => 1).join()
  await actor.kill()
  expect([actor.status, await actor.value()]).toEqual(["exited", 1])
})

test("disposing of a handle kills the actor", async () => {
  const actor = waiting()
  await actor[Symbol.asyncDispose]()
  expect(actor.status).toBe("aborted")
})

test("spawn's signal kills with its reason, also if it has already aborted", async () => {
  const stop = new AbortController()
  const early = waiting({ signal: stop.signal })
  stop.abort("cancelled")
  const late = waiting({ signal: stop.signal })
  for (const actor of [early, late]) expect((await failureOf(actor.join())).cause).toBe("cancelled")
})

test("the main actor cannot be killed, and a grace must be a duration", () => {
  expect(() => Actor.main.kill()).toThrow(/process\.exit/)
  expect(() => neighbour.actor.kill({ grace: -1 })).toThrow(/grace must be milliseconds/)
})
