import { inspect } from "node:util"
import { describe, expect, test, vi } from "vitest"
import { capture } from "../support/capture.ts"
import { project } from "../support/child.ts"

const X = "[Redacted]"

test.each([
  [[null, "hello"], "hello", {}],
  [[undefined, "page %s", 3], "page 3", {}],
  [[null, { a: 1 }], "", { a: 1 }],
  [[null], "null", {}],
  [[{ msg: "Started", port: 80 }], "Started", { port: 80 }],
  [[{ msg: "Started" }, undefined], "Started", {}],
  [[{ msg: "field" }, "own"], "own", { msg: "field" }],
  [["%cStyled %s", "color: red", "text"], "Styled text", {}],
  [["/caf%c3", "kept"], "/caf%c3 kept", {}],
])("the arguments %j work as in pino and console", (args, message, fields) => {
  const { logger, said } = capture()
  logger.info(...args)
  expect(said()).toEqual({ message, fields })
})

test("log methods work when detached, and follow the level", () => {
  const { logger, records } = capture({ level: "info" })
  const child = logger.child({ id: 1 })
  const { debug, log } = child
  debug("hidden")
  logger.level = "debug"
  debug.call({}, "one")
  log("warn", "two")
  expect(records().map(({ message, fields }) => message + fields.id)).toEqual(["one1", "two1"])
})

test.each([
  ["a Proxy", (logger) => new Proxy(logger, {})],
  ["Object.create", (logger) => Object.create(logger)],
])("every member works through %s", async (_, wrap) => {
  const { logger, said } = capture({ level: "info" })
  const wrapped = wrap(logger)
  wrapped.level = "debug"
  wrapped.setBindings({ a: 1 })
  wrapped.child({ b: 2 }).debug("hi")
  await wrapped.flush()
  expect(said().fields).toEqual({ a: 1, b: 2 })
  expect([wrapped.name, wrapped.levelVal, wrapped.isEnabled("debug")]).toEqual(["app", 20, true])
})

test("a test can replace a log method", () => {
  const { logger, messages } = capture()
  const spy = vi.spyOn(logger, "info").mockImplementation(() => {})
  logger.info("mocked")
  spy.mockRestore()
  logger.info("real")
  expect(messages()).toEqual(["real"])
})

test("levels, levelVal and isLevelEnabled are pino's", async () => {
  const pino = (await import("pino")).default({ level: "warn" })
  const { logger } = capture({ level: "warn" })
  const look = (each) => [
    Object.entries(each.levels.values),
    Object.entries(each.levels.labels),
    each.levels.values.silent,
    each.levelVal,
    ["info", "warn", "loud"].map((level) => each.isLevelEnabled(level)),
  ]
  expect(look(logger)).toEqual(look(pino))
  logger.level = pino.level = "silent"
  expect(look(logger)).toEqual(look(pino))
})

test("setBindings reaches the logger and later children, and bindings gives a copy", () => {
  const { logger } = capture({ redact: ["pin"] })
  const parent = logger.child({ a: 1, pin: 2 })
  const early = parent.child({})
  parent.setBindings({ a: 3 })
  parent.bindings().a = 4
  expect([logger, early, parent, parent.child({})].map((each) => each.bindings())).toEqual([
    {},
    { a: 1, pin: X },
    { a: 3, pin: X },
    { a: 3, pin: X },
  ])
  expect(() => parent.setBindings("a")).toThrow("setBindings() needs an object of fields")
})

test("flush gives a failure to its callback, and is safe to ignore without one", async () => {
  const { logger, route } = capture()
  const callback = vi.fn()
  await logger.flush(callback)
  const failure = new Error("disk is full")
  route.flush = () => Promise.reject(failure)
  await logger.flush(callback)
  logger.flush()
  await expect(logger.flush()).rejects.toBe(failure)
  expect(callback.mock.calls).toEqual([[], [failure]])
})

test("msgPrefix follows the parent's, and is no pattern", () => {
  const { logger, messages } = capture()
  const db = logger.child({}, { msgPrefix: "[100%s] " })
  db.child({}, { msgPrefix: "[pool] " }).child({}).info("%d open", 2)
  db.error(new Error("lost"))
  expect(messages()).toEqual(["[100%s] [pool] 2 open", "[100%s] lost"])
})

