import { Port, spawn } from "@log-shout/actor-core"
import {
  join,
  receive,
  select,
  send,
  sendWhenReady,
  stream,
  value,
} from "@log-shout/actor-core/effect"
import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import * as Fiber from "effect/Fiber"
import * as Stream from "effect/Stream"
import { expect, test } from "vitest"

const run = Effect.runPromise
const tagOf = (effect) => run(Effect.flip(effect)).then(({ _tag }) => _tag)

test("send, receive, select, join and value give what their plain forms do", async () => {
  const [quiet, replies] = [new Port(), new Port()]
  const actor = spawn(
    async (self, replies) => {
      replies.send((await self.receive()) + 1)
      return "done"
    },
    { args: [replies] },
  )
  await run(send(actor, 1))
  expect(await run(receive(replies))).toBe(2)
  expect(await run(select([quiet, actor]))).toEqual({ source: actor, value: "done" })
  expect([await run(join(actor)), await run(value(actor))]).toEqual([actor, "done"])
})

test("their errors are tagged, and in the error channel", async () => {
  const port = new Port({ capacity: 1 })
  expect(await tagOf(receive(port, { timeout: 1 }))).toBe("TimeoutError")
  expect(await tagOf(send(port, () => {}))).toBe("ActorError")
  await run(send(port, 1))
  expect(await tagOf(send(port, 2))).toBe("PortFullError")
  await run(receive(port))
  port.close()
  for (const effect of [send(port, 3), sendWhenReady(port, 3), receive(port), select([port])]) {
    expect(await tagOf(effect)).toBe("ClosedError")
  }
  const actor = spawn(() => JSON.parse("{"))
  for (const effect of [join(actor), value(actor), select([actor])]) {
    expect(await tagOf(effect)).toBe("RemoteError")
  }
})

test("an interrupted receive or select loses no message, whenever the interrupt comes", async () => {
  const port = new Port()
  const kept = []
  for (let n = 0; n < 40; n++) {
    const fiber = Effect.runFork(
      n % 2 ? receive(port) : Effect.map(select([port]), ({ value }) => value),
    )
    if (n % 8 < 2) fiber.interruptUnsafe()
    port.send(n)
    for (let steps = n >> 3; steps > 0; steps--) await Promise.resolve()
    fiber.interruptUnsafe()
    const exit = await run(Fiber.await(fiber))
    kept.push(Exit.isSuccess(exit) ? exit.value : port.tryReceive()?.value)
  }
  expect(kept).toEqual(Array.from({ length: 40 }, (_, n) => n))
})

test("a receive that keeps losing races still gets every message from another actor", async () => {
  const port = new Port()
  const count = 2000
  const produce = async (_, port, count) => {
    for (let n = 0; n < count; n++) {
      if (n % 7 === 0) await new Promise(setImmediate)
      port.send(n)
    }
    port.send("end")
  }
  spawn(produce, { args: [port, count] })
  const seen = []
  const once = Effect.raceFirst(receive(port), Effect.as(Effect.yieldNow, "lost"))
  while (seen.at(-1) !== "end") {
    const message = await run(once)
    if (message !== "lost") seen.push(message)
  }
  expect(seen).toEqual([...Array(count).keys(), "end"])
})

test("a fiber that receives again as its timeout falls due takes each message once", async () => {
  const port = new Port()
  const sent = new Int32Array(new SharedArrayBuffer(4))
  const produce = (_, port, sent) => {
    port.send(1).send(2).send(3)
    Atomics.store(sent, 0, 1)
    Atomics.notify(sent, 0)
  }
  const all = run(Effect.all([receive(port, { timeout: 0 }), receive(port), receive(port)]))
  spawn(produce, { args: [port, sent] })
  Atomics.wait(sent, 0, 0)
  expect(await all).toEqual([1, 2, 3])
})

test("sendWhenReady waits for room, and sends nothing once interrupted", async () => {
  const port = new Port({ capacity: 1 }).send(1)
  await run(Fiber.interrupt(Effect.runFork(sendWhenReady(port, "given up"))))
  const sending = run(sendWhenReady(port, 2))
  expect([await port.receive(), await port.receive()]).toEqual([1, 2])
  await sending
})

test("a port's stream leaves what it does not use, and ends when the port is drained", async () => {
  const port = new Port().send(1).send(2).send(3).send(4)
  expect(await run(Stream.runCollect(Stream.take(stream(port), 2)))).toEqual([1, 2])
  port.close()
  expect(await run(Stream.runCollect(stream(port)))).toEqual([3, 4])
})
