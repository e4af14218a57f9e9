import { describe, expect, test } from "vitest"
import { app, clean, file, gapIn, numbers, to } from "../support/app.ts"
import { jsonLines, lines } from "../support/child.ts"

describe("IO actors", () => {
  test("number one for twenty loggers, none for an unused handler, and none on import", async () => {
    const names = Array.from({ length: 20 }, (_, i) => `logger${i}`)
    const { run, report, records } = app(
      {
        ...to({ out: file(), unused: file("unused.log") }, { defaultHandlers: ["out"] }),
        loggers: Object.fromEntries(names.map((name) => [name, { handlers: ["out"] }])),
      },
      `const counts = [Actor.count]
       for (let n = 0; n < 20; n++) count(getLogger("logger" + n), n, n + 1)
       await flush()
       counts.push(Actor.count)
       await shutdown()
       report({ counts: [...counts, Actor.count], unused: fs.existsSync("unused.log") })`,
    )
    expect(await run()).toMatchObject(clean)
    expect(report()).toEqual({ counts: [1, 2, 1], unused: false })
    expect(gapIn(records("app.log"), 20)).toBeUndefined()
  })

  test("take only the levels of their handler, and count what they wrote", async () => {
    const { run, report, records } = app(
      to({ all: file("all.log"), bad: file("bad.log", { level: "warn" }) }),
      `for (const level of ["debug", "info", "warn", "error"]) getLogger("app")[level](level)
       await flush()
       report(stats())`,
    )
    await run()
    expect(records("bad.log").map(({ msg }) => msg)).toEqual(["warn", "error"])
    const rest = { dropped: 0, queuedBytes: 0, restarts: 0 }
    expect(report()).toEqual({ all: { written: 3, ...rest }, bad: { written: 2, ...rest } })
  })
})

test("flush, reopen, stats and shutdown need no configuration", async () => {
  const { run, report } = app(
    {},
    `await flush(); await reopen(); await shutdown(); report(stats())`,
  )
  expect(await run()).toMatchObject(clean)
  expect(report()).toEqual({})
})

test("each of many flushes at once finds its own record written", async () => {
  const { run, report } = app(
    to({ out: file() }),
    `report(await Promise.all(Array.from({ length: 200 }, async (_, n) => {
       await new Promise((resolve) => setTimeout(resolve, n % 20))
       getLogger("app").info("record " + n + ".")
       await flush()
       return text("app.log").includes("record " + n + ".")
     })))`,
  )
  await run()
  expect(report()).toEqual(Array(200).fill(true))
})

test("a reopen that fails rejects, and a flush at the same moment does not", async () => {
  const { run, report } = app(
    to({ out: file() }),
    `getLogger("app").fatal("up")
     fs.rmSync("app.log"); fs.mkdirSync("app.log")
     const outcomes = []
     for (let n = 0; n < 20; n++) outcomes.push(await Promise.all([reopen(), flush()].map(failure)))
     report(outcomes)`,
  )
  await run()
  const refused = { handler: "out", message: expect.stringMatching(/could not reopen.*EISDIR/) }
  expect(report()).toEqual(Array(20).fill([refused, null]))
})

