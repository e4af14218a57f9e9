// What the soak's threads run.
import { setTimeout as sleep } from "node:timers/promises"
import { type Port, type Self, shareModule } from "@log-shout/actor-core"
import { getLogger } from "log-shout"
import { countOf, markReturned, type Numbered, nextOf, numbered, type Tally } from "./numbered.ts"
import { Random } from "./random.ts"
import { PLANNED_FAILURE } from "./reports.ts"

export function logNext(tally: Tally): void {
  getLogger("soak").info("numbered", nextOf(tally))
  markReturned(tally)
}

/** Logs in bursts, some of which overrun a small buffer. */
export async function logRecords(tally: Tally, count: number): Promise<void> {
  const random = new Random(tally.source)
  while (countOf(tally) < count) {
    const end = Math.min(count, countOf(tally) + random.pick([1, 20, 200, 1000]))
    while (countOf(tally) < end) logNext(tally)
    await sleep(random.between(0, 10))
  }
}

export type Finale = "return" | "throw" | "exit" | "be killed"

/** One that is to be killed never yields, so that the kill is likely to land inside a log call. */
export async function scribe(_self: unknown, tally: Tally, count: number, finale: Finale) {
  await logRecords(tally, count)
  if (finale === "throw") throw new Error(PLANNED_FAILURE)
  if (finale === "exit") process.exit(1)
  if (finale === "be killed") {
    while (countOf(tally) < count * 10) logNext(tally)
    await sleep(2 ** 30)
  }
}

export interface Letter extends Numbered {
  readonly bytes?: Uint8Array
}

/** Mixes the ways that a message can travel: small, huge, and moved. */
export async function sender(_self: Self, tally: Tally, count: number, out: Port<Letter>) {
  while (countOf(tally) < count) {
    const letter = nextOf(tally)
    if (letter.seq % 211 === 0) {
      const bytes = new Uint8Array(4096).fill(letter.seq)
      await out.sendWhenReady({ ...letter, bytes }, { move: true })
    } else await out.sendWhenReady(letter)
    markReturned(tally)
  }
}

export async function task(_self: Self, runs: Int32Array, seq: number, isFatal: boolean) {
  Atomics.add(runs, seq, 1)
  if (isFatal) process.exit(1)
  if (seq % 50 === 0) await sleep(1)
  return numbered(0, seq)
}

/** Answers each number with how many it has handled before, over all its lives. Crashes on -1. */
export async function fragile(self: Self<number>, tally: Tally, out: Port<[number, number]>) {
  for await (const seq of self) {
    if (seq < 0) throw new Error(PLANNED_FAILURE)
    out.send([seq, countOf(tally)])
    markReturned(tally)
  }
}

export class Counter {
  #calls = 0

  next(): number {
    return this.#calls++
  }
}

shareModule(import.meta.url, { scribe, sender, task, fragile, Counter })
