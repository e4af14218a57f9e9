import { Port } from "@log-shout/actor-core"
import { expect, test } from "vitest"
import { Parcel } from "./fixtures/fragile.mjs"
import { blockOn, makeFragilePool, makeLatch, makePool, threadId } from "./support.ts"

const lengthOf = (_self, bytes) => bytes.length
const moved = (...others) => ({ args: [new Uint8Array(9), ...others], move: true })

test("a task on an idle thread starts although the caller blocks", async () => {
  const pool = makePool({ size: 1 })
  const word = new Int32Array(new SharedArrayBuffer(4))
  const report = (_self, bytes, word) => {
    Atomics.store(word, 0, bytes.length)
    Atomics.notify(word, 0)
  }
  const task = pool.run(report, moved(word))
  Atomics.wait(word, 0, 0, 20_000)
  expect(word[0]).toBe(9)
  await task
})

test("a task leaves a blocked thread for one that is idle", async () => {
  const pool = makePool({ size: 2 })
  const started = new Port()
  pool.spawn(blockOn, { args: [makeLatch().word, started] })
  await started.receive()
  expect(await pool.run(lengthOf, moved())).toBe(9)
})

test("a task that has not started survives the death of its thread", async () => {
  const pool = makePool({ size: 1, concurrency: 2 })
  const exits = pool.run(() => process.exit(1))
  const innocent = pool.run(lengthOf, moved())
  await expect(exits).rejects.toThrow("crashed")
  expect(await innocent).toBe(9)
})

test("a higher priority passes a task that a thread has been offered, and a later task does not", async () => {
  const pool = makePool({ size: 1, concurrency: 4 })
  const [latch, started, order] = [makeLatch(), new Port(), new Port()]
  const note = (_self, _bytes, order, name) => void order.send(name)
  const tasks = [pool.run(blockOn, { args: [latch.word, started] })]
  await started.receive()
  tasks.push(pool.run(note, moved(order, "moved")))
  tasks.push(pool.run(note, { args: [0, order, "later"] }))
  tasks.push(pool.run(note, { args: [0, order, "urgent"], priority: 1 }))
  latch.open()
  await Promise.all(tasks)
  expect(await order.receiveAll()).toEqual(["urgent", "moved", "later"])
})

test("a task that is given up while its thread asks for the arguments costs no thread", async () => {
  const pool = makePool({ size: 1 })
  const thread = await pool.run(threadId)
  const stop = new AbortController()
  const task = pool.run(lengthOf, { ...moved(new ReadableStream()), signal: stop.signal })
  while (pool.stats().running === 0);
  stop.abort("enough")
  await expect(task).rejects.toBe("enough")
  expect(await pool.run(threadId)).toBe(thread)
})

test.each([
  ["go out with it", 0],
  ["are asked for", new ReadableStream()],
])("a task whose arguments %s fails if a module that they need does not load", async (_, other) => {
  const { pool, setMode } = makeFragilePool({ size: 1 })
  setMode("throw")
  await expect(pool.run(lengthOf, moved(new Parcel(), other))).rejects.toThrow("not yet")
  setMode("load")
  expect(await pool.run(lengthOf, moved(new Parcel()))).toBe(9)
})

test("a stream that was moved to a task that never starts is cancelled", async () => {
  const pool = makePool({ size: 1 })
  const cancelled = new Port()
  const stream = new ReadableStream({ cancel: (reason) => void cancelled.send(reason.code) })
  const stop = new AbortController()
  const task = pool.run(() => {}, { args: [stream], move: true, signal: stop.signal })
  stop.abort("enough")
  await expect(task).rejects.toBe("enough")
  expect(await cancelled.receive()).toBe("ERR_ACTOR_LOST")
})
