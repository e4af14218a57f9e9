import { readFileSync } from "node:fs"
import { expect, test } from "vitest"
import { expectedOf, importsOf, project, resultsOf } from "./project.ts"

const all = ["inline", "disposal", "modules", "adapters"]

const suiteOf = (parts, handler?) => `${importsOf(parts)}
  test("everything works", async () => {
    expect(${resultsOf(parts, handler)}).toStrictEqual(${JSON.stringify(expectedOf(parts))})
  }, 120_000)`

function expectCoverage({ path }) {
  const summary = JSON.parse(readFileSync(path("coverage/coverage-summary.json"), "utf8"))
  const inline = Object.keys(summary).find((file) => /inline\.[jt]s$/.test(file))
  expect(summary[inline].lines.covered).toBeGreaterThan(10)
}

test.each([
  ["forks, with coverage", all, ["--coverage", "--coverage.reporter=json-summary"]],
  ["threads", ["inline"], ["--pool=threads"]],
])("everything works under vitest in %s", async (_, parts, flags) => {
  const app = project("module", ["vitest", "@vitest/coverage-v8"])
  app.write("src/all.test.ts", suiteOf(parts))
  // Only vite resolves an import that has no extension.
  app.write(
    "src/shared.ts",
    readFileSync(app.path("src/shared.ts"), "utf8").replace("scale.ts", "scale"),
  )
  const { code, stdout, stderr } = await app.run(
    "node_modules/vitest/vitest.mjs",
    "run",
    "--globals",
    ...flags,
  )
  expect({ code, stderr }, stdout).toEqual({ code: 0, stderr: "" })
  if (flags.includes("--coverage")) expectCoverage(app)
})

const jest = [
  "node_modules/jest/bin/jest.js",
  "--no-cache",
  "--detectOpenHandles",
  "--testMatch=**/out/*.test.js",
]

test("everything works under jest as it comes, in file after file, with istanbul's counters", async () => {
  const app = project("commonjs", ["jest", "tsx"])
  app.write("src/first.test.ts", suiteOf(["inline", "disposal", "adapters"]))
  // Actors compile this handler's TypeScript with tsx.
  app.write("src/second.test.ts", suiteOf(["modules"], "./src/handler.ts"))
  await app.compile({ target: "es2022", module: "commonjs" })
  const { code, stdout, stderr } = await app.run(
    ...jest,
    "--coverage",
    "--coverageReporters=json-summary",
  )
  expect(code, stderr).toBe(0)
  expect(stderr).toMatch(/Tests: +2 passed/)
  expect(stdout + stderr).not.toMatch(/open handle|did not exit|Warning/)
  expectCoverage(app)
})

test("everything works under jest with ES modules", async () => {
  const app = project("module", ["jest"])
  app.write("src/all.test.ts", suiteOf(all, "./out/handler.js"))
  await app.compile({ target: "es2022" })
  const { code, stdout, stderr } = await app.run(
    "--experimental-vm-modules",
    ...jest,
    "--transform={}",
  )
  expect(code, stderr).toBe(0)
  expect(stdout + stderr).not.toMatch(/open handle|did not exit/)
})
