import { ClosedError, Port, PortFullError, spawn, TimeoutError } from "@log-shout/actor-core"
import { expect, test } from "vitest"
import { startNeighbour, upTo } from "../support/actors.ts"

const neighbour = startNeighbour()

test("send throws at capacity, in any thread, until a message is taken", async () => {
  const port = new Port({ capacity: 2 }).send(1)
  const send = () => neighbour.run((port) => void port.send(2), port)
  await send()
  expect(() => port.send(3)).toThrow(PortFullError)
  await expect(send()).rejects.toThrow(PortFullError)
  expect(await neighbour.run((port) => port.size, port)).toBe(2)
  await port.receive()
  await send()
  expect(await port.receiveAll()).toEqual([2, 2])
})

test("senders that wait for room go in order, and a plain send cannot pass them", async () => {
  const port = new Port({ capacity: 1 }).send(0)
  const sends = [1, 2, 3].map((n) => port.sendWhenReady(n))
  const received = [port.tryReceive().value]
  expect(() => port.send("queue jumper")).toThrow(PortFullError)
  while (received.length < 4) received.push(await port.receive())
  expect(received).toEqual([0, 1, 2, 3])
  for (const target of await Promise.all(sends)) expect(target).toBe(port)
})

test("sendWhenReady takes its copy when there is room", async () => {
  const port = new Port({ capacity: 1 }).send("filler")
  const message = { version: 1 }
  const sent = port.sendWhenReady(message)
  message.version = 2
  await port.receive()
  await sent
  expect(await port.receive()).toEqual({ version: 2 })
})

test("a wait for room that is given up sends and moves nothing, and the next goes on", async () => {
  const port = new Port({ capacity: 1 }).send("filler")
  const bytes = new Uint8Array(4)
  const stop = new AbortController()
  const timed = port.sendWhenReady(bytes, { timeout: 1, move: true })
  const aborted = port.sendWhenReady(bytes, { signal: stop.signal, move: true })
  const patient = port.sendWhenReady("patient")
  await expect(timed).rejects.toThrow(TimeoutError)
  stop.abort("enough")
  await expect(aborted).rejects.toBe("enough")
  expect([await port.receive(), await port.receive()]).toEqual(["filler", "patient"])
  await patient
  expect([bytes.length, port.size]).toEqual([4, 0])
})

test("closing the port ends the waits for room", async () => {
  const port = new Port({ capacity: 1 }).send("filler")
  const out = new Port()
  const there = neighbour.run(
    ([port, out]) => Promise.all([port.sendWhenReady(1), out.send("waiting")]),
    [port, out],
  )
  await out.receive()
  const waits = Promise.allSettled([there, port.sendWhenReady(1), port.sendWhenReady(2)])
  port.close()
  for (const { reason } of await waits) expect(reason).toBeInstanceOf(ClosedError)
})

test("three fast senders never overfill a port, and each one's order holds", async () => {
  const port = new Port({ capacity: 4 })
  const produce = async (_, port, sender) => {
    for (let n = 0; n < 500; n++) await port.sendWhenReady([sender, n])
  }
  const senders = upTo(3).map((sender) => spawn(produce, { args: [port, sender] }))
  const received = [[], [], []]
  let fullest = 0
  for (let left = 1500; left > 0; left--) {
    fullest = Math.max(fullest, port.size)
    const [sender, n] = await port.receive()
    received[sender].push(n)
  }
  expect(fullest).toBeLessThanOrEqual(4)
  expect(received).toEqual([upTo(500), upTo(500), upTo(500)])
  await Promise.all(senders.map((sender) => sender.join()))
})

test.each([0, -1, 1.5, Number.NaN, "3"])("a capacity of %o is refused", (capacity) => {
  expect(() => new Port({ capacity })).toThrow(/capacity must be a whole number from 1/)
})

test("a bare number is not taken for no capacity", () => {
  expect(() => new Port(5)).toThrow("an object such as { capacity")
})

test("a sender that is killed in mid-send takes no room along, and the port still drains", async () => {
  const port = new Port({ capacity: 2 })
  const first = new Port()
  const sender = spawn(
    (_, port, first) => {
      // A handle's own code runs between taking the room and writing the message.
      const stuck = {
        [Symbol.for("@log-shout/actor-core/portable")]: () => ({
          ...port[Symbol.for("@log-shout/actor-core/portable")](),
          depart() {
            for (first.send("stuck"); ; );
          },
        }),
      }
      port.send("whole").send(stuck)
    },
    { args: [port, first] },
  )
  await first.receive()
  await sender.kill({ grace: 0 })
  port.send("after").close()
  const drained = []
  for await (const message of port) drained.push(message)
  expect(drained).toEqual(["whole", "after"])
})
