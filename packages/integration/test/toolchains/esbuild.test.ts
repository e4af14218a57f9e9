import { expect, test } from "vitest"
import { bundled } from "./esbuild.ts"

test("a minified bundle of a program that requires the packages logs from an actor", async () => {
  const main = `const { spawn } = require("@log-shout/actor-core"), { getLogger } = require("log-shout")
    spawn((_, logger) => logger.info("required"), { args: [getLogger("app")] })`
  const { run, outfile } = bundled(main, { minify: true })
  expect(await run(outfile)).toEqual({
    code: 0,
    stdout: expect.stringContaining("required"),
    stderr: "",
  })
})
