import { describe, expect, test } from "vitest"
import { announcedDrops, app, clean, gapIn, numbers, to } from "../support/app.ts"
import { lines } from "../support/child.ts"

import { beside, custom, handler } from "./custom-support.ts"

test("a custom handler that is slow is waited for longer than shutdownTimeout, since it makes progress", async () => {
  const { run, records } = app(
    to({ sink: custom({ bufferSize: "4KB" }) }, { shutdownTimeout: "2s" }),
    `count(getLogger("app"), 0, 250)`,
    handler(`await new Promise((resolve) => setTimeout(resolve, 10 * records.length))`),
  )
  expect(await run()).toMatchObject(clean)
  expect(gapIn(records("custom.log"), 250)).toBeUndefined()
})

describe("a custom handler that fails", () => {
  test.each([
    ["throws", `throw new Error("boom")`, "boom"],
    ["exits", "process.exit(9)", "process.exit(9)"],
    [
      "throws from a timer",
      `await new Promise(() => setTimeout(() => { throw new Error("boom") }))`,
      "boom",
    ],
    [
      "leaves a rejection unhandled",
      `await new Promise(() => Promise.reject(new Error("boom")))`,
      "boom",
    ],
  ])("because it %s is restarted, and gets every record once", async (_, fault, cause) => {
    const { run, records, report } = app(
      beside(),
      `count(getLogger("app"), 0, 2000)
       await flush()
       report(stats().sink)`,
      handler(`if ((has(100) && first("a")) || (has(1500) && first("b"))) ${fault}`),
    )
    const { code, stderr } = await run()
    expect(code).toBe(0)
    expect(lines(stderr)).toEqual([expect.stringContaining(`Handler "sink" is failing`)])
    expect(gapIn(records("custom.log"), 2000)).toBeUndefined()
    expect(gapIn(records("app.log"), 2000)).toBeUndefined()
    const lastError = expect.stringContaining(cause)
    expect(report()).toEqual({ written: 2000, dropped: 0, queuedBytes: 0, restarts: 2, lastError })
  })

  test("on a record alone goes back to batches after it, and says where it threw", async () => {
    const { run, read, records } = app(
      beside(),
      `count(getLogger("app"), 0, 500); fs.writeFileSync("logged", "")`,
      handler(
        `if (has(100) && (first("a") || first("b"))) throw new Error("busy")
         if (has(101)) fs.writeFileSync("size", String(records.length))`,
        `while (!fs.existsSync("logged")) await new Promise(setImmediate)`,
      ),
    )
    expect((await run()).stderr).toMatch(/is failing: busy, at .*write .*handler\.mjs:\d+/)
    expect(gapIn(records("custom.log"), 500)).toBeUndefined()
    expect(read("size")).toBe("16")
  })

  test("on a record that is larger than its buffer counts that record as dropped", async () => {
    const { run, records, report } = app(
      beside(custom({ bufferSize: "4KB" })),
      `getLogger("app").info("x".repeat(50_000), { n: -1 })
       await failure(flush())
       count(getLogger("app"), 0, 10)
       await flush()
       report(stats().sink)`,
      handler(`if (has(-1)) throw new Error("too large")`),
    )
    await run()
    expect(gapIn(records("custom.log"), 10)).toBeUndefined()
    expect(report()).toMatchObject({ written: 10, dropped: 1, restarts: 1 })
  })

  test("always on one record loses that record alone, and the flush says so", async () => {
    const { run, records, report } = app(
      beside(custom(), { shutdownTimeout: "60s" }),
      `count(getLogger("app"), 0, 100)
       report({ failure: await failure(flush()), ...stats().sink })`,
      handler(`if (has(50)) throw new Error("poison")`),
    )
    await run()
    const failure = { handler: "sink", message: expect.stringContaining("poison") }
    expect(report()).toMatchObject({ failure, written: 99, dropped: 1 })
    expect(numbers(records("custom.log"))).toEqual([...Array(100).keys()].filter((n) => n !== 50))
    expect(announcedDrops(records("custom.log"))).toBe(1)
  })

  test.each([
    ["once is given it again", `first("a")`, { restarts: 1, isTold: true }],
    ["always gets on without it", "true", { restarts: 3, isTold: false }],
  ])("on the record about drops %s", async (_, when, { restarts, isTold }) => {
    const { run, records, report } = app(
      beside(custom({ bufferSize: "4KB", overflow: "drop" }), { shutdownTimeout: "60s" }),
      `count(getLogger("app"), 0, 1000)
       fs.writeFileSync("logged", "")
       await flush()
       getLogger("app").info("after")
       await flush()
       report(stats().sink)`,
      handler(
        `if (records[0].name === "log-shout" && ${when}) throw new Error("boom")`,
        `while (!fs.existsSync("logged")) await new Promise(setImmediate)`,
      ),
    )
    expect((await run()).code).toBe(0)
    const { written, dropped } = report()
    expect(dropped).toBeGreaterThan(0)
    expect([written + dropped, report().restarts]).toEqual([1001, restarts])
    expect(announcedDrops(records("custom.log"))).toBe(isTold ? dropped : 0)
    expect(records("custom.log").at(-1).msg).toBe("after")
  })

  describe.each([
    ["awaits for ever", "await new Promise(() => {})"],
    ["loops for ever", "for (;;);"],
  ])("because it %s", (_, hang) => {
    const config = beside(custom({ bufferSize: "4KB" }), { shutdownTimeout: "1s" })

    test("holds up neither the caller nor the exit past shutdownTimeout, and is named", async () => {
      const main = `count(getLogger("app"), 0, 5000); process.exit(3)`
      const { run, records } = app(config, main, handler(hang))
      const stderr = expect.stringMatching(/Handler "sink" made no progress for 1000 ms/)
      expect(await run()).toMatchObject({ code: 3, stderr })
      expect(gapIn(records("app.log"), 5000)).toBeUndefined()
    })

    test("is ended by a shutdown that another thread calls", async () => {
      const { run, report } = app(
        config,
        `count(getLogger("app"), 0, 10)
         await failure(spawn(async (self) => (await self.import("log-shout")).shutdown()).join())
         await until(() => Actor.count === 1 && stats().sink.queuedBytes === 0)
         report(stats().sink.dropped)`,
        handler(hang),
      )
      expect(await run()).toMatchObject(clean)
      expect(report()).toBe(10)
    })

    test("is ended by shutdown, with its records counted as dropped", async () => {
      const { run, report } = app(
        config,
        `count(getLogger("app"), 0, 10)
         report({ failure: await failure(shutdown()), actors: Actor.count, ...stats().sink })`,
        handler(hang),
      )
      expect(await run()).toMatchObject(clean)
      expect(report()).toMatchObject({ failure: { handler: "sink" }, actors: 1, dropped: 10 })
    })
  })
})
