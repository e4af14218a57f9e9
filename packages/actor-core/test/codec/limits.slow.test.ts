import * as core from "@log-shout/actor-core"
import { expect, test } from "vitest"
import { startNeighbour, thrownBy } from "../support/actors.ts"
import { Point } from "../support/fixtures/shapes.mjs"
import { printed, scenariosIn } from "../support/scenario.ts"

const neighbour = startNeighbour()
const run = scenariosIn(new URL("fixtures/oversized.mjs", import.meta.url), [
  "--max-old-space-size=256",
])

test("under a 256 MB heap, what is past a limit is refused and the port works on", async () => {
  const refused = [
    "bytes",
    "one string",
    "many strings",
    "nesting",
    "frozen nesting",
    "frozen nesting over a mutable end",
    "endless getters",
  ].map((name) => `${name}: ERR_ACTOR_LIMIT`)
  expect(await run("refusals")).toEqual(printed(...refused, "moved 257 MiB"))
})

test.each([
  ["objects", (next) => ({ next })],
  ["arrays", (next) => [next]],
  ["maps", (next) => new Map([[1, next]])],
  ["errors", (cause) => new Error("", { cause })],
  ["listed instances", (next) => new Point(next, 0)],
])("%s may be nested 500 deep, in both directions, and no deeper", async (_, wrap) => {
  let value = null
  for (let level = 0; level < 500; level++) value = wrap(value)
  const [home, away] = [new core.Port(), await neighbour.run((_, self) => self.port())]
  const failure = thrownBy(() => away.send(wrap(value)))
  expect(failure.message).toMatch(/^Cannot send message.{10,300}nested more than 500 levels deep/)
  away.send(value)
  await neighbour.run(async ([from, to]) => void to.send(await from.receive()), [away, home])
  const back = await home.receive()
  expect(back.constructor).toBe(value.constructor)
  expect(() => home.send([back])).toThrow(/500 levels/)
})

test("every error class extends ActorError, and goes by its own name", () => {
  const classes = Object.entries(core).filter(([name]) => /.(?<!^Actor)Error$/.test(name))
  expect(classes.length).toBeGreaterThanOrEqual(8)
  for (const [name, { prototype }] of classes) {
    expect(prototype).toBeInstanceOf(core.ActorError)
    expect(prototype.name).toBe(name)
  }
})
