import { spawn } from "node:child_process"
import { once } from "node:events"
import { text } from "node:stream/consumers"
import { fileURLToPath } from "node:url"
import { onTestFinished } from "vitest"

/** Gives a function that runs one exported function of `module` as a process of its own. */
export function scenariosIn(module: URL, flags: string[] = []) {
  const main = fileURLToPath(new URL("fixtures/run-scenario.mjs", import.meta.url))
  return async (name: string) => {
    const child = spawn(process.execPath, [...flags, main, module.href, name])
    onTestFinished(() => void child.kill("SIGKILL"))
    const [stdout, stderr, [code]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, "close"),
    ])
    return { stdout, stderr, code }
  }
}

/** The result of a scenario that prints these lines and nothing else, and ends by itself. */
export const printed = (...lines: string[]) => ({
  stdout: lines.map((line) => `${line}\n`).join(""),
  stderr: "",
  code: 0,
})
