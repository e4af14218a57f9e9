import { expect, test } from "vitest"
import { printed, scenariosIn } from "../support/scenario.ts"

const run = scenariosIn(new URL("fixtures/collection.mjs", import.meta.url), ["--expose-gc"])

test("the receiver's copy of a shareable value lasts until the sender's is collected", async () => {
  expect(await run("shareableValue")).toEqual(printed("true", "released"))
})

test("a port lasts until no thread has it", async () => {
  expect(await run("lentPort")).toEqual(printed("1", "released"))
})
