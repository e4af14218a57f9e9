// The trials of threads. Each takes the few functions in which the libraries differ.
import { deepEqual, equal } from "node:assert/strict"
import type { Job, Sample } from "../../work/job.ts"
import { checkCrunch, MOVED_BYTES, type Order, order } from "../../work/messages.ts"
import { inBursts, measure, peakMemory } from "../meter.ts"

/** `taken` resolves to how many orders the other side has checked. */
export function oneWay(
  { count }: Job,
  send: (order: Order) => void,
  taken: () => Promise<unknown>,
): Promise<Sample> {
  return measure(count, async () => {
    await inBursts(0, count, (n) => send(order(n)))
    equal(await taken(), count)
  })
}

/** One addition after another. The first starts the other side, and is not timed. */
export async function inTurn({ count, isWarm }: Job, add: Add): Promise<Sample> {
  const work = async (): Promise<void> => {
    for (let n = 0; n < count; n++) equal(await add(n, 7), n + 7)
  }
  await (isWarm ? work() : add(0, 0))
  return measure(count, work)
}

type Add = (a: number, b: number) => Promise<unknown>

/** All the additions at once. `occupy` holds a thread for some milliseconds. */
export async function atOnce(
  { count, isWarm }: Job,
  add: Add,
  occupy: (ms: number) => Promise<unknown>,
): Promise<Sample> {
  await Promise.all([occupy(200), occupy(200)])
  const numbers = Array.from({ length: count }, (_, n) => n)
  let sums: unknown[] = []
  const work = async (): Promise<void> => {
    sums = await Promise.all(numbers.map((n) => add(n, 7)))
  }
  if (isWarm) await work()
  const sample = await measure(count, work)
  deepEqual(
    sums,
    numbers.map((n) => n + 7),
  )
  return sample
}

export async function onTwoCores(
  { count }: Job,
  start: () => Promise<(steps: number) => Promise<unknown>>,
): Promise<Sample> {
  const threads = [await start(), await start()]
  return measure(count, () =>
    Promise.all(threads.map(async (crunch) => checkCrunch(await crunch(count), count))),
  )
}

/** `bounce` moves the bytes to a thread, which adds one to the last and moves them back. */
export async function thereAndBack(
  { count }: Job,
  bounce: (bytes: Uint8Array<ArrayBuffer>) => Promise<Uint8Array<ArrayBuffer>>,
): Promise<Sample> {
  await bounce(new Uint8Array(1))
  let bytes = new Uint8Array(MOVED_BYTES).fill(1)
  const before = peakMemory()
  const sample = await measure(count, async () => {
    for (let n = 0; n < count; n++) bytes = await bounce(bytes)
  })
  deepEqual([bytes.length, bytes[0], bytes.at(-1)], [MOVED_BYTES, 1, (1 + count) % 256])
  return { ...sample, grown: peakMemory() - before }
}

/** `start` resolves to its number when a new actor has answered with it, and that actor stays. */
export async function crowd({ count }: Job, start: (n: number) => Promise<unknown>) {
  await Promise.all([start(-1), start(-2)])
  const before = process.memoryUsage.rss()
  const sample = await measure(count, () =>
    Promise.all(Array.from({ length: count }, async (_, n) => equal(await start(n), n))),
  )
  return { ...sample, footprint: (process.memoryUsage.rss() - before) / 1024 / count }
}
