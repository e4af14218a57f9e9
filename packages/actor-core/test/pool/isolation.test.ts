import { CrashedError, Port } from "@log-shout/actor-core"
import { expect, test } from "vitest"
import { fragile, Parcel } from "./fixtures/fragile.mjs"
import {
  blockOn,
  makeFragilePool,
  makeLatch,
  makePool,
  range,
  runProgram,
  threadId,
} from "./support.ts"

test("tasks do not wait behind a blocked one while a thread is idle", async () => {
  const pool = makePool({ size: 2, concurrency: 4 })
  const [latch, started] = [makeLatch(), new Port()]
  const blocked = pool.run(blockOn, { args: [latch.word, started] })
  await started.receive()
  expect(await Promise.all(range(20).map(() => pool.run(() => 0)))).toHaveLength(20)
  latch.open()
  expect(await blocked).toBe("opened")
})

test("an uncaught error fails the task that it came from, and its neighbour finishes", async () => {
  const pool = makePool({ size: 1, concurrency: 2 })
  const ports = new Port()
  const wait = (self, ports) => {
    const port = self.port()
    ports.send(port)
    return port.receive()
  }
  const neighbour = pool.run(wait, { args: [ports] })
  const port = await ports.receive()
  const error = await pool
    .run(() => new Promise(() => Promise.reject(new RangeError("stray"))))
    .catch((error) => error)
  expect(error).toBeInstanceOf(CrashedError)
  expect(error.cause).toBeInstanceOf(RangeError)
  port.send("unharmed")
  expect(await neighbour).toBe("unharmed")
})

test("what a finished task leaves behind is reported, and fails no other", async () => {
  const { stdout, stderr } = await runProgram(`
    const pool = new core.Pool({ size: 1 })
    for (const name of ["first", "second"]) {
      await pool.run((self, name) => {
        const trigger = new Promise((resolve) => self.locals.set("fire", resolve))
        trigger.then(() => { throw new Error(name + " audit failed") })
      }, { args: [name] })
      console.log(await pool.run(async (self) => {
        self.locals.get("fire")()
        await new Promise((resolve) => setImmediate(resolve))
        return "unharmed"
      }))
    }
    await pool.run(() => void setImmediate(() => process.exit(9)))
    while (pool.stats().threads > 0) await new Promise((resolve) => setTimeout(resolve, 5))`)
  expect(stdout).toBe("unharmed\nunharmed\n")
  expect(stderr).toMatch(/first audit failed[^]*second audit failed[^]*exited with code 9/)
})

test.each([
  ["the body", (pool) => pool.run(fragile)],
  ["an argument", (pool) => pool.run(() => "loaded", { args: [new Parcel()] })],
])("the module of %s is tried again after it failed to load", async (_, run) => {
  const { pool, setMode } = makeFragilePool({ size: 1 })
  setMode("throw")
  await expect(run(pool)).rejects.toThrow("not yet")
  setMode("load")
  expect(await run(pool)).toBe("loaded")
})

test("a body's module that never loads holds up neither other work nor close", async () => {
  const { pool, setMode } = makeFragilePool({ size: 1, concurrency: 2 })
  setMode("wait")
  const stop = new AbortController()
  const stuck = pool.run(fragile, { signal: stop.signal })
  expect(
    await pool
      .spawn((self) => self.receive())
      .send("heard")
      .value(),
  ).toBe("heard")
  expect(await pool.run(() => "ran")).toBe("ran")
  stop.abort("enough")
  await expect(stuck).rejects.toBe("enough")
  await pool.close()
})

test("killing a light actor that ends by itself costs no thread", async () => {
  const pool = makePool({ size: 1 })
  const thread = await pool.run(threadId)
  for (const _ of range(5)) await pool.spawn((self) => self.receive()).kill({ grace: Infinity })
  expect(await pool.run(threadId)).toBe(thread)
})

test("many tasks share one signal, with one listener and no warning", async () => {
  const { stdout, stderr } = await runProgram(`
    import { getEventListeners } from "node:events"
    const pool = new core.Pool({ size: 1 })
    const stop = new AbortController()
    const { signal } = stop
    const tasks = Array.from({ length: 50 }, () => pool.run(() => new Promise(() => {}), { signal }))
    console.log(getEventListeners(signal, "abort").length)
    stop.abort("enough")
    console.log((await Promise.allSettled(tasks)).every(({ reason }) => reason === "enough"))`)
  expect([stdout, stderr]).toEqual(["1\ntrue\n", ""])
})
