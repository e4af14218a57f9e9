import { expect, test } from "vitest"
import { runExample } from "./run-example.ts"

test("the demo fans out to the console and a file, and its actor counts the primes", async () => {
  const { stdout, records } = await runExample("demo/main.ts")
  expect(stdout).toContain("I -- demo: Hello from LogShout\n")
  expect(stdout).toMatch(/#\d+\/[1-9]\d*\] D -- demo\.primes: Sieving/)
  expect(stdout).toContain("primes=78498")
  expect(records("demo.log")).toHaveLength(4)
})
