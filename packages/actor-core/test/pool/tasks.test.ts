import {
  Actor,
  CrashedError,
  IsolationError,
  Pool,
  Port,
  StoppedError,
  shareModule,
  TimeoutError,
} from "@log-shout/actor-core"
import { describe, expect, test } from "vitest"
import { whichThread } from "./fixtures/shared.mjs"
import { blockOn, makeLatch, makePool, range, runProgram } from "./support.ts"

describe("run", () => {
  test("gives each of many tasks its own result, and runs each once", async () => {
    const pool = makePool({ size: 2 })
    const runs = new Int32Array(new SharedArrayBuffer(4 * 5000))
    const task = (_self, runs, n) => Atomics.add(runs, n, 1) + 2 * n
    const results = await Promise.all(range(5000).map((n) => pool.run(task, { args: [runs, n] })))
    expect(results).toEqual(range(5000).map((n) => 2 * n))
    expect(new Set(runs)).toEqual(new Set([1]))
    expect(pool.pending).toBe(0)
  })

  test("uses as many threads as its size, which are not counted as actors", async () => {
    const before = Actor.count
    const pool = makePool({ size: 2 })
    const threads = await Promise.all(range(50).map(() => pool.run(whichThread)))
    expect(new Set(threads).size).toBe(2)
    expect(Actor.count).toBe(before)
  })

  test("copies the arguments at the call, also for a task that has to wait", async () => {
    const pool = makePool({ size: 1 })
    const list = [1]
    const results = range(3).map(() => pool.run((_self, list) => list, { args: [list] }))
    list.push(2)
    expect(await Promise.all(results)).toEqual([[1], [1], [1]])
  })

  test("copies a flat object at the call too, reads a getter once, and keeps identity", async () => {
    const pool = makePool({ size: 1 })
    const echo = (...args) => pool.run((_self, ...given) => given, { args })
    const order = { id: 0 }
    const results = range(3).map((id) => echo(id, Object.assign(order, { id })))
    const counted = echo({
      get id() {
        return ++order.id
      },
    })
    expect(await Promise.all(results)).toEqual(range(3).map((id) => [id, { id }]))
    expect([await counted, order.id]).toEqual([[{ id: 3 }], 3])
    const [first, second] = await echo(order, order)
    expect(first).toBe(second)
    await expect(echo({ run() {} })).rejects.toThrow("args[0].run")
  })

  test("gives a task a self with ports, imports and its thread's locals", async () => {
    const pool = makePool({ size: 1 })
    const task = async (self) => {
      const { whichThread } = await self.import("./fixtures/shared.mjs")
      const calls = self.storeIfAbsent("calls", () => [])
      return [
        calls.push(0),
        await self
          .port()
          .send(typeof whichThread)
          .receive(),
      ]
    }
    expect(await pool.run(task)).toEqual([1, "function"])
    expect(await pool.run(task)).toEqual([2, "function"])
  })

  test("rejects with the task's own error, and keeps the thread", async () => {
    const pool = makePool({ size: 1 })
    const thread = await pool.run(whichThread)
    await expect(pool.run(() => BigInt(0.5))).rejects.toBeInstanceOf(RangeError)
    await expect(pool.run(() => Promise.reject({ retry() {}, n: 1 }))).rejects.toMatchObject({
      n: 1,
    })
    await expect(pool.run(() => ({ run() {} }))).rejects.toThrow("Cannot send value.run")
    expect(await pool.run(whichThread)).toBe(thread)
  })

  test("rejects a body or an argument that cannot travel", async () => {
    const pool = makePool()
    await expect(pool.run(() => pool)).rejects.toBeInstanceOf(IsolationError)
    await expect(pool.run(() => 1, { args: [{ fn() {} }] })).rejects.toThrow("args[0].fn")
    await expect(pool.run(() => 1, 2)).rejects.toThrow("an object such as { args")
    expect(() => new Pool(2)).toThrow("an object such as { size")
    expect(pool.pending).toBe(0)
  })

  test("rejects with the real cause when the body's module does not load", async () => {
    const { lost } = shareModule(new URL("fixtures/missing.mjs", import.meta.url), { lost() {} })
    const pool = makePool({ size: 1 })
    await expect(pool.run(lost)).rejects.toThrow("missing.mjs")
    expect(await pool.run(() => "alive")).toBe("alive")
  })

  test.each([1, 3])("runs %i asynchronous tasks at once on a thread", async (concurrency) => {
    const pool = makePool({ size: 1, concurrency })
    const task = async (self, concurrency) => {
      const state = self.storeIfAbsent("state", () => ({ now: 0, most: 0 }))
      state.most = Math.max(state.most, ++state.now)
      do await new Promise((resolve) => setImmediate(resolve))
      while (state.most < concurrency)
      state.now--
      return state.most
    }
    const most = await Promise.all(range(500).map(() => pool.run(task, { args: [concurrency] })))
    expect(Math.max(...most)).toBe(concurrency)
  })

  test("takes tasks that were sent ahead back from a thread that is stuck", async () => {
    const pool = makePool({ size: 2 })
    const latch = makeLatch()
    const tiny = () => range(3000).map(() => pool.run(() => 1))
    const before = tiny()
    const stuck = pool.run(blockOn, { args: [latch.word] })
    await Promise.all([...before, ...tiny()])
    expect(pool.pending).toBe(1)
    latch.open()
    expect(await stuck).toBe("opened")
  })

  test("rejects a task past maxQueue, and takes one again when there is room", async () => {
    const pool = makePool({ size: 1, maxQueue: 2 })
    const accepted = range(3).map(() => pool.run(() => 1))
    await expect(pool.run(() => 1)).rejects.toMatchObject({ code: "ERR_ACTOR_POOL_FULL" })
    await Promise.all(accepted)
    expect(await pool.run(() => 2)).toBe(2)
  })

  test.each([{ size: 0 }, { concurrency: 1.5 }, { maxQueue: -1 }])("refuses %o", (options) => {
    expect(() => new Pool(options)).toThrow(Object.keys(options)[0])
  })
})

