import { Port, spawn } from "@log-shout/actor-core"
import { expect, test } from "vitest"
import { failureOf } from "../support/actors.ts"

test("hooks run newest first, and are awaited before join resolves", async () => {
  const log = new Port()
  const body = (self, log) => {
    self.onExit(() => log.send("first"))
    self.onExit(() => log.send("removed"))()
    self.onExit(async () => {
      await new Promise((resolve) => setTimeout(resolve, 5))
      self.onExit(() => log.send("added by a hook"))
      log.send("second")
    })
    return "result"
  }
  expect(await spawn(body, { args: [log] }).value()).toBe("result")
  expect(await log.receiveAll()).toEqual(["second", "first", "added by a hook"])
})

test("hooks run when a killed body gives up within its grace", async () => {
  const log = new Port()
  const body = (self, log) => {
    self.onExit(() => log.send("cleaned up"))
    log.send("ready")
    return self.receive()
  }
  const actor = spawn(body, { args: [log] })
  await log.receive()
  await actor.kill({ grace: 60_000 })
  expect(log.tryReceive()).toEqual({ value: "cleaned up" })
})

test("hooks run when the body throws, and anything but a function is refused", async () => {
  const log = new Port()
  const body = (self, log) => {
    self.onExit(() => log.send("cleaned up"))
    self.onExit("later")
  }
  const { cause } = await failureOf(spawn(body, { args: [log] }).join())
  expect(cause.message).toBe('onExit needs a function, not "later".')
  expect(log.tryReceive()).toEqual({ value: "cleaned up" })
})
