import * as fc from "fast-check"
import { expect, test } from "vitest"
import { createFormatter } from "../../src/format/formatter.ts"
import { Output } from "../../src/format/output.ts"
import { capture, render, topLevelKeys } from "../support/capture.ts"

test("a child adds its fields before the call's own, and leaves its parent alone", () => {
  const { logger, text } = capture()
  logger.child({ a: 1 }).child({ b: 2 }).info("hi", { c: 3 })
  expect(text()).toBe("I -- app: hi a=1 b=2 c=3\n")
  logger.info("hi")
  expect(text()).toBe("I -- app: hi\n")
})

test("bound values are captured by child(), also across a new configuration", () => {
  const { logger, said, reconfigure } = capture()
  const user = { id: 1 }
  const child = logger.child({ user })
  user.id = 2
  reconfigure({})
  child.info("hi")
  expect(said().fields).toEqual({ user: { id: 1 } })
})

test("a new configuration's redaction reaches fields that are already bound", () => {
  const { logger, text, reconfigure } = capture()
  const child = logger.child({ token: "secret", err: new Error("boom") })
  reconfigure({ redact: ["token"] })
  child.info("hi")
  expect(text()).toMatch(/^I -- app: hi token=\[Redacted\] err=.*\n {4}Error: boom\n {8}at /)
})

test("the latest value of a key wins, and the key appears once", () => {
  const keys = fc.constantFrom("a", "b", "long key", "name", "_name", "é")
  const fields = fc.dictionary(
    keys,
    fc.jsonValue({ maxDepth: 1 }).map((value) => JSON.stringify(value)),
  )
  fc.assert(
    fc.property(fc.array(fields, { maxLength: 4 }), fields, (layers, own) => {
      const { logger, said, line } = capture()
      layers.reduce((parent, layer) => parent.child(layer), logger).info(own, "hi")
      const expected = Object.assign({}, ...layers, own)
      expect(said().fields).toEqual(expected)
      const written = topLevelKeys(line("json"))
      expect(new Set(written).size).toBe(written.length)
      expect(written).toHaveLength(7 + Object.keys(expected).length)
    }),
    { seed: 1, numRuns: 300 },
  )
})

test("a formatter that has seen a child before writes what a fresh one would", () => {
  const { logger, frames } = capture()
  const children = Array.from({ length: 70 }, (_, id) =>
    logger.child(id % 2 ? { id } : { name: id }),
  )
  for (const child of [...children, ...children]) {
    for (const fields of [{}, {}, {}, { id: "own" }, { _name: "own" }, {}]) child.info("hi", fields)
  }
  const formatter = createFormatter("json")
  const out = new Output()
  for (const frame of frames) formatter.format(frame, 0, frame.length, out)
  expect(out.bytes.toString("utf8", 0, out.length)).toBe(
    frames.map((frame) => render(frame, "json")).join(""),
  )
})

test("a child's level may be below or above its parent's", () => {
  const { logger, messages } = capture({ level: "info" })
  logger.child({}, { level: "debug" }).debug("below")
  logger.child({}, { level: "error" }).warn("above")
  logger.child({}, { level: "" }).info("inherited")
  expect(messages()).toEqual(["below", "inherited"])
})

test("serializers apply to bound and own fields, are inherited, and can be replaced", () => {
  const { logger, said } = capture()
  const serializers = { user: (user) => user.id, order: (order) => order.id }
  logger
    .child({ user: { id: 1 } }, { serializers })
    .child({}, { serializers: { order: (order) => order.total } })
    .info("hi", { order: { id: 2, total: 30 }, toString: "kept" })
  expect(said().fields).toEqual({ user: 1, order: 30, toString: "kept" })
})

test("an error argument passes through the err serializer", () => {
  const { logger, said } = capture()
  logger.child({}, { serializers: { err: (error) => error.name } }).error(new RangeError("far"))
  expect(said()).toEqual({ message: "far", fields: { err: "RangeError" } })
})

test("a serializer that throws costs only its field", () => {
  const { logger, said } = capture()
  logger.child({}, { serializers: { user: (user) => user.id } }).info({ user: null, a: 1 }, "hi")
  expect(said().fields).toEqual({ user: expect.stringMatching(/^\[Threw: TypeError/), a: 1 })
})

test("child() refuses what it cannot use, and says why", () => {
  const { logger } = capture()
  expect(() => logger.child("db")).toThrow("child() needs an object of fields")
  expect(() => logger.child({}, { level: "loud" })).toThrow('"loud" is not a log level')
  expect(() => logger.child({}, { serializers: { a: 1 } })).toThrow('serializer for "a" is number')
})

test("a serializer that is undefined counts as left out", () => {
  const { logger, said } = capture()
  const parent = logger.child({}, { serializers: { user: (user) => user.id } })
  const child = parent.child({}, { serializers: { user: undefined, order: undefined } })
  child.info({ user: { id: 7 }, order: { id: 8 } }, "hi")
  expect(said().fields).toEqual({ user: 7, order: { id: 8 } })
})
