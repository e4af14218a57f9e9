import { Port } from "@log-shout/actor-core"
import fc from "fast-check"
import { expect, test } from "vitest"
import { sharedWords, startNeighbour, upTo } from "../support/actors.ts"
import { Point } from "../support/fixtures/shapes.mjs"

const neighbour = startNeighbour()

/** Each of these takes a different route, or needs something sent ahead of it. */
const sends = {
  small: (port, n) => port.send({ n }),
  large: (port, n) => port.send({ n, text: "x".repeat(300_000) }),
  huge: (port, n) => port.send({ n, bytes: new Uint8Array(1_500_000) }),
  moved: (port, n) => port.send({ n, bytes: new Uint8Array(64) }, { move: true }),
  shared: (port, n) => port.send({ n, words: sharedWords() }),
  frozen: (port, n) => port.send(Object.freeze({ n })),
  handle: (port, n) => port.send({ n, port: new Port() }),
  instance: (port, n) => port.send({ n, point: new Point(1, 2) }),
  afterRefusal: (port, n) => {
    expect(() => port.send([Object.freeze({}), new Port(), () => {}])).toThrow(/Cannot send/)
    port.send({ n })
  },
}

/** Gives the numbers that the neighbour received. If it is `blocked`, it reads after the last. */
async function deliver(count: number, blocked: boolean, send) {
  const [out, gate] = [new Port(), sharedWords()]
  const received = neighbour.run(
    async ([out, gate, count], self) => {
      const port = self.port()
      out.send(port)
      if (gate) Atomics.wait(gate, 0, 0)
      const numbers = []
      while (numbers.length < count) numbers.push((await port.receive()).n)
      return numbers
    },
    [out, blocked && gate, count],
  )
  const port = await out.receive()
  for (let n = 0; n < count; n++) send(port, n)
  Atomics.store(gate, 0, 1)
  Atomics.notify(gate, 0)
  return received
}

test("one sender's order holds over any mix of small, huge and moved messages", async () => {
  const mixes = fc.array(fc.constantFrom(...Object.values(sends)), { maxLength: 40, size: "max" })
  const property = fc.asyncProperty(mixes, fc.boolean(), async (mix, blocked) => {
    const received = await deliver(mix.length, blocked, (port, n) => mix[n](port, n))
    expect(received).toEqual(upTo(mix.length))
  })
  await fc.assert(property, { seed: 1, numRuns: 30 })
})

test.each([true, false])(
  "order holds past the ring's end (reader blocked: %s)",
  async (blocked) => {
    const padding = "x".repeat(200)
    const received = await deliver(20_000, blocked, (port, n) => port.send({ n, padding }))
    expect(received).toEqual(upTo(20_000))
  },
)
