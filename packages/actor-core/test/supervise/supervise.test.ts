import {
  Actor,
  ClosedError,
  Port,
  RemoteError,
  supervise,
  TimeoutError,
} from "@log-shout/actor-core"
import { expect, test } from "vitest"

const range = (length) => Array.from({ length }, (_, index) => index)
const counter = () => new Int32Array(new SharedArrayBuffer(4))

test("a body that crashes on one message in a hundred handles every other once, in order", async () => {
  const handled = new Port()
  const actor = supervise(
    async (self, handled) => {
      for await (const n of self) {
        if (n === "end") return "done"
        if (n % 200 === 99) throw new Error(`bad ${n}`)
        if (n % 200 === 199) process.exit(1)
        handled.send(n)
      }
    },
    { args: [handled], backoff: 0 },
  )
  for (const n of range(1000)) actor.send(n)
  expect(await actor.send("end").value()).toBe("done")
  expect(await handled.receiveAll()).toEqual(range(1000).filter((n) => n % 100 !== 99))
})

test("what the body sends keeps its order across restarts, however late it is read", async () => {
  const [out, starts] = [new Port(), counter()]
  const body = (_self, out, starts) => {
    const start = Atomics.load(starts, 0)
    // More than the ring holds, so that each start's output takes two routes.
    for (let n = 0; n < 1500; n++) out.send([start * 1500 + n, "x".repeat(1000)])
    Atomics.add(starts, 0, 1)
    Atomics.notify(starts, 0)
    if (start === 2) return
    // The thread outlasts its successor's sends, which therefore go to a ring of their own.
    process.on("exit", () => Atomics.wait(starts, 0, start + 1))
    throw new Error("again")
  }
  const actor = supervise(body, { args: [out, starts] })
  for (let seen; (seen = Atomics.load(starts, 0)) < 3; ) Atomics.wait(starts, 0, seen)
  await actor.join()
  expect((await out.receiveAll()).map(([n]) => n)).toEqual(range(4500))
})

test("unread messages survive a heap limit, also those that receiveIf passed over", async () => {
  const actor = supervise(
    async (self, starts) => {
      if (Atomics.add(starts, 0, 1) > 0) return [await self.receive(), await self.receive()]
      await self.receiveIf((message) => message === "poison")
      for (const all = []; ; ) all.push(Array(1e5).fill(0))
    },
    { args: [counter()], resourceLimits: { maxOldGenerationSizeMb: 32 } },
  )
  actor.send("before").send("poison").send("after")
  expect(await actor.value()).toEqual(["before", "after"])
})

test("the body knows the handle as its own, and the two count as one actor", async () => {
  const before = Actor.count
  const selves = new Port()
  const actor = supervise(
    async (self, selves) => {
      selves.send(self.actor)
      if (await self.receive()) throw new Error("again")
    },
    { args: [selves], name: "worker" },
  )
  expect(await selves.receive()).toBe(actor)
  actor.send(true)
  expect(await selves.receive()).toBe(actor)
  expect([actor.status, actor.name, Actor.count]).toEqual(["running", "worker", before + 1])
  await actor.send(false).join()
  expect(Actor.count).toBe(before)
  expect(() => actor.send(1)).toThrow(ClosedError)
})

test("past the limit it aborts with the last cause, having reported each restart", async () => {
  const report = new Port()
  const actor = supervise(
    (_self, starts) => {
      throw new RangeError(`start ${Atomics.add(starts, 0, 1)}`)
    },
    { args: [counter()], maxRestarts: 2, within: Infinity, report },
  )
  const error = await actor.join().catch((error) => error)
  expect(error).toBeInstanceOf(RemoteError)
  expect(error).toMatchObject({ actor, cause: new RangeError("start 2") })
  expect(await report.receiveAll()).toEqual([
    { actor, restarts: 1, cause: new RangeError("start 0") },
    { actor, restarts: 2, cause: new RangeError("start 1") },
  ])
})

