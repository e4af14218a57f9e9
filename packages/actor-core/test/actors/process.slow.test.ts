import { expect, test } from "vitest"
import { upTo } from "../support/actors.ts"
import { printed, scenariosIn } from "../support/scenario.ts"

const run = scenariosIn(new URL("fixtures/lifetimes.mjs", import.meta.url), ["--no-deprecation"])

test.each([
  ["a running actor keeps the process alive", "running", ["late"]],
  ["a daemon does not", "daemon", ["up"]],
  ["a wait for a daemon does", "waitForDaemon", ["late", "joined"]],
  ["a wait for a message or for room does", "waitOnPorts", ["sent"]],
  ["a child whose spawner has ended does", "orphan", ["late"]],
  ["a daemon whose spawner has ended does not", "orphanedDaemon", []],
  [
    "unread messages, finished waits and leftover timers do not",
    "abandonedWaits",
    ["TimeoutError"],
  ],
  ["an abort that is joined, monitored or asked for prints nothing", "seenAborts", []],
  [
    "actors inherit the environment and flags",
    "inheritance",
    ['["teal",true,["--no-deprecation"]]'],
  ],
])("%s", async (_, scenario, lines) => {
  expect(await run(scenario)).toEqual(printed(...lines))
})

test("an abort that nobody waits for is printed once on stderr", async () => {
  const { stderr, ...rest } = await run("unseenAbort")
  expect(rest).toEqual({ stdout: "", code: 0 })
  expect(stderr).toMatch(/^Actor #2 parser lifetimes\.mjs:\d+ aborted.*\nSyntaxError/)
  expect(stderr.match(/Actor #2/g)).toHaveLength(1)
})

test("what an actor prints before it ends is complete and in order", async () => {
  const lines = upTo(5000).map((line) => `${line} 日本語 ${"x".repeat(40)}`)
  const expected = { ...printed(...lines, ...lines, "joined"), stderr: "bye\nbye\n" }
  expect(await run("printsThenEnds")).toEqual(expected)
})
