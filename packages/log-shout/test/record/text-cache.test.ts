import * as fc from "fast-check"
import { expect, test } from "vitest"
import { TextCache } from "../../src/record/text-cache.ts"
import { capture } from "../support/capture.ts"

test("repeated and changing names, messages and keys are written as they were given", () => {
  const text = fc.oneof(
    fc.constantFrom("", "a", "axa", "aya", 'q"\\', "é", "\n", "k".repeat(96), "k".repeat(97)),
    fc.string(),
  )
  const fields = fc.dictionary(text, fc.oneof(text, fc.integer()), { noNullPrototype: true })
  fc.assert(
    fc.property(text, fc.array(fc.tuple(text, fields)), (name, calls) => {
      const { logger, records } = capture({ name })
      const thrice = [...calls, ...calls, ...calls]
      for (const [message, own] of thrice) logger.info(own, message)
      expect(records()).toMatchObject(
        thrice.map(([message, fields]) => ({ name, message, fields })),
      )
    }),
    { seed: 1, numRuns: 200 },
  )
})

test("a full cache takes no more keys, and starts again once it keeps missing", () => {
  const cache = new TextCache()
  const first = cache.key("first")
  const keys = Array.from({ length: 10_000 }, (_, n) => `key${n}`)
  expect(keys.filter((key) => cache.key(key)).length).toBeLessThan(2048)
  expect(cache.key("first")).toBe(first)
  for (let n = 0; n < 200_000; n++) cache.key("late")
  expect(cache.key("late")?.text).toBe("late")
  expect(cache.key("first")).not.toBe(first)
})

test("a key that was often shown is hidden at another place, and under a new configuration", () => {
  const { logger, said, reconfigure } = capture({ redact: ["user.pin"] })
  const fields = { pin: 1, user: { pin: 2 } }
  for (let n = 0; n < 3; n++) {
    logger.info("hi", fields)
    expect(said().fields).toEqual({ pin: 1, user: { pin: "[Redacted]" } })
  }
  logger.child({}, { redact: ["pin"] }).info("hi", fields)
  expect(said().fields.pin).toBe("[Redacted]")
  logger.info("hi", fields)
  reconfigure({ redact: ["pin"] })
  logger.info("hi", fields)
  expect(said().fields.pin).toBe("[Redacted]")
})

test("a frame can be read without any of the frames before it", () => {
  const { logger, frames, json } = capture()
  const child = logger.child({ bound: 1 })
  for (let n = 0; n < 5; n++) child.info("hi", { n })
  frames.splice(0, 4)
  expect(json()).toMatchObject({ name: "app", msg: "hi", bound: 1, n: 4 })
})
