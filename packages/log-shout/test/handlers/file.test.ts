import { existsSync, statSync, utimesSync } from "node:fs"
import { describe, expect, test } from "vitest"
import { announcedDrops, app, clean, file, gapIn, groupBy, numbers, to } from "../support/app.ts"
import { jsonLines, lines } from "../support/child.ts"

describe("a file", () => {
  test("is made, with its folders, at configuration", async () => {
    const { run, report } = app(
      to({ out: file("logs/deep/app.log") }),
      `getLogger("app"); report(fs.existsSync("logs/deep/app.log"))`,
    )
    expect(await run()).toMatchObject(clean)
    expect(report()).toBe(true)
  })

  test("is appended to, on a fresh line if a crash left one open", async () => {
    const { run, read } = app(to({ out: file() }), `count(getLogger("app"), 0, 1)`, {
      "app.log": `{"n":"tor`,
    })
    await run()
    expect(lines(read("app.log"))).toEqual([`{"n":"tor`, expect.stringMatching(/^{.*"n":0.*}$/)])
  })

  test("takes a record that is larger than the buffer, even from a handler that drops", async () => {
    const small = { bufferSize: "4KB" }
    const { run, records } = app(
      to({ a: file("a.log", small), b: file("b.log", { ...small, overflow: "drop" }) }),
      `getLogger("app").info("x".repeat(300_000))`,
    )
    expect(await run()).toMatchObject(clean)
    expect([...records("a.log"), ...records("b.log")].map(({ msg }) => msg.length)).toEqual([
      3e5, 3e5,
    ])
  })

  test("can be shared by processes without mixing their lines", async () => {
    const { run, records } = app(to({ out: file() }), `count(getLogger("app"), 0, 50_000)`)
    await Promise.all([run(), run()])
    const processes = [...groupBy(records("app.log"), "pid").values()]
    expect(processes.map((some) => gapIn(some, 50_000))).toEqual([undefined, undefined])
  })

  test("can be a named pipe", async () => {
    const { run } = app(to({ out: file("fifo") }), `count(getLogger("app"), 0, 20_000)`)
    const { stdout } = await run("main.mjs", {
      shell: `mkfifo fifo; "$@" >/dev/null 3>fifo & cat fifo; wait`,
    })
    expect(gapIn(jsonLines(stdout), 20_000)).toBeUndefined()
  })

  test.each([
    ["renames", `fs.renameSync("logs/app.log", "old.log")`],
    [
      "renames and recreates",
      `fs.renameSync("logs/app.log", "old.log"); fs.writeFileSync("logs/app.log", "")`,
    ],
    ["deletes", `fs.rmSync("logs", { recursive: true })`],
    ["truncates", `fs.truncateSync("logs/app.log")`],
  ])("goes on at its path when another program %s it", async (_, rotate) => {
    const { run, records } = app(
      to({ out: file("logs/app.log") }),
      `getLogger("app").info("before")
       await flush()
       ${rotate}
       count(getLogger("app"), 0, 5)`,
    )
    expect(await run()).toMatchObject(clean)
    expect(records("logs/app.log").map(({ n }) => n)).toEqual([0, 1, 2, 3, 4])
  })

  test("is opened again by reopen, which rejects if it cannot be", async () => {
    const { run, report } = app(
      to({ out: file() }),
      `getLogger("app").fatal("before")
       fs.renameSync("app.log", "old.log")
       await reopen()
       const exists = fs.existsSync("app.log")
       fs.rmSync("app.log")
       fs.mkdirSync("app.log")
       report({ exists, failure: await failure(reopen()) })`,
    )
    await run()
    const failure = { handler: "out", message: expect.stringContaining("EISDIR") }
    expect(report()).toEqual({ exists: true, failure })
  })
})

