// A wait that is not ended as it should be has no timeout, so its test fails by hanging.
import { describe, expect, test } from "vitest"
import { makeFrame } from "./fixtures/frames.js"
import { inNewProcess, openChannel, readAll, sharedWords, start } from "./support.ts"

describe.each([
  ["wait", "write", (channel) => channel.queuedBytes > 0],
  ["wait", "close", (channel) => channel.closed],
  ["pause", "close", (channel) => channel.closed],
  ["pause", "fill", (channel) => channel.queuedBytes > 1000],
])("%s", (method, action, hasHappened) => {
  test.each(["", "Async"])(`%s ends when another thread does ${action}`, async (suffix) => {
    const channel = openChannel(1024)
    const reader = channel.reader()
    start("waker", { address: channel.address, action })
    while (!hasHappened(channel)) await reader[method + suffix](Infinity)
    expect(readAll(reader).length > 0).toBe(action !== "close")
  })
})

test.each(["wait", "waitAsync", "pause", "pauseAsync"])(
  "a wake ends the next %s, and only that",
  async (method) => {
    const channel = openChannel()
    const reader = channel.reader()
    channel.wake()
    await reader[method](Infinity)
    const before = performance.now()
    await reader[method](20)
    expect(performance.now() - before).toBeGreaterThan(10)
  },
)

test("an ordinary write does not end a pause", async () => {
  const channel = openChannel()
  const before = performance.now()
  const pausing = channel.reader().pauseAsync(30)
  channel.write(makeFrame(0, 0))
  await pausing
  expect(performance.now() - before).toBeGreaterThan(20)
})

test("a wait that times out leaves an overlapping one listening", async () => {
  const channel = openChannel()
  const reader = channel.reader()
  const waiting = reader.waitAsync()
  await reader.waitAsync(1)
  channel.write(makeFrame(0, 0))
  await waiting
  expect(reader.isEmpty).toBe(false)
})

test("a close frees a writer that is blocked on a full buffer", async () => {
  const channel = openChannel(1024)
  const reader = channel.reader()
  const progress = sharedWords(1)
  const { exited } = start("writer", { address: channel.address, writer: 0, progress })
  while (channel.queuedBytes < 1000) await reader.pauseAsync(Infinity)
  channel.close()
  expect(await exited).toBe(0)
  expect(readAll(reader)).toHaveLength(progress[0])
})

test("a blocked writer keeps asking whether to go on", () => {
  const channel = openChannel(1024)
  channel.write(new Uint8Array(1000))
  let asked = 0
  expect(channel.write(new Uint8Array(100), 100, () => ++asked < 3)).toBe("full")
  expect(asked).toBe(3)
})

test("waitAsync does not keep the process alive", async () => {
  expect(await inNewProcess(`void new Channel().reader().waitAsync(); return "ended"`)).toBe(
    "ended",
  )
})
