import { makeShareable, Port } from "@log-shout/actor-core"
import fc from "fast-check"
import { expect, test } from "vitest"
import { startNeighbour } from "../support/actors.ts"
import { anyValue, flatten, holes } from "./values.ts"

const neighbour = startNeighbour()

test.each([
  ["copied to another thread and back", (value) => neighbour.echo(value)],
  ["moved to another thread and back", (value) => neighbour.echo(value, { move: true })],
  ["sent within a thread", (value) => new Port().send(value).receive()],
])("any value %s agrees with structured clone", async (_, send) => {
  const property = fc.asyncProperty(anyValue, async (value) => {
    const expected = flatten(structuredClone(value))
    expect(flatten(await send(value))).toEqual(expected)
  })
  await fc.assert(property, { seed: 3, numRuns: 150, endOnFailure: true })
})

test("a __proto__ key is data, and changes no prototype", async () => {
  const text = '{"__proto__":{"polluted":true}}'
  for (const value of [JSON.parse(text), makeShareable(JSON.parse(text), { copy: true })]) {
    const seen = await neighbour.run((it) => [JSON.stringify(it), it.polluted, {}.polluted], value)
    expect(seen).toEqual([text, undefined, undefined])
  }
})

test("holes stay holes, also where named keys make up their number", async () => {
  const lists = [Object.assign(holes(2), { 0: 1, name: 2 }), holes(2 ** 32 - 1), [undefined]]
  expect(flatten(await neighbour.echo(lists))).toEqual(flatten(lists))
})
