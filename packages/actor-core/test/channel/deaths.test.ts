import { Actor, ClosedError, Port, spawn } from "@log-shout/actor-core"
import { expect, test } from "vitest"
import { dyingIntroducer, dyingParent } from "./fixtures/middleman.js"

test("a child is known to be gone, at whatever step its parent dies while recording that", async () => {
  const attempt = async (step) => {
    const out = new Port()
    const parent = spawn(dyingParent, { args: [out, step] })
    const child = await out.receive()
    parent.send("kill it")
    await expect(parent.join()).rejects.toMatchObject({ cause: { exitCode: 9 } })
    expect(child.status, `step ${step}`).toBe("aborted")
    expect(() => child.send("anyone there?")).toThrow(ClosedError)
  }
  await Promise.all([1, 2, 3, 4, 5, 6, 7, 8].map(attempt))
  expect(Actor.count).toBe(1)
})

test("two actors can exchange anything after an introducer died between them", async () => {
  const owner = spawn(async (self) => {
    const first = await self.receive()
    const second = await self.receive()
    return [first.byteLength, second]
  })
  const sender = spawn(async (self) => {
    const port = await self.receive()
    port.send(new SharedArrayBuffer(8))
    port.send("last")
  })
  const introducer = spawn(dyingIntroducer, { args: [sender.defaultPort, owner] })
  await expect(introducer.join()).rejects.toMatchObject({ cause: { exitCode: 9 } })
  sender.send(owner.defaultPort)
  expect(await owner.value()).toEqual([8, "last"])
})
