import * as fs from "node:fs"
import { gunzipSync } from "node:zlib"
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest"
import { FileDestination } from "../../src/handlers/file/destination.ts"
import { isSameFile } from "../../src/handlers/file/file-system.ts"
import { FileLock } from "../../src/handlers/file/lock.ts"
import { frameOf } from "../../src/record/without-logger.ts"
import { jsonLines, project } from "../support/child.ts"

const DAY = 24 * 60 * 60 * 1000

// Rotation ignores a faked `Date`, and these tests need it to follow one.
vi.mock("../../src/handlers/clock.ts", async (original) => ({
  ...(await original<object>()),
  wallClock: () => Date.now(),
}))

afterEach(() => vi.useRealTimers())

/** A folder in which `open` gives destinations that write to app.log, on the test's own thread. */
function folder(files = {}) {
  const base = project(files)
  const warnings = []
  const open = (rotate) => {
    const metrics = { written() {}, keepWaiting: () => true, warn: (why) => warnings.push(why) }
    const spec = { path: base.path("app.log"), format: "json", rotate }
    const destination = new FileDestination(spec, metrics)
    onTestFinished(() => destination.close())
    const log = (...messages) => {
      for (const message of messages) {
        const frame = frameOf({ level: "info", name: "app", message })
        destination.add(frame, 0, frame.length)
        destination.write()
      }
    }
    return { log, close: () => destination.close() }
  }
  const names = (inside = ".") =>
    fs
      .readdirSync(base.path(inside))
      .filter((name) => name.includes(".log"))
      .sort()
  const messages = (name) => {
    const bytes = fs.readFileSync(base.path(name))
    return jsonLines(String(name.endsWith(".gz") ? gunzipSync(bytes) : bytes)).map(({ msg }) => msg)
  }
  const setTime = (name, time) => fs.utimesSync(base.path(name), new Date(time), new Date(time))
  return { ...base, open, names, messages, setTime, warnings }
}

describe("rotation keeps", () => {
  test.each([0o600, 0o664])("the mode %i, in the new file and every archive", async (mode) => {
    const { open, path, names } = folder({ "app.log": "" })
    fs.chmodSync(path("app.log"), mode)
    const file = open({ size: 1, compress: true })
    file.log("a", "b", "c")
    await file.close()
    expect(names().map((name) => fs.statSync(path(name)).mode & 0o777)).toEqual([mode, mode, mode])
  })

  test.runIf(process.getuid?.() === 0)("the owner and group, when root rotates", async () => {
    const { open, path, names } = folder({ "app.log": "" })
    fs.chownSync(path("app.log"), 1234, 5678)
    const file = open({ size: 1, compress: true })
    file.log("a", "b")
    await file.close()
    const owner = { uid: 1234, gid: 5678 }
    expect(names().map((name) => fs.statSync(path(name)))).toMatchObject([owner, owner])
  })

  test("a chain of symbolic links, with the archives beside the file that they lead to", () => {
    const { open, path, names, messages } = folder()
    fs.symlinkSync("current", path("app.log"))
    fs.symlinkSync("volume/real.log", path("current"))
    open({ size: 1 }).log("a", "b", "c")
    expect(fs.readlinkSync(path("app.log"))).toBe("current")
    expect(names("volume").map((name) => messages(`volume/${name}`))).toEqual([["c"], ["a"], ["b"]])
  })

  test("a hard link", () => {
    const { open, path, names, messages } = folder({ "app.log": "" })
    fs.linkSync(path("app.log"), path("other.log"))
    open({ size: 1 }).log("a", "b", "c")
    expect(names().map(messages)).toEqual([["c"], ["a"], ["b"], ["c"]])
  })

  test("away from the file behind a path such as /dev/stdout", () => {
    const { open, path, names, messages } = folder()
    const fd = fs.openSync(path("redirected.log"), "a")
    onTestFinished(() => fs.closeSync(fd))
    fs.symlinkSync(`/dev/fd/${fd}`, path("app.log"))
    open({ size: 1 }).log("a", "b")
    expect(names()).toEqual(["app.log", "redirected.log"])
    expect(messages("redirected.log")).toEqual(["a", "b"])
  })
})

