// Threads race, so the model cannot say which sends succeed. Each sender counts those that did, in
// shared memory that survives a kill, and the model says what the receiver must then have got.
import { ClosedError, Port, select, spawn, TimeoutError } from "@log-shout/actor-core"
import fc from "fast-check"
import { expect, test } from "vitest"
import { sharedWords, upTo } from "../support/actors.ts"

const SENDERS = 3
const CAPACITIES = [1, 16, 2000]

async function sender(self, id, ports, accepted) {
  for await (const { port, count, move } of self) {
    const slot = id * ports.length + port
    try {
      for (let left = count; left > 0; left--) {
        const message = { id, n: Atomics.load(accepted, slot), bytes: new Uint8Array(8) }
        await ports[port].sendWhenReady(message, { move, timeout: 2 })
        Atomics.add(accepted, slot, 1)
      }
    } catch (failure) {
      if (failure.name !== "ClosedError" && failure.name !== "TimeoutError") throw failure
    }
  }
}

const anyPort = fc.nat(CAPACITIES.length - 1)
const anySender = fc.nat(SENDERS - 1)
const step = (kind: string, weight: number, fields) => ({
  weight,
  arbitrary: fc.record({ kind: fc.constant(kind), ...fields }),
})
const steps = fc.array(
  fc.oneof(
    step("send", 30, { id: anySender, port: anyPort, count: fc.nat(300), move: fc.boolean() }),
    step("select", 40, { from: fc.shuffledSubarray(upTo(CAPACITIES.length), { minLength: 1 }) }),
    step("batch", 20, { port: anyPort }),
    step("kill", 2, { id: anySender }),
    step("close", 1, { port: anyPort }),
  ),
  { minLength: 100, maxLength: 100 },
)

function allow(failure) {
  if (!(failure instanceof ClosedError || failure instanceof TimeoutError)) throw failure
}

async function play(script) {
  const ports = CAPACITIES.map((capacity) => new Port({ capacity }))
  const accepted = sharedWords(SENDERS * ports.length)
  const received = upTo(accepted.length).map(() => [])
  const note = (port, { id, n }) => received[id * ports.length + ports.indexOf(port)].push(n)
  const senders = upTo(SENDERS).map((id) => spawn(sender, { args: [id, ports, accepted] }))
  const kills = new Map()

  // The script starts once every sender is known to be running.
  for (const actor of senders) {
    actor.send({ port: 2, count: 1, move: false })
    note(ports[2], await ports[2].receive())
  }
  for (const { kind, id, port, from, ...order } of script) {
    if (kind === "send" && !kills.has(id)) senders[id].send({ port, ...order })
    else if (kind === "kill" && !kills.has(id)) kills.set(id, senders[id].kill({ grace: 0 }))
    else if (kind === "close") ports[port].close()
    else if (kind === "select") {
      const sources = from.map((index) => ports[index])
      await select(sources, { timeout: 1 }).then(({ source, value }) => note(source, value), allow)
    } else if (kind === "batch") {
      const batch = await ports[port].receiveAll({ timeout: 1 }).catch(allow)
      for (const message of batch ?? []) note(ports[port], message)
    }
  }

  const drains = ports.map(async (port) => {
    for await (const message of port) note(port, message)
  })
  // A sender that gets all the time it wants finishes its orders and is never cut off in a send.
  const survivors = senders.filter((_, id) => !kills.has(id))
  await Promise.all([...kills.values(), ...survivors.map((each) => each.kill({ grace: Infinity }))])
  for (const port of ports) port.close()
  await Promise.all(drains)

  received.forEach((numbers, slot) => {
    expect(numbers).toEqual(upTo(numbers.length))
    const mayBeUncounted = kills.has(Math.floor(slot / ports.length))
    expect(mayBeUncounted ? [0, 1] : [0]).toContain(numbers.length - accepted[slot])
  })
}

test("random sends, closes, kills and selects double, reorder and lose nothing", async () => {
  await fc.assert(fc.asyncProperty(steps, play), { seed: 2, numRuns: 5, endOnFailure: true })
})
