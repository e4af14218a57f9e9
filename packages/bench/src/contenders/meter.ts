// The stopwatch that every contender uses, inside its own process.
import { existsSync, readFileSync, writeFileSync } from "node:fs"
import { performance } from "node:perf_hooks"
import { setImmediate as nextTurn } from "node:timers/promises"
import { type Job, SAMPLE_FILE, type Sample } from "../work/job.ts"

export type Trial = (job: Job) => Promise<Sample>

const BURST = 1000

/** Runs the trial that the harness asked for, saves its sample and ends the process. */
export async function runTrial(trials: Record<string, Trial>): Promise<never> {
  const job = JSON.parse(process.argv[2] as string) as Job
  const trial = trials[job.trial]
  if (!trial) throw new Error(`No trial is named ${job.trial}.`)
  writeFileSync(SAMPLE_FILE, JSON.stringify(await trial(job)))
  process.exit(0)
}

/** Starts the clocks. The function that it gives reads them, for `count` operations. */
export async function startMeter(): Promise<(count: number) => Required<Pick<Sample, Basic>>> {
  // Node does not count the event loop's idle time until the loop has turned.
  await nextTurn()
  const cpu = process.cpuUsage()
  const loop = performance.eventLoopUtilization()
  const start = performance.now()
  return (count) => {
    const time = performance.now() - start
    const caller = performance.eventLoopUtilization(loop).active
    const { user, system } = process.cpuUsage(cpu)
    const each = (time * 1000) / count
    return { time, caller, cpu: (user + system) / 1000, memory: peakMemory(), each }
  }
}

type Basic = "time" | "caller" | "cpu" | "memory" | "each"

/** Times `work`, which does `count` operations. */
export async function measure(count: number, work: () => unknown): Promise<Sample> {
  const read = await startMeter()
  await work()
  return read(count)
}

/** In MB. On Linux `maxRSS` starts from the parent's peak, so the kernel's own mark is read. */
export function peakMemory(): number {
  if (!existsSync("/proc/self/status")) return process.resourceUsage().maxRSS / 1024
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "latin1"))?.[1]) / 1024
}

/** Calls `step` for each number, and lets the event loop turn as a server's would. */
export async function inBursts(from: number, to: number, step: (n: number) => void): Promise<void> {
  for (let start = from; start < to; start += BURST) {
    burst(start, Math.min(start + BURST, to), step)
    await nextTurn()
  }
}

function burst(from: number, to: number, step: (n: number) => void): void {
  for (let n = from; n < to; n++) step(n)
}
