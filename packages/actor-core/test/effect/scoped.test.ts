import { Actor, Port, spawn as plainSpawn } from "@log-shout/actor-core"
import {
  ActorPool,
  join,
  receive,
  select,
  send,
  spawn,
  supervise,
  value,
  wrap,
} from "@log-shout/actor-core/effect"
import * as Cause from "effect/Cause"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import { expect, test } from "vitest"
import { double, linger, refuse, TooLarge } from "./fixtures/bodies.mjs"

const run = (body) => Effect.runPromise(Effect.scoped(Effect.gen(body)))
const runInPool = (body) =>
  Effect.runPromise(Effect.provide(Effect.scoped(Effect.gen(body)), ActorPool.layer({ size: 1 })))

/** Starts something in a scope of a fiber's own, and interrupts that once `events` has had one. */
function* interrupted(start, events) {
  let started: unknown
  const keep = Effect.flatMap(start, (value) => ((started = value), Effect.never))
  const fiber = yield* Effect.forkChild(Effect.scoped(keep))
  yield* receive(events)
  yield* Fiber.interrupt(fiber)
  return started
}

class Worker {
  async slowly() {
    await new Promise((resolve) => setTimeout(resolve, 20))
    return "finished"
  }
  hang(events) {
    return new Promise(() => events.send("started"))
  }
}

test("closing the scope ends its actor", async () => {
  const count = Actor.count
  const actor = await run(function* () {
    return yield* spawn((self) => self.receive(), { name: "waiter" })
  })
  expect([`${actor}`, Actor.count]).toEqual([
    expect.stringMatching(/waiter scoped.test.ts:\d+ aborted/),
    count,
  ])
})

test("interrupting a fiber ends its actor, even in a busy loop", () =>
  run(function* () {
    const events = new Port()
    const spin = (_, events) => {
      for (events.send("started"); ; );
    }
    const actor = yield* interrupted(spawn(spin, { args: [events], grace: 0 }), events)
    expect(actor.status).toBe("aborted")
  }))

test("a body's Effect is interrupted with it, and its finalizers run", () =>
  run(function* () {
    const events = new Port()
    yield* interrupted(spawn(linger, { args: [events], grace: Infinity }), events)
    expect(events.tryReceive()).toEqual({ value: "finalized" })
  }))

test("a body's Effect gives its value, its typed failure by tag, or RemoteError for a defect", () =>
  run(function* () {
    const start = (n) => Effect.tap(spawn(double), (actor) => send(actor.monitor(new Port()), n))
    const [fine, large, negative, zero] = yield* Effect.forEach([4, 11, -1, 0], start)
    expect(yield* value(fine)).toBe(8)
    for (const wait of [value(large), join(large), select([large])]) {
      const caught = yield* Effect.catchTag(wait, "TooLarge", Effect.succeed)
      expect([caught instanceof TooLarge, caught.n]).toEqual([true, 11])
    }
    const unlisted = yield* Effect.catchTag(value(negative), "Unlisted", Effect.succeed)
    expect(unlisted).toMatchObject({ _tag: "Unlisted", n: -1, detail: { sign: "minus" } })
    expect(yield* Effect.flip(value(zero))).toMatchObject({
      _tag: "RemoteError",
      cause: { message: "zero" },
    })
  }))

test("an inline body may import Effect, and a plain caller finds its failure in the causes", async () => {
  const actor = plainSpawn(async (self) =>
    (await self.import("effect/Effect")).fail({ _tag: "No" }),
  )
  await expect(actor.value()).rejects.toMatchObject({
    cause: { code: "ERR_ACTOR_EFFECT_FAILED", cause: { _tag: "No" } },
  })
})

test("an actor loads Effect only for a body that returns one", () =>
  run(function* () {
    const loader = new URL("fixtures/without-effect.mjs", import.meta.url).href
    const execArgv = ["--no-warnings", "--experimental-loader", loader]
    expect(
      yield* Effect.flatMap(
        spawn(() => "light", { execArgv }),
        value,
      ),
    ).toBe("light")
    const actor = yield* spawn(() => ({ "~effect/Effect": {} }), { execArgv })
    expect((yield* Effect.flip(value(actor))).cause.message).toContain("effect/Effect was imported")
  }))

