import { readFileSync } from "node:fs"
import { expect, test } from "vitest"
import { announcedDrops, app, file, gapIn, to } from "../support/app.ts"
import { firstGap, jsonLines, lines } from "../support/child.ts"
import { startingThreadsWith } from "./support.ts"

/** Lets the ten seconds that a thread has to start pass in half a second. */
const fastClock = { "fast.cjs": "const { uptime } = process; process.uptime = () => 20 * uptime()" }
const failingThreads = [...startingThreadsWith('throw new Error("no");'), "--require", "./fast.cjs"]

test("a million records reach two files before process.exit(3), which keeps its code", async () => {
  const { run, path, read } = app(
    to({ a: file("a.log"), b: file("b.log") }, { defaultFormat: "text" }),
    `const log = getLogger("app")
       for (let n = 0; n < 1_000_000; n++) log.info(String(n))
       process.exit(3)`,
  )
  expect(await run()).toMatchObject({ code: 3, stderr: "" })
  const numbers = lines(read("a.log")).map((line) => Number(line.slice(line.lastIndexOf(" "))))
  expect(firstGap(numbers, 1_000_000)).toBeUndefined()
  expect(readFileSync(path("b.log")).equals(readFileSync(path("a.log")))).toBe(true)
})

test.each([
  ["fits its buffer loses nothing", "1MB", 0],
  ["fills its buffer goes on, and counts its drops", "32KB", expect.toSatisfy((n) => n > 0)],
])(
  "after an IO actor failed to start, a blocked caller that %s",
  async (_, bufferSize, dropped) => {
    const { run, records, report } = app(
      to({ out: file("app.log", { bufferSize }) }),
      `count(getLogger("app"), 0, 2000)
     report(stats().out.dropped)
     process.exit(3)`,
      fastClock,
    )
    expect((await run("main.mjs", { flags: failingThreads })).code).toBe(3)
    expect(report()).toEqual(dropped)
    expect(gapIn(records("app.log"), 2000 - report())).toBeUndefined()
    expect(announcedDrops(records("app.log"))).toBe(report())
  },
)

test("the records of a custom handler whose thread never starts go to stderr at exit", async () => {
  const { run } = app(
    to({ sink: { type: "custom", module: "./handler.mjs" } }),
    `count(getLogger("app"), 0, 3); process.exit()`,
    fastClock,
  )
  const { code, stderr } = await run("main.mjs", { flags: failingThreads })
  const [notice, ...records] = lines(stderr)
  expect([code, notice]).toEqual([0, expect.stringContaining('"sink" has a problem')])
  expect(gapIn(jsonLines(records.join("\n")), 3)).toBeUndefined()
})
