// These wait for the pool's own time limits, so they run side by side.
import { execFileSync } from "node:child_process"
import { closeSync, mkdtempSync, openSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { setTimeout as sleep } from "node:timers/promises"
import { CrashedError, Port } from "@log-shout/actor-core"
import { describe, test } from "vitest"
import { fragile, Parcel } from "./fixtures/fragile.mjs"
import { makeFragilePool, makeLatch, makePool, runProgram } from "./support.ts"

/** Longer than a thread may be unresponsive before it counts as stuck. */
const PAST_THE_LIMIT = 3800

const echo = (self) => self.receive()

/** Starts a task that reports on a port, and gives it up once it has. */
async function startAndGiveUp(pool, body, ...args) {
  const [started, stop] = [new Port(), new AbortController()]
  const task = pool.run(body, { args: [started, ...args], signal: stop.signal })
  await started.receive()
  stop.abort()
  await task.catch(() => {})
}

describe.concurrent("a thread in a system call", () => {
  function makePipe(onTestFinished) {
    const folder = mkdtempSync(join(tmpdir(), "pool-"))
    const pipe = join(folder, "pipe")
    execFileSync("mkfifo", [pipe])
    onTestFinished(() => {
      closeSync(openSync(pipe, "r+"))
      rmSync(folder, { recursive: true })
    })
    return pipe
  }
  const read = (_self, started, pipe) => {
    const { readFileSync } = process.getBuiltinModule("node:fs")
    started.send("started")
    readFileSync(pipe)
  }

  test("is replaced, is not counted, and does not hold up close", async ({
    expect,
    onTestFinished,
  }) => {
    const pool = makePool({ size: 1 }, onTestFinished)
    await startAndGiveUp(pool, read, makePipe(onTestFinished))
    expect(await pool.run(() => "ran")).toBe("ran")
    expect(pool.stats().threads).toBe(1)
    await pool.close()
  })

  test("does not hold up kill, or its light actors' end", async ({ expect, onTestFinished }) => {
    const pool = makePool({ size: 1 }, onTestFinished)
    const [neighbour, started] = [pool.spawn(echo), new Port()]
    const task = pool
      .run(read, { args: [started, makePipe(onTestFinished)] })
      .catch(({ name }) => name)
    await started.receive()
    await pool.kill()
    expect([await task, neighbour.status]).toEqual(["StoppedError", "aborted"])
  })
})

describe.concurrent("long work is spared when a neighbour that only waits is given up", () => {
  const atOnce = (_self, started, word) => {
    started.send("started")
    return Atomics.wait(word, 0, 0) && "computed"
  }
  const later = async (_self, started, word) => {
    await new Promise((resolve) => setTimeout(resolve))
    started.send("started")
    return Atomics.wait(word, 0, 0) && "computed"
  }
  const starters = {
    task: (pool, body, args) => pool.run(body, { args }),
    actor: (pool, body, args) => pool.spawn(body, { args }).value(),
  }

  test.for([
    ["task", "actor", atOnce],
    ["task", "actor", later],
    ["task", "task", later],
    ["actor", "task", atOnce],
    ["actor", "actor", later],
  ])(
    "a busy %s beside a waiting %s (%#)",
    async ([worker, waiter, body], { expect, onTestFinished }) => {
      const pool = makePool({ size: 1, concurrency: 2 }, onTestFinished)
      const [latch, started, stop] = [makeLatch(), new Port(), new AbortController()]
      const wait = (_self, started) => new Promise(() => started.send("waiting"))
      const options = { args: [started], signal: stop.signal }
      if (waiter === "task") pool.run(wait, options).catch(() => {})
      else pool.spawn(wait, options)
      await started.receive()
      const long = starters[worker](pool, body, [started, latch.word])
      await started.receive()
      stop.abort()
      await sleep(PAST_THE_LIMIT)
      latch.open()
      expect(await long).toBe("computed")
    },
  )
})

describe.concurrent("a thread that is stuck", () => {
  test("in code that was given up earlier fails its neighbours", async ({
    expect,
    onTestFinished,
  }) => {
    const pool = makePool({ size: 1, concurrency: 2 }, onTestFinished)
    const neighbour = pool.run(() => new Promise(() => {}))
    const sticksLater = async (_self, started, word) => {
      started.send("started")
      await new Promise((resolve) => setTimeout(resolve, 600))
      Atomics.wait(word, 0, 0)
    }
    await startAndGiveUp(pool, sticksLater, makeLatch().word)
    await expect(neighbour).rejects.toBeInstanceOf(CrashedError)
    expect(await pool.run(() => "replaced")).toBe("replaced")
  })

  const leaveBehind = async (pool) => {
    const started = new Port()
    const body = (_self, started, word) =>
      void setTimeout(() => Atomics.wait(word, started.send("started") && 0, 0))
    await pool.run(body, { args: [started, makeLatch().word] })
    await started.receive()
  }

  test("in what a finished task left behind is replaced", async ({ expect, onTestFinished }) => {
    const pool = makePool({ size: 1 }, onTestFinished)
    await leaveBehind(pool)
    expect(await pool.run(() => "replaced")).toBe("replaced")
  })

  test("is replaced also while it hosts a light actor", async ({ expect, onTestFinished }) => {
    const pool = makePool({ size: 1 }, onTestFinished)
    const resident = pool.spawn(echo)
    await leaveBehind(pool)
    expect(await pool.run(() => "replaced")).toBe("replaced")
    expect(resident.status).toBe("running")
  })

  test("is replaced however many replaced threads still host light actors", async ({
    expect,
    onTestFinished,
  }) => {
    const pool = makePool({ size: 1 }, onTestFinished)
    for (const round of ["first", "second"]) {
      pool.spawn(echo)
      await leaveBehind(pool)
      expect(await pool.run((_self, round) => round, { args: [round] })).toBe(round)
    }
  })

  test("does not hold up close by hosting a light actor", async ({ expect, onTestFinished }) => {
    const pool = makePool({ size: 1 }, onTestFinished)
    const resident = pool.spawn(echo)
    const end = resident.join().catch(({ cause }) => cause.message)
    await leaveBehind(pool)
    await pool.close()
    expect(await end).toContain("while the pool was closing")
  })

  test("in an exit hook does not hold up close", async ({ expect, onTestFinished }) => {
    const pool = makePool({ size: 1 }, onTestFinished)
    const body = (self, word) => void self.onExit(() => Atomics.wait(word, 0, 0))
    await pool.run(body, { args: [makeLatch().word] })
    await expect(pool.close()).resolves.toBeUndefined()
  })

  test.for([
    ["a body", "wait", (pool, signal) => pool.run(fragile, { signal })],
    ["a body", "loop", (pool, signal) => pool.run(fragile, { signal })],
    [
      "an argument",
      "wait",
      (pool, signal) => pool.run(() => "loaded", { args: [new Parcel()], signal }),
    ],
  ])("in the import for %s (%s) is replaced", async ([, mode, run], { expect, onTestFinished }) => {
    const { pool, setMode } = makeFragilePool({ size: 1, minSize: 1 }, onTestFinished)
    await pool.ready()
    setMode(mode)
    await expect(run(pool, AbortSignal.timeout(1000))).rejects.toThrow("timeout")
    setMode("load")
    expect(await run(pool)).toBe("loaded")
  })
})

test.concurrent("tasks that time out in the queue leave nothing behind", async ({ expect }) => {
  const { stdout } = await runProgram(
    `const pool = new core.Pool({ size: 1 })
    const blockers = [1, 2].map(() => pool.run(() => new Promise(() => {})).catch(() => {}))
    async function heapAfter(count) {
      const run = (_, n) => pool.run(() => {}, { args: [{ n, text: "x".repeat(500) }], timeout: 1 })
      await Promise.allSettled(Array.from({ length: count }, run))
      await new Promise((resolve) => setImmediate(resolve))
      gc()
      return process.memoryUsage().heapUsed
    }
    const before = await heapAfter(10_000)
    await heapAfter(10_000)
    console.log(((await heapAfter(10_000)) - before) / 20_000)
    await pool.kill()`,
    ["--expose-gc"],
  )
  expect(Number(stdout)).toBeLessThan(50)
})
