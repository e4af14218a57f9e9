import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs"
import { tmpdir } from "node:os"
import { dirname, join } from "node:path"
import { expect, onTestFinished, test } from "vitest"
import { root, run, tool } from "./support/run.ts"

/** Each package's folders, from the lowest layer up. */
const layers = {
  "actor-core": ["sharing", "transport", "port", "actor", "patterns"],
  "log-shout": ["record", "format", "handlers", "io", "runtime", "logger", "config", "layers"],
  cluster: ["data", "store", "caller", "host", "transport"],
}

/** Lints source files that each import one thing, and gives the rule that each file breaks. */
async function lint(imports: Record<string, string>) {
  const folder = mkdtempSync(join(tmpdir(), "layers-"))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  cpSync(join(root, ".oxlintrc.json"), join(folder, ".oxlintrc.json"))
  for (const [file, specifier] of Object.entries(imports)) {
    mkdirSync(dirname(join(folder, file)), { recursive: true })
    writeFileSync(join(folder, file), `import { a } from "${specifier}"\nexport const b = a\n`)
  }
  const { stdout } = await run(folder, [tool("oxlint"), "--format=json"])
  const found: Array<{ filename: string; code: string }> = JSON.parse(stdout).diagnostics
  return Object.fromEntries(found.map(({ filename, code }) => [filename, code]))
}

test.each(Object.entries(layers))(
  "in %s the linter rejects just the imports that point up",
  async (name, order) => {
    const imports: Record<string, string> = {}
    const rejected: Record<string, string> = {}
    for (const [height, from] of order.entries()) {
      const targets = [...order.map((to) => `../${to}/a.ts`), "../index.ts"]
      for (const [targetHeight, target] of targets.entries()) {
        const file = `packages/${name}/src/${from}/to-${targetHeight}.ts`
        imports[file] = target
        if (targetHeight > height) rejected[file] = "eslint(no-restricted-imports)"
      }
    }
    expect(await lint(imports)).toEqual(rejected)
  },
)

test("the linter rejects Effect below the configuration, and cycles", async () => {
  expect(
    await lint({
      "packages/log-shout/src/config/a.ts": "effect/Schema",
      "packages/log-shout/src/logger/a.ts": "effect/Effect",
      "packages/actor-core/src/patterns/deeper/a.ts": "effect",
      "packages/actor-core/src/port/one.ts": "./two.ts",
      "packages/actor-core/src/port/two.ts": "./one.ts",
    }),
  ).toEqual({
    "packages/log-shout/src/logger/a.ts": "eslint(no-restricted-imports)",
    "packages/actor-core/src/patterns/deeper/a.ts": "eslint(no-restricted-imports)",
    "packages/actor-core/src/port/one.ts": "import(no-cycle)",
    "packages/actor-core/src/port/two.ts": "import(no-cycle)",
  })
})

test.each(Object.keys(layers))("every folder of %s has its place in the linter's rules", (name) => {
  const rules = readFileSync(join(root, ".oxlintrc.json"), "utf8")
  const folders = readdirSync(join(root, "packages", name, "src"), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => `packages/${name}/src/${entry.name}/**`)
  expect(folders.filter((folder) => !rules.includes(folder))).toEqual([])
})
