import { describe, expect, test } from "vitest"
import { app, clean, gapIn, to } from "../support/app.ts"
import { jsonLines, lines } from "../support/child.ts"

import { beside, custom, handler } from "./custom-support.ts"

describe("a custom handler", () => {
  const journal = {
    "handler.mjs": `import { appendFileSync } from "node:fs"
      import { isMainThread } from "node:worker_threads"
      const note = (entry) => appendFileSync("calls.log", JSON.stringify(entry) + "\\n")
      const call = (name) => async (records) => {
        note({ begin: name, records })
        await new Promise(setImmediate)
        note({ end: name })
      }
      export default (options) => {
        note({ options, isMainThread })
        return { write: call("write"), flush: call("flush"), close: call("close") }
      }`,
  }

  test("runs in its own actor and gets its options, then batches, one call at a time", async () => {
    const { run, records } = app(
      to({ sink: custom({ options: { table: "logs" }, format: "text" }) }),
      `count(getLogger("app"), 0, 3000); await shutdown()`,
      journal,
    )
    expect(await run()).toMatchObject(clean)
    const [made, ...calls] = records("calls.log")
    expect(made).toEqual({ options: { table: "logs" }, isMainThread: false })
    const order = calls.map(({ begin, end }) => (begin ? `${begin}(` : `${end})`)).join("")
    expect(order).toMatch(/^(write\(write\))+(flush\(flush\))+close\(close\)$/)
    const got = calls.flatMap((call) => call.records ?? [])
    expect(
      gapIn(
        got.map(({ fields }) => fields),
        3000,
      ),
    ).toBeUndefined()
    expect(calls.length).toBeLessThan(1000)
    expect(got[0]).toMatchObject({
      time: expect.closeTo(Date.now(), -6),
      level: "info",
      name: "app",
      message: "record",
      line: expect.stringMatching(/ I -- app: record n=0$/),
    })
  })

  test("loses nothing if it throws once during a burst that fills its buffer", async () => {
    const { run, records } = app(
      to({ sink: custom({ bufferSize: "4KB", format: "json" }) }),
      `count(getLogger("app"), 0, 3000); await shutdown()`,
      handler(`if (has(1000) && first("thrown")) throw new Error("connection reset")`),
    )
    expect((await run()).stderr).toContain("connection reset")
    expect(gapIn(records("custom.log"), 3000)).toBeUndefined()
  })

  test.each([
    ["ends by itself", "", 0],
    ["calls process.exit at once", "process.exit(3)", 3],
    ["throws at once", `throw new Error("no database")`, 1],
  ])("is closed after the last exit listener, if the program %s", async (_, end, code) => {
    const { run, records } = app(
      to({ sink: custom() }),
      `getLogger("app").info("first")
       setImmediate(() => {
         process.on("exit", () => getLogger("app").info("last"))
         ${end}
       })`,
      journal,
    )
    expect((await run()).code).toBe(code)
    const calls = records("calls.log")
    expect(calls.flatMap((call) => call.records ?? [])).toMatchObject([{}, { message: "last" }])
    expect(calls.at(-1)).toEqual({ end: "close" })
  })

  test("can log while it closes, and that record goes to stderr", async () => {
    const { run, report } = app(
      to({ sink: custom() }),
      `getLogger("app").info("first"); await shutdown(); report(stats().sink)`,
      {
        "handler.mjs": `import { getLogger } from "log-shout"
          export default () => ({ write() {}, close: () => getLogger("db").info("disconnected") })`,
      },
    )
    const { code, stderr } = await run()
    expect(code).toBe(0)
    expect(jsonLines(stderr)).toMatchObject([{ msg: "disconnected" }])
    expect(report()).toMatchObject({ written: 2, dropped: 0 })
  })

  test("that hangs is given up at shutdown, although log calls go on meanwhile", async () => {
    const { run, report } = app(
      to({ sink: custom() }, { shutdownTimeout: 200 }),
      `getLogger("app").info("first")
       const timer = setInterval(() => getLogger("app").info("later"), 5)
       report(await failure(shutdown()))
       clearInterval(timer)`,
      handler("await new Promise(() => {})"),
    )
    await run()
    expect(report().message).toMatch(/"sink" made no progress for 200 ms/)
  })

  test.each([
    ["CommonJS", { main: "index.cjs" }],
    ["import-only", { exports: { import: "./index.mjs" } }],
  ])("can be a %s package, found from the configuration file", async (_, manifest) => {
    const factory = `() => ({ write: (records) => process.getBuiltinModule("node:fs").writeFileSync("got", records[0].message) })`
    const { run, read } = app(
      {},
      `await configure({ path: "etc/log.yml" }); getLogger("app").info("hi")`,
      {
        "etc/log.yml": JSON.stringify(to({ sink: { type: "custom", module: "my-sink" } })),
        "etc/node_modules/my-sink/package.json": JSON.stringify(manifest),
        "etc/node_modules/my-sink/index.cjs": `exports.__esModule = true; exports.default = ${factory}`,
        "etc/node_modules/my-sink/index.mjs": `export default ${factory}`,
      },
    )
    expect(await run()).toMatchObject(clean)
    expect(read("got")).toBe("hi")
  })
})

describe("a custom handler that fails", () => {
  test("in its factory is tried again, also while the process exits", async () => {
    const { run, records } = app(
      beside(),
      `count(getLogger("app"), 0, 10); process.exit(0)`,
      handler("", `if (first("a") || first("b")) throw new Error("not yet")`),
    )
    expect(lines((await run()).stderr)).toEqual([expect.stringContaining("not yet")])
    expect(gapIn(records("custom.log"), 10)).toBeUndefined()
  })

  test.each([
    ["has a syntax error", "export default {{", /cannot load .*handler\.mjs: .*Unexpected/],
    ["imports what is missing", `import "nowhere"`, /cannot load .*handler\.mjs: .*nowhere/],
    ["imports an unknown kind of file", `import "./log_shout.yml"`, /Name the compiled file/],
    ["exports no handler", "export const write = () => {}", /gives no handler.*defineHandler/],
  ])("because its module %s is given up with the cause", async (_, source, cause) => {
    const { run, records, report } = app(
      beside(custom({ bufferSize: "4KB" })),
      `count(getLogger("app"), 0, 1000)
       const flushed = await failure(flush())
       await failure(shutdown())
       report({ flushed, ...stats().sink })`,
      { "handler.mjs": source },
    )
    const { code, stderr } = await run()
    expect(code).toBe(0)
    expect(lines(stderr)).toEqual([expect.stringMatching(cause)])
    const flushed = { handler: "sink", message: expect.stringMatching(cause) }
    expect(report()).toMatchObject({ flushed, written: 0, dropped: 1000, restarts: 0 })
    expect(gapIn(records("app.log"), 1000)).toBeUndefined()
  })
})
