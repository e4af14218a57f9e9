import { expect, test } from "vitest"
import { runExample } from "./run-example.ts"

test("the ring passes its token 10,000 times", async () => {
  const { stdout } = await runExample("ring/main.ts")
  expect(stdout).toBe("After 10000 hops the token is with the second actor\n")
})

test("the pipeline adds up every square, and its queue stays within the capacity", async () => {
  const { stdout } = await runExample("pipeline/main.ts")
  expect(stdout).toMatch(/^The squares add up to 333833500; the longest queue was [0-8]\n$/)
})

test("the fork-join takes each part once, in whatever order they end", async () => {
  const { stdout } = await runExample("fork-join/main.ts")
  expect(stdout.trimEnd().split("\n").toSorted()).toEqual([
    "From 0: 9592 primes",
    "From 100000: 8392 primes",
    "From 200000: 8013 primes",
    "In all: 25997 primes",
  ])
})
