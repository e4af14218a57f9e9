import { expect, test } from "vitest"
import { app, clean, file, gapIn, numbers, prelude, to } from "../support/app.ts"
import { jsonLines } from "../support/child.ts"

test("readMemory gives every earlier record, in any thread, also after shutdown", async () => {
  const { run, report } = app(
    to({ recent: { type: "memory" } }),
    `import { Worker } from "node:worker_threads"
     const log = getLogger("app")
     const empty = await readMemory("recent")
     count(log, 0, 5000)
     const here = await readMemory("recent")
     const there = await new Promise((resolve) => new Worker("./reader.mjs").on("message", resolve))
     await shutdown()
     count(log, 5000, 5001)
     report({ empty, here, there, after: await readMemory("recent") })`,
    {
      "reader.mjs": `${prelude} import { parentPort } from "node:worker_threads"
        parentPort.postMessage(await readMemory("recent"))`,
    },
  )
  expect(await run()).toMatchObject(clean)
  const { empty, here, there, after } = report()
  expect(empty).toBe("")
  expect(gapIn(jsonLines(here), 5000)).toBeUndefined()
  expect(there).toBe(here)
  expect(gapIn(jsonLines(after), 5001)).toBeUndefined()
})

test("past maxBytes the oldest records go, whole", async () => {
  const { run, report } = app(
    to({
      json: { type: "memory", maxBytes: 4000 },
      text: { type: "memory", maxBytes: 4000, format: "text" },
    }),
    `for (let n = 0; n < 3000; n++) getLogger("app").info("日本語", { n, err: new Error("why") })
     report([await readMemory("json"), await readMemory("text")])`,
  )
  await run()
  const [json, text] = report()
  const kept = numbers(jsonLines(json))
  expect(kept).toEqual(kept.map((_, i) => 3000 - kept.length + i))
  expect(text).toMatch(/^\[/)
  for (const contents of [json, text]) {
    expect(Buffer.byteLength(contents)).toBeLessThanOrEqual(4000)
    expect(Buffer.byteLength(contents)).toBeGreaterThan(3000)
  }
})

test("readMemory of anything else names the memory handlers there are", async () => {
  const { run, report } = app(
    to({ recent: { type: "memory" }, out: file() }),
    `getLogger("app"); report([await failure(readMemory("out")), await failure(readMemory("nope"))])`,
  )
  await run()
  const message = expect.stringMatching(/is not a memory handler.*recent/)
  expect(report()).toEqual(["out", "nope"].map((handler) => ({ handler, message })))
})
