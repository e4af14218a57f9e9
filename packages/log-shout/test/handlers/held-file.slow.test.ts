import { chmodSync, chownSync, statSync } from "node:fs"
import { expect, test } from "vitest"
import { watchingThreads } from "../io/support.ts"
import { app, clean, file, gapIn, to } from "../support/app.ts"
import { jsonLines } from "../support/child.ts"

const dropPrivileges = `
  if (process.getuid() === 0) process.setuid(65534)
  else fs.chmodSync("app.log", 0o444)`

test.each([
  ["getLogger", `getLogger("app")`, 0o755],
  ["configure, in a folder that then cannot be entered", "await configure()", 0o700],
])("a file stays writable when privileges are dropped right after %s", async (_, start, mode) => {
  const { run, records, dir } = app(
    to({ out: file("app.log", { rotate: { size: "1MB" } }) }),
    `${start}; ${dropPrivileges}; count(getLogger("app"), 0, 100)`,
  )
  chmodSync(dir, mode)
  expect((await run()).code).toBe(0)
  expect(gapIn(records("app.log"), 100)).toBeUndefined()
})

test.each([
  ["by an exit listener", `process.on("exit", () => count(getLogger("app"), 1, 2))`],
  [
    "after its thread has died",
    `await flush(); await threads[0].terminate(); count(getLogger("app"), 1, 2)`,
  ],
])("a file that can no longer be opened is still written to %s", async (_, later) => {
  const { run, records, dir } = app(
    to({ out: file() }),
    `${watchingThreads} count(getLogger("app"), 0, 1); ${dropPrivileges}; ${later}`,
  )
  chmodSync(dir, 0o755)
  expect((await run()).code).toBe(0)
  expect(gapIn(records("app.log"), 2)).toBeUndefined()
})

test("a reopen that fails with records waiting fails no flush and drops nothing", async () => {
  const { run, records, report, dir } = app(
    to({ out: file("app.log", { bufferSize: "4KB" }) }),
    `const out = fs.openSync("report.json", "w")
     await configure(); await flush(); ${dropPrivileges}
     const outcomes = []
     for (let n = 0; n < 2000; n += 200) {
       count(getLogger("app"), n, n + 10)
       const both = [failure(reopen()), failure(flush())]
       count(getLogger("app"), n + 10, n + 200)
       outcomes.push(await Promise.all(both))
     }
     fs.writeSync(out, JSON.stringify(outcomes))`,
  )
  chmodSync(dir, 0o755)
  expect((await run()).code).toBe(0)
  const refused = { handler: "out", message: expect.stringContaining("could not reopen") }
  expect(report()).toEqual(Array.from({ length: 10 }, () => [refused, null]))
  expect(gapIn(records("app.log"), 2000)).toBeUndefined()
})

test.runIf(process.getuid?.() === 0).each([
  ["by copying", 0o777, true],
  ["by renaming, in a folder that gives new files that group", 0o2777, false],
])("rotation keeps a group that the process is not in, %s", async (_, mode, isSameInode) => {
  const { run, path, dir, history } = app(
    to({ out: file("app.log", { rotate: { size: 1 } }) }),
    `await configure(); process.setuid(65534); count(getLogger("app"), 0, 2)`,
    { "app.log": "" },
  )
  chownSync(dir, 0, 5678)
  chmodSync(dir, mode)
  chownSync(path("app.log"), 65534, 5678)
  const before = statSync(path("app.log"))
  expect(await run()).toMatchObject(clean)
  const after = statSync(path("app.log"))
  expect([after.gid, after.ino === before.ino]).toEqual([5678, isSameInode])
  expect(gapIn(history(), 2)).toBeUndefined()
})

test("the first record is written when the process has run out of descriptors", async () => {
  const { run, records } = app(
    to({ out: file() }),
    `await configure()
     await flush()
     try {
       for (;;) fs.openSync("main.mjs")
     } catch (error) {
       getLogger("app").error(error.code)
     }`,
  )
  expect(await run("main.mjs", { shell: `ulimit -n 128; exec "$@"` })).toMatchObject(clean)
  expect(records("app.log")).toMatchObject([{ msg: "EMFILE" }])
})

test.runIf(process.platform === "linux")(
  "no descriptor is left open by a configuration that is repeated, fails or is shut down",
  async () => {
    const bad = to({ out: file("other.log"), bad: file(".") })
    const { run, report } = app(
      to({ out: file() }),
      `const open = () => fs.readdirSync("/proc/self/fd").filter((fd) =>
         fs.existsSync("/proc/self/fd/" + fd) && fs.readlinkSync("/proc/self/fd/" + fd).endsWith(".log")).length
       await configure()
       await configure()
       await configure({ config: ${JSON.stringify(bad)} }).catch(() => {})
       await flush()
       const running = open()
       await shutdown()
       report([running, open()])`,
    )
    expect(await run()).toMatchObject(clean)
    expect(report()).toEqual([1, 0])
  },
)

test.each([
  ["a socket", undefined],
  ["a pipe", `set -o pipefail; "$@" | cat`],
])("a link to /dev/stdout works when that is %s", async (_, shell) => {
  const { run } = app(
    to({ out: file("app.log", { rotate: { size: 1000 } }) }),
    `fs.symlinkSync("/dev/stdout", "app.log"); count(getLogger("app"), 0, 2000)`,
  )
  const outcome = await run("main.mjs", { shell })
  expect(outcome).toMatchObject(clean)
  expect(gapIn(jsonLines(outcome.stdout), 2000)).toBeUndefined()
})

test.runIf(process.getuid?.() === 0)(
  "a process that has dropped its privileges rotates root's file, which stays root's",
  async () => {
    const { run, history, archives, dir, path } = app(
      to({ out: file("app.log", { rotate: { size: 5000, compress: true } }) }),
      `process.umask(0o022); getLogger("app"); ${dropPrivileges}; count(getLogger("app"), 0, 200)`,
    )
    chmodSync(dir, 0o777)
    expect(await run()).toMatchObject(clean)
    expect(archives().length).toBeGreaterThan(2)
    expect(gapIn(history(), 200)).toBeUndefined()
    expect(statSync(path("app.log")).uid).toBe(0)
  },
)
