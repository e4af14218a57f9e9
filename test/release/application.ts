import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { basename, join } from "node:path"
import { transformSync } from "esbuild"
import { afterAll } from "vitest"
import workspace from "../../package.json" with { type: "json" }
import { blocksOf } from "../support/manual.ts"
import { root, succeed, tool } from "../support/run.ts"

export const allTarballs = readdirSync(join(root, "release")).map((name) =>
  join(root, "release", name),
)

/** What a user of log-shout installs: all but the cluster. */
export const tarballs = allTarballs.filter((file) => !basename(file).includes("cluster"))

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

/** The paths of everything that is installed in a project. */
export function installedIn(folder: string): string[] {
  const entries = readdirSync(join(folder, "node_modules"), {
    recursive: true,
    withFileTypes: true,
  })
  return entries.map((entry) => join(entry.parentPath, entry.name))
}

/** Matches the folder of a package that a user of log-shout alone must not get. */
export const HEAVY_PACKAGE =
  /(node_modules\/(@?effect|@?redis|@log-shout\/cluster)|packages\/cluster)$/

export const installers = {
  npm: ["npm", "install", "--no-audit", "--no-fund"],
  pnpm: [...workspace.scripts.pnpm.split(" "), "add"],
}

/** With `skipLibCheck` off, so that a declaration which names something missing is an error. */
export const typeCheck = [
  tool("tsc"),
  ..."--noEmit --strict --module nodenext --target es2023 --types node --typeRoots".split(" "),
  join(root, "node_modules/@types"),
]

/** The README's complete examples that need no cluster, as an ES module and as CommonJS. */
export const readmeExamples = blocksOf("README.md")
  .filter(({ kind, code }) => kind === "ts run" && !code.includes("@log-shout/cluster"))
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
