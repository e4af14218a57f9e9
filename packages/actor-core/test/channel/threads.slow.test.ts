import { spawn } from "@log-shout/actor-core"
import { describe, expect, test } from "vitest"
import { Audit, makeFrame } from "./fixtures/frames.js"
import { drain, openChannel, readAll, readUntil, sharedWords, start } from "./support.ts"

describe("many writers", () => {
  test("each get their frames through in order, small or larger than the capacity", async () => {
    const channel = openChannel(4096)
    const { address } = channel
    const lengths = [12, 13, 200, 47, 4080, 4081, 31, 20_000, 64]
    const writers = [0, 1, 2, 3].map((writer) =>
      start("writer", { address, writer, count: 400, lengths }),
    )
    void Promise.all(writers.map(({ exited }) => exited)).then(() => channel.close())
    const audit = new Audit()
    await drain(channel, audit)
    expect(audit.counts).toEqual({ 0: 400, 1: 400, 2: 400, 3: 400 })
  })

  test("take turns when the reader stops at maxBytes", async () => {
    const channel = openChannel()
    for (let number = 0; number < 100; number++) channel.write(makeFrame(0, number))
    await start("writer", { address: channel.address, writer: 1, count: 100 }).exited
    const audit = new Audit()
    const reader = channel.reader()
    for (let turn = 0; turn < 10; turn++) reader.read(audit.onFrame, 24)
    expect(audit.counts).toEqual({ 0: 5, 1: 5 })
  })

  test("racing a close have delivered exactly the frames reported as written", async () => {
    for (const capacity of [1024, 2 ** 16, 2 ** 20]) {
      const channel = openChannel(capacity)
      const { address } = channel
      const progress = sharedWords(3)
      const lengths = [12, 100, 3000]
      const writers = [0, 1, 2].map((writer) =>
        start("writer", { address, writer, progress, lengths }),
      )
      const audit = new Audit()
      const reader = channel.reader()
      await readUntil(reader, audit, () => Object.keys(audit.counts).length === 3)
      channel.close()
      await drain(channel, audit, reader)
      await Promise.all(writers.map(({ exited }) => exited))
      expect(audit.counts).toEqual({ ...progress })
      expect(reader.isEmpty).toBe(true)
    }
  })

  test("can be actors, which get the channel in a message", async () => {
    const channel = openChannel()
    const actor = spawn((_, out) => out.write(Buffer.from("hello")), { args: [channel] })
    expect(await actor.value()).toBe("written")
    expect(readAll(channel.reader())).toEqual(["hello"])
  })
})

describe("a writer that dies", () => {
  test("at any step leaves whole frames, and a channel that the next writer can use", async () => {
    const audit = new Audit()
    let step = 0
    for (let code = 9; code === 9; ) {
      const writer = ++step
      const channel = openChannel(1024)
      const reader = channel.reader()
      const progress = sharedWords(writer + 1)
      const draining = drain(channel, audit, reader)
      const job = { address: channel.address, writer, count: 2, progress, dieAtStep: step }
      code = await start("writer", job).exited
      channel.write(makeFrame(0, step - 1))
      channel.close()
      await draining
      // It may have died between publishing a frame and hearing so.
      expect([0, 1]).toContain((audit.counts[writer] ?? 0) - progress[writer])
      channel.dispose()
    }
    expect(step).toBeGreaterThan(6)
    expect(audit.counts).toMatchObject({ 0: step, [step]: 2 })
  })

  test("in the middle of a large frame tears nothing for the next writer in its buffer", async () => {
    const channel = openChannel(1024)
    const { address } = channel
    const reader = channel.reader()
    const { worker } = start("writer", { address, writer: 0, lengths: [100_000] })
    while (reader.isEmpty) await reader.waitAsync()
    await worker.terminate()
    void start("writer", { address, writer: 1, count: 3, lengths: [5000] }).exited.then(() =>
      channel.close(),
    )
    const audit = new Audit()
    await drain(channel, audit, reader)
    expect(audit.counts).toEqual({ 1: 3 })
  })

  test("at full speed loses no frame that was reported as written", async () => {
    const channel = openChannel(2 ** 16)
    const reader = channel.reader()
    const progress = sharedWords(6)
    const audit = new Audit()
    for (const writer of progress.keys()) {
      const job = { address: channel.address, writer, progress, lengths: [12, 500, 77] }
      const { worker } = start("writer", job)
      await readUntil(reader, audit, () => audit.counts[writer] > 300 * writer)
      await worker.terminate()
      await readUntil(reader, audit, () => reader.isEmpty)
      expect([0, 1]).toContain(audit.counts[writer] - progress[writer])
    }
  })
})

test("a reader that dies is followed from its last release", async () => {
  const channel = openChannel(1024)
  const { address } = channel
  start("writer", { address, writer: 0, lengths: [100] })
  const numbers = []
  for (let restart = 0; restart < 3; restart++) {
    const { worker, exited } = start("reader", { address, count: 25 })
    worker.on("message", (number) => numbers.push(number))
    expect(await exited).toBe(9)
  }
  expect(numbers).toEqual([...Array(75).keys()])
})
