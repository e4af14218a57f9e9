import { Actor, CrashedError, Port } from "@log-shout/actor-core"
import { describe, expect, test } from "vitest"
import { makePool, range } from "./support.ts"

const echo = (self) => self.receive()

describe("light actors", () => {
  test("10,000 light actors on two threads pass a token round a ring", async () => {
    const pool = makePool({ size: 2 })
    const before = Actor.count
    const finish = new Port()
    const pass = async (self, next) => void next.send((await self.receive()) + 1)
    const ring = [pool.spawn(pass, { args: [finish] })]
    while (ring.length < 10_000) ring.push(pool.spawn(pass, { args: [ring.at(-1)] }))
    expect(Actor.count).toBe(before + 10_000)
    ring.at(-1).send(0)
    expect(await finish.receive()).toBe(10_000)
    await Promise.all(ring.map((actor) => actor.join()))
    expect(Actor.count).toBe(before)
  })

  test("kill ends one in a busy loop, and neighbours that it holds up are not left waiting", async () => {
    const pool = makePool({ size: 1 })
    const before = Actor.count
    const started = new Port()
    const neighbour = pool.spawn(echo)
    const busy = pool.spawn(
      (_self, started) => {
        for (started.send(1); ; );
      },
      { args: [started] },
    )
    await started.receive()
    await busy.kill({ grace: 0 })
    expect([busy.status, neighbour.status, Actor.count]).toEqual(["aborted", "running", before + 1])
    await expect(neighbour.join()).rejects.toThrow("did not respond")
    expect(await pool.run(() => "replaced")).toBe("replaced")
  })
})

test("a pool has 10,000 tasks in progress together, given the concurrency", async () => {
  const pool = makePool({ size: 2, concurrency: 5000 })
  const arrived = new Int32Array(new SharedArrayBuffer(4))
  const meetAll = async (_self, arrived) => {
    if (Atomics.add(arrived, 0, 1) === 9999) Atomics.notify(arrived, 0)
    for (let seen; (seen = Atomics.load(arrived, 0)) < 10_000; ) {
      await Atomics.waitAsync(arrived, 0, seen).value
    }
    return 1
  }
  const done = await Promise.all(range(10_000).map(() => pool.run(meetAll, { args: [arrived] })))
  expect(done).toHaveLength(10_000)
})

describe("a thread that dies", () => {
  test.each([
    ["exits", () => process.exit(7), { exitCode: 7 }],
    [
      "throws in a timer",
      () => new Promise(() => setImmediate(() => BigInt(0.5))),
      { name: "RangeError" },
    ],
    [
      "runs out of heap",
      () => {
        for (const all = []; ; ) all.push(Array(1e5).fill(0))
      },
      { code: "ERR_WORKER_OUT_OF_MEMORY" },
    ],
  ])("fails only the task it was running when it %s under load", async (_, fatal, cause) => {
    const pool = makePool({ size: 2, resourceLimits: { maxOldGenerationSizeMb: 32 } })
    const runs = new Int32Array(new SharedArrayBuffer(4 * 3000))
    const count = (_self, runs, n) => Atomics.add(runs, n, 1)
    const tasks = range(3000).map((n) =>
      n % 1000 === 700 ? pool.run(fatal) : pool.run(count, { args: [runs, n] }),
    )
    const failures = (await Promise.allSettled(tasks)).flatMap((each, n) =>
      each.reason ? [[n, each.reason]] : [],
    )
    expect(failures.map(([n]) => n)).toEqual([700, 1700, 2700])
    for (const [, error] of failures) {
      expect(error).toBeInstanceOf(CrashedError)
      expect(error.cause).toMatchObject(cause)
    }
    expect(runs.filter((count) => count === 1)).toHaveLength(2997)
  })
})
