import { expect, test } from "vitest"
import { printed, scenariosIn } from "../support/scenario.ts"

const run = scenariosIn(new URL("fixtures/churn.mjs", import.meta.url), ["--expose-gc"])

test("ports, calls, selects, timeouts and actors come and go, and leave nothing", async () => {
  expect(await run("plateau")).toEqual(printed())
})
