import { join } from "node:path"
import { describe, expect, test } from "vitest"
import { app, clean, file, gapIn, prelude, to } from "../../packages/log-shout/test/support/app.ts"
import { jsonLines, lines, project } from "../../packages/log-shout/test/support/child.ts"
import { root } from "../support/run.ts"

const bin = join(root, ".cache/runtimes/bin")

/** Neither runtime may look for updates, send reports or install packages. */
const env = { DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1", BUN_ENABLE_CRASH_REPORTING: "0" }

describe.each([
  ["Deno", `"${bin}/deno" run --allow-all --no-remote --node-modules-dir=manual main.mjs`],
  ["Bun", `"${bin}/bun" --no-install main.mjs`],
])("on %s", (_, command) => {
  const options = { shell: command, env }

  test.each([
    ["a socket", command],
    ["a pipe", `set -o pipefail; ${command} | cat`],
  ])("records and console.log reach stdout as %s", async (_, shell) => {
    const { run, records } = app(
      to({ screen: { type: "stdout" }, out: file() }),
      `count(getLogger("app"), 0, 1000)
       await flush()
       console.log(JSON.stringify({ n: 1000 }))
       count(getLogger("app"), 1001, 2000)`,
    )
    const outcome = await run("main.mjs", { shell, env })
    expect(outcome).toMatchObject(clean)
    expect(gapIn(jsonLines(outcome.stdout), 2000)).toBeUndefined()
    expect(records("app.log")).toHaveLength(1999)
  })

  test("a line is written with no configuration", async () => {
    const { run } = project({ "main.mjs": `${prelude} getLogger("app").info("Hello")` })
    const outcome = await run("main.mjs", options)
    expect(outcome).toMatchObject(clean)
    expect(lines(outcome.stdout)).toEqual([expect.stringMatching(/I -- app: Hello$/)])
  })

  test("process.exit loses nothing and keeps its code", async () => {
    const { run, records } = app(
      to({ out: file() }),
      `count(getLogger("app"), 0, 50_000); process.exit(3)`,
    )
    expect(await run("main.mjs", options)).toMatchObject({ code: 3, stderr: "" })
    expect(gapIn(records("app.log"), 50_000)).toBeUndefined()
  })

  test("an actor logs to a custom handler, and shutdown resolves", async () => {
    const { run, records, report } = app(
      to({ sink: { type: "custom", module: "./sink.mjs" } }),
      `await spawn((_, log) => log.info("record", { n: 0 }), { args: [getLogger("app")] }).join()
       await shutdown()
       report(stats().sink.written)`,
      {
        "sink.mjs": `import { appendFileSync } from "node:fs"
          export default () => ({ write: (all) => appendFileSync("app.log", all[0].line + "\\n") })`,
      },
    )
    expect(await run("main.mjs", options)).toMatchObject(clean)
    expect(gapIn(records("app.log"), 1)).toBeUndefined()
    expect(report()).toBe(1)
  })
})
