import { Actor, makeShareable, Port, PortFullError, spawn } from "@log-shout/actor-core"
import fc from "fast-check"
import { describe, expect, test } from "vitest"
import { suitsClone } from "../../src/transport/codec/cloneable.ts"
import { thrownBy, tidy, upTo } from "../support/actors.ts"
import { Point } from "../support/fixtures/shapes.mjs"
import { anyValue, flatten } from "./values.ts"

const mirror = spawn(
  async (self) => {
    for await (const value of self) self.main.send(value)
  },
  { daemon: true },
)

/** Irregular data that is large enough to go by structured clone, if `members` allow it. */
const document = (members = {}) => ({
  ...Object.fromEntries(upTo(60).map((n) => [`key${n}`, n])),
  nested: { list: [1, "two", null], ...members },
})

async function echo(value) {
  // After a plain document, both ends check whether the next message can be cloned.
  mirror.send(document()).send(value)
  await Actor.self.receive()
  return Actor.self.receive()
}

describe("a large message of plain data", () => {
  test("goes by structured clone, unlike a small one or a table", () => {
    const table = upTo(100).map((id) => ({ id }))
    const messages = [document({ when: new Date() }), "x".repeat(1e5), { id: 1 }, table]
    expect(messages.map(suitsClone)).toEqual([true, true, false, false])
  })

  test("arrives as it does through the codec, whatever it holds", async () => {
    const local = new Port()
    const json = fc.jsonValue({ stringUnit: "binary", maxDepth: 3 })
    const property = fc.asyncProperty(fc.oneof(json, anyValue), async (part) => {
      const value = document({ part, again: part })
      expect(flatten(await echo(value))).toEqual(flatten(await local.send(value).receive()))
    })
    await fc.assert(property, { seed: 4, numRuns: 200 })
  })

  test("keeps the classes, handles and frozen values in it", async () => {
    const [point, port, frozen] = [new Point(3, 4), new Port(), makeShareable({ rate: 1 })]
    const through = async (part) => (await echo(document({ part }))).nested.part
    expect(await through(point)).toBeInstanceOf(Point)
    expect(await through(port)).toBe(port)
    expect(await through(frozen)).toBe(frozen)
    expect(Buffer.isBuffer(await through(Buffer.from("a")))).toBe(true)
    expect((await through(Object.assign([1], { point }))).point).toBeInstanceOf(Point)
  })

  test("may hold a cycle, a proxy, an arguments object or a getter, which is read once", async () => {
    let reads = 0
    const cycle = document()
    cycle.self = cycle
    const listOf = function () {
      return arguments
    }
    const counted = {
      get count() {
        return ++reads
      },
    }
    const copy = await echo(cycle)
    expect(copy.self).toBe(copy)
    for (const part of [new Proxy({ 0: 7 }, {}), listOf(7)]) {
      expect((await echo(document({ part }))).nested.part).toEqual({ 0: 7 })
    }
    expect((await echo(document({ counted }))).nested.counted).toEqual({ count: 1 })
    expect(reads).toBe(1)
  })

  test("is refused by the path of a bad part", () => {
    const refusal = thrownBy(() => mirror.send(document({ run() {} })))
    expect(refusal.message).toContain("message.nested.run")
  })

  test("is copied at the call, keeps its place among small ones, and counts toward capacity", async () => {
    const port = new Port({ capacity: 4 })
    const sender = spawn(
      (_self, port, large) => {
        for (large.at = 0; large.at < 2; large.at++) port.send(large).send({ at: large.at })
        port.send(large)
      },
      { args: [port, document()] },
    )
    await expect(tidy(sender).join()).rejects.toMatchObject({ cause: expect.any(PortFullError) })
    const received = (await port.receiveAll()).map(({ at, nested }) => `${at} ${Boolean(nested)}`)
    expect(received).toEqual(["0 true", "0 false", "1 true", "1 false"])
  })
})
