import fc from "fast-check"
import { expect, test } from "vitest"
import { copyLocally } from "../../src/transport/link.ts"
import { snapshot } from "../../src/transport/snapshot.ts"
import { anyValue, flatten } from "./values.ts"

test("snapshots arrive as their values, each time that they are sent", () => {
  const property = fc.property(anyValue, anyValue, (one, two) => {
    const expected = flatten([structuredClone(one), { two: structuredClone(two) }])
    const message = [snapshot(one), { two: snapshot(two) }]
    for (const _ of [1, 2]) expect(flatten(copyLocally(message))).toEqual(expected)
  })
  fc.assert(property, { seed: 10, numRuns: 60 })
})

test("a snapshot does not follow later changes, to the value or to a copy of it", () => {
  const frozen = Object.freeze({})
  const value = { list: [1], bytes: new Uint8Array(100_000), text: "x".repeat(50_000), frozen }
  const taken = snapshot(value)
  for (const each of [value, taken.restore()]) each.list[0] = each.bytes[0] = 7
  const copy = taken.restore()
  expect([copy.list, copy.bytes[0], copy.text.length]).toEqual([[1], 0, 50_000])
  expect(copy.frozen).toBe(frozen)
  expect([taken.isPlain, snapshot({ a: [1] }).isPlain]).toEqual([false, true])
  expect(taken.byteLength).toBeGreaterThan(150_000)
})

test("discarding a snapshot frees its own copy of large bytes, and not the caller's", () => {
  const bytes = new Uint8Array(100_000)
  const taken = snapshot({ bytes })
  expect(taken.extras.map(({ byteLength }) => byteLength)).toEqual([100_000])
  taken.discard()
  expect([taken.extras[0].byteLength, bytes.length]).toEqual([0, 100_000])
})

test("a snapshot moves a buffer at the call", () => {
  const bytes = Uint8Array.of(1, 2)
  const { buffer } = bytes
  const taken = snapshot([bytes], { move: true })
  expect([buffer.byteLength, taken.restore()]).toEqual([0, [Uint8Array.of(1, 2)]])
})

test("a snapshot is refused by the path of a bad part", () => {
  expect(() => snapshot([{ a: Symbol() }], { root: "args" })).toThrow(/Cannot send args\[0\]\.a/)
})