describe("a child's redact", () => {
  test("adds to its ancestors', and covers the fields that they have bound", () => {
    const { logger, said } = capture({ redact: ["a"] })
    const parent = logger.child({ c: 1 }, { redact: ["b"] })
    parent.child({ b: 1 }, { redact: ["c"] }).info({ a: 1, d: 1 })
    expect(said().fields).toEqual({ a: X, b: X, c: X, d: 1 })
    parent.info("hi")
    expect(said().fields).toEqual({ c: 1 })
  })

  test.each([
    [{ censor: "***" }, { card: { number: "***" }, list: ["***"] }],
    [{ remove: true }, { card: {}, list: [null] }],
    [{ censor: () => JSON.parse("4242x") }, { card: { number: X }, list: [X] }],
    [
      { censor: (value, path) => `${path.join("/")}:${value.slice(-2)}` },
      { card: { number: "card/number:42" }, list: ["list/0:ne"] },
    ],
  ])("takes pino's options: %o", (options, shown) => {
    const { logger, said } = capture()
    const redact = { paths: ["card.number", "list[0]"], ...options }
    logger.child({}, { redact }).info({ card: { number: "4242" }, list: ["one"] })
    expect(said().fields).toEqual(shown)
  })

  test("censors a bound value once, and cannot show what the configuration hides", () => {
    const { logger, said, reconfigure } = capture({ redact: ["pin"] })
    const redact = {
      paths: ["n", "pin", "user"],
      censor: (value) => (value.pin ? value : value + 1),
    }
    const child = logger.child({ n: 1 }, { redact }).child({}, { redact: ["other"] })
    reconfigure({ redact: ["pin"] })
    child.info({ pin: 1, user: { pin: 1 } })
    expect(said().fields).toEqual({ n: 2, pin: X, user: { pin: X } })
  })
})

test.each([
  [{ redact: "password" }, "redact option of child() needs a list"],
  [{ redact: { paths: [1] } }, "redact option of child() needs a list"],
  [{ msgPrefix: 1 }, "msgPrefix option of child() is number"],
  [{ customProps: () => ({}) }, "addContext"],
])("child() refuses %o", (options, message) => {
  expect(() => capture().logger.child({}, options)).toThrow(message)
})

test("each option of pino that does nothing gets one warning, and unknown ones get none", () => {
  const warn = vi.spyOn(process, "emitWarning").mockImplementation(() => {})
  const options = { customLevels: {}, formatters: {}, mixin() {}, hooks: {}, autoLogging: true }
  capture().logger.child({}, options).child({}, options)
  expect(warn.mock.calls.map(([text]) => /pino's (\w+) option\. .* instead/.exec(text)[1])).toEqual(
    ["customLevels", "formatters", "mixin", "hooks"],
  )
  warn.mockRestore()
})

test("a logger keeps its redact and msgPrefix in an actor, and flushes from there", async () => {
  const app = project({
    "log_shout.yml":
      "defaultHandlers: f\nextraHandlers: { f: { type: file, path: a.log, format: json } }",
    "main.mjs": `import { spawn } from "@log-shout/actor-core"
      import { getLogger } from "log-shout"
      const logger = getLogger("app")
        .child({}, { redact: { paths: ["a"], censor: (value) => value }, msgPrefix: "> " })
        .child({}, { redact: { paths: ["b"], remove: true } })
      await spawn((_, logger) => {
        logger.info("hi", { a: 1, b: 2 })
        return logger.flush()
      }, { args: [logger] }).join()
      process.kill(process.pid, "SIGKILL")`,
  })
  expect(await app.run()).toMatchObject({ signal: "SIGKILL", stderr: "" })
  const [{ msg, a, b }] = app.records("a.log")
  expect([msg, a, b]).toEqual(["> hi", X, undefined])
})

test("printing an object that holds a logger shows none of the logger's inner state", () => {
  const { logger } = capture()
  expect(inspect({ logger: logger.child({ a: 1 }) })).toBe("{ logger: Logger {} }")
})
