// The trials of threads. Each takes the few functions in which the libraries differ.
import { deepEqual, equal } from "node:assert/strict"
import { setTimeout as sleep } from "node:timers/promises"
import type { Job, Sample } from "../../work/job.ts"
import { MOVED_BYTES, type Order, order, valuesOf } from "../../work/messages.ts"
import { inBursts, measure, peakMemory, startMeter } from "../meter.ts"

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

/** Sends a value to another thread, and resolves to what comes back. */
type Echo = (value: unknown) => Promise<unknown>
type Add = (a: number, b: number) => Promise<unknown>

/** One addition after another. The first starts the other side, and is not timed. */
export async function inTurn({ count }: Job, add: Add): Promise<Sample> {
  await add(0, 0)
  return measure(count, async () => {
    for (let n = 0; n < count; n++) equal(await add(n, 7), n + 7)
  })
}

/** One round trip after another. The last reply to each value is compared after the clock stops. */
export async function roundTrips({ count, payload }: Job, echo: Echo): Promise<Sample> {
  const values = valuesOf(payload)
  const replies: unknown[] = []
  await echo(0)
  const sample = await measure(count, async () => {
    for (let n = 0; n < count; n++)
      replies[n % values.length] = await echo(values[n % values.length])
  })
  deepEqual(replies, values.slice(0, count))
  return sample
}

/** All the tasks at once. `occupy` holds a thread for some milliseconds, so that both have started. */
export async function atOnce(
  { count, payload }: Job,
  echo: Echo,
  occupy: (ms: number) => Promise<unknown>,
): Promise<Sample> {
  const values = valuesOf(payload)
  const sent = Array.from({ length: count }, (_, n) => values[n % values.length])
  await Promise.all([occupy(200), occupy(200)])
  let replies: unknown[] = []
  const sample = await measure(count, async () => {
    replies = await Promise.all(sent.map((value) => echo(value)))
  })
  deepEqual(replies, sent)
  return sample
}

/** A call every 10 ms. The figure is the share of a core that the whole process uses meanwhile. */
export async function occasionally({ count }: Job, echo: Echo): Promise<Sample> {
  await echo(0)
  await sleep(200)
  const read = await startMeter()
  for (let n = 0; n < count; n++) {
    equal(await echo(n), n)
    await sleep(10)
  }
  const sample = read(count)
  return { ...sample, load: (100 * sample.cpu) / sample.time }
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
