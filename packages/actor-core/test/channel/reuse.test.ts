import { Channel } from "@log-shout/actor-core"
import { describe, expect, test } from "vitest"
import { Audit } from "./fixtures/frames.js"
import { arenaBytes, inNewProcess, openChannel, readAll, start } from "./support.ts"

describe("memory", () => {
  test("stays level as writers come and go", async () => {
    const channel = openChannel(2 ** 17)
    const write = (writer) => start("writer", { address: channel.address, writer, count: 5 }).exited
    await write(0)
    const before = arenaBytes()
    for (const writer of [1, 2, 3]) await write(writer)
    expect(arenaBytes()).toBe(before)
    const audit = new Audit()
    channel.reader().read(audit.onFrame)
    expect(audit.counts).toEqual({ 0: 5, 1: 5, 2: 5, 3: 5 })
  })

  test("stays level as channels come and go, and none sees another's frames", () => {
    const sizes = new Set()
    for (let round = 0; round < 1000; round++) {
      const channel = new Channel({ capacity: 40_000 + round })
      channel.write(Buffer.from(`${round}`))
      channel.close()
      expect(readAll(channel.reader())).toEqual([`${round}`])
      channel.dispose()
      sizes.add(arenaBytes())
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

  test("never has its address given out again", async () => {
    const repeats = await inNewProcess(`
      const first = new Channel()
      first.dispose()
      let repeats = 0
      for (let count = 0; count < 2 ** 19 + 10; count++) {
        const channel = new Channel()
        if (!first.closed || !(channel.address > 0)) repeats++
        channel.dispose()
      }
      return repeats`)
    expect(repeats).toBe(0)
  })
})

describe("at the limits", () => {
  test("more than 2^32 bytes pass through one ring", () => {
    const channel = openChannel(100_000)
    const reader = channel.reader()
    const frame = Buffer.alloc(60_001)
    const last = frame.length - 4
    let intact = 0
    let number = 0
    const check = (bytes, from, to) => {
      const marks = [bytes.readInt32LE(from), bytes.readInt32LE(from + last)]
      if (to - from === frame.length && marks.every((mark) => mark === number)) intact++
    }
    for (; number * frame.length < 2 ** 32 + 2 ** 20; number++) {
      frame.writeInt32LE(number, 0)
      frame.writeInt32LE(number, last)
      channel.tryWrite(frame)
      reader.read(check)
      reader.release()
    }
    expect(intact).toBe(number)
  })

  test("rings work beyond 2^31 bytes, and running out of memory uses none up", async () => {
    const outcomes = await inNewProcess(`
      return [2 ** 30, 2 ** 30, 2 ** 30, 2 ** 30, 2 ** 30, 1024].map((capacity) => {
        const channel = new Channel({ capacity })
        try { channel.write(Buffer.from("arrived")) } catch (error) { return error.code }
        let text
        channel.reader().read((bytes, start, end) => (text = bytes.toString("utf8", start, end)))
        return text
      })`)
    expect(outcomes).toEqual([
      "arrived",
      "arrived",
      "arrived",
      "ERR_ACTOR_LIMIT",
      "ERR_ACTOR_LIMIT",
      "arrived",
    ])
  })

  test("one channel too many is refused until another is disposed of", async () => {
    const outcome = await inNewProcess(`
      const channels = []
      try { for (;;) channels.push(new Channel()) } catch ({ code }) {
        channels[0].dispose()
        return [channels.length, code, new Channel().closed]
      }`)
    expect(outcome).toEqual([4095, "ERR_ACTOR_LIMIT", false])
  })

  test("actors past the 2^32nd have ids of their own, and can take a value twice", async () => {
    const [id, values] = await inNewProcess(`
      new BigInt64Array(arena, 24, 1)[0] = 2n ** 32n + 2n ** 31n
      const actor = spawn(async (self) => {
        const child = self.spawn(() => 42)
        return [await child.value(), await child.value()]
      })
      return [actor.id, await actor.value()]`)
    expect([id, values]).toEqual([2 ** 32 + 2 ** 31 + 2, [42, 42]])
  })
})
