import { ClosedError, Port, RemoteError, select, spawn, TimeoutError } from "@log-shout/actor-core"
import { expect, test } from "vitest"
import { startNeighbour, waiting } from "../support/actors.ts"

const neighbour = startNeighbour()

test("the leftmost ready source wins, and the losers lose nothing", async () => {
  const [empty, left, right] = [new Port(), new Port(), new Port()]
  right.send("right")
  left.send("left")
  const { source, value } = await select([empty, left, right])
  expect(source).toBe(left)
  expect([value, right.size]).toEqual(["left", 1])
  expect(empty.send("later").tryReceive()).toEqual({ value: "later" })
})

test("a waiting select takes one message, though several ports get one", async () => {
  const ports = [new Port(), new Port()]
  const pending = select(ports)
  await neighbour.run((ports) => ports.forEach((port, index) => port.send(index)), ports)
  expect((await pending).value).toBe(0)
  expect(ports.map((port) => port.size)).toEqual([0, 1])
})

test("an actor is ready when it ends, and a losing one keeps its value for anyone", async () => {
  const [slow, quick] = [waiting(), spawn(() => "quick")]
  const { source, value } = await select([slow, quick])
  expect(source).toBe(quick)
  expect(value).toBe("quick")
  await slow.send("slow").join()
  expect((await select([quick, slow])).value).toBe("quick")
  expect(await neighbour.run((actor) => actor.value(), slow)).toBe("slow")
})

test("an actor that has ended beats a port to its right, in any thread", async () => {
  const ended = await spawn(() => "ended").join()
  const value = await neighbour.run(
    async (actor, self) => (await self.select([actor, self.port().send("message")])).value,
    ended,
  )
  expect(value).toBe("ended")
})

test("an aborted actor rejects with its RemoteError", async () => {
  await expect(select([new Port(), spawn(() => JSON.parse("{"))])).rejects.toThrow(RemoteError)
})

test("a closed port gives what it has, and then rejects", async () => {
  const port = new Port().send("last")
  const pending = Promise.allSettled([select([new Port(), port]), select([new Port(), port])])
  port.close()
  const [first, second] = await pending
  expect(first.value.value).toBe("last")
  expect(second.reason).toBeInstanceOf(ClosedError)
})

test("a select that is given up consumes nothing", async () => {
  const port = new Port()
  await expect(select([port], { timeout: 1 })).rejects.toThrow(TimeoutError)
  port.send("kept")
  await expect(select([port], { signal: AbortSignal.abort("enough") })).rejects.toBe("enough")
  expect(port.size).toBe(1)
})

test("a port that is listed twice gives one message", async () => {
  const port = new Port().send(1).send(2)
  expect([(await select([port, port])).value, port.size]).toEqual([1, 1])
})

test("an empty list, or one with something else in it, is an error", async () => {
  await expect(select([])).rejects.toThrow(/at least one/)
  await expect(select([new Port(), Promise.resolve()])).rejects.toThrow(/item 1 .* Promise/)
})

test("the error for an aborted actor shows the function that awaited select", async () => {
  async function awaitJob() {
    await select([spawn(() => Promise.reject(new Error("bad job")))])
  }
  expect(await awaitJob().catch(({ stack }) => stack)).toContain("awaitJob")
})
