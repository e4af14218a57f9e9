import { rmSync } from "node:fs"
import { buildSync } from "esbuild"
import { describe, expect, test } from "vitest"
import { expectedOf, mainOf, project } from "./project.ts"

/** Bundles a main module, and removes everything else. */
function bundled(main, { format = "esm", ...options }, files = {}) {
  const app = project("module")
  for (const [name, text] of Object.entries({ ...files, "main.ts": main }))
    app.write(`src/${name}`, text)
  const outfile = app.path(format === "esm" ? "app.mjs" : "app.cjs")
  const entryPoints = [app.path("src/main.ts")]
  buildSync({
    entryPoints,
    outfile,
    format,
    bundle: true,
    platform: "node",
    target: "node20",
    logLevel: "error",
    ...options,
  })
  for (const folder of ["src", "node_modules"]) rmSync(app.path(folder), { recursive: true })
  return { ...app, outfile }
}

test.each([
  { format: "esm", keepNames: true },
  { format: "cjs", minify: true },
  { format: "esm", minify: true, keepNames: true },
  { format: "cjs", minify: true, keepNames: true, sourcemap: true, target: "es2021" },
])("a bundle made with %j logs and spawns with no other file", async (options) => {
  const parts = ["inline", "disposal"]
  const { output, outfile } = bundled(mainOf(parts), options)
  const flags = options.sourcemap ? ["--enable-source-maps"] : []
  expect(await output(...flags, outfile)).toEqual(expectedOf(parts))
})

test("a bundle of a program that requires the packages works too", async () => {
  const main = `const { spawn } = require("@log-shout/actor-core"), { getLogger } = require("log-shout")
    spawn((_, logger) => logger.info("required"), { args: [getLogger("app")] })`
  const { run, outfile } = bundled(main, { minify: true })
  expect(await run(outfile)).toEqual({
    code: 0,
    stdout: expect.stringContaining("required"),
    stderr: "",
  })
})

describe("a shared module inside a bundle", () => {
  const moduleOf = (value) => `import { shareModule } from "@log-shout/actor-core"
    export default shareModule(import.meta.url, { run: () => ${value} }).run`
  const files = { "one.ts": moduleOf(1), "two.ts": moduleOf(2) }
  const mainWhen = (condition) => `import { Actor, spawn } from "@log-shout/actor-core"
    import one from "./one.ts"
    import two from "./two.ts"
    const values = () => Promise.all([one, two].map((body) => spawn(body).value()))
    if (${condition}) values().then((all) => console.log(JSON.stringify(all)))`

  test("is loaded from the bundle, apart from others that use the same names", async () => {
    const { output, outfile } = bundled(mainWhen("Actor.isMain"), {}, files)
    expect(await output(outfile)).toEqual([1, 2])
  })

  test.each([
    ["would run the program again", {}, /A bundle is one module/],
    ["has no import.meta", { format: "cjs" }, /a CommonJS bundle has no import\.meta/],
    [
      "names a file that is not there",
      { define: { "import.meta.url": '"file:///app/one.js"' } },
      /keep it out of the bundle/,
    ],
  ])("says what to do if it %s", async (_, options, advice) => {
    const { run, outfile } = bundled(mainWhen("true"), options, files)
    expect(await run(outfile)).toMatchObject({ code: 1, stderr: expect.stringMatching(advice) })
  })
})