describe("giving a task up", () => {
  test("a waiting task never runs", async () => {
    const pool = makePool({ size: 1 })
    const [latch, ran, stop] = [makeLatch(), new Port(), new AbortController()]
    const first = pool.run(blockOn, { args: [latch.word] })
    const second = pool.run((_self, ran) => void ran.send(1), { args: [ran], signal: stop.signal })
    stop.abort("not needed")
    await expect(second).rejects.toBe("not needed")
    latch.open()
    await Promise.all([first, pool.run(() => {})])
    expect(ran.isEmpty).toBe(true)
  })

  test("a running task's signal aborts, and its neighbour goes on", async () => {
    const pool = makePool({ size: 1, concurrency: 2 })
    const [events, stop] = [new Port(), new AbortController()]
    const neighbour = pool.run(
      (self, events) => {
        const port = self.port()
        events.send(port)
        return port.receive()
      },
      { args: [events] },
    )
    const toNeighbour = await events.receive()
    const task = pool.run(
      (self, events) => {
        self.signal.onabort = () => events.send(self.signal.reason)
        events.send("started")
        return new Promise(() => {})
      },
      { args: [events], signal: stop.signal },
    )
    await events.receive()
    stop.abort("enough")
    await expect(task).rejects.toBe("enough")
    expect(await events.receive()).toBe("enough")
    expect(await pool.run(() => "its place is free")).toBe("its place is free")
    toNeighbour.send("still here")
    expect(await neighbour).toBe("still here")
  })

  test("a busy loop times out and costs only its thread", async () => {
    const pool = makePool({ size: 1 })
    await pool.run(() => {})
    const endless = pool.run(
      () => {
        for (;;);
      },
      { timeout: 50 },
    )
    const next = pool.run(() => "next")
    await expect(endless).rejects.toBeInstanceOf(TimeoutError)
    expect(await next).toBe("next")
  })
})

describe("a thread that dies", () => {
  test("fails the task that it was running, and the next runs on a new thread", async () => {
    const pool = makePool({ size: 1 })
    const [fatal, next] = [pool.run(() => process.exit(7)), pool.run(() => "ran")]
    await expect(fatal).rejects.toBeInstanceOf(CrashedError)
    expect(await next).toBe("ran")
  })

  test("fails its tasks one by one if no thread can start", async () => {
    const pool = makePool({ size: 1, execArgv: ["--require", "./no-such-preload.cjs"] })
    const results = await Promise.allSettled([pool.run(() => 1), pool.run(() => 2)])
    expect(results.map(({ reason }) => reason.cause.code)).toEqual(
      Array(2).fill("MODULE_NOT_FOUND"),
    )
  })
})

describe("ending a pool", () => {
  test("close lets accepted tasks finish and refuses later ones", async () => {
    const pool = makePool({ size: 2 })
    const finished = []
    for (const n of range(100))
      pool.run((_self, n) => n, { args: [n] }).then((n) => finished.push(n))
    const closing = pool.close()
    await expect(pool.run(() => 1)).rejects.toBeInstanceOf(StoppedError)
    expect(() => pool.spawn(() => 1)).toThrow(StoppedError)
    await Promise.all([closing, pool.close()])
    expect(finished).toHaveLength(100)
  })

  test("kill rejects running and waiting tasks", async () => {
    const pool = makePool({ size: 1 })
    const results = Promise.allSettled(
      range(3).map(() =>
        pool.run(() => {
          for (;;);
        }),
      ),
    )
    await pool.kill()
    expect((await results).map(({ reason }) => reason.name)).toEqual(Array(3).fill("StoppedError"))
  })

  test("a pending task holds the process, and an idle pool does not", async () => {
    const { stdout } = await runProgram(`
      new core.Pool().run(() => new Promise((done) => setTimeout(done, 20, "late"))).then(console.log)`)
    expect(stdout).toBe("late\n")
  })
})
