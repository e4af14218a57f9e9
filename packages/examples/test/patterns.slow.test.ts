import { expect, test } from "vitest"
import { runExample } from "./run-example.ts"

test.each([
  ["pool", "6171 takes the most steps: 261\n0 never gets to 1\n27 takes 111\n"],
  ["light-actors", "1000 accounts hold 105000\n"],
  ["supervision", 'Parsed [1,[2],"three"]\nRestart 1 followed a SyntaxError\n'],
])("the %s example prints its results", async (example, expected) => {
  expect((await runExample(`${example}/main.ts`)).stdout).toBe(expected)
})
