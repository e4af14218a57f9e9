import { describe, expect, test } from "vitest"
import { app, clean, file, gapIn, to } from "../support/app.ts"
import { lines } from "../support/child.ts"
import { startingThreadsWith, watchingThreads } from "./support.ts"

describe("when the thread of a file handler dies", () => {
  test.each([
    ["and the event loop has seen it", "await threads[0].terminate()"],
    ["while the caller never yields", "threads[0].terminate()"],
  ])("%s, another goes on and nothing is lost", async (_, kill) => {
    const { run, records, report } = app(
      to({ out: file("app.log", { bufferSize: "4KB" }) }),
      `${watchingThreads}
       count(getLogger("app"), 0, 1)
       await flush()
       ${kill}
       count(getLogger("app"), 1, 1000)
       await flush()
       report(stats().out)`,
    )
    const { code, stderr } = await run()
    expect(code).toBe(0)
    expect(lines(stderr)).toEqual([
      expect.stringMatching(/"out" has a problem: its thread has died/),
    ])
    expect(gapIn(records("app.log"), 1000)).toBeUndefined()
    expect(report()).toMatchObject({ written: 1000, dropped: 0, restarts: 1 })
  })

  test("just before the exit, the records are still written", async () => {
    const { run, records } = app(
      to({ out: file() }),
      `${watchingThreads}
       getLogger("app")
       await flush()
       threads[0].terminate()
       count(getLogger("app"), 0, 1000)
       process.exit(3)`,
    )
    expect((await run()).code).toBe(3)
    expect(gapIn(records("app.log"), 1000)).toBeUndefined()
  })

  test("at every start, log calls take over after three attempts", async () => {
    const { run, records, report } = app(
      to({ out: file() }),
      `${watchingThreads}
       count(getLogger("app"), 0, 10)
       await flush()
       count(getLogger("app"), 10, 20)
       report({ threads: threads.length, ...stats().out })`,
    )
    expect(
      (await run("main.mjs", { flags: startingThreadsWith('throw new Error("no");') })).stderr,
    ).toMatch(/No thread can be started.* no\n$/)
    expect(gapIn(records("app.log"), 20)).toBeUndefined()
    expect(report()).toMatchObject({ threads: 3, written: 20, dropped: 0 })
  })
})

test("an IOActor outlives the death of its thread", async () => {
  const { run, read } = app(
    {},
    `import { IOActor } from "log-shout"
     ${watchingThreads}
     const out = new IOActor({ type: "file", path: "out.txt" })
     out.write("one\\n")
     await out.flush()
     await threads[0].terminate()
     out.write("two")
     await out.close()`,
  )
  expect((await run()).code).toBe(0)
  expect(read("out.txt")).toBe("one\ntwo")
})

describe("a custom handler", () => {
  const config = to({ sink: { type: "custom", module: "./sink.mjs" } })
  const sink = (fault: string) => ({
    "sink.mjs": `import * as fs from "node:fs"
      import { threadId } from "node:worker_threads"
      const first = (name) => !fs.existsSync(name) && (fs.writeFileSync(name, ""), true)
      export default () => ({
        write(records) {
          fs.writeFileSync("thread", String(threadId))
          ${fault}
          fs.appendFileSync("app.log", records.map(({ line }) => line + "\\n").join(""))
        },
      })`,
  })

  test("runs on one thread", async () => {
    const { run, read, report } = app(
      config,
      `${watchingThreads}
       getLogger("app").info("hello")
       await flush()
       report(threads.map(({ threadId }) => String(threadId)))`,
      sink(""),
    )
    expect(await run()).toMatchObject(clean)
    expect(report()).toEqual([read("thread")])
  })

  test.each([`throw new Error("boom")`, "process.exit(9)"])(
    "is restarted after %s while the thread that started it is blocked",
    async (fault) => {
      const { run, records, report } = app(
        config,
        `count(getLogger("app"), 0, 10)
         blockUntil(() => text("app.log").includes('"n":9'))
         await shutdown()
         report({ ...stats().sink, actors: Actor.count })`,
        sink(`if (first("a") || first("b")) ${fault}`),
      )
      expect((await run()).code).toBe(0)
      expect(gapIn(records("app.log"), 10)).toBeUndefined()
      expect(report()).toMatchObject({ written: 10, restarts: 2, actors: 1 })
    },
  )
})