describe("configure", () => {
  test("keeps the actor of a handler that stays, and what it holds", async () => {
    const config = to({ recent: { type: "memory" } })
    const { run, report } = app(
      config,
      `const log = getLogger("app")
       log.debug("hidden")
       log.info("before")
       await configure({ config: { ...${JSON.stringify(config)}, defaultLevel: "debug" } })
       log.debug("after")
       report({ text: await readMemory("recent"), actors: Actor.count })`,
    )
    await run()
    expect(jsonLines(report().text).map(({ msg }) => msg)).toEqual(["before", "after"])
    expect(report().actors).toBe(2)
  })

  test("with a path that cannot be opened names the handler, and leaves the old one running", async () => {
    const { run, report, records } = app(
      to({ out: file() }),
      `count(getLogger("app"), 0, 1)
       report(await failure(configure({ config: ${JSON.stringify(to({ bad: file("app.log/x") }))} })))
       count(getLogger("app"), 1, 2)`,
    )
    expect(await run()).toMatchObject(clean)
    expect(report().message).toMatch(/bad.*ENOTDIR/s)
    expect(gapIn(records("app.log"), 2)).toBeUndefined()
  })

  test("keeps a logger's order when it moves between two handlers of one file", async () => {
    const via = (name: string) => ({
      ...to({ a: file("app.log", { bufferSize: "16MB" }), b: file() }),
      loggers: { app: { handlers: [name] } },
    })
    const { run, records } = app(
      via("a"),
      `const configs = ${JSON.stringify([via("b"), via("a")])}
       for (let round = 0; round < 6; round++) {
         count(getLogger("app"), 20_000 * round, 20_000 * (round + 1))
         configure({ config: configs[round % 2] })
       }`,
    )
    expect(await run()).toMatchObject(clean)
    expect(gapIn(records("app.log"), 120_000)).toBeUndefined()
  })

  test("hands the drops of a replaced handler to its successor to announce", async () => {
    const { run, records, report } = app(
      to({ out: file() }),
      `getLogger("app").fatal("up")
       fs.rmSync("app.log"); fs.mkdirSync("app.log")
       count(getLogger("app"), 0, 7)
       await failure(shutdown())
       count(getLogger("app"), 7, 9)
       fs.rmdirSync("app.log")
       await configure()
       count(getLogger("app"), 9, 10)
       await flush()
       report(stats().out)`,
    )
    await run()
    expect(records("app.log")).toMatchObject([{ n: 9 }, { name: "log-shout", dropped: 9 }])
    expect(report()).toMatchObject({ written: 1, dropped: 0 })
  })

  test("can be repeated until the shared text has wrapped around, in constant descriptors", async () => {
    const { run, records, report } = app(
      to({ out: file() }),
      `const config = ${JSON.stringify(to({ out: file() }))}
       const descriptors = () => fs.readdirSync("/dev/fd").length
       getLogger("app").fatal("up")
       const before = descriptors()
       for (let n = 0; n < 60; n++) {
         await configure({ config: { ...config, redact: ["k".repeat(300_000 + n)] } })
         count(getLogger("app"), n, n + 1)
       }
       report(descriptors() - before)`,
    )
    expect(await run()).toMatchObject(clean)
    expect(gapIn(records("app.log"), 60)).toBeUndefined()
    expect(report()).toBe(0)
  })
})

describe("after shutdown", () => {
  test("a log call writes its own record, in order, and configure starts anew", async () => {
    const { run, records, report } = app(
      to({ out: file() }),
      `const log = getLogger("app")
       count(log, 0, 10_000)
       const closing = shutdown()
       count(log, 10_000, 10_001)
       await Promise.all([closing, shutdown()])
       await shutdown()
       count(log, 10_001, 10_002)
       const seen = { atOnce: text("app.log").includes('"n":10001'), stopped: Actor.count }
       await configure()
       count(log, 10_002, 10_010)
       report({ ...seen, restarted: Actor.count })`,
    )
    expect(await run()).toMatchObject(clean)
    expect(gapIn(records("app.log"), 10_010)).toBeUndefined()
    expect(report()).toEqual({ atOnce: true, stopped: 1, restarted: 2 })
  })

  test("a custom handler's records go to stderr", async () => {
    const { run } = app(
      to({ sink: { type: "custom", module: "./sink.mjs" } }),
      `count(getLogger("app"), 0, 1); await shutdown(); count(getLogger("app"), 1, 2)`,
      { "sink.mjs": "export default () => ({ write() {} })" },
    )
    expect(numbers(jsonLines((await run()).stderr))).toEqual([1])
  })
})

test("Loggable and withLogger name their loggers after the actual class", async () => {
  const { run } = app(
    {},
    `import { Loggable, withLogger } from "log-shout"
     class Billing extends Loggable {}
     class Refunds extends Billing {}
     class Feed extends withLogger(Map) {}
     const feed = new Feed([["key", "kept"]])
     for (const owner of [Billing, new Billing(), Refunds, new Refunds(), Feed, feed, withLogger(Set)]) {
       owner.logger.info(feed.get("key"))
     }
     getLogger("same").info(Billing.logger === getLogger(Billing) && feed instanceof Map)`,
  )
  const names = ["Billing", "Billing", "Refunds", "Refunds", "Feed", "Feed", "Set"]
  expect(lines((await run()).stdout).map((line) => line.split(" -- ")[1])).toEqual([
    ...names.map((name) => `${name}: kept`),
    "same: true",
  ])
})
