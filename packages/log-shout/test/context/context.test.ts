import { expect, test } from "vitest"
import { app, clean, file, to } from "../support/app.ts"
import { topLevelKeys } from "../support/capture.ts"

const imports = `
  import { Pool, wrap } from "@log-shout/actor-core"
  import { addContext, withContext } from "log-shout"
  const log = getLogger("app")
`

/** Runs a program, and gives the fields of each of its records by the record's message. */
async function fieldsBy(main: string, config = {}, files = {}, packages = []) {
  const program = app(to({ out: file() }, config), imports + main, files, packages)
  expect(await program.run()).toMatchObject(clean)
  for (const line of program.read("app.log").trimEnd().split("\n")) {
    expect(topLevelKeys(line)).toEqual(Object.keys(JSON.parse(line)))
  }
  const own = ["level", "time", "pid", "hostname", "thread", "name", "msg", "fiberId"]
  const fieldsOf = (record) => Object.entries(record).filter(([key]) => !own.includes(key))
  return Object.fromEntries(
    program.records("app.log").map((record) => [record.msg, Object.fromEntries(fieldsOf(record))]),
  )
}

test("a context lasts across await and timers, nests, and takes additions", async () => {
  const fields = await fieldsBy(`
    addContext({ ignored: true })
    const order = { total: 1 }
    const returned = await withContext({ id: 1, order }, async () => {
      order.total = 2
      await (async () => { await null; addContext({ user: "ada" }) })()
      await new Promise((resolve) => setTimeout(() => resolve(log.info("timer"))))
      withContext({ id: 2 }, () => { addContext({ inner: true }); log.info("nested") })
      log.info("after")
      return 42
    })
    await Promise.all(["a", "b"].map((id) => withContext({ id }, async () => {
      await null; addContext({ [id]: true }); await null; log.info(id)
    })))
    try { withContext({ id: 3 }, () => { throw new Error("thrown") }) } catch (error) { log.info(error.message) }
    log.info("outside", { returned })`)
  const outer = { id: 1, order: { total: 1 }, user: "ada" }
  expect(fields).toEqual({
    timer: outer,
    nested: { ...outer, id: 2, inner: true },
    after: outer,
    a: { id: "a", a: true },
    b: { id: "b", b: true },
    thrown: {},
    outside: { returned: 42 },
  })
})

test("a call outranks a child, a child the context, and the context the configuration", async () => {
  const fields = await fieldsBy(
    `withContext({ a: "context", b: "context", c: "context", password: "secret", pin: 1 }, () => {
      log.child({ a: "child", b: "child" }, { redact: ["pin"] }).info("clash", { a: "call" })
    })`,
    { fields: { a: "config", c: "config", d: "config" }, redact: ["password"] },
  )
  const masked = { password: "[Redacted]", pin: "[Redacted]" }
  expect(fields.clash).toEqual({ a: "call", b: "child", c: "context", d: "config", ...masked })
})

test("bad arguments are refused with an example", async () => {
  const fields = await fieldsBy(`
    const calls = [() => withContext("id", () => {}), () => withContext({}), () => addContext(null)]
    log.info("errors", { all: calls.map((call) => { try { call() } catch (error) { return String(error) } }) })`)
  const needs = (name) =>
    expect.stringMatching(new RegExp(`^TypeError: ${name}\\(\\) needs .* as in`))
  expect(fields.errors.all).toEqual([
    needs("withContext"),
    needs("withContext"),
    needs("addContext"),
  ])
})

test("a context follows the work into actors, tasks, stub calls and callbacks, and no further", async () => {
  const fields = await fieldsBy(`
    const say = async (_, log, message) => { await null; log.info(message) }
    class Store {
      async each(log, visit) { log.info("method"); await visit() }
      plain(log) { log.info("method outside") }
    }
    const [pool, store] = withContext({ creator: true }, () => [new Pool({ size: 1 }), wrap(Store)])
    await withContext({ id: "é" }, async () => {
      await spawn(say, { args: [log, "actor"] }).join()
      await pool.spawn(say, { args: [log, "light actor"] }).join()
      await store.stub.each(log, () => log.info("callback"))
      const queued = pool.run(say, { args: [log, "task"] })
      addContext({ late: true })
      await queued
    })
    await pool.run(say, { args: [log, "task outside"] })
    await store.stub.plain(log)
    await Promise.all([pool.close(), store.stop().join()])`)
  const id = { id: "é" }
  expect(fields).toEqual({
    actor: id,
    "light actor": id,
    method: id,
    callback: id,
    task: id,
    "task outside": {},
    "method outside": {},
  })
})

test("a task that loads log-shout late has its own context, whose additions stay with it", async () => {
  const fields = await fieldsBy(`
    const pool = new Pool({ size: 1 })
    const task = async (self, n) => {
      await new Promise((resolve) => setTimeout(resolve))
      const { addContext, getLogger } = await import("log-shout")
      addContext({ ["task" + n]: true })
      getLogger("app").info("task " + n)
    }
    await withContext({ shared: true }, async () => {
      await Promise.all([1, 2].map((n) => pool.run(task, { args: [n] })))
      await withContext({ n: 3 }, () => pool.run(task, { args: [3] }))
      log.info("caller")
    })
    await pool.run(task, { args: [4] })
    await withContext({ far: true }, () => spawn(
      (self) => self.spawn(async () => (await import("log-shout")).getLogger("app").info("grandchild")).value(),
    ).join())
    await pool.close()`)
  expect(fields).toEqual({
    "task 1": { shared: true, task1: true },
    "task 2": { shared: true, task2: true },
    "task 3": { shared: true, n: 3, task3: true },
    caller: { shared: true },
    "task 4": {},
    grandchild: { far: true },
  })
})

test("an Effect's annotations and span follow its pool tasks and actors", async () => {
  const fields = await fieldsBy(
    `import * as Effect from "effect/Effect"
    import * as Actors from "@log-shout/actor-core/effect"
    import { layer } from "log-shout/effect"
    const say = (_, log, message) => log.info(message)
    const inEffect = async () => {
      const [Effect, { layer }] = await Promise.all([import("effect/Effect"), import("log-shout/effect")])
      return Effect.log("effect").pipe(
        Effect.andThen(Effect.log("child span").pipe(Effect.withSpan("inner"))),
        Effect.provide(layer()),
      )
    }
    await Effect.gen(function* () {
      const pool = yield* Actors.ActorPool
      yield* Effect.gen(function* () {
        yield* Effect.log("caller")
        yield* pool.run(say, { args: [log, "task"] })
        yield* pool.run(inEffect)
        yield* Actors.join(yield* Actors.spawn(say, { args: [log, "actor"] }))
      }).pipe(Effect.annotateLogs({ user: "ada" }), Effect.withSpan("request"), Effect.scoped)
      yield* pool.run(say, { args: [log, "outside"] })
    }).pipe(Effect.provide([layer(), Actors.ActorPool.layer({ size: 1 })]), Effect.runPromise)`,
    {},
    {},
    ["effect"],
  )
  const { caller } = fields
  expect(caller).toMatchObject({ user: "ada", trace_id: expect.stringMatching(/^[\da-f]{32}$/) })
  expect(fields).toEqual({
    caller,
    task: caller,
    effect: caller,
    "child span": { ...caller, span_id: expect.not.stringContaining(caller.span_id) },
    actor: caller,
    outside: {},
  })
})
