import { describe, expect, test } from "vitest"
import { firstGap, lines, project } from "../support/child.ts"

const imports = `
  import { readFileSync } from "node:fs"
  import * as Cause from "effect/Cause"
  import * as Data from "effect/Data"
  import * as Effect from "effect/Effect"
  import * as Fiber from "effect/Fiber"
  import * as Layer from "effect/Layer"
  import * as Redacted from "effect/Redacted"
  import { Config, ConfigError, Handlers, layer, loggerLayer, named, Registry } from "log-shout/effect"
  const run = (body, logging = layer()) => Effect.runPromise(Effect.provide(Effect.gen(body), logging))
`
const config = `
defaultLevel: warn
defaultFormat: json
defaultHandlers: file
extraHandlers:
  file: { type: file, path: app.log }
loggers:
  app: { level: debug }
  app.db: { level: error }
`

const effectApp = (program: string, files = {}) =>
  project({ "log_shout.yml": config, "main.mjs": imports + program, ...files }, [
    "effect",
    "@effect/platform-node",
  ])

/** Runs a program that must end well, and gives the lines it printed and the records it logged. */
async function outcomeOf(program: string, files = {}) {
  const app = effectApp(program, files)
  const { code, stdout, stderr } = await app.run()
  expect({ code, stderr }).toEqual({ code: 0, stderr: "" })
  return { printed: lines(stdout), records: (file = "app.log") => app.records(file) }
}

test("the configuration decides the levels, and named chooses the logger", async () => {
  const { printed, records } = await outcomeOf(`await run(function* () {
    const all = Effect.all([Effect.logTrace, Effect.logDebug, Effect.log, Effect.logWarning, Effect.logError, Effect.logFatal].map((log) => log("m")))
    yield* all
    yield* Effect.flatMap(Effect.forkChild(all), Fiber.join).pipe(named("app.db"))
    yield* all.pipe(named("other"))
  })`)
  const levelsOf = (logger: string) =>
    records()
      .filter(({ name }) => name === logger)
      .map(({ level }) => level)
  expect(["app", "app.db", "other"].map(levelsOf)).toEqual([
    [20, 30, 40, 50, 60],
    [50, 60],
    [40, 50, 60],
  ])
  expect(printed).toEqual([])
})

test("annotations, log spans, the fiber and the trace become fields", async () => {
  const { printed, records } = await outcomeOf(`await run(function* () {
    yield* Effect.gen(function* () {
      yield* Effect.log("paid", { items: 2 })
      const { traceId, spanId, events } = yield* Effect.currentSpan
      console.log(JSON.stringify({ traceId, spanId, events: events.length, id: yield* Effect.fiberId }))
    }).pipe(Effect.annotateLogs({ user: 7, key: Redacted.make("secret") }), Effect.withLogSpan("order"), Effect.withSpan("checkout"))
    yield* Effect.log("untraced").pipe(Effect.withSpan("off"), Effect.withTracerEnabled(false))
  })`)
  const { traceId, spanId, events, id } = JSON.parse(printed[0] as string)
  const [traced, untraced] = records()
  expect(traced).toMatchObject({
    msg: "paid",
    items: 2,
    user: 7,
    key: "<redacted>",
    fiberId: id,
    spans: { order: expect.any(Number) },
    trace_id: traceId,
    span_id: spanId,
    trace_flags: "01",
  })
  expect(events, "the span still gets the log call as an event").toBe(1)
  expect(untraced).not.toHaveProperty("trace_id")
})

test("a Cause becomes the error, whatever it holds", async () => {
  const { records } = await outcomeOf(`await run(function* () {
    class Declined extends Data.TaggedError("Declined") {}
    yield* Effect.fail(new Declined({ message: "no funds", card: 4 })).pipe(
      Effect.withSpan("charge"),
      Effect.catchCause((cause) => Effect.logError("GET /%s", cause)))
    yield* Effect.logError(Cause.combine(Cause.fail("one"), Cause.die(new RangeError("two"))))
    yield* Effect.logError("odd", Cause.die({ get message() { throw new Error("getter") } }))
    yield* Effect.logError("both", Cause.fail("cause")).pipe(Effect.annotateLogs({ err: "own" }))
  })`)
  const [tagged, several, odd, both] = records()
  expect(tagged).toMatchObject({
    msg: "GET /%s",
    err: {
      type: "Declined",
      message: "no funds",
      card: 4,
      stack: expect.stringContaining("at charge"),
    },
  })
  expect(JSON.stringify(several.err)).toMatch(/"message":"one".*"type":"RangeError"/)
  expect(odd).toMatchObject({ msg: "odd", err: expect.anything() })
  expect(both).toMatchObject({ err: "own", _err: { message: "cause" } })
})

