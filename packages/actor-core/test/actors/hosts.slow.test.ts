import { describe, expect, test } from "vitest"
import { imports, runProgram } from "../support/program.ts"
import { printed } from "../support/scenario.ts"

const run = (main: string, command?: string, files = {}) =>
  runProgram({ "main.mjs": imports + main, ...files }, command)

test("messages and timeouts work when timers were faked before the import", async () => {
  const main = `
    import { mock } from "node:test"
    mock.timers.enable()
    const { Port, spawn } = await import("@log-shout/actor-core")
    const echo = spawn(async (self) => {
      ;(await import("node:test")).mock.timers.enable()
      await self.receive({ timeout: 5 }).catch(() => self.main.send("timed out"))
      return self.receive()
    })
    console.log(await (await import("@log-shout/actor-core")).Actor.self.receive())
    console.log(await echo.send("hello").value())
    console.log(await new Port().receive({ timeout: 5 }).catch(({ name }) => name))
    await spawn(() => { for (;;); }).kill({ grace: 5 })`
  const { stdout, code } = await runProgram({ "main.mjs": main })
  expect(stdout).toMatch(/^timed out\nhello\nTimeoutError\n/)
  expect(code).toBe(0)
})

test.each([
  ["--frozen-intrinsics", "node --frozen-intrinsics --no-warnings main.mjs", ""],
  [
    "frozen prototypes",
    "node main.mjs",
    "for (const C of [Object, Array, Error, Function, Map, Promise]) Object.freeze(C.prototype)",
  ],
])("values and errors cross under %s", async (_, command, prepare) => {
  const main = `${prepare}
    import { deepStrictEqual } from "node:assert"
    const keys = ["constructor", "toString", "valueOf", "hasOwnProperty"]
    const row = () => Object.fromEntries(keys.map((key) => [key, new Date(1)]))
    const sent = [row(), new Map([[1, row()]]), Array.from({ length: 200 }, row)]
    deepStrictEqual(await spawn((_, value) => value, { args: [sent] }).value(), sent)
    const { cause, name } = await spawn(() => { throw new RangeError("too far") }).join().catch((error) => error)
    console.log(name, cause instanceof RangeError, cause.message)
    console.log(await new Port().receive({ timeout: 1 }).catch(({ code }) => code))`
  expect(await run(main, command)).toEqual(printed("RemoteError true too far", "ERR_ACTOR_TIMEOUT"))
})

test.each([
  ["names only", `(error, frames) => frames.map((frame) => frame.getFunctionName()).join(" < ")`],
  ["the frames themselves", "(error, frames) => frames"],
  ["an exception", `(error) => error.message.trim()`],
])("a body's imports resolve when the stack formatter gives %s", async (_, formatter) => {
  const main = `${imports}
    Error.prepareStackTrace = ${formatter}
    const actor = spawn(async () => (await import("./rates.mjs")).default)
    console.log(await actor.value(), /main.mjs:3/.test(actor))
    console.log(await spawn(() => { throw 1 }).join().catch(({ name }) => name))`
  const files = { "src/main.mjs": main, "src/rates.mjs": `export default "found"` }
  expect(await runProgram(files, "node src/main.mjs")).toEqual(printed("found true", "RemoteError"))
})

describe("preloads", () => {
  const mark = {
    "mark.cjs": "globalThis.preloaded = true",
    "mark two.mjs": "globalThis.preloaded = true",
  }

  test.each([
    "node -r ./mark.cjs --expose-gc -C custom --max-old-space-size=500 main.mjs",
    `NODE_OPTIONS='--require ./mark.cjs --import "./mark two.mjs" --max-old-space-size=500 --conditions=custom' node main.mjs`,
  ])("run in an actor unless it has preloads: false (%s)", async (command) => {
    const main = `
      const look = () => [globalThis.preloaded === true, process.execArgv.includes("--conditions=custom")]
      console.log((await spawn(look).value())[0], ...(await spawn(look, { preloads: false }).value()))`
    expect(await run(main, command, mark)).toEqual(printed("true false true"))
  })

  test.each([
    ["as it loads", "start()"],
    ["later", "setImmediate(start)"],
  ])("one that spawns %s does not start a chain of threads", async (_, when) => {
    const preload = `
      const { Actor, spawn } = require("@log-shout/actor-core")
      globalThis.started = new Promise((resolve) => (globalThis.report = resolve))
      const start = () => report(spawn(async () => 1 + ((await (await globalThis.started)?.value()) ?? 0)))
      ${when}`
    const main = "console.log(await (await started).value())"
    const result = await run(main, "node --require ./chain.cjs main.mjs", { "chain.cjs": preload })
    expect(result).toEqual(printed("2"))
  })
})

test.runIf(process.platform === "linux")("an actor sees a terminal, with its methods", async () => {
  const main = `
    const look = () => [process.stdout.isTTY, process.stderr.isTTY, process.stdout.getColorDepth({ FORCE_COLOR: "2" })].join()
    console.log(await spawn(look).value())`
  const { stdout } = await run(main, `script -qec "node main.mjs 2>/dev/null" /dev/null`)
  expect(stdout.trim()).toBe("true,,8")
})

test("kill settles for threads that are blocked in a system call, with one warning", async () => {
  const main = `
    import fs from "node:fs"
    const ready = new Port()
    const block = (self, ready, pipe) => {
      const fs = process.getBuiltinModule("node:fs")
      const fd = fs.openSync(pipe, "r+")
      ready.send(self.port())
      fs.readSync(fd, Buffer.alloc(1))
    }
    const actors = ["a", "b"].map((pipe) => spawn(block, { args: [ready, pipe] }))
    const ports = [await ready.receive(), await ready.receive()]
    const joined = actors[0].join().catch(({ cause }) => cause.code)
    await Promise.all(actors.map((actor) => actor.kill({ grace: 1000 })))
    console.log(await joined, actors[1].status, Actor.count, ports[0].closed)
    for (const pipe of ["a", "b"]) fs.writeFileSync(pipe, "x")
    console.log(await spawn(() => "goes on").value())`
  const { stdout, stderr, code } = await run(main, "mkfifo a b && node main.mjs")
  expect({ stdout, code }).toEqual({
    stdout: "ERR_ACTOR_KILLED aborted 1 true\ngoes on\n",
    code: 0,
  })
  expect(stderr.match(/ACTOR_THREAD_STUCK/g)).toHaveLength(1)
})

test("an exit hook that fails or never ends is a warning, and the result stands", async () => {
  const main = `
    Actor.self.onExit(() => console.log("main's hook"))
    console.log(await spawn((self) => {
      self.onExit(() => console.log("still started"))
      self.onExit(() => new Promise(() => {}))
      self.onExit(() => { throw new Error("cannot close") })
      return "result"
    }).value())`
  const { stdout, stderr } = await run(main)
  expect(stdout).toBe("still started\nresult\nmain's hook\n")
  expect(stderr).toMatch(
    /exit hook of actor #2 failed.*cannot close.*did not finish within 5000 ms/s,
  )
})

test("a wait with ref: false lets the process end, and still settles while it runs", async () => {
  const main = `
    const [idle, brief] = [spawn((self) => self.receive(), { daemon: true }), spawn(() => 1, { daemon: true })]
    void idle.join({ ref: false, timeout: 1e6 })
    const keepAlive = setInterval(() => {}, 1e6)
    console.log(await brief.value({ ref: false }))
    clearInterval(keepAlive)`
  expect(await run(main)).toEqual(printed("1"))
})
