import fc from "fast-check"
import { expect, test } from "vitest"
import { Decoder, Undeliverable } from "../../src/transport/codec/decoder.ts"
import { Encoder } from "../../src/transport/codec/encoder.ts"
import { Tag } from "../../src/transport/codec/format.ts"
import { anyValue, flatten } from "./values.ts"

const decode = (bytes) => new Decoder().decode(bytes, 0, bytes.length, { pinned() {} })

/** The bytes of `value` once its keys have recurred. */
function encodeOften(value) {
  const encoder = new Encoder()
  for (let round = 0; round < 30; round++) {
    encoder.clear()
    encoder.encode(value, { isLocal: false, constant: () => 0 }, "copy", 0)
  }
  return Buffer.from(encoder.out.detach())
}

test("an object whose keys recur arrives as structured clone gives it", () => {
  const awkward = ["", "0", "7", "constructor", "toString", '"', "\\", '"];throw 1//', "é", "\n"]
  const key = fc.oneof(fc.constantFrom(...awkward, "__proto__"), fc.string({ maxLength: 3 }))
  let shaped = 0
  const property = fc.property(fc.array(fc.tuple(key, anyValue), { maxLength: 3 }), (entries) => {
    const value = Object.fromEntries(entries)
    value.self = value
    const bytes = encodeOften(value)
    if (bytes[0] === Tag.shaped) shaped++
    expect(flatten(decode(bytes))).toEqual(flatten(structuredClone(value)))
  })
  fc.assert(property, { seed: 8, numRuns: 100 })
  expect(shaped).toBeGreaterThan(50)
})

test("keys that differ under the same hash are told apart", () => {
  const bytes = encodeOften({ first: 1 })
  expect(decode(bytes)).toEqual({ first: 1 })
  bytes.write("other", bytes.indexOf("first"))
  expect(decode(bytes)).toEqual({ other: 1 })
})

test("a block of keys cannot set a prototype", () => {
  const bytes = encodeOften({ ninechars: { polluted: true } })
  bytes.write("__proto__", bytes.indexOf("ninechars"))
  expect(decode(bytes)).toBeInstanceOf(Undeliverable)
})

test("more shapes than are remembered all arrive", () => {
  const values = Array.from({ length: 1500 }, (_, n) => ({ [`key${n}`]: n }))
  expect(values.map((value) => decode(encodeOften(value)))).toEqual(values)
})
