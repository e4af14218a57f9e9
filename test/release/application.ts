import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { transformSync } from "esbuild"
import { afterAll } from "vitest"
import { blocksOf } from "../support/manual.ts"
import { root, succeed } from "../support/run.ts"

export const tarballs = readdirSync(join(root, "release")).map((name) =>
  join(root, "release", name),
)

/** An empty project outside the checkout, removed after the tests of the enclosing group. */
export function application() {
  const folder = mkdtempSync(join(tmpdir(), "application-"))
  afterAll(() => rmSync(folder, { recursive: true, force: true }))
  const write = (name: string, content: string) => writeFileSync(join(folder, name), content)
  write("package.json", '{ "private": true }')
  return {
    folder,
    write,
    run: (...command: string[]) => succeed(folder, command),
    runProgram(name: string, code: string) {
      write(name, code)
      return succeed(folder, [process.execPath, name])
    },
  }
}

/** The README's complete examples, as an ES module and as CommonJS. */
export const readmeExamples = blocksOf("README.md")
  .filter(({ kind }) => kind === "ts run")
  .map(({ place, code }) => {
    const esm = transformSync(code, { loader: "ts", target: "node20" }).code
    const required = esm.replace(
      /^import (?:\* as )?([^"]+) from (".+");$/gm,
      (_, names: string, specifier) =>
        `const ${names.replaceAll(" as ", ": ")} = require(${specifier});`,
    )
    return {
      place,
      esm,
      cjs: `(async () => {\n${required}})()`,
      usesEffect: /[/"]effect["/]/.test(code),
    }
  })

/** Both packages at work: an actor logs through the main thread's handler, and gives a value. */
export const logsFromAnActor = `
  import { spawn } from "@log-shout/actor-core"
  import { getLogger } from "log-shout"
  const actor = spawn((self, logger) => (logger.info("in an actor"), 42), { args: [getLogger("app")] })
  actor.value().then((value) => getLogger("app").info("value", { value }))`
