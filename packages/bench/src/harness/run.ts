// Runs one contender once, as a new process in a new folder.
import { spawnSync } from "node:child_process"
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import type { Contender, Row } from "../rows/row.ts"
import { type Job, SAMPLE_FILE, type Sample } from "../work/job.ts"
import { verifyFile } from "./verify.ts"

export interface Conditions {
  /** The Node binary. */
  readonly node: string
  /** Multiplies every count. */
  readonly scale: number
  readonly pinned: boolean
  readonly nodeFlags?: readonly string[]
}

/** The folder of the built benchmark. */
export const BUILD = fileURLToPath(new URL("..", import.meta.url))

const TIME_LIMIT = 300_000

/** Throws if the contender fails, or if its output is wrong. */
export function runOnce(row: Row, contender: Contender, conditions: Conditions): Sample {
  const planned = { ...row.job, ...contender.job }
  const job: Job = { ...planned, count: Math.ceil(planned.count * conditions.scale) }
  const program = join(contender.build ?? BUILD, `contenders/${contender.program}.js`)
  const [command = "", ...args] = [
    ...(job.isPiped
      ? ["bash", "-o", "pipefail", "-c", `"$@" | cat > ${job.files?.[0]}`, "bash"]
      : []),
    ...(row.pinned || conditions.pinned ? ["taskset", "-c", firstCpu()] : []),
    conditions.node,
    ...(conditions.nodeFlags ?? []),
    program,
    JSON.stringify(job),
  ]
  const cwd = mkdtempSync(join(tmpdir(), "log-shout-bench-"))
  try {
    for (const [name, text] of Object.entries(row.given ?? {})) writeFileSync(join(cwd, name), text)
    const env = plainEnvironment()
    const cpu = childrenCpu()
    const start = performance.now()
    const ended = spawnSync(command, args, { cwd, env, timeout: TIME_LIMIT, killSignal: "SIGKILL" })
    const outside = { time: performance.now() - start, cpu: childrenCpu() - cpu }
    if (ended.error) throw ended.error
    if (ended.status !== 0) {
      throw new Error(`It ended with ${ended.signal ?? ended.status}:\n${ended.stderr}`)
    }
    for (const file of job.files ?? []) verifyFile(join(cwd, file), job)
    return row.wholeProcess ? outside : JSON.parse(readFileSync(join(cwd, SAMPLE_FILE), "utf8"))
  } catch (cause) {
    throw new Error(`${contender.name} failed. ${(cause as Error).message}`, { cause })
  } finally {
    rmSync(cwd, { recursive: true })
  }
}

function fromProc(name: string): string {
  return existsSync(`/proc/self/${name}`) ? readFileSync(`/proc/self/${name}`, "latin1") : ""
}

/** In a container that need not be CPU 0. */
function firstCpu(): string {
  return /Cpus_allowed_list:\s*(\d+)/.exec(fromProc("status"))?.[1] ?? "0"
}

/** The milliseconds that ended children have used, which Linux counts in tens. Elsewhere, NaN. */
function childrenCpu(): number {
  const [user, system] = fromProc("stat")
    .replace(/^.*\) /, "")
    .split(" ")
    .slice(13)
  return (Number(user) + Number(system)) * 10
}

/** Node's own variables skew a run. NODE_EXTRA_CA_CERTS, for one, slows every process's start. */
function plainEnvironment(): NodeJS.ProcessEnv {
  const variables = Object.entries(process.env)
  return Object.fromEntries(variables.filter(([name]) => !/^(NODE|LOG_SHOUT)_/.test(name)))
}
