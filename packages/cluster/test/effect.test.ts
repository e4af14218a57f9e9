import { StoppedError } from "@log-shout/actor-core"
import { Cluster, EntityError, layer } from "@log-shout/cluster/effect"
import * as Effect from "effect/Effect"
import * as Fiber from "effect/Fiber"
import * as Logger from "effect/Logger"
import { expect, test } from "vitest"
import { Account, Probe } from "./fixtures/entities.mjs"
import { gate } from "./support/gates.ts"

const run = (body, entities = [Account, Probe]) =>
  Effect.runPromise(Effect.provide(Effect.gen(body), layer({ entities })))

test("a call is an Effect, which calls each time that it runs", () =>
  run(function* () {
    const cluster = yield* Cluster
    const transfer = cluster.entity(Account, "a").transfer("b", 10)
    expect([yield* transfer, yield* transfer]).toEqual([90, 80])
    const keyed = cluster.entity(Account, "b", { key: "k" }).deposit(1)
    expect([yield* keyed, yield* keyed]).toEqual([121, 121])
    expect(yield* cluster.status).toMatchObject([{ address: cluster.address, share: 1 }])
  }))

test("every failure is tagged", () =>
  run(function* () {
    const cluster = yield* Cluster
    const probe = cluster.entity(Probe, "a")
    const thrown = yield* Effect.flip(cluster.entity(Account, "a").withdraw(500))
    expect(thrown).toBeInstanceOf(EntityError)
    expect(thrown).toMatchObject({ message: "Overdrawn", cause: { code: "E_FUNDS" } })
    const failures = yield* Effect.forEach(
      [
        probe.fail(Object.create(null)),
        probe.missing(),
        probe.echo(() => 1),
        probe.callback(),
        cluster.entity(Probe, "a", { timeout: 1 }).note(1, 50),
      ],
      Effect.flip,
    )
    expect(failures.map(({ _tag }) => _tag)).toEqual([
      "EntityError",
      "ClusterError",
      "ActorError",
      "ActorError",
      "TimeoutError",
    ])
  }))

test("a bad option fails the layer", async () => {
  const program = Effect.provide(Effect.void, layer({ entities: [] }))
  expect(await Effect.runPromise(Effect.flip(program))).toMatchObject({ _tag: "ActorError" })
})

test("interrupting a queued call gives it up", () => {
  const held = gate()
  return run(function* () {
    const probe = (yield* Cluster).entity(Probe, "a")
    const running = yield* Effect.forkChild(probe.hold(held.path))
    yield* Effect.promise(() => held.reached())
    yield* Effect.timeoutOption(probe.note("interrupted"), 5)
    held.open()
    yield* Fiber.join(running)
    expect(yield* probe.notes()).toEqual(["held"])
  })
})

test("closing the scope leaves, and diagnostics reach the program's logger", async () => {
  class Leaky {
    touch() {}
    [Symbol.asyncDispose]() {
      throw new Error("Stuck")
    }
  }
  const logged = []
  const logger = Logger.layer([Logger.make(({ message }) => logged.push(...message))])
  const stub = await Cluster.use((cluster) =>
    Effect.as(cluster.entity(Leaky, "a").touch(), { leaky: cluster.entity(Leaky, "a") }),
  ).pipe(Effect.provide(layer({ entities: [Leaky] })), Effect.provide(logger), Effect.runPromise)
  expect(logged).toEqual(['The disposer of Leaky("a") threw.'])
  expect(await Effect.runPromise(Effect.flip(stub.leaky.touch()))).toBeInstanceOf(StoppedError)
})
