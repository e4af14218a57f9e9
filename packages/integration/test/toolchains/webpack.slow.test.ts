import { rmSync } from "node:fs"
import { promisify } from "node:util"
import { expect, test } from "vitest"
import webpack from "webpack"
import { rewriteNullChecks } from "../../../../scripts/bundle/null-checks.mjs"
import { expected, mainOf, project } from "./project.ts"

/** Builds for production with webpack's defaults, and removes everything but the bundle. */
async function bundle(app, entry) {
  const stats = await promisify(webpack)({
    mode: "production",
    target: "node",
    context: app.folder,
    entry,
    output: { path: app.folder, filename: "app.cjs" },
  })
  expect(stats.toJson("errors-warnings")).toMatchObject({ errors: [], warnings: [] })
  for (const folder of ["src", "out", "node_modules"]) {
    rmSync(app.path(folder), { recursive: true, force: true })
  }
}

test("a production bundle has no warnings, and configures, logs and spawns by itself", async () => {
  const app = project("module")
  app.write("src/main.ts", mainOf(["inline", "adapters"]))
  await app.compile({ target: "es2022" })
  await bundle(app, "./out/main.js")
  expect(await app.output("app.cjs")).toEqual([expected.inline, expected.adapters])
})

test("conditions with rewritten null checks keep their meaning through the minifier", async () => {
  const conditions = [
    '!(typeof o === "object" && o !== null && !Array.isArray(o))',
    '!(o !== null && typeof o == "object") || p',
    '!p && typeof o === "object" && o != null',
    '!(typeof o !== "object" || o === null || p)',
    '!(p || o === null || typeof o !== "object")',
    'typeof p === "object" && o !== null',
    '(p || typeof o === "object") && o !== null',
  ]
  const program = `const checks = [${conditions.map((condition) => `(o, p) => ${condition}`)}]
    const values = [null, undefined, {}, [], 0, "text"]
    console.log(JSON.stringify(checks.map((check) => values.map((o) => values.map((p) => check(o, p))))))`
  const app = project("module")
  app.write("original.js", program)
  app.write("src/main.js", rewriteNullChecks(program))
  await bundle(app, "./src/main.js")
  expect(await app.output("app.cjs")).toEqual(await app.output("original.js"))
})
