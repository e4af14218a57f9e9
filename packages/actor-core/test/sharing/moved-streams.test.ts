import { Port, spawn } from "@log-shout/actor-core"
import { expect, test } from "vitest"
import { failureOf, startNeighbour, thrownBy, upTo } from "../support/actors.ts"

const neighbour = startNeighbour()
const lost = { code: "ERR_ACTOR_LOST" }

test("chunks pass through a moved readable, transform and writable, in order", async () => {
  const written: number[] = []
  const closed = withResolvers()
  const streams = [
    ReadableStream.from(upTo(50)),
    new TransformStream({ transform: (n, out) => out.enqueue(2 * n) }),
    new WritableStream({ write: (n) => void written.push(n), close: closed.resolve }),
  ]
  await neighbour.run(([from, through, to]) => from.pipeThrough(through).pipeTo(to), streams, {
    move: true,
  })
  await closed.promise
  expect(written).toEqual(upTo(50).map((n) => 2 * n))
})

test("a source's error and a reader's cancellation reach the other end", async () => {
  const failing = new ReadableStream({ pull: (out) => out.error(new RangeError("disk")) })
  const read = (stream) => stream.getReader().read()
  expect(await failureOf(neighbour.run(read, failing, { move: true }))).toBeInstanceOf(RangeError)

  const reason = await new Promise((cancel) =>
    neighbour.run((stream) => stream.cancel("enough"), new ReadableStream({ cancel }), {
      move: true,
    }),
  )
  expect(reason).toBe("enough")
})

test("a readable and a writable fail when the thread that holds their other end goes", async () => {
  const out = new Port()
  const body = (self, out) => {
    const sink = new WritableStream({ write: () => new Promise(() => {}) })
    out.send([new ReadableStream({ start: (out) => out.enqueue("first") }), sink], { move: true })
    return self.receive()
  }
  const sender = spawn(body, { args: [out] })
  const [readable, writable] = await out.receive()
  const [reader, writer] = [readable.getReader(), writable.getWriter()]
  expect((await reader.read()).value).toBe("first")
  const pending = [reader.read(), Promise.all(upTo(9).map((n) => writer.write(n)))].map(failureOf)
  await sender.kill({ grace: 0 })
  expect(await Promise.all(pending)).toMatchObject([lost, lost])
})

test("the source is cancelled and the sink aborted when the receiver's thread goes", async () => {
  const cancelled = withResolvers()
  const aborted = withResolvers()
  const streams = [
    new ReadableStream({ cancel: cancelled.resolve }),
    new WritableStream({ abort: aborted.resolve }),
  ]
  const holder = spawn(async (self) => void (await self.receive()))
  holder.send(streams, { move: true })
  expect([await cancelled.promise, await aborted.promise]).toMatchObject([lost, lost])
})

test("a refused message leaves its stream usable, and a locked stream is refused", () => {
  const stream = new ReadableStream()
  thrownBy(() => neighbour.actor.send([stream, Symbol("bad")], { move: true }))
  stream.getReader()
  expect(thrownBy(() => neighbour.actor.send([stream], { move: true })).message).toMatch(
    /message\[0\]: it is locked/,
  )
})

function withResolvers() {
  let resolve
  return { promise: new Promise((settle) => (resolve = settle)), resolve }
}