test("what cannot start fails with a tagged error", () =>
  run(function* () {
    const outer = 1
    expect((yield* Effect.flip(spawn(() => outer)))._tag).toBe("IsolationError")
    expect((yield* Effect.flip(spawn(() => 1, { grace: -1 }))).message).toContain("grace must be")
    expect((yield* Effect.flip(wrap(3))).code).toBe("ERR_ACTOR_INVALID_ARGUMENT")
  }))

test("a supervised body is restarted after a failure, and ends with the last one", () =>
  run(function* () {
    const actor = yield* supervise(double, { maxRestarts: 1, backoff: 0, within: Infinity })
    yield* Effect.all([send(actor, 11), send(actor, 12)])
    expect(yield* Effect.flip(value(actor))).toMatchObject({ _tag: "TooLarge", n: 12 })
  }))

test.each([false, true])(
  "a scope that succeeds lets a wrapper's calls finish (local: %s)",
  async (local) => {
    const [wrapper, call] = await run(function* () {
      const wrapper = yield* wrap(Worker, { local, grace: 0 })
      return [wrapper, wrapper.stub.slowly()]
    })
    expect([wrapper.status, await call]).toEqual(["stopped", "finished"])
  },
)

test("an interrupt ends a wrapper whose call hangs", () =>
  run(function* () {
    const events = new Port()
    let call: Promise<unknown>
    const start = Effect.tap(wrap(Worker, { grace: 1 }), ({ stub }) =>
      Effect.sync(() => void (call = stub.hang(events).catch(({ _tag }) => _tag))),
    )
    const wrapper = yield* interrupted(start, events)
    expect([wrapper.status, yield* Effect.promise(() => call)]).toEqual(["crashed", "CrashedError"])
  }))

test("the pool's tasks and light actors give values, typed failures and defects", () =>
  runInPool(function* () {
    const pool = yield* ActorPool
    expect(yield* pool.run((_, n) => n + 1, { args: [1] })).toBe(2)
    expect(yield* pool.run(async (self) => (await self.import("effect/Effect")).succeed(3))).toBe(3)
    expect(yield* Effect.flip(pool.run(refuse, { args: [4] }))).toBeInstanceOf(TooLarge)
    expect((yield* Effect.flip(pool.run(() => pool)))._tag).toBe("IsolationError")
    expect(Cause.hasDies((yield* Effect.exit(pool.run(() => JSON.parse("{")))).cause)).toBe(true)

    const light = yield* pool.spawn(double)
    yield* send(light, 5)
    expect(yield* value(light)).toBe(10)
    expect((yield* Effect.flip(pool.run(() => process.exit(1))))._tag).toBe("CrashedError")
  }))

test("an interrupt reaches a task's Effect, and ends a light actor", () =>
  runInPool(function* () {
    const pool = yield* ActorPool
    const events = new Port()
    // A thread with other work is not replaced for being slow to answer on a busy machine.
    yield* pool.spawn((self) => self.receive())
    const args = [events]
    for (const start of [
      pool.run(linger, { args }),
      pool.spawn(linger, { args, grace: Infinity }),
    ]) {
      yield* interrupted(start, events)
      expect(yield* receive(events)).toBe("finalized")
    }
  }))

test("the layer ends its pool, even with a task that never yields", async () => {
  const pool = await runInPool(function* () {
    const pool = yield* ActorPool
    const events = new Port()
    const spin = (_, events) => {
      for (events.send("started"); ; );
    }
    yield* Effect.forkDetach(pool.run(spin, { args: [events] }))
    yield* receive(events)
    return pool
  })
  expect((await Effect.runPromise(Effect.flip(pool.run(() => 1))))._tag).toBe("StoppedError")
})
