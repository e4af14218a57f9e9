import { ClosedError, Port, spawn, TimeoutError } from "@log-shout/actor-core"
import { expect, test } from "vitest"
import { sharedWords, startNeighbour, tidy, turn, upTo } from "../support/actors.ts"

const neighbour = startNeighbour()

/** A port in which these messages from another thread are waiting. */
async function holding(...messages) {
  const port = new Port()
  await neighbour.run(([port, all]) => all.forEach((each) => port.send(each)), [port, messages])
  return port
}

test("waiting receivers are served in the order they came", async () => {
  const port = new Port()
  const receives = [port.receive(), port.receive(), port.receive()]
  port.send(1).send(2).send(3)
  expect(await Promise.all(receives)).toEqual([1, 2, 3])
})

test.each([
  ["receive", (port, options) => port.receive(options)],
  ["receiveAll", (port, options) => port.receiveAll(options)],
  ["receiveIf", (port, options) => port.receiveIf(() => true, options)],
])("a %s that times out or is aborted consumes nothing", async (_, wait) => {
  const port = new Port()
  await expect(wait(port, { timeout: 1 })).rejects.toThrow(TimeoutError)
  const stop = new AbortController()
  const pending = wait(port, { signal: stop.signal })
  stop.abort("enough")
  port.send("kept")
  await expect(pending).rejects.toBe("enough")
  await expect(wait(port, { signal: stop.signal })).rejects.toBe("enough")
  expect(port.tryReceive()).toEqual({ value: "kept" })
})

test("a timeout of 0 gives what is there, and one of Infinity waits", async () => {
  const port = await holding(1)
  expect(await port.receive({ timeout: 0 })).toBe(1)
  const pending = port.receive({ timeout: Infinity })
  await neighbour.run((port) => void port.send(2), port)
  expect(await pending).toBe(2)
})

test("tryReceive tells an undefined message from none", async () => {
  const port = await holding(undefined)
  expect(port.tryReceive()).toStrictEqual({ value: undefined })
  expect(port.tryReceive()).toBeUndefined()
})

test("receiveAll gives all that are queued, up to max, and otherwise waits for one", async () => {
  const port = await holding(1, 2, 3, 4, 5)
  expect(await port.receiveAll({ max: 2 })).toEqual([1, 2])
  expect(await port.receiveAll()).toEqual([3, 4, 5])
  const pending = port.receiveAll()
  await turn()
  port.send(6)
  expect(await pending).toEqual([6])
})

test("receiveIf takes the first match, and the others keep their order", async () => {
  const port = await holding(1, 2, 3, 4)
  expect(await port.receiveIf((n) => n % 2 === 0)).toBe(2)
  const pending = port.receiveIf((n) => n > 5)
  await neighbour.run((port) => void port.send(5).send(6).send(7), port)
  expect(await pending).toBe(6)
  expect(await port.receiveAll()).toEqual([1, 3, 4, 5, 7])
})

test("a waiting receiveIf does not hold up a receive behind it", async () => {
  const port = new Port()
  const picky = port.receiveIf((n) => n === 2)
  const plain = port.receive()
  port.send(1)
  expect(await plain).toBe(1)
  port.send(2)
  expect(await picky).toBe(2)
})

test("a predicate that throws rejects the wait and loses nothing", async () => {
  const port = await holding(null)
  await expect(port.receiveIf((message) => message.kind)).rejects.toThrow(TypeError)
  expect(port.size).toBe(1)
})

test("a predicate may look at the port and send to it", async () => {
  const port = await holding(1)
  expect(await port.receiveIf((n) => n === 3 || !(port.size && port.send(n + 1)))).toBe(3)
  expect(await port.receiveAll()).toEqual([1, 2])
})

test("isEmpty, size and closed are current in a loop that never yields", async () => {
  const port = new Port()
  const theirs = await neighbour.run((_, self) => self.storeIfAbsent("port", () => self.port()))
  const done = neighbour.run((port, self) => {
    port.send(1).send(2)
    self.locals.get("port").close()
  }, port)
  const never = sharedWords()
  while (port.isEmpty || port.size < 2 || !theirs.closed) Atomics.wait(never, 0, 0, 1)
  expect([port.tryReceive(), port.size]).toEqual([{ value: 1 }, 1])
  await done
})

test("after close, queued messages drain and then receiving ends", async () => {
  const port = await holding(1, 2, 3)
  port.close()
  port.close()
  expect(() => port.send(4)).toThrow(ClosedError)
  await expect(neighbour.run((port) => port.send(4), port)).rejects.toThrow(ClosedError)
  await expect(port.receiveIf((n) => n > 3)).rejects.toThrow(ClosedError)
  const drained = [await port.receive()]
  for await (const message of port) drained.push(message)
  expect(drained).toEqual([1, 2, 3])
  await expect(port.receive()).rejects.toThrow(ClosedError)
  await expect(port.receiveAll()).rejects.toThrow(ClosedError)
  expect(port.tryReceive()).toBeUndefined()
})

test("disposing of a port closes it, and ends the waits on it", async () => {
  const port = new Port()
  const waits = Promise.allSettled([port.receive(), port.receiveAll(), port.receiveIf(() => true)])
  port[Symbol.dispose]()
  for (const { reason } of await waits) expect(reason).toBeInstanceOf(ClosedError)
})

test("leaving a for await early keeps the port open and loses nothing", async () => {
  const port = await holding(1, 2)
  for await (const message of port) if (message === 1) break
  expect([port.closed, await port.receive()]).toEqual([false, 2])
})

test.each([
  ["receive", (port) => port.receive()],
  ["receiveAll", (port) => port.receiveAll({ max: 1 })],
])("timers fire while %s always has a message to give", async (_, take) => {
  const port = new Port().send("again")
  const timer = { fired: false }
  setTimeout(() => (timer.fired = true), 5)
  while (!timer.fired) await take(port.send("again"))
  expect(port.size).toBe(1)
})

test("timers fire under a flood from another thread, which stays in order", async () => {
  const port = new Port({ capacity: 10_000 })
  const flood = async (_, port) => {
    for (let n = 0; ; n++) await port.sendWhenReady(n)
  }
  tidy(spawn(flood, { args: [port] }))
  const received = [await port.receive()]
  const timer = { fired: false }
  setTimeout(() => (timer.fired = true), 20)
  while (!timer.fired) received.push(await port.receive())
  expect(received).toEqual(upTo(received.length))
})

test.each([
  [(port) => port.receive({ timeout: -1 }), /timeout must be milliseconds/],
  [(port) => port.receive({ timeout: "5" }), /timeout must be milliseconds/],
  [(port) => port.receive({ signal: new AbortController() }), /signal must be an AbortSignal/],
  [(port) => port.receiveAll({ max: 0 }), /max must be a whole number/],
  [(port) => port.receiveIf("kind"), /receiveIf needs a function/],
])("%s is refused", async (wait, message) => {
  await expect(wait(new Port())).rejects.toThrow(message)
})
