import { once } from "node:events"
import { inspect } from "node:util"
import { ClosedError, MovedError, makeShareable, Port, PortFullError } from "@log-shout/actor-core"
import { describe, expect, test } from "vitest"
import { sharedWords, startNeighbour } from "../support/actors.ts"
import { Point } from "../support/fixtures/shapes.mjs"

const neighbour = startNeighbour()

describe.each([
  ["to another thread and back", (value) => neighbour.echo(value, { move: true })],
  ["to a port of the sender's own", (value) => new Port().send(value, { move: true }).receive()],
])("a message moved %s", (_, move) => {
  test("takes its buffers along, and leaves the sender's empty", async () => {
    const bytes = new Uint8Array(8 * 2 ** 20).fill(7)
    const { buffer } = bytes
    const back = await move(bytes)
    expect([back.length, back.at(-1)]).toEqual([8 * 2 ** 20, 7])
    expect([bytes.length, bytes.byteLength, buffer.byteLength]).toEqual([0, 0, 0])
    expect(() => bytes.fill(0)).toThrow(MovedError)
    expect(() => buffer.slice()).toThrow(MovedError)
  })

  test("leaves every object in it unusable", async () => {
    const build = () => ({
      list: [1],
      map: new Map([[1, 2]]),
      set: new Set([1]),
      date: new Date(0),
      point: new Point(3, 4),
    })
    const message = build()
    const { list, map, set, date, point } = message
    expect(await move(message)).toStrictEqual(build())
    const touches = [
      () => message.list,
      () => (message.list = 1),
      () => "list" in message,
      () => JSON.stringify(message),
      () => list[0],
      () => [...list],
      () => map.get(1),
      () => set.size,
      () => date.getTime(),
      () => point.x,
      () => new Port().send({ again: message }),
    ]
    for (const touch of touches) expect(touch, String(touch)).toThrow(MovedError)
    expect([list.length, inspect(message)]).toEqual([0, "[moved]"])
  })

  test("leaves handles, shareable values and shared memory as they are", async () => {
    const kept = [new Port(), makeShareable({ n: 1 }), sharedWords()]
    const back = await move([...kept])
    back[2][0] = 7
    expect([kept[0].closed, kept[1].n, kept[2].at(0)]).toEqual([false, 1, 7])
  })

  test("spares the other Buffers in Node's pool", async () => {
    const [moved, other] = [Buffer.from("moved"), Buffer.from("other")]
    expect(String(await move(moved))).toBe("moved")
    expect(String(other)).toBe("other")
    expect(() => moved.toString()).toThrow(MovedError)
  })

  test("can hold what the platform only transfers", async () => {
    const { port1, port2 } = new MessageChannel()
    const back = await move(port1)
    back.postMessage("through")
    expect(await once(port2, "message")).toEqual(["through"])
    back.close()
  })
})

test("a refused move leaves the sender's data and the port as they were", async () => {
  const [open, full, closed] = await neighbour.run((_, self) => {
    const ports = [self.port({ capacity: 1 }), self.port({ capacity: 1 }).send(0), self.port()]
    ports[2].close()
    return ports
  })
  const locked = new ReadableStream()
  locked.getReader()
  const data = { bytes: Uint8Array.of(1, 2) }
  const move = (port, ...more) => port.send([data, ...more], { move: true })
  expect(() => move(full)).toThrow(PortFullError)
  expect(() => move(closed)).toThrow(ClosedError)
  expect(() => move(open, () => {})).toThrow(/message\[1]/)
  expect(() => move(open, locked)).toThrow(/message\[1]: it is locked/)
  expect(data).toEqual({ bytes: Uint8Array.of(1, 2) })
  expect(open.size).toBe(0)
  move(open)
  expect(await neighbour.run((port) => port.receiveAll(), open)).toEqual([
    [{ bytes: Uint8Array.of(1, 2) }],
  ])
})
