import { Channel } from "@log-shout/actor-core"
import { describe, expect, test } from "vitest"
import { Audit } from "./fixtures/frames.js"
import { openChannel, readAll, sharedBytes, start } from "./support.ts"

describe("memory", () => {
  test("stays level as writers come and go", async () => {
    const channel = openChannel(2 ** 17)
    const write = (writer) => start("writer", { address: channel.address, writer, count: 5 }).exited
    await write(0)
    const before = sharedBytes()
    for (const writer of [1, 2, 3]) await write(writer)
    expect(sharedBytes()).toBe(before)
    const audit = new Audit()
    channel.reader().read(audit.onFrame)
    expect(audit.counts).toEqual({ 0: 5, 1: 5, 2: 5, 3: 5 })
  })

  test("follows the backlog and not the capacity", () => {
    const before = sharedBytes()
    const channel = openChannel(2 ** 30)
    const reader = channel.reader()
    for (let count = 0; count < 2000; count++) {
      channel.write(new Uint8Array(10_000))
      reader.read(() => {})
      reader.release()
    }
    expect(sharedBytes() - before).toBeLessThan(2 ** 21)
  })

  test.each([
    ["read", (channel, reader = channel.reader()) => [reader.read(() => {}), reader.release()]],
    ["disposed of", (channel) => channel.dispose()],
  ])("that one thread's burst took serves another's, once it is %s", async (_, finish) => {
    const sizes = []
    for (const writer of [0, 1]) {
      const channel = openChannel(2 ** 23)
      await start("writer", { address: channel.address, writer, count: 40, lengths: [1e5] }).exited
      sizes.push(sharedBytes())
      finish(channel)
    }
    expect(sizes[1] - sizes[0]).toBeLessThan(2 ** 20)
  })

  test("stays level as channels come and go, and none sees another's frames", () => {
    const sizes = new Set()
    for (let round = 0; round < 1000; round++) {
      const channel = new Channel({ capacity: 40_000 + round })
      channel.write(Buffer.from(`${round}`))
      channel.close()
      expect(readAll(channel.reader())).toEqual([`${round}`])
      channel.dispose()
      sizes.add(sharedBytes())
    }
    expect(sizes.size).toBe(1)
  })
})

describe("a channel that was disposed of", () => {
  test("is closed and empty, and cannot touch the one in its place", () => {
    const old = new Channel()
    const oldReader = old.reader()
    old.write(Buffer.from("read"))
    readAll(oldReader)
    old.write(Buffer.from("unread"))
    old.dispose()
    const channel = openChannel()
    channel.write(Buffer.from("new"))

    for (const stale of [old, Channel.at(old.address)]) {
      expect([stale.closed, stale.queuedBytes, stale.write(Buffer.from("late"))]).toEqual([
        true,
        0,
        "closed",
      ])
      stale.dispose()
    }
    expect(readAll(oldReader)).toEqual([])
    oldReader.release()
    oldReader.wait()
    expect(channel.write(Buffer.from("newer"))).toBe("written")
    expect(readAll(channel.reader())).toEqual(["new", "newer"])
  })
})

test("a reader that another has overtaken goes on from that one's release", () => {
  const [channel, other] = [openChannel(), openChannel()]
  const [overtaken, current] = [channel.reader(), channel.reader()]
  for (let count = 0; count < 10; count++) channel.write(Buffer.alloc(20_000, "old"))
  readAll(overtaken, 1)
  readAll(current)
  current.release()
  for (let count = 0; count < 40; count++) other.write(Buffer.alloc(20_000, "other"))
  channel.write(Buffer.from("new"))
  expect([...readAll(overtaken), ...readAll(overtaken)]).toEqual(["new"])
})
