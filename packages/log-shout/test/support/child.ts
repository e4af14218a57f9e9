import { spawn } from "node:child_process"
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs"
import { tmpdir } from "node:os"
import { dirname, join } from "node:path"
import { fileURLToPath } from "node:url"
import { onTestFinished } from "vitest"

const packageRoot = fileURLToPath(new URL("../..", import.meta.url))

/** How a child process ended, and all that it printed. */
export interface Outcome {
  code: number | null
  signal: NodeJS.Signals | null
  stdout: string
  stderr: string
}

interface RunOptions {
  args?: string[]
  /** Options for Node itself. */
  flags?: string[]
  env?: Record<string, string | undefined>
  /** A shell command line in which `"$@"` is the program, such as `"$@" | head -1`. */
  shell?: string
}

/**
 * A folder, removed after the test, in which programs run as an application's would: they can
 * import log-shout, actor-core and the named development dependencies.
 */
export function project(files: Record<string, string | Uint8Array> = {}, packages: string[] = []) {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), "log-shout-")))
  onTestFinished(() => rmSync(dir, { recursive: true, force: true, maxRetries: 3 }))

  const path = (name: string) => join(dir, name)
  const place = (name: string) => {
    mkdirSync(dirname(path(name)), { recursive: true })
    return path(name)
  }
  const write = (name: string, content: string | Uint8Array) => writeFileSync(place(name), content)
  const read = (name: string) => readFileSync(path(name), "utf8")

  symlinkSync(packageRoot, place("node_modules/log-shout"))
  for (const name of ["@log-shout/actor-core", ...packages]) {
    // The packages that only tests need are linked into the root of the repository.
    const own = join(packageRoot, "node_modules", name)
    const installed = existsSync(own) ? own : join(packageRoot, "../../node_modules", name)
    symlinkSync(installed, place(`node_modules/${name}`))
  }
  for (const [name, content] of Object.entries(files)) write(name, content)

  /** Starts a program. It is killed after the test if it still runs. */
  function start(program = "main.mjs", { args = [], flags = [], env, shell }: RunOptions = {}) {
    const node = [process.execPath, ...flags, program, ...args]
    const [command, ...rest] = shell ? ["bash", "-c", shell, "bash", ...node] : node
    const child = spawn(command as string, rest, {
      cwd: dir,
      env: { ...process.env, NO_COLOR: undefined, FORCE_COLOR: undefined, ...env },
      detached: true,
    })
    const output = { stdout: "", stderr: "" }
    for (const stream of ["stdout", "stderr"] as const) {
      child[stream].setEncoding("utf8").on("data", (text) => {
        output[stream] += text
      })
    }
    let running = true
    const ended = new Promise<Outcome>((resolve, reject) => {
      child.on("error", reject).on("close", (code, signal) => {
        running = false
        resolve({ code, signal, ...output })
      })
    })
    onTestFinished(async () => {
      if (running && child.pid) process.kill(-child.pid, "SIGKILL")
      child.stdout.resume()
      await ended
    })

    /** Resolves once the child has printed `text`, and rejects if it ends without. */
    const printed = (text: string, stream: "stdout" | "stderr" = "stdout") =>
      new Promise<void>((resolve, reject) => {
        const look = () => output[stream].includes(text) && resolve()
        child[stream].on("data", look)
        look()
        ended.then(() => reject(new Error(`Ended without printing ${text}\n${output.stderr}`)))
      })
    return { child, ended, printed }
  }

  return {
    dir,
    path,
    write,
    read,
    start,
    /** Runs a program to its end. */
    run: (program?: string, options?: RunOptions) => start(program, options).ended,
    /** The records of a file in the json format. */
    records: (name: string) => jsonLines(read(name)),
  }
}

/** The lines of a text, without their line breaks. */
export const lines = (text: string) => (text === "" ? [] : text.replace(/\n$/, "").split("\n"))

export const jsonLines = (text: string) => lines(text).map((line) => JSON.parse(line))

/** Where `numbers` first departs from 0, 1, 2 up to `count`; undefined if it never does. */
export function firstGap(numbers: number[], count: number): string | undefined {
  const at = numbers.findIndex((number, index) => number !== index)
  if (at >= 0) return `found ${numbers[at]} where ${at} belongs`
  return numbers.length === count ? undefined : `found ${numbers.length} of ${count}`
}
