import { existsSync } from "node:fs"
import { describe, expect, test, vi } from "vitest"
import { announcedDrops, app, clean, file, gapIn, numbers, to } from "../support/app.ts"
import { jsonLines, lines } from "../support/child.ts"

/** A child's stdout is a socket if Node spawned it, and a pipe in a shell's pipeline. */
const kinds = [
  ["socket", undefined],
  ["pipe", `set -o pipefail; "$@" | cat`],
] as const

const appears = (path: string) =>
  vi.waitUntil(() => existsSync(path), { timeout: 100_000, interval: 5 })

describe.each(kinds)("stdout as a %s whose reader stalls", (_, shell) => {
  test("holds the caller back in bounded memory, and loses and tears nothing", async () => {
    const { start, path, report } = app(
      to({ out: { type: "stdout", bufferSize: "64KB" } }),
      `const log = getLogger("app")
       spawn(async (self, log) => {
         for (let n = 0; n < 20_000; n++) log.info("日本語🙂".repeat(n % 997 ? 10 : 9000), { n })
       }, { args: [log] })
       let most = 0
       await until(() => (most = stats().out.queuedBytes) > 32_000 && stats().out.written > 0)
       fs.writeFileSync("full", "")
       await until(() => {
         most = Math.max(most, stats().out.queuedBytes)
         return stats().out.written === 20_000
       })
       report({ most, ...stats().out })`,
    )
    const { child, ended } = start("main.mjs", { shell })
    child.stdout.pause()
    await appears(path("full"))
    child.stdout.resume()
    const outcome = await ended
    expect(outcome).toMatchObject(clean)
    const records = jsonLines(outcome.stdout)
    expect(gapIn(records, 20_000)).toBeUndefined()
    expect(records.filter(({ msg }) => !/^(日本語🙂)+$/.test(msg))).toEqual([])
    expect(report().dropped).toBe(0)
    expect(report().most).toBeLessThanOrEqual(64 * 1024)
  })

  test("with overflow: drop, drops the newest, counts them and says so afterwards", async () => {
    const { start, path, report } = app(
      to({ out: { type: "stdout", bufferSize: "16KB", overflow: "drop" } }),
      `count(getLogger("app"), 0, 50_000)
       fs.writeFileSync("logged", "")
       await flush()
       report(stats().out)`,
    )
    const { child, ended } = start("main.mjs", { shell })
    child.stdout.pause()
    await appears(path("logged"))
    child.stdout.resume()
    const records = jsonLines((await ended).stdout)
    const { written, dropped } = report()
    const kept = numbers(records)
    expect(dropped).toBeGreaterThan(0)
    expect(written + dropped).toBe(50_000)
    expect(kept).toHaveLength(written)
    expect(kept).toEqual([...new Set([0, ...kept])].sort((a, b) => a - b))
    expect(announcedDrops(records)).toBe(dropped)
  })
})

test("when the reader has gone there is one notice, and the file gets everything", async () => {
  const { run, records, report } = app(
    to({ screen: { type: "stdout" }, out: file() }),
    `count(getLogger("app"), 0, 100_000)
     report(await failure(flush()))`,
  )
  const { code, stdout, stderr } = await run("main.mjs", {
    shell: `set -o pipefail; "$@" | head -1`,
  })
  expect(code).toBe(0)
  expect(gapIn(jsonLines(stdout), 1)).toBeUndefined()
  expect(lines(stderr)).toEqual([expect.stringMatching(/^log-shout: Handler "screen" .*EPIPE/)])
  expect(gapIn(records("app.log"), 100_000)).toBeUndefined()
  expect(report()).toEqual({ handler: "screen", message: expect.stringContaining("EPIPE") })
})
