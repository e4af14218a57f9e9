import {
  IsolationError,
  isShareable,
  makeShareable,
  Port,
  shareableFn,
} from "@log-shout/actor-core"
import { expect, test } from "vitest"
import { startNeighbour, thrownBy } from "../support/actors.ts"

const neighbour = startNeighbour()

test("it can be called anywhere, with its captures as they were", async () => {
  let rates = makeShareable({ tax: 2 })
  const price = shareableFn((net) => net * rates.tax, { captures: { rates } })
  rates = { tax: 100 }
  expect([price(3), await neighbour.run((price) => price(3), price)]).toEqual([6, 6])
  expect(isShareable(price)).toBe(true)
  expect(await neighbour.echo(price)).toBe(price)
})

test("it may capture handles and other shareable functions", async () => {
  const out = new Port()
  const double = shareableFn((n) => 2 * n)
  const report = shareableFn((n) => void out.send(double(n)), { captures: { out, double } })
  await neighbour.run(({ report }) => report(21), makeShareable({ report }))
  expect(await out.receive()).toBe(42)
})

test("self is its this", async () => {
  function name() {
    return this.name
  }
  const bound = shareableFn(name, { self: makeShareable({ name: "given" }) })
  expect([bound(), await neighbour.run((fn) => fn(), bound)]).toEqual(["given", "given"])
})

test("a capture that is missing, not shareable or assigned to is an IsolationError", () => {
  let total = 0
  const list = []
  const cases = [
    [() => shareableFn(() => total), "total", /captures: \{ total \}/],
    [() => shareableFn(() => list, { captures: { list } }), "list", /not shareable/],
    [() => shareableFn(() => total++, { captures: { total } }), "total", /assigns/],
    [() => shareableFn(() => 1, { self: list }), "this", /self is not shareable/],
  ]
  for (const [make, variable, message] of cases) {
    const failure = thrownBy(make)
    expect(failure).toBeInstanceOf(IsolationError)
    expect(failure.variables).toEqual([variable])
    expect(failure.message).toMatch(message)
  }
})
