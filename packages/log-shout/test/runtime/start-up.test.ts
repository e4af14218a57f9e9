import { readdirSync } from "node:fs"
import { describe, expect, test } from "vitest"
import { watchingThreads } from "../io/support.ts"
import { clean, prelude } from "../support/app.ts"
import { firstGap, lines, project } from "../support/child.ts"

const withoutFile = (main: string) => project({ "main.mjs": prelude + watchingThreads + main })
const numbersIn = (text: string) => lines(text).map((line) => Number(/n=(\d+)/.exec(line)?.[1]))

describe("with no configuration file", () => {
  test("a few lines are out at once, with no thread, no Effect and no yaml", async () => {
    const { run, read, path } = withoutFile(`count(getLogger("app"), 0, 3)
      report({ ...stats().stdout, actors: Actor.count })
      await flush()`)
    const outcome = await run("main.mjs", { env: { NODE_V8_COVERAGE: path("coverage") } })
    expect(outcome).toMatchObject(clean)
    expect(numbersIn(outcome.stdout)).toEqual([0, 1, 2])
    expect(JSON.parse(read("report.json"))).toMatchObject({ written: 3, actors: 1 })
    const evaluations = readdirSync(path("coverage"))
      .flatMap((file) => JSON.parse(read(`coverage/${file}`)).result)
      .flatMap(({ url, functions }) => (url.includes("log-shout/dist/") ? functions : []))
      .filter(({ functionName }) => functionName === "evaluateLazyPart")
    expect(evaluations.map(({ ranges }) => ranges[0].count)).toEqual([0])
  })

  test("many lines move to an IO actor, in order", async () => {
    const { run, read } = withoutFile(`count(getLogger("app"), 0, 5000); report(Actor.count)`)
    expect(firstGap(numbersIn((await run()).stdout), 5000)).toBeUndefined()
    expect(read("report.json")).toBe("2")
  })

  test("another thread's lines are written while the main thread is blocked", async () => {
    const { run } = withoutFile(`spawn((_, log) => {
        for (let n = 0; n < 500; n++) log.info("record", { n })
      }, { args: [getLogger("app")] })
      blockUntil(() => stats().stdout.written === 500)`)
    expect(firstGap(numbersIn((await run()).stdout), 500)).toBeUndefined()
  })
})