test("layer takes a path or an object, and has drained when its scope has closed", async () => {
  const { printed } = await outcomeOf(
    `
    const config = { defaultHandlers: "f", extraHandlers: { f: { type: "file", path: "b.log" } } }
    for (const [source, file] of [[{ path: "a.yml" }, "a.log"], [{ config }, "b.log"], [undefined, "app.log"]]) {
      await run(function* () { for (let n = 0; n < 1000; n++) yield* Effect.log("m") }, layer(source))
      console.log(readFileSync(file, "utf8").split("\\n").length - 1)
    }`,
    { "a.yml": config.replace("app.log", "a.log") },
  )
  expect(printed).toEqual(["1000", "1000", "1000"])
})

test("a bad configuration or path is a failure that can be caught by its tag", async () => {
  const { printed } = await outcomeOf(`
    const unopenable = { defaultHandlers: "f", extraHandlers: { f: { type: "file", path: "." } } }
    for (const config of [{ defaultLevel: "loud" }, unopenable]) {
      console.log(await Effect.runPromise(Effect.void.pipe(
        Effect.provide(layer({ config })),
        Effect.catchTag("ConfigError", (error) => Effect.succeed(error.problems[0].key)))))
    }`)
  expect(printed).toEqual(["defaultLevel", "extraHandlers.f.path"])
})

test("both entries have one registry and one ConfigError", async () => {
  const { printed, records } = await outcomeOf(`
    import * as facade from "log-shout"
    await run(function* () {
      const registry = yield* Registry
      console.log(registry.getLogger("app") === facade.getLogger("app"), ConfigError === facade.ConfigError)
      yield* Effect.log("effect")
      facade.getLogger("app").info("facade")
      yield* registry.flush
      console.log((yield* registry.stats).file.written)
      console.log(yield* Effect.catchTag(registry.readMemory("file"), "HandlerError", (e) => Effect.succeed(e.handler)))
    })`)
  expect(printed).toEqual(["true true", "2", "file"])
  expect(records().map(({ msg }) => msg)).toEqual(["effect", "facade"])
})

test("layer() in another thread joins the running configuration, and leaves it running", async () => {
  const { printed, records } = await outcomeOf(`
    import { once } from "node:events"
    import { isMainThread, Worker } from "node:worker_threads"
    import { Actor } from "@log-shout/actor-core"
    import { configure, getLogger } from "log-shout"
    if (isMainThread) {
      const extraHandlers = { f: { type: "file", path: "own.log", format: "json" } }
      await configure({ config: { defaultHandlers: "f", extraHandlers } })
      await once(new Worker(new URL(import.meta.url)), "exit")
      getLogger("app").info("main")
      console.log(Actor.count)
    } else await run(function* () { yield* Effect.log("worker") })`)
  expect(records("own.log").map(({ msg }) => msg)).toEqual(["worker", "main"])
  expect(printed).toEqual(["2"])
})

test("a test can replace the configuration or the registry", async () => {
  const { printed } = await outcomeOf(`
    const config = { defaultHandlers: "m", extraHandlers: { m: { type: "memory" } } }
    await run(function* () {
      yield* Effect.log("kept")
      console.log((yield* Handlers).names.join(), (yield* (yield* Registry).readMemory("m")).includes("app: kept"))
    }, loggerLayer.pipe(
      Layer.provideMerge(Registry.layer), Layer.provideMerge(Handlers.layer), Layer.provide(Config.layer({ config }))))

    const getLogger = (name) => ({ isEnabled: () => true, log: (level, _, message) => console.log(name, level, message) })
    await run(function* () { yield* Effect.logTrace("seen") },
      Layer.provide(loggerLayer, Layer.mock(Registry, { getLogger, leastLevel: "trace" })))`)
  expect(printed).toEqual(["m true", "app trace seen"])
})

describe("under NodeRuntime.runMain", () => {
  const count = 20_000
  const endingWith = (ending: string) =>
    effectApp(`
      import * as NodeRuntime from "@effect/platform-node/NodeRuntime"
      Effect.gen(function* () {
        yield* Effect.addFinalizer(() => Effect.logDebug("finalizer", { n: ${count} }))
        for (let n = 0; n < ${count}; n++) yield* Effect.logDebug("record", { n })
        console.log("logged")
        yield* ${ending}
      }).pipe(Effect.scoped, Effect.provide(layer()), NodeRuntime.runMain)`)

  test("a failure loses nothing", async () => {
    const app = endingWith('Effect.fail(new Error("the end"))')
    const { code, stdout, stderr } = await app.run()
    expect(code).toBe(1)
    expect(stdout + stderr).toContain("the end")
    expect(
      firstGap(
        app.records("app.log").map(({ n }) => n),
        count + 1,
      ),
    ).toBeUndefined()
  })

  test("SIGTERM loses nothing", async () => {
    const app = endingWith("Effect.never")
    const { child, printed, ended } = app.start()
    await printed("logged")
    child.kill("SIGTERM")
    expect(await ended).toMatchObject({ signal: null, stderr: "" })
    expect(
      firstGap(
        app.records("app.log").map(({ n }) => n),
        count + 1,
      ),
    ).toBeUndefined()
  })
})
