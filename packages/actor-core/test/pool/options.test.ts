import { CrashedError, MovedError, Pool, Port, StoppedError } from "@log-shout/actor-core"
import { describe, expect, test, vi } from "vitest"
import { blockOn, makeLatch, makePool, range, runProgram, threadId } from "./support.ts"

/** Registers an exit hook that sends the thread's id, once for each thread. */
const withHook = (self, exits) => {
  const { threadId } = process.getBuiltinModule("node:worker_threads")
  self.storeIfAbsent("hook", () =>
    self.onExit(async () => {
      await new Promise((resolve) => setImmediate(resolve))
      exits.send(threadId)
    }),
  )
  return threadId
}

test.each([
  { minSize: -1 },
  { minSize: Infinity },
  { minSize: 3, size: 2 },
  { idleTimeout: "1s" },
  { maxTasksPerThread: 0 },
])("a pool refuses %o", (options) => {
  expect(() => new Pool(options)).toThrow(Object.keys(options)[0])
})

test("an unknown option gets one warning, and the task runs", async () => {
  const { stdout, stderr } = await runProgram(`
    const pool = new core.Pool({ size: 1, maxQeue: 1 })
    for (const n of [1, 2]) console.log(await pool.run(() => "ran", { transferList: [] }))`)
  expect(stdout).toBe("ran\nran\n")
  expect(stderr.match(/has no option.*/g)).toEqual([
    expect.stringContaining('"maxQueue"'),
    expect.stringContaining("move: true"),
  ])
})

describe("minSize", () => {
  test("threads start at once, and one that dies is replaced", async () => {
    const pool = makePool({ minSize: 2, size: 2 })
    await pool.ready()
    expect(pool.stats().threads).toBe(2)
    await expect(pool.run(() => process.exit(1))).rejects.toBeInstanceOf(CrashedError)
    expect(pool.stats().threads).toBe(2)
  })

  test("ready rejects if the threads cannot start, or the pool is killed first", async () => {
    const broken = makePool({ minSize: 1, execArgv: ["--require", "./no-such-preload.cjs"] })
    await expect(broken.ready()).rejects.toMatchObject({ cause: { code: "MODULE_NOT_FOUND" } })
    expect(broken.stats().threads).toBe(0)
    const killed = makePool({ minSize: 1 })
    const ready = killed.ready()
    void killed.kill()
    await expect(ready).rejects.toBeInstanceOf(StoppedError)
  })
})

describe("idleTimeout", () => {
  test("an idle thread above minSize ends in order, and the pool grows again", async () => {
    const pool = makePool({ size: 2, minSize: 1, idleTimeout: 10 })
    const exits = new Port()
    const both = () => Promise.all(range(2).map(() => pool.run(withHook, { args: [exits] })))
    expect(await both()).toContain(await exits.receive())
    expect(pool.stats().threads).toBe(1)
    expect(new Set(await both()).size).toBe(2)
  })

  test("a thread stays while it hosts a light actor", async () => {
    const pool = makePool({ size: 2, idleTimeout: 0 })
    const exits = new Port()
    const resident = pool.spawn((self) => self.receive())
    const host = await pool.run(withHook, { args: [exits] })
    await Promise.all(range(2).map(() => pool.run(withHook, { args: [exits] })))
    expect(await exits.receive()).not.toBe(host)
    expect(await resident.send("still here").value()).toBe("still here")
    expect(await exits.receive()).toBe(host)
  })
})

describe("maxTasksPerThread", () => {
  test.each([1, 4])("each thread runs exactly that many (concurrency %i)", async (concurrency) => {
    const pool = makePool({ size: 1, concurrency, maxTasksPerThread: 50 })
    const exits = new Port()
    const threads = await Promise.all(range(120).map(() => pool.run(withHook, { args: [exits] })))
    const distinct = [...new Set(threads)]
    expect(distinct.map((id) => threads.filter((each) => each === id).length)).toEqual([50, 50, 20])
    await pool.close()
    expect((await exits.receiveAll()).sort()).toEqual(distinct.sort())
  })

  test("a long task does not keep others from the free places of its used-up thread", async () => {
    const pool = makePool({ size: 1, concurrency: 4, maxTasksPerThread: 2 })
    const long = pool.run(() => new Promise(() => {})).catch(({ code }) => code)
    const [first, second] = await Promise.all([pool.run(threadId), pool.run(threadId)])
    expect(second).not.toBe(first)
    await pool.kill()
    expect(await long).toBe("ERR_ACTOR_STOPPED")
  })

  test("the process waits for the exit hooks of a replaced thread", async () => {
    const { stdout } = await runProgram(`
      const pool = new core.Pool({ size: 1, maxTasksPerThread: 1 })
      await pool.run((self) => void self.onExit(async () => {
        await new Promise((resolve) => setTimeout(resolve, 200))
        console.log("flushed")
      }))`)
    expect(stdout).toBe("flushed\n")
  })

  test("a light actor lives on in a replaced thread, and close still reaches it", async () => {
    const pool = makePool({ size: 1, maxTasksPerThread: 1 })
    const resident = pool.spawn(async (self) => {
      let count = 0
      for await (const _ of self) count++
      return count
    })
    expect(await pool.run(threadId)).not.toBe(await pool.run(threadId))
    resident.send("hello")
    await pool.close()
    expect(await resident.value()).toBe(1)
  })
})

