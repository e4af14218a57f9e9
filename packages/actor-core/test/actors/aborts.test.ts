import { Actor, ClosedError, Port, RemoteError, select, spawn } from "@log-shout/actor-core"
import { expect, test } from "vitest"
import { failureOf, startNeighbour } from "../support/actors.ts"

const neighbour = startNeighbour()

/** Hands out a full port, and then ends in the way that it is told. */
async function victim(self, out) {
  out.send(self.port({ capacity: 1 }).send("filler"))
  const way = await self.receive()
  const hoard = []
  if (way === "returns") return "value"
  if (way === "throws") throw new RangeError("bad")
  if (way === "throws in a timer") {
    setTimeout(() => {
      throw new RangeError("bad")
    })
  }
  if (way === "leaves a rejection unhandled") void Promise.reject(new RangeError("bad"))
  if (way === "calls process.exit") process.exit(3)
  if (way === "fills its heap") for (;;) hoard.push(Array(1000).fill(hoard.length))
  if (way === "is killed in a busy loop") {
    for (out.send("looping"); ; );
  }
  await new Promise(() => {})
}

async function withWaiters(way: string) {
  const out = new Port()
  const actor = spawn(victim, { args: [out], resourceLimits: { maxOldGenerationSizeMb: 16 } })
  const full = await out.receive()
  const there = neighbour.run(
    ([actor, full, out], self) => {
      const waits = [actor.join(), self.select([self.port(), actor]), full.sendWhenReady(1)]
      out.send("waiting")
      return Promise.allSettled(waits)
    },
    [actor, full, out],
  )
  await out.receive()
  const here = Promise.allSettled([
    actor.join(),
    select([new Port(), actor]),
    full.sendWhenReady(1),
  ])
  actor.send(way)
  if (way.includes("busy")) await out.receive()
  if (way.includes("killed")) await actor.kill({ grace: 10 })
  return { actor, waiters: await Promise.all([here, there]) }
}

test.each([
  ["throws", { name: "RangeError", message: "bad" }],
  ["throws in a timer", { name: "RangeError", message: "bad" }],
  ["leaves a rejection unhandled", { name: "RangeError", message: "bad" }],
  ["calls process.exit", { code: "ERR_ACTOR_EXITED", exitCode: 3 }],
  ["fills its heap", { code: "ERR_WORKER_OUT_OF_MEMORY" }],
  ["is killed", { code: "ERR_ACTOR_KILLED" }],
  ["is killed in a busy loop", { code: "ERR_ACTOR_KILLED" }],
])("an actor that %s aborts, and every waiter in every thread learns why", async (way, cause) => {
  const before = Actor.count
  const { actor, waiters } = await withWaiters(way)
  expect([actor.status, Actor.count]).toEqual(["aborted", before])
  for (const [joined, selected, sent] of waiters) {
    for (const failure of [joined.reason, selected.reason, await failureOf(actor.value())]) {
      expect(failure).toBeInstanceOf(RemoteError)
      expect(failure.actor).toBe(actor)
      expect(failure.cause).toMatchObject(cause)
    }
    expect(sent.reason).toBeInstanceOf(ClosedError)
  }
})

test("an actor that returns settles every waiter too", async () => {
  const { actor, waiters } = await withWaiters("returns")
  for (const [joined, , sent] of waiters) {
    expect(joined.value).toBe(actor)
    expect(sent.reason).toBeInstanceOf(ClosedError)
  }
  const selected = waiters.map(([, { value, reason }]) => value?.value ?? reason.code)
  expect(selected.toSorted()).toEqual(["ERR_ACTOR_NOT_OWNER", "value"])
})

test.each([[undefined], [null], ["text"], [0], [{ reason: 10n }]])(
  "a thrown %o is the cause as it is",
  async (thrown) => {
    const actor = spawn((_, thrown) => Promise.reject(thrown), { args: [thrown] })
    const failure = await failureOf(actor.join())
    expect(failure).toBeInstanceOf(RemoteError)
    expect(failure.cause).toEqual(thrown)
  },
)

test("a bad part of a thrown value costs only that part", async () => {
  const actor = spawn(() => {
    const { proxy, revoke } = Proxy.revocable({}, {})
    revoke()
    class Socket {
      port = 80
    }
    const error = Object.assign(new TypeError("odd"), {
      retry() {},
      tag: Symbol("tag"),
      proxy,
      socket: new Socket(),
      list: [1, new WeakMap(), 3],
    })
    error.itself = error
    throw Object.defineProperty(error, "trap", {
      enumerable: true,
      get: () => JSON.parse("{"),
    })
  })
  const { cause } = await failureOf(actor.join())
  expect(cause).toBeInstanceOf(TypeError)
  expect(cause.itself).toBe(cause)
  expect(cause).toMatchObject({
    message: "odd",
    retry: "[the function retry]",
    tag: "[the symbol Symbol(tag)]",
    proxy: expect.stringContaining("revoked"),
    socket: { port: 80 },
    list: [1, "[an instance of WeakMap]", 3],
    trap: expect.stringContaining("SyntaxError"),
  })
})

test("a bad part of a frozen thrown value costs only that part too", async () => {
  const actor = spawn(() => {
    throw Object.freeze({ code: 7, tag: Symbol("tag") })
  })
  expect((await failureOf(actor.join())).cause).toEqual({
    code: 7,
    tag: "[the symbol Symbol(tag)]",
  })
})

test("a value that cannot cross aborts the actor, with its path", async () => {
  const { cause } = await failureOf(spawn(() => ({ jobs: [() => 1] })).value())
  expect(cause.message).toMatch(/^Cannot send value\.jobs\[0]/)
})

test("a child's abort travels up as a chain of causes", async () => {
  const parent = spawn((self) => self.spawn(() => JSON.parse("{"), { name: "child" }).value())
  const { cause } = await failureOf(parent.join())
  expect(cause).toBeInstanceOf(RemoteError)
  expect(cause.actor).toMatchObject({ name: "child", status: "aborted" })
  expect(cause.cause).toBeInstanceOf(SyntaxError)
})

test("a body's own listener for stray errors takes charge", async () => {
  const actor = spawn(
    () =>
      new Promise((resolve) => {
        process.once("unhandledRejection", resolve)
        void Promise.reject("caught")
      }),
  )
  expect(await actor.value()).toBe("caught")
})
