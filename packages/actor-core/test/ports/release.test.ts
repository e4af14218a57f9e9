import { getEventListeners } from "node:events"
import { ClosedError, Port, spawn } from "@log-shout/actor-core"
import { expect, test } from "vitest"
import { failureOf, thrownBy, upTo } from "../support/actors.ts"
import { printed, scenariosIn } from "../support/scenario.ts"

const run = scenariosIn(new URL("fixtures/release.mjs", import.meta.url), ["--expose-gc"])

test("monitors and waits that are over keep nothing alive", async () => {
  expect(await run("finishedThings")).toEqual(
    printed("a closed monitor", "a monitored actor", "a full port", "a light actor that monitored"),
  )
})

test("many waits put one listener on their signal, and remove it", async () => {
  const port = new Port()
  const controller = new AbortController()
  const { signal } = controller
  const served = upTo(20).map(() => port.receive({ signal }))
  expect(getEventListeners(signal, "abort")).toHaveLength(1)
  for (const n of upTo(20)) port.send(n)
  expect(await Promise.all(served)).toEqual(upTo(20))
  expect(getEventListeners(signal, "abort")).toHaveLength(0)

  const aborted = upTo(20).map(() => failureOf(port.receive({ signal })))
  controller.abort("enough")
  expect(await Promise.all(aborted)).toEqual(Array(20).fill("enough"))
})

test("a port that an actor returned is closed", async () => {
  const port = await spawn((self) => self.port()).value()
  expect(port.closed).toBe(true)
  expect(thrownBy(() => port.send("hello"))).toBeInstanceOf(ClosedError)
})
