import { describe, expect, test } from "vitest"
import { app, clean, gapIn, to } from "../support/app.ts"
import { jsonLines, lines } from "../support/child.ts"
import { watchingThreads } from "./support.ts"

const capturing = `const captured = []
  process.stdout.write = (text) => captured.push(text);`

describe("an inline handler", () => {
  test.each([
    ["of its own", to({ out: { type: "stdout", inline: true } })],
    ["from the top level", { defaultFormat: "json", inline: true }],
  ])("%s gives each record to process.stdout.write, and starts no thread", async (_, config) => {
    const { run, report } = app(
      config,
      `${watchingThreads} ${capturing}
       count(getLogger("app"), 0, 100)
       const atOnce = captured.join("")
       await flush()
       await shutdown()
       report({ atOnce, threads: threads.length, ...Object.values(stats())[0] })`,
    )
    expect(await run()).toEqual({ ...clean, stdout: "" })
    expect(gapIn(jsonLines(report().atOnce), 100)).toBeUndefined()
    expect(report()).toMatchObject({ threads: 0, written: 100, dropped: 0 })
  })

  test("writes to the descriptor in other threads", async () => {
    const { run, report } = app(
      { defaultFormat: "json", inline: true },
      `${capturing}
       await spawn((_, log) => log.info("record", { n: 0 }), { args: [getLogger("app")] }).join()
       report(captured)`,
    )
    expect(gapIn(jsonLines((await run()).stdout), 1)).toBeUndefined()
    expect(report()).toEqual([])
  })

  test("keeps the order when configure turns it on and off", async () => {
    const { run } = app(
      { defaultFormat: "json" },
      `for (let round = 0; round < 4; round++) {
         count(getLogger("app"), 50 * round, 50 * (round + 1))
         configure({ config: { defaultFormat: "json", inline: round % 2 === 0 } })
       }`,
    )
    expect(gapIn(jsonLines((await run()).stdout), 200)).toBeUndefined()
  })

  test("does not end the process when its reader has gone", async () => {
    const { run } = app(
      { inline: true },
      `await until(() => (getLogger("app").info("hello"), stats().stdout.lastError))`,
    )
    const { code, stderr } = await run("main.mjs", { shell: `set -o pipefail; "$@" | head -1` })
    expect(code).toBe(0)
    expect(lines(stderr)).toEqual([expect.stringContaining("EPIPE")])
  })
})

describe("on Lambda", () => {
  const env = { AWS_LAMBDA_FUNCTION_NAME: "orders" }

  test("a record is at the descriptor before the call returns", async () => {
    const { run } = app(
      { defaultFormat: "json" },
      `${capturing} count(getLogger("app"), 0, 100); process.kill(process.pid, "SIGKILL")`,
    )
    expect(gapIn(jsonLines((await run("main.mjs", { env })).stdout), 100)).toBeUndefined()
  })

  test("inline: false brings the IO actor back", async () => {
    const { run, report } = app({ inline: false }, `getLogger("app"); report(Actor.count)`)
    await run("main.mjs", { env })
    expect(report()).toBe(2)
  })
})
