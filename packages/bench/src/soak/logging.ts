// The logging half of a lap. Its records are audited from outside the process.
import { once } from "node:events"
import { setTimeout as sleep } from "node:timers/promises"
import { fileURLToPath } from "node:url"
import { Worker } from "node:worker_threads"
import { type Actor, type Pool, RemoteError, spawn } from "@log-shout/actor-core"
import { configure, flush, HandlerError, reopen } from "log-shout"
import { type Finale, logRecords, scribe } from "./bodies.ts"
import { countOf, newTally, type Tally } from "./numbered.ts"
import type { Random } from "./random.ts"
import { did, PLANNED_FAILURE, report } from "./reports.ts"

let sources = 0

export const newSource = (): Tally => newTally(sources++)

export function reportEnd(tally: Tally, cut: boolean): void {
  report({ ending: { source: tally.source, count: countOf(tally), cut } })
}

/** Resolves once the source has got that far. */
export async function reached(tally: Tally, count: number): Promise<void> {
  while (countOf(tally) < count) await sleep(1)
}

/** Each handler keeps its destination. A new size or seed gives it a new IO actor. */
export function configureAnew(random: Random): Promise<void> {
  const bufferSize = () => random.pick(["16KB", "64KB"])
  const rotate = { size: random.pick(["1MB", "4MB"]), compress: random.oneIn(2) }
  return configure({
    config: {
      defaultFormat: "json",
      defaultHandlers: ["rotating", "piped", "shaky"],
      shutdownTimeout: "30s",
      extraHandlers: {
        rotating: { type: "file", path: "rotating.log", rotate, bufferSize: bufferSize() },
        piped: {
          type: "stdout",
          overflow: random.pick(["block", "drop"]),
          bufferSize: bufferSize(),
        },
        shaky: {
          type: "custom",
          module: fileURLToPath(new URL("shaky-handler.js", import.meta.url)),
          options: { path: "shaky.log", seed: random.between(0, 1) },
          bufferSize: "64KB",
        },
      },
    },
  })
}

/** A crash drops a record that is larger than the buffer, and whoever waits for it is told. */
export function excuseShakyHandler(error: unknown): void {
  const isPlanned = error instanceof HandlerError && error.message.includes(PLANNED_FAILURE)
  if (!isPlanned) throw error
}

export async function meddle(random: Random): Promise<void> {
  await sleep(random.between(0, 500))
  await configureAnew(random).catch(excuseShakyHandler)
  did("reconfigurations")
  await sleep(random.between(0, 200))
  await random.pick([flush, reopen])().catch(excuseShakyHandler)
}

export async function stallMainThread(random: Random): Promise<void> {
  await sleep(random.between(0, 500))
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, random.between(20, 300))
  did("stalls of the main thread")
}

export function logFromMain(random: Random, tally: Tally): Promise<void> {
  return logRecords(tally, countOf(tally) + random.between(500, 3000))
}

/** Resolves when the actor has ended, and rejects if it did so in a way that was not planned. */
export async function ended(actor: Actor, mayAbort: boolean): Promise<void> {
  await actor.join().catch((error: unknown) => {
    if (!(mayAbort && error instanceof RemoteError)) throw error
  })
}

export async function logFromActor(random: Random): Promise<void> {
  const tally = newSource()
  const count = random.between(500, 3000)
  const finale = random.pick<Finale>(["return", "throw", "exit", "be killed", "be killed"])
  const actor = spawn(scribe, { args: [tally, count, finale] })
  const end = ended(actor, finale !== "return")
  if (finale === "be killed") {
    await reached(tally, count)
    await actor.kill({ grace: 0 })
    did("kills")
  }
  await end
  reportEnd(tally, finale === "be killed")
}

export async function logFromWorker(random: Random): Promise<void> {
  const tally = newSource()
  const count = random.between(500, 3000)
  const finale = random.pick<Finale>(["return", "exit", "be killed"])
  const workerData = { tally, count, finale }
  const worker = new Worker(new URL("plain-worker.js", import.meta.url), { workerData })
  const end = once(worker, "exit")
  if (finale === "be killed") {
    await reached(tally, count)
    await worker.terminate()
    did("kills")
  }
  await end
  reportEnd(tally, finale === "be killed")
}

export async function logFromLightActors(random: Random, pool: Pool): Promise<void> {
  const tallies = Array.from({ length: random.between(5, 30) }, newSource)
  await Promise.all(
    tallies.map((tally) => pool.spawn(scribe, { args: [tally, 50, "return"] }).join()),
  )
  for (const tally of tallies) reportEnd(tally, false)
}