describe("an archive that every makes", () => {
  test.each([
    ["day", "20240305T000000"],
    ["hour", "20240305T120000"],
  ])("is named for the %s that it holds", (every, stamp) => {
    const { open, setTime, names } = folder({ "app.log": "{}\n" })
    setTime("app.log", new Date(2024, 2, 5, 12, 34, 56))
    open({ every }).log("new")
    expect(names()).toEqual(["app.log", `app.log.000001-${stamp}`])
  })

  test("follows a clock that jumps either way, and stays in order", () => {
    const { open, names, messages } = folder()
    const { log } = open({ every: "hour" })
    for (const [n, hour] of [10, 10, 11, 9, 10].entries()) {
      vi.setSystemTime(new Date(2030, 5, 1, hour, 30))
      log(`${n}`)
    }
    expect(names().map((name) => [name, ...messages(name)])).toEqual([
      ["app.log", "4"],
      ["app.log.000001-20300601T100000", "0", "1"],
      ["app.log.000002-20300601T110000", "2"],
      ["app.log.000003-20300601T090000", "3"],
    ])
  })

  test("is made once when two writers share a file that is rotated by copying", () => {
    const { open, path, names, messages } = folder({ "app.log": "" })
    fs.linkSync(path("app.log"), path("link"))
    const [one, other] = [open({ every: "day" }), open({ every: "day" })]
    vi.setSystemTime(Date.now() - 2 * DAY)
    other.log("old")
    vi.useRealTimers()
    fs.utimesSync(path("app.log"), 0, 0)
    one.log("a longer, new one")
    other.log("new too")
    expect(names().map(messages)).toEqual([["a longer, new one", "new too"], ["old"]])
  })
})

describe("maxAge", () => {
  const archive = (serial) => `app.log.00000${serial}-20200101T000000`
  const withAges = (...days) => {
    const base = folder({ "app.log.1": "", "app.log": "" })
    for (const [index, age] of days.entries()) {
      base.write(archive(index + 1), "")
      base.setTime(archive(index + 1), Date.now() - age * DAY)
    }
    base.setTime("app.log.1", 0)
    return base
  }

  test("deletes our own archives by the time of their last record, whatever their names say", () => {
    const { open, names } = withAges(15, 13, 400)
    open({ size: 100, maxAge: 14 * DAY })
    expect(names()).toEqual(["app.log", archive(2), "app.log.1"])
  })

  test("and keep both apply", () => {
    const { open, names } = withAges(3, 2, 15, 1)
    open({ size: 100, maxAge: 14 * DAY, keep: 2 })
    expect(names()).toEqual(["app.log", archive(2), archive(4), "app.log.1"])
  })

  test("applies while nothing is logged, and compression does not make an archive younger", async () => {
    const { open, names } = withAges(13)
    await open({ size: 100, compress: true }).close()
    vi.useFakeTimers()
    open({ size: 100, maxAge: 14 * DAY })
    vi.advanceTimersByTime(DAY - 60_000)
    expect(names()).toContain(`${archive(1)}.gz`)
    vi.advanceTimersByTime(120_000)
    expect(names()).toEqual(["app.log", "app.log.1"])
  })
})

test("a start removes the temporary files of a killed run, also where nothing is left to compress", () => {
  const done = "app.log.000001-20200101T000000.gz"
  const orphan = "app.log.000002-20200101T000000.gz.7-1.tmp"
  const { open, names } = folder({ [done]: "", [`${done}.7-1.tmp`]: "", [orphan]: "" })
  open({ size: 100 })
  expect(names()).toEqual(["app.log", done])
})

test("a lock is removed by its holder, and not by one who has lost it", () => {
  const lockFile = project().path("app.log.lock")
  const slow = new FileLock(lockFile, () => {})
  fs.rmSync(lockFile)
  const next = new FileLock(lockFile, () => {})
  expect([slow.isLost, next.isLost]).toEqual([true, false])
  slow.release()
  expect(fs.existsSync(lockFile)).toBe(true)
  next.release()
  expect(fs.existsSync(lockFile)).toBe(false)
})

test.each([
  ["linux", false],
  ["win32", true],
])("on %s, whether a file with another device number is the same one is %s", (name, isSame) => {
  const platform = vi.spyOn(process, "platform", "get").mockReturnValue(name)
  onTestFinished(() => platform.mockRestore())
  expect(isSameFile({ ino: 5n, dev: 0n }, { ino: 5n, dev: 9n })).toBe(isSame)
  expect(isSameFile({ ino: 6n, dev: 9n }, { ino: 5n, dev: 9n })).toBe(false)
})
