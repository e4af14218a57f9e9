// Runs the process under test and watches it from outside, so that auditing adds nothing to its
// memory and a hang cannot stop the watch.
import { spawn } from "node:child_process"
import { once } from "node:events"
import { createReadStream, readdirSync } from "node:fs"
import { join } from "node:path"
import { createInterface } from "node:readline"
import type { Readable } from "node:stream"
import { setTimeout as sleep } from "node:timers/promises"
import { fileURLToPath } from "node:url"
import { createGunzip } from "node:zlib"
import { Audit } from "./audit.ts"
import { Random } from "./random.ts"
import { type Ending, REPORTS_FD, type Report, type Vitals } from "./reports.ts"

export interface Plan {
  readonly node: string
  readonly seed: number
  readonly seconds: number
  readonly folder: string
}

export interface Findings {
  readonly audits: readonly Audit[]
  readonly laps: readonly Vitals[]
  /** How many times each kind of thing was done. */
  readonly deeds: ReadonlyMap<string, number>
  readonly faults: readonly string[]
}

/** A lap takes a second or two. */
const HANG_MS = 60_000
const COMPLAINTS_SHOWN = 40

export async function soak(plan: Plan, onLap: (vitals: Vitals) => void): Promise<Findings> {
  const { node, seed, seconds, folder } = plan
  const program = fileURLToPath(new URL("laps.js", import.meta.url))
  const child = spawn(node, ["--expose-gc", program, String(seed), String(seconds)], {
    cwd: folder,
    stdio: ["ignore", "pipe", "pipe", "pipe"],
  })
  const piped = new Audit("stalling pipe", { mayDrop: true })
  const laps: Vitals[] = []
  const endings: Ending[] = []
  const deeds = new Map<string, number>()
  const did = (deed: string, times: number) => deeds.set(deed, (deeds.get(deed) ?? 0) + times)
  // Threads that log while a failed process exits send their records here, and would bury the cause.
  const complaints: string[] = []
  const listening = eachLine(child.stderr as Readable, (line) => {
    if (!line.includes('"msg":"numbered"')) complaints.push(line.slice(0, 300))
  })

  const watchdog = setTimeout(() => child.kill("SIGKILL"), HANG_MS).unref()
  const reading = eachLine(child.stdio[REPORTS_FD] as Readable, (line) => {
    const report = JSON.parse(line) as Report
    if ("ending" in report) endings.push(report.ending)
    else if ("did" in report) did(report.did, report.times)
    else {
      watchdog.refresh()
      laps.push(report.vitals)
      onLap(report.vitals)
    }
  })
  const stalling = readWithStalls(child.stdout as Readable, piped, new Random(seed))
  const [[code, signal], stalls] = await Promise.all([
    once(child, "close"),
    stalling,
    reading,
    listening,
  ])
  clearTimeout(watchdog)
  did("stalls of the pipe", stalls)
  if (code !== 0) {
    const how = child.killed ? `hung for ${HANG_MS / 1000} s` : `ended with ${signal ?? code}`
    const stderr = complaints.slice(-COMPLAINTS_SHOWN).join("\n")
    const fault = `The process ${how} in lap ${laps.length + 1}. Its last words:\n${stderr}`
    return { audits: [], laps, deeds, faults: [fault] }
  }

  const archives = archivesIn(folder)
  did("rotations", archives.length)
  const rotating = new Audit("rotating file", { mayDrop: false })
  for (const name of [...archives, "rotating.log"]) await readFile(join(folder, name), rotating)
  const shaky = new Audit("crashing handler", { mayDrop: true })
  await readFile(join(folder, "shaky.log"), shaky)
  const audits = [rotating, piped, shaky]
  return { audits, laps, deeds, faults: audits.flatMap((audit) => audit.close(endings)) }
}

/** Oldest first. An exit may leave an archive beside its finished compression. */
function archivesIn(folder: string): string[] {
  const names = new Set(readdirSync(folder))
  return [...names]
    .filter((name) => /^rotating\.log\.\d+-\w+(\.gz)?$/.test(name) && !names.has(`${name}.gz`))
    .sort()
}

async function eachLine(input: Readable, onLine: (line: string) => void): Promise<void> {
  await once(createInterface({ input }).on("line", onLine), "close")
}

function readFile(path: string, audit: Audit): Promise<void> {
  const bytes = createReadStream(path)
  return eachLine(path.endsWith(".gz") ? bytes.pipe(createGunzip()) : bytes, (line) =>
    audit.take(line),
  )
}

/** Now and then stops reading, so that the pipe fills. Resolves to how often it did. */
async function readWithStalls(pipe: Readable, audit: Audit, random: Random): Promise<number> {
  let stalls = 0
  let untilStall = random.between(1000, 5000)
  let rest = ""
  for await (const text of pipe.setEncoding("utf8")) {
    const lines = (rest + text).split("\n")
    rest = lines.pop() as string
    for (const line of lines) audit.take(line)
    untilStall -= lines.length
    if (untilStall > 0) continue
    await sleep(random.between(50, 600))
    untilStall = random.between(1000, 30_000)
    stalls++
  }
  if (rest !== "") audit.take(rest)
  return stalls
}
