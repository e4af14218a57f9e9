import { CrashedError, Port, spawn } from "@log-shout/actor-core"
import { describe, expect, test } from "vitest"
import { places, wrapped } from "./wrapped.ts"

class Source {
  made = 0
  closed = 0
  async *numbers(count, map = (n) => n) {
    try {
      for (let n = 0; n < count; n++) yield map(this.made++)
    } finally {
      this.closed++
    }
  }
  *items(failure) {
    try {
      yield this
      if (failure) throw failure
      yield Symbol("stays")
    } finally {
      this.closed++
    }
  }
  async *sums() {
    let sum = 0
    while (sum < 10) sum += yield sum
    return "enough"
  }
  plain() {}
}

async function collect(stream, items = []) {
  for await (const item of stream) items.push(item)
  return items
}

describe.each(places)("a generator of an object $place", ({ local }) => {
  const source = () => wrapped(Source, { local })

  test("makes nothing before it is asked, and lets the loop call the same stub", async () => {
    const { stub } = source()
    const seen = []
    for await (const n of stub.numbers(3)) seen.push([n, await stub.made])
    expect(seen).toEqual([0, 1, 2].map((n) => [n, n + 1]))
  })

  test("is closed by an early exit", async () => {
    const { stub } = source()
    for await (const n of stub.numbers(Infinity)) if (n === 2) break
    expect([await stub.made, await stub.closed]).toEqual([3, 1])
  })

  test("yields the stub for `this`, and is closed by an error or an item that cannot cross", async () => {
    const { stub } = source()
    const items = []
    await expect(collect(stub.items(new URIError("broke")), items)).rejects.toThrow(URIError)
    expect(items.map((item) => item === stub)).toEqual([true])
    await expect(collect(stub.items())).rejects.toThrow("Cannot send items's result")
    expect(await stub.closed).toBe(2)
  })

  test("takes values, gives its return value, and keeps its callbacks to its end", async () => {
    const { stub } = source()
    const sums = stub.sums()[Symbol.asyncIterator]()
    const steps = await Promise.all([sums.next(), sums.next(4), sums.next(6), sums.next()])
    expect(steps.map(({ value }) => value)).toEqual([0, 4, "enough", undefined])
    expect(await collect(stub.numbers(2, async (n) => [n, await stub.made].join()))).toEqual([
      "0,1",
      "1,2",
    ])
    await expect(collect(stub.plain())).rejects.toThrow("not a generator")
  })

  test("counts as an accepted call, which a stop lets finish", async () => {
    const wrapper = source()
    const stream = wrapper.stub.numbers(3)
    wrapper.stop()
    expect(await collect(stream)).toEqual([0, 1, 2])
    expect((await wrapper.join()).status).toBe("stopped")
  })

  test("is closed when its consumer dies", async () => {
    const wrapper = source()
    const closed = new Port()
    const consume = async (_, stub) => {
      for await (const _ of stub.numbers(Infinity)) process.exit(1)
    }
    spawn(consume, { args: [wrapper.stub] }).monitor(closed)
    await closed.receive()
    await expect.poll(async () => wrapper.stub.closed, { timeout: 60_000 }).toBe(1)
    await wrapper.stop().join()
  })
})

test("a crash ends a stream with CrashedError", async () => {
  const wrapper = wrapped(Source)
  const consume = async () => {
    for await (const _ of wrapper.stub.numbers(Infinity)) await wrapper.actor.kill({ grace: 0 })
  }
  await expect(consume()).rejects.toThrow(CrashedError)
})
