import { expect, test } from "vitest"
import { capture } from "../support/capture.ts"
import { project } from "../support/child.ts"

const CUT = "[Truncated: too large]"

test("nesting past the depth is cut with a mark", () => {
  const { logger, said } = capture({ depth: 2 })
  logger.info("hi", { a: { b: { c: { d: 1 }, when: new Date(0) } } })
  expect(said().fields).toEqual({
    a: { b: { c: "[Truncated: too deep]", when: "1970-01-01T00:00:00.000Z" } },
  })
})

test("a record that nearly fills the size is kept whole", () => {
  const { logger, said } = capture()
  const body = "x".repeat(1_040_000)
  logger.info("hi", { body })
  expect(said().fields.body === body).toBe(true)
})

const count = 5000
const numbers = Array.from({ length: count }, (_, n) => n)

test.each([
  ["a string", "x".repeat(count)],
  ["CJK text", "語".repeat(count)],
  ["emoji", "😀".repeat(count)],
  ["control characters", "\0".repeat(1000)],
  ["a list of booleans", numbers.map(() => false)],
  ["an array", numbers],
  ["an object", { ...numbers }],
  ["a key", { ["k".repeat(count)]: 1 }],
  ["a Set", new Set(numbers)],
  ["a Map", new Map(numbers.map((n) => [`k${n}`, n]))],
  ["an error", new Error("x".repeat(count))],
])("%s past the size is cut with a mark, and the small values around it stay", (_, value) => {
  for (const recordSize of [2048, 2049, 2050, 2051]) {
    const { logger, json, frames, line } = capture({ recordSize })
    logger.info("hi", { before: 1, nested: { value, id: 7 }, after: 2 })
    expect(frames[0].length).toBeLessThanOrEqual(recordSize)
    expect(Buffer.byteLength(line("json"))).toBeLessThan(1.1 * recordSize)
    expect(json()).toMatchObject({ msg: "hi", before: 1, nested: { id: 7 }, after: 2 })
    expect(line("json")).toContain(CUT)
    expect(line("json")).not.toContain("\ufffd")
  }
})

test("a message past the size leaves room for bound and own fields", () => {
  const { logger, said, frames } = capture({ recordSize: 2048 })
  logger.child({ bound: "b".repeat(500) }).info("m".repeat(count), { own: 1 })
  expect(frames[0].length).toBeLessThanOrEqual(2048)
  expect(said().message).toMatch(/^m{1000,}\[Truncated: too large\]$/)
  expect(said().fields).toEqual({ bound: "b".repeat(500), own: 1 })
})

test("fields past the size end with a mark", () => {
  const { logger, said } = capture({ recordSize: 2048 })
  logger.info("hi", { ...numbers })
  expect(said().fields).toMatchObject({ 0: 0, 100: 100, "[Truncated]": CUT })
})

test("huge values are cut under a 256 MB heap, and the process goes on", async () => {
  const app = project({
    "log_shout.yml": `
defaultHandlers: [out]
extraHandlers:
  out: { type: file, path: out.log, format: json }
`,
    "main.mjs": `
import { getLogger } from "log-shout"
const logger = getLogger("app")
const huge = "x".repeat(100e6)
let chain = {}
for (let i = 0; i < 100_000; i++) chain = { chain }
let wide = ["leaf"]
for (let i = 0; i < 12; i++) wide = Array(1000).fill(wide)

logger.info(huge, { after: 1 })
logger.info("%s %s %j %o", huge, huge, huge, { huge }, { after: 1 })
logger.info("extra", huge, huge, huge, { after: 1 })
for (const value of [huge, chain, wide, new Array(2 ** 32 - 1), new Float32Array(10e6)]) {
  logger.info("field", { value, after: 1 })
}
logger.child({ huge }).info("bound", { after: 1 })
logger.info("still here")
`,
  })
  const outcome = await app.run("main.mjs", { flags: ["--max-old-space-size=256"] })
  expect(outcome).toMatchObject({ code: 0, stderr: "" })

  const records = app.records("out.log")
  expect(records.pop().msg).toBe("still here")
  expect(records).toHaveLength(9)
  for (const record of records) {
    const line = JSON.stringify(record)
    expect([record.after, line.includes("[Truncated: too ")]).toEqual([1, true])
    expect(line.length).toBeLessThan(1.1 * 2 ** 20)
  }
})
