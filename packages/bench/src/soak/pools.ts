// The part of a lap that uses a pool whose threads come and go. It throws at the first fault.
import { deepEqual, equal, ok, rejects } from "node:assert/strict"
import { setTimeout as sleep } from "node:timers/promises"
import { Pool, TimeoutError } from "@log-shout/actor-core"
import { Count, endless, inContext, lapNumber, withResource } from "./bodies.ts"
import { numbered } from "./numbered.ts"
import type { Random } from "./random.ts"
import { did } from "./reports.ts"

const MAX_TASKS_PER_THREAD = 400

type Part = (random: Random) => Promise<void>

/** One pool that lives through the whole soak. In each lap it grows, replaces threads and shrinks. */
export function elasticPool(): Part {
  const pool = new Pool({
    size: 3,
    minSize: 1,
    idleTimeout: 50,
    maxTasksPerThread: MAX_TASKS_PER_THREAD,
  })
  const counts = new Int32Array(new SharedArrayBuffer(4 * Count.length))
  // Every task of every lap listens to this one signal.
  const { signal } = new AbortController()
  let lap = 0
  return async (random) => {
    await pool.ready()
    const before = pool.stats()
    const moved = await moveAndReturn(random, pool, counts, signal)
    const mapped = await lapNumber.run(++lap, () => mapAndLeave(random, pool, signal))
    const { completed, failed, running, queued } = pool.stats()
    deepEqual({ running, queued }, { running: 0, queued: 0 })
    // The last item that map read may have come too late to become a task.
    const uncounted = moved + mapped - (completed + failed - before.completed - before.failed)
    ok(uncounted === 0 || uncounted === 1, `The pool's stats are off by ${uncounted} tasks.`)
    ok(Atomics.load(counts, Count.mostTasks) <= MAX_TASKS_PER_THREAD, "A thread ran too long.")

    // Each thread that has ended has run its exit hook. A fault here shows as a lap that never ends.
    const open = (): number =>
      Atomics.load(counts, Count.opened) - Atomics.load(counts, Count.closed)
    while (pool.stats().threads > 1 || open() > 1) await sleep(20)
    did("pool tasks", moved + mapped)
  }
}

/** Moves buffers to the threads and back, at mixed priorities. Returns the number of tasks. */
async function moveAndReturn(
  random: Random,
  pool: Pool,
  counts: Int32Array,
  signal: AbortSignal,
): Promise<number> {
  const count = random.between(50, 300)
  const moveOne = async (_: unknown, seq: number): Promise<void> => {
    const bytes = new Uint8Array(4096).fill(seq)
    const options = { move: true, moveResult: true, priority: random.between(-2, 2), signal }
    const result = pool.run(withResource, { args: [counts, bytes], ...options })
    equal(bytes.length, 0, "A moved buffer stayed with the caller.")
    deepEqual(await result, new Uint8Array(4096).fill(seq))
  }
  await Promise.all(Array.from({ length: count }, moveOne))
  return count
}

/** Maps over endless items, and leaves the loop. Returns the number of items read. */
async function mapAndLeave(random: Random, pool: Pool, signal: AbortSignal): Promise<number> {
  const wanted = random.between(100, 600)
  let read = 0
  function* numbers(): Generator<number> {
    for (;;) yield read++
  }
  let seq = 0
  for await (const result of pool.map(numbers(), inContext, { signal })) {
    deepEqual(result, [lapNumber.get(), numbered(0, seq)])
    if (++seq === wanted) break
  }
  return read
}

/** One pool in which, in each lap, tasks time out while they wait and while they run. */
export function timeouts(): Part {
  const pool = new Pool({ size: 1, minSize: 1 })
  return async (random) => {
    await pool.run(inContext, { args: [0] })
    const doomed = Array.from({ length: random.between(1, 50) }, (_, n) => {
      const timeout = n === 0 ? 60 : random.between(1, 40)
      return rejects(pool.run(endless, { args: [random.oneIn(2)], timeout }), TimeoutError)
    })
    const innocent = pool.run(inContext, { args: [1] })
    await Promise.all(doomed)
    deepEqual(await innocent, [undefined, numbered(0, 1)])
    did("timeouts", doomed.length)
  }
}
