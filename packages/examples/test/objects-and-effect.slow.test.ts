import { expect, test } from "vitest"
import { runExample } from "./run-example.ts"

test("three actors share one SQLite connection, in its own actor and served locally", async () => {
  const { stdout } = await runExample("shared-database/main.ts")
  const report = "14, 12, 11 payments\n  a 2\n  b 4\n  c 1\n  reserve 393\n"
  expect(stdout).toBe(`In its own actor: ${report}Served locally: ${report}`)
})

test("a scope ends an Effect program's actor, and a task's failure is caught by tag", async () => {
  const { stdout } = await runExample("effect-actors/main.ts")
  expect(stdout.trimEnd().split("\n")).toEqual([
    "First primes: 2 3 5 7 11 13 17 19",
    "Actors left: 1",
    "2147483647 is prime",
    "4294967297 is divisible by 641",
  ])
})