test("move gives up the arguments at the call, and moveResult the result", async () => {
  const pool = makePool({ size: 1 })
  const keep = (self, image) => (self.locals.set("kept", image), image)
  const first = pool.run(() => {})
  const image = { pixels: new Uint8Array(1024).fill(7) }
  const { buffer } = image.pixels
  const result = pool.run(keep, { args: [image], move: true, moveResult: true })
  expect(buffer.byteLength).toBe(0)
  expect(() => image.pixels).toThrow(MovedError)
  await first
  expect(await result).toEqual({ pixels: new Uint8Array(1024).fill(7) })
  await expect(pool.run((self) => self.locals.get("kept").pixels)).rejects.toThrow(MovedError)
})

test("a task that is refused moves nothing", async () => {
  const pool = makePool({ size: 1, maxQueue: 0 })
  const bytes = new Uint8Array(8)
  const accepted = pool.run(() => {})
  await expect(pool.run(() => {}, { args: [bytes], move: true })).rejects.toThrow("queue is full")
  expect(bytes.length).toBe(8)
  await accepted
})

describe("priority", () => {
  const note = (self, name) => void self.storeIfAbsent("order", () => []).push(name)
  const noted = (self) => self.locals.get("order")

  test("higher first and then in order, also past tasks that were sent ahead", async () => {
    const pool = makePool({ size: 1 })
    await Promise.all(range(2000).map(() => pool.run(() => {})))
    const [latch, started] = [makeLatch(), new Port()]
    const tasks = [pool.run(blockOn, { args: [latch.word, started] })]
    const priorities = [0, 0, 0, ...range(200).map((n) => ((n * 37) % 11) - 5.5), 0, Infinity]
    for (const [n, priority] of priorities.entries()) {
      tasks.push(pool.run(note, { args: [n], priority }))
      if (n === 2) await started.receive()
    }
    latch.open()
    await Promise.all(tasks)
    const expected = range(priorities.length).sort((a, b) => priorities[b] - priorities[a])
    expect(await pool.run(noted)).toEqual(expected)
  })

  test("must be a number", async () => {
    await expect(makePool().run(note, { priority: Number.NaN })).rejects.toThrow("priority must be")
  })
})

test("stats count the tasks and time them, also on threads that have gone", async () => {
  const pool = makePool({ size: 1, maxTasksPerThread: 3 })
  const none = { mean: 0, p50: 0, p99: 0, max: 0 }
  const counts = { threads: 0, running: 0, queued: 0, completed: 0, failed: 0 }
  expect(pool.stats()).toEqual({ ...counts, waitTime: none, runTime: none })

  const [latch, started] = [makeLatch(), new Port()]
  const tasks = Promise.allSettled([
    pool.run(blockOn, { args: [latch.word, started] }),
    pool.run(() => BigInt(0.5)),
    ...range(3).map(() => pool.run(() => {})),
  ])
  await started.receive()
  const blockedAt = performance.now()
  expect(pool.stats()).toMatchObject({ threads: 1, running: 1, queued: 4 })
  await vi.waitUntil(() => performance.now() - blockedAt > 30, { interval: 10 })
  latch.open()
  await tasks
  await pool.close()

  const { waitTime, runTime, ...last } = pool.stats()
  expect(last).toEqual({ ...counts, completed: 4, failed: 1 })
  expect(runTime.max).toBeGreaterThan(30)
  expect(runTime.mean).toBeGreaterThanOrEqual(runTime.max / 5)
  expect(runTime.p99).toBeGreaterThan(0.95 * runTime.max)
  expect(runTime.p50).toBeLessThan(runTime.p99)
  expect(waitTime.p50).toBeGreaterThan(0.95 * 30)
})