describe("on a full disk", () => {
  /** Files end at 64 KiB, in the middle of a record. */
  const shell = `ulimit -S -f 64; exec "$@"`

  test("the application runs on, and once there is room every record is accounted for", async () => {
    const { run, read, report } = app(
      to({ out: file("app.log", { bufferSize: "4KB" }), other: { type: "memory" } }),
      `count(getLogger("app"), 0, 5000)
       const refusal = await failure(flush())
       const whileFull = text("app.log")
       fs.truncateSync("app.log")
       await flush()
       count(getLogger("app"), 5000, 5010)
       await flush()
       console.log(JSON.stringify(whileFull))
       report({ refusal, ...stats() })`,
    )
    const { code, stdout, stderr } = await run("main.mjs", { shell })
    const { refusal, out, other } = report()
    expect(code).toBe(0)
    expect(lines(stderr)).toEqual([expect.stringMatching(/^log-shout: Handler "out" .*EFBIG/)])
    expect(refusal).toEqual({ handler: "out", message: expect.stringContaining("EFBIG") })
    expect(other).toMatchObject({ written: 5010, dropped: 0 })

    const before = jsonLines(JSON.parse(stdout).replace(/[^\n]*$/, ""))
    const after = jsonLines(read("app.log"))
    const kept = numbers([...before, ...after])
    expect(out.dropped).toBeGreaterThan(0)
    expect(out).toMatchObject({ written: kept.length, lastError: expect.stringContaining("EFBIG") })
    expect(out.written + out.dropped).toBe(5010)
    expect(new Set(kept).size).toBe(kept.length)
    expect(announcedDrops(after)).toBe(out.dropped)
  })

  test("a record that was cut off is completed when room is made elsewhere", async () => {
    const { run, records } = app(
      to({ out: file() }),
      `import { execFileSync } from "node:child_process"
       count(getLogger("app"), 0, 1000)
       await failure(flush())
       execFileSync("prlimit", ["--pid", String(process.pid), "--fsize=unlimited:"])
       await until(() => stats().out.written === 1000)`,
    )
    expect(await run("main.mjs", { shell })).toMatchObject({
      code: 0,
      stderr: expect.stringContaining("EFBIG"),
    })
    expect(gapIn(records("app.log"), 1000)).toBeUndefined()
  })

  test("shutdown rejects, and what was not written counts as dropped", async () => {
    const { run, report } = app(
      to({ out: file("/dev/full") }),
      `count(getLogger("app"), 0, 50_000)
       report({ failure: await failure(shutdown()), ...stats().out })`,
    )
    expect((await run()).code).toBe(0)
    const failure = { handler: "out", message: expect.stringContaining("ENOSPC") }
    expect(report()).toMatchObject({ failure, written: 0, dropped: 50_000, queuedBytes: 0 })
  })
})

describe("rotation", () => {
  const rotating = (rotate: object) => to({ out: file("app.log", { rotate }) })
  const range = `count(getLogger("app"), Number(process.argv[2]), Number(process.argv[3]))`
  const between = (from: number, to: number) => ({ args: [`${from}`, `${to}`] })

  test("by size keeps every record in one file, none too large, also after a restart", async () => {
    const { run, history, archives, path } = app(rotating({ size: 100_000 }), range)
    expect(await run("main.mjs", between(0, 10_000))).toMatchObject(clean)
    expect(await run("main.mjs", between(10_000, 20_000))).toMatchObject(clean)
    expect(gapIn(history(), 20_000)).toBeUndefined()
    const sizes = archives().map((name) => statSync(path(name)).size)
    expect(Math.max(...sizes)).toBeLessThanOrEqual(100_000)
    expect(Math.min(...sizes)).toBeGreaterThan(99_000)
  })

  test("gives a record that is larger than the size a file of its own", async () => {
    const { run, archives, records } = app(
      rotating({ size: 2000 }),
      `for (const length of [1, 5000, 1]) getLogger("app").info("x".repeat(length))`,
    )
    await run()
    const lengths = (name: string) => records(name).map(({ msg }) => msg.length)
    expect([...archives(), "app.log"].map(lengths)).toEqual([[1], [5000], [1]])
  })

  test("keep deletes the oldest of our own archives, and no other file", async () => {
    const others = ["app.log.1", "app.log.2.gz", "app.log-20200101", "app.log.bak", "app2.log"]
    const foreign = [...others, "my-app.log.000001-20200101T000000"]
    const { run, history, archives, path } = app(
      rotating({ size: 10_000, keep: 2 }),
      range,
      Object.fromEntries(foreign.map((name) => [name, "theirs"])),
    )
    await run("main.mjs", between(0, 2000))
    const kept = numbers(history())
    expect(archives()).toHaveLength(2)
    expect(kept).toEqual(kept.map((_, i) => 2000 - kept.length + i))
    expect(foreign.filter((name) => !existsSync(path(name)))).toEqual([])
  })

  test("by time puts an earlier day's file away at the first record", async () => {
    const { run, archives, path, records } = app(rotating({ every: "day" }), range, {
      "app.log": `{"n":0}\n`,
    })
    utimesSync(path("app.log"), new Date(2020, 1), new Date(2020, 1))
    await run("main.mjs", between(1, 3))
    expect([...archives(), "app.log"].map((name) => numbers(records(name)))).toEqual([[0], [1, 2]])
  })
})
