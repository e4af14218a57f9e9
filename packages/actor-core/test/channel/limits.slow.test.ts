import { describe, expect, test } from "vitest"
import { inNewProcess, openChannel } from "./support.ts"

describe("at the limits", () => {
  test("more than 2^32 bytes pass through one buffer", () => {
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

  test("blocks work beyond 2^31 bytes, and running out of memory uses none up", async () => {
    const outcomes = await inNewProcess(`
      // Marks the blocks of the first 4 GiB less 2 MiB as taken, without touching their memory.
      const [region] = shared.channelRegions
      const taken = 2 ** 18 - 128
      region.grow(taken * 2 ** 14)
      new Int32Array(region, 0, taken).fill(-1)[0] = taken
      return [1e6, 3e6, 3e6, 1.5e6].map((length) => {
        const channel = new Channel({ capacity: 2 ** 30 })
        const frame = Buffer.alloc(length, "arrived")
        try { channel.write(frame) } catch (error) { return error.code }
        let isWhole
        channel.reader().read((bytes, start, end) => (isWhole = frame.equals(bytes.subarray(start, end))))
        channel.dispose()
        return isWhole
      })`)
    expect(outcomes).toEqual([true, "ERR_ACTOR_LIMIT", "ERR_ACTOR_LIMIT", true])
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
      new BigInt64Array(shared.arena, 24, 1)[0] = 2n ** 32n + 2n ** 31n
      const actor = spawn(async (self) => {
        const child = self.spawn(() => 42)
        return [await child.value(), await child.value()]
      })
      return [actor.id, await actor.value()]`)
    expect([id, values]).toEqual([2 ** 32 + 2 ** 31 + 2, [42, 42]])
  })

  test("the address of a disposed channel is never given out again", async () => {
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
