import { spawnSync } from "node:child_process"
import { describe, expect, test } from "vitest"
import { app, clean, file, gapIn, to } from "../support/app.ts"

describe("with timers and clocks that were faked before the import", () => {
  const faked = {
    "fake.cjs": `if (require("node:worker_threads").isMainThread) {
      require("node:test").mock.timers.enable()
      performance.now = () => 0
      process.hrtime = Object.assign(() => [0, 0], { bigint: () => 0n })
      globalThis.queueMicrotask = () => {}
    }`,
  }
  const flags = ["--no-warnings", "--require", "./fake.cjs"]

  test("configure, flush, readMemory and shutdown resolve", async () => {
    const { run, records, report } = app(
      to({ out: file("old.log") }),
      `getLogger("app")
       await configure({ config: ${JSON.stringify(to({ out: file(), recent: { type: "memory" } }))} })
       count(getLogger("app"), 0, 3)
       await flush()
       const recent = await readMemory("recent")
       await shutdown()
       report(recent)`,
      faked,
    )
    expect(await run("main.mjs", { flags })).toMatchObject(clean)
    expect(gapIn(records("app.log"), 3)).toBeUndefined()
    expect(report()).toContain('"n":2')
  })

  test("shutdownTimeout still passes", async () => {
    const { run, report } = app(
      to({ stuck: { type: "custom", module: "./stuck.mjs" } }, { shutdownTimeout: 100 }),
      `getLogger("app").info("hello"); report(await failure(shutdown()))`,
      { ...faked, "stuck.mjs": "export default () => ({ write: () => new Promise(() => {}) })" },
    )
    await run("main.mjs", { flags })
    expect(report().message).toMatch(/"stuck" made no progress for 100 ms/)
  })

  test("the main thread breaks a stale lock, and rotates and deletes by the real time", async () => {
    const archive = "app.log.000001-20200101T000000"
    const { run, archives, records } = app(
      to({ out: file("app.log", { rotate: { every: "day", maxAge: "14d" } }) }),
      `Date.now = () => 4e12
       await configure()
       await shutdown()
       fs.writeFileSync("app.log.lock", "")
       count(getLogger("app"), 0, 1)`,
      { ...faked, [archive]: "" },
    )
    expect(await run("main.mjs", { flags })).toMatchObject(clean)
    expect(archives()).toEqual([archive])
    expect(gapIn(records("app.log"), 1)).toBeUndefined()
  })
})

test.each([
  ["--require", { flags: ["--require", "./preload.cjs"] }],
  ["--require in NODE_OPTIONS", { env: { NODE_OPTIONS: '--require "./preload.cjs"' } }],
  ["--import in NODE_OPTIONS", { env: { NODE_OPTIONS: "--title=app --import=./preload.cjs" } }],
])("a preload by %s runs in no built-in handler's thread", async (_, options) => {
  const unused = { type: "otlp", url: "http://127.0.0.1:9/v1/logs", level: "off" }
  const { run, read } = app(
    to({ out: file(), screen: { type: "stdout" }, unused }),
    `getLogger("app"); await flush()`,
    { "preload.cjs": `require("node:fs").appendFileSync("runs", "x")` },
  )
  expect(await run("main.mjs", options)).toMatchObject(clean)
  expect(read("runs")).toBe("x")
})

test("configure works in a deleted working directory, where Node may start no thread", async () => {
  const { run } = app(
    {},
    `const sink = { type: "custom", module: new URL("handler.mjs", import.meta.url) }
     fs.mkdirSync("release"); process.chdir("release"); fs.rmdirSync("../release")
     await configure({ config: { defaultHandlers: "sink", extraHandlers: { sink } } })
     getLogger("app").info("hello")
     await shutdown()`,
    {
      "handler.mjs": `import { writeSync } from "node:fs"
        export default () => ({ write: ([{ line }]) => writeSync(2, line) })`,
    },
  )
  expect(await run()).toMatchObject({ code: 0, stderr: expect.stringContaining("app: hello") })
})

test("archives are compressed under the permission model, where no thread may start", async () => {
  const { run, archives, history } = app(
    to({ out: file("app.log", { rotate: { size: 1, compress: true } }) }),
    `count(getLogger("app"), 0, 2)`,
  )
  const isStable = process.allowedNodeEnvironmentFlags.has("--permission")
  const model = isStable ? "--permission" : "--experimental-permission"
  const flags = ["--no-warnings", model, "--allow-fs-read=*", "--allow-fs-write=*"]
  const { code, stderr } = await run("main.mjs", { flags })
  expect([code, stderr]).toEqual([0, expect.stringMatching(/^log-shout: No thread .*\n$/)])
  expect(archives()).toEqual([expect.stringMatching(/\.gz$/)])
  expect(gapIn(history(), 2)).toBeUndefined()
})

test("a preload runs in a custom handler's thread", async () => {
  const { run, read } = app(
    to({ sink: { type: "custom", module: "./sink.mjs" } }),
    `getLogger("app").info("hello")`,
    {
      "preload.cjs": `globalThis.preloaded = "yes"`,
      "sink.mjs": `import { writeFileSync } from "node:fs"
        export default () => ({ write: () => writeFileSync("seen", globalThis.preloaded) })`,
    },
  )
  await run("main.mjs", { env: { NODE_OPTIONS: "--require ./preload.cjs" } })
  expect(read("seen")).toBe("yes")
})

describe("flushOnSignals, where a signal cannot be raised again,", () => {
  const config = to({ out: file() }, { flushOnSignals: true })
  const program = (signal: string) => `setInterval(() => {}, 1000)
    count(getLogger("app"), 0, 10)
    process.kill(process.pid, "${signal}")`
  const asFirstProcess = "unshare --map-root-user --pid --fork --kill-child"
  const hasNamespaces = spawnSync("bash", ["-c", `${asFirstProcess} true`]).status === 0

  test.runIf(hasNamespaces)("exits with 143 after SIGTERM in process 1", async () => {
    const { run, records } = app(config, program("SIGTERM"))
    expect((await run("main.mjs", { shell: `${asFirstProcess} "$@"` })).code).toBe(143)
    expect(gapIn(records("app.log"), 10)).toBeUndefined()
  })

  test("exits with 129 after SIGHUP if kill throws, as it does on Windows", async () => {
    const { run, records } = app(
      config,
      `${program("SIGHUP")}
       process.kill = () => { throw Object.assign(new Error("kill ENOSYS"), { code: "ENOSYS" }) }`,
    )
    expect(await run()).toMatchObject({ code: 129, stderr: "" })
    expect(gapIn(records("app.log"), 10)).toBeUndefined()
  })
})
