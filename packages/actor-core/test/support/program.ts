import { spawn } from "node:child_process"
import { once } from "node:events"
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { text } from "node:stream/consumers"
import { fileURLToPath } from "node:url"
import { onTestFinished } from "vitest"

const cache = fileURLToPath(new URL("../../.cache", import.meta.url))

/**
 * Writes `files` to a new folder inside this package, where they can import it by name, and runs
 * `command` there. In the command, `node` is the Node that runs the tests.
 */
export async function runProgram(files: Record<string, string>, command = "node main.mjs") {
  const cwd = mkdtempSync(join(cache, "program-"))
  for (const [name, source] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, name)), { recursive: true })
    writeFileSync(join(cwd, name), source)
  }
  const env = { PATH: `${dirname(process.execPath)}:${process.env.PATH}` }
  const child = spawn("sh", ["-c", command], {
    cwd,
    env,
    detached: true,
    stdio: ["ignore", "pipe", "pipe"],
  })
  onTestFinished(() => {
    if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid, "SIGKILL")
    rmSync(cwd, { recursive: true })
  })
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ])
  return { stdout, stderr, code }
}

/** The first line of most programs. */
export const imports = `import { Actor, Pool, Port, shareModule, spawn } from "@log-shout/actor-core";`
