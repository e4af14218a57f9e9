import { execFile } from "node:child_process"
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs"
import { tmpdir } from "node:os"
import { dirname, join } from "node:path"
import { expect, onTestFinished } from "vitest"

const repository = join(import.meta.dirname, "../../../..")
const fixtures = join(import.meta.dirname, "fixtures")
const packages = { "@log-shout/actor-core": "actor-core", "log-shout": "log-shout" }

/** What each fixture's function gives, whatever has compiled it. */
export const expected = {
  inline: {
    sent: 41,
    value: ["b", { spare: true }, "nested"],
    refused: "IsolationError",
    thrown: true,
    job: 2,
    logged: ["from an inline job", "from main"],
  },
  adapters: [
    { name: "Orders", msg: "Listed", requestId: "r-17" },
    { name: "http", msg: "Request completed", requestId: "r-17" },
  ],
  disposal: ["second", "first", "in disposal", "in the block"],
  modules: { point: 10, job: 20, imported: [30, false], handled: "10 from a shared job\n" },
}
type Part = keyof typeof expected

export const expectedOf = (parts: Part[]) => parts.map((part) => expected[part])

export const importsOf = (parts: Part[]) =>
  parts.map((part) => `import { ${part} } from "./${part}.ts"\n`).join("")

/** An expression that runs the fixtures in turn. */
export const resultsOf = (parts: Part[], handler = "./src/handler.ts") =>
  `[${parts.map((part) => `await ${part}(${part === "modules" ? `"${handler}"` : ""})`)}]`

export const mainOf = (parts: Part[], handler?: string) =>
  `${importsOf(parts)}
  async function main() { console.log(JSON.stringify(${resultsOf(parts, handler)})) }
  void main()`

/** A user's project for one test: the fixtures in src/, both packages and `tools` installed. */
export function project(type: "module" | "commonjs", tools: string[] = []) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "a project ")))
  const stop = new AbortController()
  onTestFinished(() => {
    stop.abort()
    rmSync(folder, { recursive: true, force: true })
  })
  const path = (name: string) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    return join(folder, name)
  }
  const write = (name: string, text: string) => writeFileSync(path(name), text)

  write("package.json", JSON.stringify({ type }))
  for (const name of readdirSync(fixtures)) {
    const text = readFileSync(join(fixtures, name), "utf8")
    write(`src/${name}`, type === "module" ? text : text.replace("import.meta.url", "__filename"))
  }
  // Copied, since tools treat a linked package as part of the project.
  for (const [name, source] of Object.entries(packages)) {
    for (const part of ["package.json", "dist"]) {
      const to = path(`node_modules/${name}/${part}`)
      const filter = (file: string) => !file.endsWith("types")
      cpSync(join(repository, "packages", source, part), to, { recursive: true, filter })
    }
  }
  for (const tool of tools) {
    symlinkSync(join(repository, "node_modules", tool), path(`node_modules/${tool}`), "junction")
  }

  /** Runs Node in the project, with none of this test runner's environment. */
  const run = (...args: string[]) =>
    new Promise<{ code: unknown; stdout: string; stderr: string }>((resolve) => {
      const env = { PATH: process.env.PATH, NO_COLOR: "1" }
      execFile(
        process.execPath,
        args,
        { cwd: folder, env, signal: stop.signal },
        (error, stdout, stderr) =>
          resolve({ code: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
      )
    })

  /** The JSON that a program prints. It must end by itself, with nothing on stderr. */
  const output = async (...args: string[]) => {
    const { code, stdout, stderr } = await run(...args)
    expect({ code, stderr }).toEqual({ code: 0, stderr: "" })
    return JSON.parse(stdout)
  }

  /** Compiles src/ to out/ with tsc. */
  const compile = async (options: object) => {
    const compilerOptions = {
      module: "nodenext",
      outDir: "out",
      rootDir: "src",
      noCheck: true,
      rewriteRelativeImportExtensions: true,
      ...options,
    }
    write("tsconfig.json", JSON.stringify({ compilerOptions, include: ["src"] }))
    const tsc = join(repository, "node_modules/typescript/bin/tsc")
    expect(await run(tsc)).toEqual({ code: 0, stdout: "", stderr: "" })
  }

  return { folder, path, write, run, output, compile }
}
