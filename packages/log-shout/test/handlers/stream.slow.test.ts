import { once } from "node:events"
import { describe, expect, test } from "vitest"
import { app, file, gapIn, groupBy, to } from "../support/app.ts"
import { jsonLines, lines } from "../support/child.ts"

/** A child's stdout is a socket if Node spawned it, and a pipe in a shell's pipeline. */
const kinds = [
  ["socket", undefined],
  ["pipe", `set -o pipefail; "$@" | cat`],
] as const

describe.each(kinds)("stdout as a %s whose reader stalls", (_, shell) => {
  test("delays exit by shutdownTimeout only, and is named", async () => {
    const { start, records } = app(
      to({ stuck: { type: "stdout", bufferSize: "16MB" }, out: file() }, { shutdownTimeout: 300 }),
      `count(getLogger("app"), 0, 50_000); process.exit(3)`,
    )
    const { child, ended, printed } = start("main.mjs", {
      shell: shell && `"$@" > >(cat); exit $?`,
    })
    child.stdout.pause()
    const [[code]] = await Promise.all([once(child, "exit"), printed("\n", "stderr")])
    expect(code).toBe(3)
    child.stdout.resume()
    expect(lines((await ended).stderr)).toEqual([
      expect.stringMatching(/^log-shout: Handler "stuck" made no progress for 300 ms/),
    ])
    expect(gapIn(records("app.log"), 50_000)).toBeUndefined()
  })
})

test.each([
  ["stdout", undefined, ""],
  ["stdout and stderr", `exec "$@" 2>&1`, ""],
  ["stdout, with a late exit listener,", undefined, `process.on("exit", () => {})`],
])(
  "exit keeps its code when %s is a stalled socket that a child has made blocking",
  async (_, shell, last) => {
    const { start } = app(
      to({ stuck: { type: "stdout", bufferSize: "16MB" } }, { shutdownTimeout: 300 }),
      `import { spawnSync } from "node:child_process"
     getLogger("app").fatal("up")
     await until(() => stats().stuck.written === 1 && process.stderr)
     spawnSync("true", { stdio: ["ignore", "inherit", "ignore"] })
     count(getLogger("app"), 0, 50_000)
     ${last}
     process.exit(3)`,
    )
    const { child, ended } = start("main.mjs", { shell })
    child.stdout.pause()
    expect(await once(child, "exit")).toEqual([3, null])
    child.stdout.resume()
    const { stderr } = await ended
    if (!shell) expect(stderr).toContain(`"stuck" made no progress`)
  },
)

test("lines never mix when processes and handlers share a pipe", async () => {
  const { run } = app(
    {
      ...to({ out: { type: "stdout" }, err: { type: "stderr" } }),
      loggers: { a: { handlers: ["out"] }, b: { handlers: ["err"] } },
    },
    `for (let n = 0; n < 10_000; n++) {
       for (const name of "ab") getLogger(name).info("x".repeat(n % 700), { n, by: process.pid + name })
     }`,
  )
  const { stdout } = await run("main.mjs", { shell: `{ "$@" & "$@"; wait; } 2>&1 | cat` })
  const writers = [...groupBy(jsonLines(stdout), "by").values()]
  expect(writers.map((records) => gapIn(records, 10_000))).toEqual(Array(4).fill(undefined))
})
