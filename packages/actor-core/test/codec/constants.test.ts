import { Port, select, spawn } from "@log-shout/actor-core"
import { expect, test } from "vitest"
import { SentConstants } from "../../src/transport/constants.ts"
import { startNeighbour } from "../support/actors.ts"

const neighbour = startNeighbour()
const frozenText = (n) => Object.freeze({ text: String(n).padEnd(100_000, "x") })

test("an actor with a small heap takes frozen messages that their sender keeps", async () => {
  const answers = new Port()
  const reader = spawn(
    async (self, answers) => {
      for await (const { text } of self) answers.send(text.length)
    },
    { args: [answers], resourceLimits: { maxOldGenerationSizeMb: 16 }, daemon: true },
  )
  const kept = Array.from({ length: 400 }, (_, n) => frozenText(n))
  for (const message of kept) {
    reader.send(message)
    await select([answers, reader])
  }
  expect(reader.status).toBe("running")
  await reader.kill({ grace: 0 })
})

test("one message holds any amount of frozen data, which keeps its identity when sent again", async () => {
  const parts = Array.from({ length: 40 }, (_, n) => frozenText(n))
  for (const _ of [1, 2]) {
    const back = await neighbour.echo(parts)
    expect(back.every((part, n) => part === parts[n])).toBe(true)
  }
})

test("large constants that are used in turn soon stop being sent again", () => {
  let definitions = 0
  const constants = new SentConstants((kind) => {
    if (kind === "define") definitions++
    return 10 * 2 ** 20
  })
  const tables = Array.from({ length: 20 }, () => Object.freeze({}))
  const perRound = Array.from({ length: 5 }, () => {
    definitions = 0
    for (const table of tables) {
      constants.idOf(table)
      constants.expire()
    }
    return definitions
  })
  constants.dispose()
  expect([perRound[0], ...perRound.slice(3)]).toEqual([20, 0, 0])
})
