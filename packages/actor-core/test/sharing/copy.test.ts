import { createSecretKey } from "node:crypto"
import { readFileSync } from "node:fs"
import { ActorError, Port, TimeoutError } from "@log-shout/actor-core"
import { describe, expect, test } from "vitest"
import { sharedWords, startNeighbour, thrownBy } from "../support/actors.ts"
import { Bytes, count, Path, Point, QuotaError, Safe, Tally } from "../support/fixtures/shapes.mjs"

const neighbour = startNeighbour()
const locally = (value) => new Port().send(value).receive()

describe.each([
  ["to another thread and back", neighbour.echo],
  ["to a port of the sender's own", locally],
])("a message sent %s", (_, copy) => {
  test("is a copy taken at send", async () => {
    const message = { list: [1], bytes: Uint8Array.of(1) }
    const pending = copy(message)
    message.list.push(2)
    message.bytes[0] = 2
    expect(await pending).toEqual({ list: [1], bytes: Uint8Array.of(1) })
  })

  test("keeps a Buffer a Buffer, and leaves the rest of Node's pool behind", async () => {
    const buffers = [Buffer.from("pooled"), Buffer.alloc(70_000, 1), Buffer.alloc(0)]
    const back = await copy(buffers)
    expect(back.map((each, at) => Buffer.isBuffer(each) && each.equals(buffers[at]))).not.toContain(
      false,
    )
    expect(back[0].buffer.byteLength).toBe(6)
  })

  test("keeps views on one buffer together, and shared memory shared", async () => {
    const buffer = new ArrayBuffer(8)
    const words = sharedWords()
    const back = await copy([new Uint8Array(buffer, 4), new DataView(buffer), words])
    back[0][0] = back[2][0] = 7
    expect([back[1].getUint8(4), words[0]]).toEqual([7, 7])
  })

  test("carries the platform's cloneable objects", async () => {
    const module = new WebAssembly.Module(Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0))
    const key = createSecretKey(Buffer.from("key"))
    const growable = new ArrayBuffer(2, { maxByteLength: 8 })
    const back = await copy({ blob: new Blob(["text"]), key, module, growable })
    expect(await back.blob.text()).toBe("text")
    expect(back.key.equals(key)).toBe(true)
    expect(back.module).toBeInstanceOf(WebAssembly.Module)
    expect(back.growable.maxByteLength).toBe(8)
  })

  test("keeps listed classes at any depth, and listed functions", async () => {
    const point = new Point(3, 4)
    point.itself = point
    const tally = new Tally([[point, Path.of(new Set([point]))]])
    const back = await copy({ tally, bytes: Bytes.of(1), count })
    expect(back).toStrictEqual({ tally, bytes: Bytes.of(1), count })
    const [[key, path]] = back.tally
    expect([key.length, path[0].has(key), key.itself === key]).toEqual([5, true, true])
    expect(back.tally.label).toBe("votes")
  })

  test("keeps an error's class, name, stack, cause, members and own fields", async () => {
    const system = thrownBy(() => readFileSync(new URL("missing", import.meta.url)))
    const members = [new QuotaError(3, { cause: system }), new TimeoutError("x", 1), "text"]
    const error = Object.assign(new AggregateError(members, "All failed"), { attempt: 2 })
    const back = await copy(error)
    const [quota, timeout, text] = back.errors
    expect([back, quota, timeout].map((each) => each.constructor)).toEqual([
      AggregateError,
      QuotaError,
      TimeoutError,
    ])
    expect([back.stack, back.message, text]).toEqual([error.stack, "All failed", "text"])
    expect(Object.keys(back)).toEqual(["attempt"])
    expect(quota).toMatchObject({ name: "QuotaError", limit: 3, stack: members[0].stack })
    expect({ ...quota.cause }).toEqual({ ...system })
  })

  test("gives an error of an unlisted class its nearest built-in one, and its name", async () => {
    class LocalError extends TypeError {
      get name() {
        return "LocalError"
      }
    }
    const [local, aborted] = await copy([new LocalError("here"), AbortSignal.abort().reason])
    expect([local.constructor, local.name, local.message]).toEqual([
      TypeError,
      "LocalError",
      "here",
    ])
    expect(aborted).toBeInstanceOf(DOMException)
    expect([aborted.name, aborted.code]).toEqual(["AbortError", 20])
  })

  test("has a getter's value, and no symbol keys or hidden properties", async () => {
    const message = {
      [Symbol("key")]: 1,
      get computed() {
        return 2
      },
    }
    Object.defineProperty(message, "hidden", { value: 3 })
    const back = await copy(message)
    expect(Reflect.ownKeys(back)).toEqual(["computed"])
    expect(Object.getOwnPropertyDescriptor(back, "computed").value).toBe(2)
  })
})

test("a listed class has its methods in the other thread", async () => {
  expect(await neighbour.run(({ at }) => at.length, { at: new Point(3, 4) })).toBe(5)
})

test("a getter may send while its owner is being copied", async () => {
  const inner = []
  const message = {
    before: "a",
    get during() {
      return inner.push(neighbour.echo({ nested: true }))
    },
    after: "z",
  }
  expect(await neighbour.echo(message)).toEqual({ before: "a", during: 1, after: "z" })
  expect(await inner[0]).toEqual({ nested: true })
})

class Unlisted {}
const detached = new ArrayBuffer(1)
structuredClone(detached, { transfer: [detached] })

test.each([
  ["message.jobs[1].run", { jobs: [0, { run() {} }] }, /shareableFn/],
  ['message["a b"]', { "a b": new Unlisted() }, /instance of Unlisted.*shareModule/],
  ["message.values()[1]", new Map().set(1, 1).set(2, Symbol("s")), /symbol/],
  ["message.keys()[0]", new Map().set(new WeakMap(), 1), /WeakMap.*plain data/],
  ["message.cause", new Error("", { cause: Promise.resolve() }), /Promise/],
  ["message.x", new Point(new URL("file:///"), 0), /URL/],
  ["message[0]", [new Safe()], /#private/],
  ["message.stream", { stream: new ReadableStream() }, /move: true/],
  ["message.bytes", { bytes: detached }, /detached/],
  ["message.frozen.it", { frozen: Object.freeze({ it: Object.freeze(new Unlisted()) }) }, /List/],
])("%s cannot cross: the sender hears why, and the port works on", async (path, message, why) => {
  const port = await neighbour.run((_, self) => self.port({ capacity: 1 }))
  const failure = thrownBy(() => port.send(message))
  expect(failure).toBeInstanceOf(ActorError)
  expect(failure.code).toBe("ERR_ACTOR_CANNOT_CROSS")
  expect(failure.message).toContain(`Cannot send ${path}: `)
  expect(failure.message).toMatch(why)
  port.send("next")
  expect(await neighbour.run((port) => port.receiveAll(), port)).toEqual(["next"])
})
