import { IsolationError, Port, TimeoutError } from "@log-shout/actor-core"
import { expect, test } from "vitest"
import { makePool, range, runProgram } from "./support.ts"

const double = (_self, n) => 2 * n

async function collect(results, into = []) {
  for await (const result of results) into.push(result)
  return into
}

test("results come in the order of the items, within maxQueue", async () => {
  const pool = makePool({ size: 2, concurrency: 2, maxQueue: 1 })
  const uneven = (_self, n) => new Promise((resolve) => setTimeout(resolve, (n * 7) % 3, 2 * n))
  expect(await collect(pool.map(range(60), uneven))).toEqual(range(60).map((n) => 2 * n))
  expect(await collect(pool.map([], double))).toEqual([])
})

test("an endless source is read a bounded number ahead, and closed with the loop", async () => {
  const pool = makePool({ size: 1 })
  const source = { read: 0, isClosed: false }
  function* endless() {
    try {
      for (;;) yield source.read++
    } finally {
      source.isClosed = true
    }
  }
  for await (const result of pool.map(endless(), double)) {
    await pool.run(() => {})
    expect(source.read).toBeLessThanOrEqual(result / 2 + 5)
    if (result === 40) break
  }
  expect([source.isClosed, pool.pending]).toEqual([true, 0])
})

test("a result does not wait for the next item, and neither does leaving the loop", async () => {
  const pool = makePool({ size: 1 })
  const items = new Port().send(1)
  for await (const result of pool.map(items, double)) {
    if (result === 16) break
    items.send(result)
  }
  items.close()
  expect(pool.stats().completed).toBe(4)
})

test("a failure comes in its place, and gives up the later tasks", async () => {
  const pool = makePool({ size: 1, concurrency: 4 })
  const aborted = new Port()
  const body = async (self, { n, aborted }) => {
    const later = self.storeIfAbsent("later", () => self.port())
    if (n === 0) return later.receive()
    if (n === 1) {
      while (!self.locals.has("third")) await new Promise((resolve) => setImmediate(resolve))
      throw new RangeError("second")
    }
    self.locals.set("third", true)
    await new Promise((resolve) => self.signal.addEventListener("abort", resolve))
    aborted.send(n)
    later.send("first")
  }
  const seen = []
  const items = range(3).map((n) => ({ n, aborted }))
  await expect(collect(pool.map(items, body), seen)).rejects.toThrow("second")
  expect([seen, await aborted.receive(), pool.pending]).toEqual([["first"], 2, 0])
})

test("an error of the source, or an item that cannot cross, follows the earlier results", async () => {
  const pool = makePool({ size: 1 })
  async function* failing() {
    yield 1
    throw new Error("source")
  }
  const seen = []
  await expect(collect(pool.map(failing(), double), seen)).rejects.toThrow("source")
  await expect(collect(pool.map([2, () => {}], double), seen)).rejects.toThrow("Cannot send")
  expect(seen).toEqual([2, 4])
})

test("a signal ends it while it waits for an item, and a timeout is for each task", async () => {
  const pool = makePool({ size: 1 })
  const [items, stop] = [new Port(), new AbortController()]
  const next = pool.map(items, double, { signal: stop.signal }).next()
  stop.abort("enough")
  await expect(next).rejects.toBe("enough")
  items.close()
  const never = pool.map([1], () => new Promise(() => {}), { timeout: 1 })
  await expect(collect(never)).rejects.toBeInstanceOf(TimeoutError)
})

test("bad input is refused at the call", () => {
  const pool = makePool()
  expect(() => pool.map(5, double)).toThrow("iterable")
  expect(() => pool.map([], double, { timeout: -1 })).toThrow("timeout")
  expect(() => pool.map([], () => pool)).toThrow(IsolationError)
})

test("maps wait for room in a queue that other work has filled", async () => {
  const pool = makePool({ size: 1, maxQueue: 1 })
  const copy = async () => {
    const results = []
    for await (const n of pool.map(range(20), (_self, n) => n)) results.push(n)
    return results
  }
  expect(await Promise.all([copy(), copy(), copy()])).toEqual(range(3).map(() => range(20)))
})

test("leaving a map over a port takes no later message, and lets the process end", async () => {
  const { stdout } = await runProgram(`
    const [pool, used, quiet] = [new core.Pool({ size: 1 }), new core.Port(), new core.Port()]
    for (const port of [used, quiet]) for await (const _ of pool.map(port.send(1), () => {})) break
    console.log(await used.send(2).receive())`)
  expect(stdout).toBe("2\n")
})

test("a task's error shows the function that loops over the results", async () => {
  const pool = makePool({ size: 1 })
  async function importAll() {
    for await (const _ of pool.map([1], () => Promise.reject(new Error("bad row"))));
  }
  expect(await importAll().catch(({ stack }) => stack)).toContain("importAll")
})
