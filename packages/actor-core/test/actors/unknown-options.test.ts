import { Port, select, spawn, wrap } from "@log-shout/actor-core"
import { expect, test } from "vitest"
import { turn, waiting } from "../support/actors.ts"

async function warningsOf(work) {
  const messages: string[] = []
  const listener = ({ code, message }) => code === "ACTOR_UNKNOWN_OPTION" && messages.push(message)
  process.on("warning", listener)
  await work()
  await turn()
  process.off("warning", listener)
  return messages
}

test("an unknown option gets one warning with the nearest name, and the call goes on", async () => {
  const twice = () => Promise.all([1, 2].map(() => spawn(() => 1, { deamon: true }).value()))
  expect(await warningsOf(twice)).toEqual([
    'spawn() has no option "deamon", and ignores it. Did you mean "daemon"?',
  ])
})

test("a wrapper's join checks its options", async () => {
  const warnings = await warningsOf(() => wrap({}, { local: true }).stop().join({ timout: 1 }))
  expect(warnings).toEqual([expect.stringContaining('Did you mean "timeout"')])
})

test("transfer and transferList point to move", async () => {
  const warnings = await warningsOf(() => new Port().send(1, { transfer: [], transferList: [] }))
  expect(warnings).toEqual(Array(2).fill(expect.stringContaining("Pass { move: true }")))
})

test("ports, waits and kill check their options, and accept the right ones", async () => {
  const warnings = await warningsOf(async () => {
    const port = new Port({ Capacity: 1 }).send(1, { move: false }).send(2).send(3).send(4)
    await port.receive({ timeOut: 1, signal: undefined })
    await port.receiveIf(() => true, { timeout: 60_000, sginal: 1 })
    await select([port], { timout: 1 })
    await port.receiveAll({ maxx: 1 })
    await port.sendWhenReady(1, { mvoe: true })
    await waiting().kill({ graze: 0 })
  })
  const suggested = warnings.map((message) => /Did you mean "(\w+)"/.exec(message)?.[1])
  expect(suggested).toEqual(["capacity", "timeout", "signal", "timeout", "max", "move", "grace"])
})
