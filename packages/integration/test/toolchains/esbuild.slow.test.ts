import { describe, expect, test } from "vitest"
import { bundled } from "./esbuild.ts"
import { expectedOf, mainOf } from "./project.ts"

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
