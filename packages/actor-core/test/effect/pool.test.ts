import { Port } from "@log-shout/actor-core"
import { ActorPool, spawn, value } from "@log-shout/actor-core/effect"
import * as Effect from "effect/Effect"
import * as Stream from "effect/Stream"
import { expect, test } from "vitest"
import { describeFiber, refuse, TooLarge } from "./fixtures/bodies.mjs"

const runInPool = (body, options = {}) =>
  Effect.runPromise(
    Effect.provide(
      Effect.scoped(
        Effect.flatMap(Effect.service(ActorPool), (pool) => Effect.gen(() => body(pool))),
      ),
      ActorPool.layer({ size: 1, ...options }),
    ),
  )

test("the service has ready, stats and the options of a task", () =>
  runInPool(
    function* (pool) {
      yield* pool.ready()
      const bytes = new Uint8Array(8)
      const options = { args: [bytes], move: true, moveResult: true, priority: 1 }
      expect(yield* pool.run((_, bytes) => bytes, options)).toHaveLength(8)
      expect(bytes.length).toBe(0)
      expect(yield* pool.stats()).toMatchObject({ threads: 1, completed: 1 })
    },
    { minSize: 1 },
  ))

test("map streams results in order from any source, reads little ahead, and fails by type", () =>
  runInPool(function* (pool) {
    let read = 0
    function* endless() {
      for (;;) yield read++
    }
    async function* later() {
      yield* [0, 1, 2]
    }
    for (const items of [endless(), later(), Stream.make(0, 1, 2, 3)]) {
      const doubled = pool.map(items, (_, n) => 2 * n)
      expect(yield* Stream.runCollect(Stream.take(doubled, 3))).toEqual([0, 2, 4])
    }
    expect(read).toBeLessThan(20)
    expect(yield* Effect.flip(Stream.runDrain(pool.map([11], refuse)))).toBeInstanceOf(TooLarge)
    const refused = yield* Effect.flip(Stream.runDrain(pool.map(5, refuse)))
    expect(refused.code).toBe("ERR_ACTOR_INVALID_ARGUMENT")
  }))

test("the layer waits for exit hooks that take longer than its grace", async () => {
  const events = new Port()
  const open = (self, events) =>
    void self.onExit(async () => {
      await new Promise((resolve) => setTimeout(resolve, 20))
      events.send("closed")
    })
  await runInPool((pool) => pool.run(open, { args: [events] })[Symbol.iterator](), { grace: 0 })
  expect(events.tryReceive()).toEqual({ value: "closed" })
})

test("the span and the annotations follow into tasks and actors, and no further", () =>
  runInPool(function* (pool) {
    const traced = Effect.gen(function* () {
      const { traceId, spanId } = yield* Effect.currentSpan
      const annotations = { user: "ada", retry: expect.stringContaining("function") }
      for (const work of [
        pool.run(describeFiber),
        Effect.flatMap(pool.spawn(describeFiber), value),
        Effect.flatMap(spawn(describeFiber), value),
      ]) {
        expect(yield* work).toEqual({ traceId, parentId: spanId, annotations })
      }
    })
    yield* traced.pipe(Effect.annotateLogs({ user: "ada", retry() {} }), Effect.withSpan("outer"))
    const { parentId, annotations } = yield* pool.run(describeFiber)
    expect([parentId, annotations]).toEqual([undefined, {}])
  }))

test("map gives the results before a failure, of a task or of the source", () =>
  runInPool(
    function* (pool) {
      const gate = new Int32Array(new SharedArrayBuffer(4))
      const firstEndsLast = async (_, [n, gate]) => {
        if (n === 0) await Atomics.waitAsync(gate, 0, 0).value
        else setImmediate(() => Atomics.store(gate, 0, 1) && Atomics.notify(gate, 0))
        return n === 0 ? n : Promise.reject(new Error("second"))
      }
      const items = [0, 1].map((n) => [n, gate])
      for (const stream of [
        pool.map(items, firstEndsLast),
        pool.map(Stream.concat(Stream.make(0), Stream.fail("source")), (_, n) => n),
      ]) {
        const results = Stream.catchCause(stream, () => Stream.make("failed"))
        expect(yield* Stream.runCollect(results)).toEqual([0, "failed"])
      }
    },
    { concurrency: 2 },
  ))

test("maps share a bounded queue, and close the generators that they leave", () =>
  runInPool(
    function* (pool) {
      let closed = 0
      function* endless() {
        try {
          for (let n = 0; ; n++) yield n
        } finally {
          closed++
        }
      }
      const firstThree = () =>
        Stream.runCollect(
          Stream.take(
            pool.map(endless(), (_, n) => n),
            3,
          ),
        )
      const both = yield* Effect.all([firstThree(), firstThree()], { concurrency: 2 })
      expect(both.flat()).toEqual([0, 1, 2, 0, 1, 2])
      expect(closed).toBe(2)
    },
    { maxQueue: 1 },
  ))
