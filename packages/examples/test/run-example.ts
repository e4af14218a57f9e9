import { execFile } from "node:child_process"
import { mkdtempSync, readFileSync, rmSync } from "node:fs"
import { createRequire } from "node:module"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { fileURLToPath, pathToFileURL } from "node:url"
import { promisify } from "node:util"
import { expect, onTestFinished } from "vitest"

const tsx = pathToFileURL(createRequire(import.meta.url).resolve("tsx")).href

/** Runs a program under src/ in an empty folder. It must end with code 0 and a silent stderr. */
export async function runExample(program: string, env: Record<string, string> = {}) {
  const cwd = mkdtempSync(join(tmpdir(), "example-"))
  const stop = new AbortController()
  onTestFinished(() => {
    stop.abort()
    rmSync(cwd, { recursive: true, force: true })
  })
  const file = fileURLToPath(new URL(`../src/${program}`, import.meta.url))
  const { stdout, stderr } = await promisify(execFile)(process.execPath, ["--import", tsx, file], {
    cwd,
    env: { ...process.env, ...env },
    signal: stop.signal,
  })
  expect(stderr).toBe("")

  const path = (name: string) => join(cwd, name)
  const read = (name: string) => readFileSync(path(name), "utf8")
  const records = (name: string) =>
    read(name)
      .trimEnd()
      .split("\n")
      .map((line) => JSON.parse(line))
  return { stdout, path, read, records }
}
