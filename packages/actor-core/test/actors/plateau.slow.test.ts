import { expect, test } from "vitest"
import { printed, scenariosIn } from "../support/scenario.ts"

const run = scenariosIn(new URL("fixtures/churn.mjs", import.meta.url), ["--expose-gc"])

test("ports, calls, selects, timeouts and actors come and go, and leave nothing", {
  timeout: 120_000 + 3000 * Number(process.env.CHURN_ROUNDS ?? 0),
}, async () => {
  expect(await run("plateau")).toEqual(printed())
})
