// What the soak's threads run.
import { setTimeout as sleep } from "node:timers/promises"
import { contextVariable, type Port, type Self, shareModule } from "@log-shout/actor-core"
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

/** What the tasks of the elastic pool count, in shared memory. */
export const Count = { opened: 0, closed: 1, mostTasks: 2, length: 3 } as const

/** Opens something once in each thread and closes it at the thread's exit. Echoes the bytes. */
export function withResource(self: Self, counts: Int32Array, bytes: Uint8Array): Uint8Array {
  const resource = self.storeIfAbsent("resource", () => {
    Atomics.add(counts, Count.opened, 1)
    self.onExit(() => sleep(1).then(() => Atomics.add(counts, Count.closed, 1)))
    return { tasks: 0 }
  })
  if (++resource.tasks > Atomics.load(counts, Count.mostTasks)) {
    Atomics.store(counts, Count.mostTasks, resource.tasks)
  }
  return bytes
}

export const lapNumber = contextVariable<number>("soak/lap")

export function inContext(_self: Self, seq: number): [number | undefined, Numbered] {
  return [lapNumber.get(), numbered(0, seq)]
}

/** Never ends by itself. It either waits, or keeps its thread busy. */
export async function endless(_self: Self, isBusy: boolean): Promise<void> {
  if (isBusy) for (;;);
  await new Promise(() => {})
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

shareModule(import.meta.url, {
  scribe,
  sender,
  task,
  withResource,
  inContext,
  endless,
  fragile,
  Counter,
})
