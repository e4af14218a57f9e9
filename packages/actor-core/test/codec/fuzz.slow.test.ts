import fc from "fast-check"
import { expect, test } from "vitest"
import { Decoder, Undeliverable } from "../../src/transport/codec/decoder.ts"
import { Encoder } from "../../src/transport/codec/encoder.ts"
import { Tag } from "../../src/transport/codec/format.ts"
import { anyValue, flatten } from "./values.ts"

const decoder = new Decoder()
const sender = { pinned: () => undefined }
const decode = (bytes: Buffer, end = bytes.length) => decoder.decode(bytes, 0, end, sender)

function encode(value) {
  const encoder = new Encoder()
  encoder.encode(value, { isLocal: false, constant: () => 0 }, "copy", 0)
  return Buffer.from(encoder.out.detach())
}

const sample = { list: [1.5, "日本"], error: new RangeError("kept") }
const sampleBytes = encode(sample)
const messages = fc.sample(anyValue, { seed: 4, numRuns: 40 }).map(encode)
const anyMessage = fc.constantFrom(sampleBytes, ...messages)
const anyByte = fc.oneof(fc.constantFrom(...Object.values(Tag), 0x7f, 0xff), fc.nat(0xff))

/** Decoding returns, whatever it is given, and leaves no trace in the decoder or the language. */
function survives(bytes: Buffer) {
  decode(bytes)
  expect(decode(sampleBytes)).toEqual(sample)
  expect([Object, Array, Error].flatMap(({ prototype }) => Object.keys(prototype))).toEqual([])
}

test("random bytes do no harm", () => {
  const noise = fc.array(anyByte, { maxLength: 64, size: "max" }).map((list) => Buffer.from(list))
  fc.assert(fc.property(noise, survives), { seed: 5, numRuns: 1500 })
})

test("a damaged message does no harm", () => {
  const damage = fc.array(fc.tuple(fc.nat(), anyByte), { minLength: 1, maxLength: 4 })
  const property = fc.property(anyMessage, damage, (message, changes) => {
    const bytes = Buffer.from(message)
    for (const [at, byte] of changes) bytes[at % bytes.length] = byte
    survives(bytes)
  })
  fc.assert(property, { seed: 6, numRuns: 1500 })
})

test("a message that is cut short is refused, though its other bytes lie beyond the end", () => {
  const property = fc.property(anyMessage, fc.nat(), (message, cut) => {
    const whole = flatten(decode(message))
    expect(decode(message, cut % message.length)).toBeInstanceOf(Undeliverable)
    expect(flatten(decode(message))).toEqual(whole)
  })
  fc.assert(property, { seed: 7, numRuns: 100 })
})

test.each(
  Object.entries(Tag).filter(([name]) => /array|map|set|object|buffer|latin|utf/i.test(name)),
)("a %s that claims four billion parts is refused", (_, tag) => {
  const { error } = decode(Buffer.of(tag, 0xff, 0xff, 0xff, 0xff, 0x0f))
  expect(error.message).toMatch(/malformed/)
})

test("endless nesting is refused before the stack runs out", () => {
  const { error } = decode(Buffer.alloc(1_000_000, Buffer.of(Tag.array, 1)))
  expect(error.message).toMatch(/malformed/)
})
