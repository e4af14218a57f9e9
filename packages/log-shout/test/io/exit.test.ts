import { describe, expect, test } from "vitest"
import { app, clean, file, gapIn, to } from "../support/app.ts"
import { jsonLines, lines, project } from "../support/child.ts"
import { startingThreadsWith } from "./support.ts"

describe("when the process ends", () => {
  test.each([
    ["by itself", "", 0, /^$/],
    ["by process.exit", "process.exit(7)", 7, /^$/],
    ["by a throw", `throw new Error("boom")`, 1, /\nError: boom\n {4}at .*main\.mjs/],
    ["by a rejection", `Promise.reject(new Error("boom"))`, 1, /\nError: boom\n {4}at .*main\.mjs/],
  ])("%s, all is written and Node reports as ever", async (_, ending, code, stderr) => {
    const { run, records } = app(
      to({ out: file() }),
      `count(getLogger("app"), 0, Number(process.argv[2])); ${ending}`,
    )
    const one = await run("main.mjs", { args: ["1"] })
    expect(gapIn(records("app.log"), 1)).toBeUndefined()
    const many = await run("main.mjs", { args: ["100000"] })
    expect(gapIn(records("app.log").slice(1), 100_000)).toBeUndefined()
    for (const outcome of [one, many]) {
      expect(outcome).toMatchObject({ code, stderr: expect.stringMatching(stderr) })
      expect(outcome.stderr).not.toContain("log-shout:")
    }
  })

  test("exit listeners can log, whenever they were added", async () => {
    const { run, records } = app(
      to({ out: file() }),
      `process.on("exit", () => count(getLogger("app"), 2, 3))
       count(getLogger("app"), 0, 1)
       await flush()
       process.prependListener("exit", () => count(getLogger("app"), 1, 2))
       process.on("exit", () => count(getLogger("app"), 3, 500))
       process.exit(0)`,
    )
    expect(await run()).toMatchObject(clean)
    expect(gapIn(records("app.log"), 500)).toBeUndefined()
  })

  test("an exit listener can be the first to log, and can call process.exit", async () => {
    const { run, records } = app(
      to({ out: file() }),
      `process.on("exit", () => { count(getLogger("app"), 0, 3); process.exit(4) })`,
    )
    expect(await run()).toMatchObject({ code: 4, stderr: "" })
    expect(gapIn(records("app.log"), 3)).toBeUndefined()
  })

  test("a listener that is put first and exits does not keep the records from being written", async () => {
    const { run, records } = app(
      to({ out: file() }),
      `process.prependListener("exit", () => process.exit(4))
       count(getLogger("app"), 0, 3)
       process.exit(0)`,
    )
    expect(await run()).toMatchObject({ code: 4, stderr: "" })
    expect(gapIn(records("app.log"), 3)).toBeUndefined()
  })

  test("process.emit is left as it was, once the tick that added a listener is over", async () => {
    const { run, report } = app(
      to({ out: file() }),
      `process.on("exit", () => {}).on("exit", () => {})
       await null
       report(Object.hasOwn(process, "emit"))`,
    )
    expect(await run()).toMatchObject(clean)
    expect(report()).toBe(false)
  })

  test("lines do not wait for a thread that is still starting", async () => {
    const { run, records } = app(to({ out: file() }), `count(getLogger("app"), 0, 3)`)
    expect(await run("main.mjs", { flags: startingThreadsWith("for (;;);") })).toMatchObject(clean)
    expect(gapIn(records("app.log"), 3)).toBeUndefined()
  })

  test("with no configuration, a line goes to stdout", async () => {
    const { run } = project({
      "main.mjs": `import { getLogger } from "log-shout"; getLogger("app").info("Hello")`,
    })
    const stdout = expect.stringMatching(/^\[[-\d]+ [:\d]+\.\d{6} #\d+\/0\] I -- app: Hello\n$/)
    expect(await run()).toEqual({ ...clean, stdout })
  })
})

describe("a caller that is blocked", () => {
  test("still has its records written", async () => {
    const { run } = app(
      to({ out: file() }),
      `count(getLogger("app"), 0, 10)
       blockUntil(() => text("app.log").includes('"n":9'))
       count(getLogger("app"), 10, 11)
       blockUntil(() => text("app.log").includes('"n":10'))`,
    )
    expect(await run()).toMatchObject(clean)
  })

  test.each([
    ["fatal", file(), "fatal"],
    ["a sync handler", file("app.log", { sync: true }), "info"],
  ])("%s returns only once the record is written", async (_, out, level) => {
    const { run, records } = app(
      to({ out }),
      `count(getLogger("app"), 0, 100)
       getLogger("app").${level}("last", { n: 100 })
       process.kill(process.pid, "SIGKILL")`,
    )
    expect((await run()).signal).toBe("SIGKILL")
    expect(gapIn(records("app.log"), 101)).toBeUndefined()
  })

  test("fatal waits for a file that has failed and is back", async () => {
    const { run, records } = app(
      to({ out: file() }),
      `getLogger("app").fatal("up")
       fs.rmSync("app.log"); fs.mkdirSync("app.log")
       for (let n = 0; n < 10; n++) {
         count(getLogger("app"), n, n + 1)
         await failure(flush())
       }
       fs.rmdirSync("app.log")
       getLogger("app").fatal("last", { n: 10 })
       process.kill(process.pid, "SIGKILL")`,
    )
    expect((await run()).signal).toBe("SIGKILL")
    expect(gapIn(records("app.log"), 11)).toBeUndefined()
  })

  test("fatal in an actor returns only once a slow handler has flushed", async () => {
    const { run, report } = app(
      to({ out: { type: "custom", module: "./slow.mjs" } }, { shutdownTimeout: "60s" }),
      `report(await spawn((_, log) => {
         log.fatal("last")
         return process.getBuiltinModule("node:fs").existsSync("flushed")
       }, { args: [getLogger("app")] }).value())`,
      {
        "slow.mjs": `import { writeFile } from "node:fs/promises"
          export default () => ({ write: () => new Promise(setImmediate), flush: () => writeFile("flushed", "") })`,
      },
    )
    expect(await run()).toMatchObject(clean)
    expect(report()).toBe(true)
  })

  test("a sync handler keeps order with console.log", async () => {
    const { run } = app(
      to({ out: { type: "stdout", sync: true } }),
      `for (let n = 0; n < 100; n += 2) {
         count(getLogger("app"), n, n + 1)
         console.log(JSON.stringify({ n: n + 1 }))
       }`,
    )
    expect(gapIn(jsonLines((await run()).stdout), 100)).toBeUndefined()
  })
})

describe("signals", () => {
  /** Its records reach the file only when it is flushed. */
  const holdsBack = {
    "held.mjs": `import { appendFileSync } from "node:fs"
      export default () => {
        const held = []
        return {
          write: (records) => held.push(...records.map(({ line }) => line + "\\n")),
          flush: () => appendFileSync("app.log", held.splice(0).join("")),
        }
      }`,
  }
  const config = to({ out: { type: "custom", module: "./held.mjs" } }, { flushOnSignals: true })

  test("have no listener by default, nor once flushOnSignals is taken back or shut down", async () => {
    const { run, report } = app(
      to({ out: file() }),
      `const listeners = () => ["SIGINT", "SIGTERM", "SIGHUP"].map((s) => process.listenerCount(s))
       getLogger("app").info("hello")
       const seen = [listeners()]
       await configure({ config: { flushOnSignals: true } })
       seen.push(listeners())
       await configure()
       seen.push(listeners())
       await configure({ config: { flushOnSignals: true } })
       await shutdown()
       report([...seen, listeners()])`,
    )
    expect(await run()).toMatchObject(clean)
    expect(report()).toEqual([0, 1, 0, 0].map((count) => [count, count, count]))
  })

  test.each(["SIGINT", "SIGTERM", "SIGHUP"])(
    "flushOnSignals drains, then dies of %s",
    async (signal) => {
      const { run, records } = app(
        config,
        `setInterval(() => {}, 1000)
       count(getLogger("app"), 0, 1000)
       process.kill(process.pid, "${signal}")`,
        holdsBack,
      )
      expect(await run()).toMatchObject({ signal, stderr: "" })
      expect(gapIn(records("app.log"), 1000)).toBeUndefined()
    },
  )

  test("flushOnSignals leaves the application's own handler in charge", async () => {
    const { run, records } = app(
      config,
      `setInterval(() => {}, 1000)
       process.once("SIGTERM", () => setImmediate(() => {
         count(getLogger("app"), 10, 20)
         process.exit(5)
       }))
       count(getLogger("app"), 0, 10)
       process.kill(process.pid, "SIGTERM")`,
      holdsBack,
    )
    expect(await run()).toMatchObject({ code: 5, stderr: "" })
    expect(gapIn(records("app.log"), 20)).toBeUndefined()
  })

  test("flushOnSignals does not disarm a listener that acts only when it is the last", async () => {
    const { run, records } = app(
      config,
      `setInterval(() => {}, 1000)
       process.on("SIGTERM", function polite() {
         if (process.listenerCount("SIGTERM") === 1) process.off("SIGTERM", polite).kill(process.pid)
       })
       count(getLogger("app"), 0, 10)
       process.kill(process.pid, "SIGTERM")`,
      holdsBack,
    )
    expect((await run()).signal).toBe("SIGTERM")
    expect(gapIn(records("app.log"), 10)).toBeUndefined()
  })
})

test("where threads cannot start, the caller writes, after one notice", async () => {
  const { run, records, report } = app(
    to({ out: file(), screen: { type: "stdout" }, recent: { type: "memory" } }),
    `count(getLogger("app"), 0, 100)
     await flush()
     report({ memory: await readMemory("recent"), stats: stats().out })
     await shutdown()`,
  )
  const permission = process.allowedNodeEnvironmentFlags.has("--permission")
    ? "--permission"
    : "--experimental-permission"
  const flags = [permission, "--allow-fs-read=*", "--allow-fs-write=*", "--no-warnings"]
  const { code, stdout, stderr } = await run("main.mjs", { flags })
  expect(lines(stderr)).toEqual([expect.stringMatching(/^log-shout: No thread can be started/)])
  expect(code).toBe(0)
  for (const written of [records("app.log"), jsonLines(stdout), jsonLines(report().memory)]) {
    expect(gapIn(written, 100)).toBeUndefined()
  }
  expect(report().stats).toMatchObject({ written: 100, dropped: 0 })
})
