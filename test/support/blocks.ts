// Checks the code blocks of a manual: TypeScript compiles and runs, and configurations are valid.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { afterAll, expect } from "vitest"
import { root, run, succeed, tool } from "./run.ts"

// Inside the integration package, a block can import our packages and every framework that we test.
const cache = join(root, "packages/integration/.cache")
mkdirSync(cache, { recursive: true })

/** A folder for the manual's code blocks, which is removed after the tests of the importing file. */
export const scratch = mkdtempSync(join(cache, "manual-"))
afterAll(() => rmSync(scratch, { recursive: true, force: true }))

/** Gives each block a folder of its own, named after its page and line. */
function save({ place, code, files = [] }, name) {
  const folder = join(scratch, place.replace(/\W/g, "_"))
  mkdirSync(folder, { recursive: true })
  for (const file of [...files, { name, code }]) writeFileSync(join(folder, file.name), file.code)
  return folder
}

export async function expectToTypeCheck(blocks) {
  const typed = blocks.filter(({ kind }) => /^(ts|typescript)\b/.test(kind))
  expect(typed.length).toBeGreaterThan(0)
  for (const block of typed) save(block, "main.ts")
  const compilerOptions = {
    noEmit: true,
    moduleDetection: "force",
    // A block may name a value just to show it, and may use all of TypeScript's syntax.
    noUnusedLocals: false,
    noUnusedParameters: false,
    erasableSyntaxOnly: false,
  }
  const settings = { extends: join(root, "tsconfig.base.json"), compilerOptions }
  writeFileSync(join(scratch, "tsconfig.json"), JSON.stringify(settings))
  expect(await run(scratch, [tool("tsc")])).toMatchObject({ code: 0, output: "" })
}

/** Runs a block that must succeed, and gives its stdout. */
export const runBlock = (block) =>
  succeed(save(block, "main.ts"), [process.execPath, "--import", "tsx", "main.ts"])

export const isConfiguration = ({ kind, code }) =>
  /^ya?ml/.test(kind) &&
  /^(default[A-Z]\w+|extraHandlers|loggers|redact|limits|flushOnSignals|fields|inline):/m.test(code)

/** Gives what `log-shout check` says of a block. */
export function checkConfiguration(block) {
  // An address is valid text for any variable that has no default. Checking connects to nothing.
  const variables = [...block.code.matchAll(/\$\{(\w+)\}/g)].map(([, name]) => [
    name,
    "http://a.test",
  ])
  const check = [process.execPath, join(root, "packages/log-shout/dist/cli.js"), "check"]
  return succeed(save(block, "log_shout.yml"), check, Object.fromEntries(variables))
}
