import { fromSource, isShareable, makeShareable, Port, portable } from "@log-shout/actor-core"
import { expect, test } from "vitest"
import { startNeighbour } from "../support/actors.ts"

const neighbour = startNeighbour()

const revive = fromSource(
  "module.exports = (text) => new (require('node:url').URL)(text)",
  "revive-address",
)
class Address {
  #text: string
  constructor(text: string) {
    this.#text = text
  }
  [portable]() {
    return { revive, state: this.#text }
  }
}

test("a portable object counts as shareable, and arrives as what its reviver makes", async () => {
  const address = new Address("file:///a/b")
  expect(isShareable(address)).toBe(true)
  const read = ([first, second]) => [first.pathname, first === second]
  expect(await neighbour.run(read, [address, address])).toEqual(["/a/b", true])
  expect(await new Port().send(address).receive()).toBe(address)
})

test("a reviver that throws fails one receive", async () => {
  const port = await neighbour.run((_, self) => self.port())
  port.send(new Address("no address")).send("next")
  const read = async (port) => [
    await port.receive().catch(({ code }) => code),
    await port.receive(),
  ]
  expect(await neighbour.run(read, port)).toEqual(["ERR_INVALID_URL", "next"])
})

test("inside a shareable value, one that arrives as something mutable fails one receive", async () => {
  const port = await neighbour.run((_, self) => self.port())
  port.send(makeShareable({ address: new Address("file:///a") })).send("next")
  const read = async (port) => [
    await port.receive().catch(({ code }) => code),
    await port.receive(),
  ]
  expect(await neighbour.run(read, port)).toEqual(["ERR_ACTOR_NOT_SHAREABLE", "next"])
})
