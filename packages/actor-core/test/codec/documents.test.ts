import { Port } from "@log-shout/actor-core"
import fc from "fast-check"
import { describe, expect, test } from "vitest"
import { Decoder } from "../../src/transport/codec/decoder.ts"
import { Encoder } from "../../src/transport/codec/encoder.ts"
import { Tag } from "../../src/transport/codec/format.ts"
import { startNeighbour, thrownBy } from "../support/actors.ts"
import { anyValue, flatten } from "./values.ts"

const neighbour = startNeighbour()

let serial = 0
/** An object with many keys that have not been seen before, which therefore goes as a document. */
function irregular(members) {
  const filler = Array.from({ length: 7 }, () => [`key${serial++}`, serial])
  return { ...Object.fromEntries(filler), ...members }
}

function throughCodec(value) {
  const encoder = new Encoder()
  encoder.encode(value, { isLocal: false, constant: () => 0 }, "copy", 0)
  const bytes = Buffer.from(encoder.out.detach())
  const extras = structuredClone(encoder.attachments?.extras)
  const copy = new Decoder().decode(bytes, 0, bytes.length, { pinned() {} }, extras)
  return { tag: bytes[0], copy }
}

describe("an irregular document", () => {
  test("agrees with structured clone, whatever it holds and however its parts are shared", () => {
    const json = fc.jsonValue({ stringUnit: "binary", maxDepth: 3 })
    const property = fc.property(anyValue, json, anyValue, (first, plain, last) => {
      const inner = irregular({ plain, last })
      const value = irregular({ first, inner, again: [plain, first], map: new Map([[1, inner]]) })
      inner.parent = value
      const { tag, copy } = throughCodec(value)
      expect(tag).toBe(Tag.document)
      expect(flatten(copy)).toEqual(flatten(structuredClone(value)))
    })
    fc.assert(property, { seed: 9, numRuns: 150 })
  })

  test("keeps what JSON would change", () => {
    const value = irregular({
      numbers: [-0, Number.NaN, Infinity, -Infinity, 1e21, -1e-6 / 7, 5e-324],
      missing: undefined,
      text: '\ud800 " \\ \n \0 é 東 , 1e999',
      long: "東".repeat(600),
      ",": [[], {}, [","]],
      toJSON: "kept",
      own: JSON.parse('{"__proto__":null}'),
    })
    Reflect.set(value.own, "__proto__", new Date(5))
    expect(flatten(throughCodec(value).copy)).toEqual(flatten(structuredClone(value)))
  })

  test("shares an object with a later part of its message", () => {
    const [one, two] = [irregular({ list: [{}, {}] }), irregular({ list: [{}] })]
    const { copy } = throughCodec([one, new Date(), two, one.list[1], two.list, {}])
    expect(copy[3]).toBe(copy[0].list[1])
    expect(copy[4]).toBe(copy[2].list)
  })

  test("has each getter read once, and refuses what inherits members", () => {
    let reads = 0
    const counter = Object.defineProperty({}, "n", { get: () => ++reads, enumerable: true })
    const { copy } = throughCodec(irregular({ counter }))
    expect([copy.counter, reads]).toEqual([{ n: 1 }, 1])
    const send = () => new Port().send(irregular({ child: Object.create({ inherited: 1 }) }))
    expect(thrownBy(send).message).toMatch(/^Cannot send message\.child: .* prototype/)
  })

  test("keeps each value under its key when a proxy lists the keys in its own order", () => {
    const proxy = new Proxy({ 1: new Date(1), 2: new Date(2) }, { ownKeys: () => ["2", "1"] })
    expect(throughCodec(irregular({ proxy })).copy.proxy).toEqual({ ...proxy })
  })

  test("carries handles and frozen values as they are carried anywhere else", async () => {
    const [port, frozen] = [new Port(), Object.freeze({ a: 1 })]
    const back = await neighbour.echo(irregular({ deep: [{ port, frozen }] }))
    expect(back.deep[0].port).toBe(port)
    expect(back.deep[0].frozen).toBe(frozen)
  })

  test("is refused by the path of a bad part, and when nested too deep", () => {
    const port = new Port()
    const refusal = thrownBy(() => port.send(irregular({ a: [1, { b: Symbol("bad") }] })))
    expect(refusal.message).toMatch(/^Cannot send message\.a\[1\]\.b: it is the symbol/)
    let deep = {}
    for (let level = 2; level < 500; level++) deep = { deep }
    expect(port.send(irregular({ deep })).size).toBe(1)
    expect(() => port.send(irregular({ deep: [deep] }))).toThrow(/500 levels/)
  })
})

test("rows of several shapes, with a document in some, all arrive", async () => {
  const rows = Array.from({ length: 3000 }, (_, id) => ({
    id,
    kind: { [`kind${id % 40}`]: id / 3 },
    notes: id % 100 === 0 ? irregular({ when: new Date(id) }) : null,
  }))
  expect(await neighbour.echo(irregular({ rows }))).toMatchObject({ rows })
})

test("large strings and bytes are copied at the call, and keep their order and sharing", async () => {
  const bytes = new Uint8Array(100_000).fill(1)
  const slice = Buffer.alloc(100_000, 2).subarray(10)
  const text = `${"x".repeat(50_000)}\ud800東`
  const sent = [neighbour.echo({ bytes, same: bytes.subarray(5), slice, text }), neighbour.echo(1)]
  bytes.fill(9)
  slice.fill(9)
  const [back, small] = await Promise.all(sent)
  expect([back.bytes.at(-1), back.slice.at(-1), back.slice.length, small]).toEqual([
    1, 2, 99_990, 1,
  ])
  expect([back.text === text, back.same.buffer === back.bytes.buffer]).toEqual([true, true])
  expect([Buffer.isBuffer(back.slice), bytes.length]).toEqual([true, 100_000])
})