test("restarts further apart than `within` do not add up", async () => {
  const actor = supervise(
    (_self, starts) => {
      if (Atomics.add(starts, 0, 1) < 3) throw new Error("not yet")
      return "up"
    },
    { args: [counter()], maxRestarts: 1, within: 1, backoff: 2 },
  )
  expect(await actor.value()).toBe("up")
})

test("the wait before a restart doubles", async () => {
  const starts = new Port()
  const actor = supervise(
    (_self, starts) => {
      starts.send(process.hrtime.bigint())
      throw new Error("down")
    },
    { args: [starts], maxRestarts: 2, within: Infinity, backoff: { initial: 100, max: 60_000 } },
  )
  await expect(actor.join()).rejects.toThrow("down")
  const [, second, third] = await starts.receiveAll()
  expect(Number(third - second) / 1e6).toBeGreaterThanOrEqual(199)
})

test("a permanent body is started again after it returns, until it closes its mailbox", async () => {
  const seen = new Port()
  const actor = supervise(
    async (self, seen) => {
      const message = await self.receive()
      seen.send(message)
      if (message === "last") self.close()
    },
    { args: [seen], restart: "permanent" },
  )
  await actor.send("first").send("second").send("last").join()
  expect(await seen.receiveAll()).toEqual(["first", "second", "last"])
})

test("restarts go on while the spawner is blocked", async () => {
  const starts = counter()
  const actor = supervise(
    (_self, starts) => {
      if (Atomics.add(starts, 0, 1) < 2) process.exit(1)
      Atomics.notify(starts, 0)
    },
    { args: [starts] },
  )
  for (let seen; (seen = Atomics.load(starts, 0)) < 3; ) Atomics.wait(starts, 0, seen)
  expect((await actor.join()).status).toBe("exited")
})

test("kill reaches the body's signal, and nothing is restarted", async () => {
  const events = new Port()
  const actor = supervise(
    (self, events) => {
      events.send("started")
      return new Promise(
        (resolve) => (self.signal.onabort = () => resolve(events.send("stopping"))),
      )
    },
    { args: [events], restart: "permanent" },
  )
  await events.receive()
  await actor.kill({ grace: Infinity })
  await expect(actor.join()).rejects.toMatchObject({ cause: { code: "ERR_ACTOR_KILLED" } })
  expect(await events.receiveAll()).toEqual(["stopping"])
})

test("the body gets all of a kill's grace, and a later kill can shorten it", async () => {
  const events = new Port()
  const actor = supervise(
    async (self, events) => {
      events.send("started")
      for await (const _ of self);
      // This outlasts the default grace.
      await self
        .port()
        .receive({ timeout: 400 })
        .catch(() => {})
      for (events.send(self.signal.reason); ; );
    },
    { args: [events] },
  )
  actor.monitor(events)
  await events.receive()
  void actor.kill({ grace: Infinity, reason: "shutdown" })
  expect(await events.receive()).toBe("shutdown")
  await actor.kill({ grace: 0 })
  expect(actor.status).toBe("aborted")
})

test.each([2 ** 31, Infinity])("a backoff of %d ms lasts until the kill", async (backoff) => {
  const report = new Port()
  const actor = supervise(() => JSON.parse("{"), { backoff, report })
  await report.receive()
  await expect(report.receive({ timeout: 500 })).rejects.toThrow(TimeoutError)
  await actor.kill({ grace: Infinity })
})

test("kill ends a body that is in a busy loop", async () => {
  const started = new Port()
  const actor = supervise(
    (_self, started) => {
      for (started.send(1); ; );
    },
    { args: [started] },
  )
  await started.receive()
  await actor.kill()
  expect(actor.status).toBe("aborted")
})

test.each([{ restart: "always" }, { maxRestarts: -1 }, { within: "1s" }, { backoff: -5 }])(
  "refuses %o",
  (options) => expect(() => supervise(() => {}, options)).toThrow(Object.keys(options)[0]),
)
