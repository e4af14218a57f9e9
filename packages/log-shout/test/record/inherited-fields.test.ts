import * as fc from "fast-check"
import { afterEach, expect, test, vi } from "vitest"
import { ambient } from "../../src/record/ambient.ts"
import { bind, bindingsFrom, noBindings } from "../../src/record/bindings.ts"
import { capture, topLevelKeys } from "../support/capture.ts"

const ids = { traceId: "a".repeat(32), spanId: "b".repeat(16), traceFlags: 1 }
const spanFields = { trace_id: ids.traceId, span_id: ids.spanId, trace_flags: "01" }

afterEach(() => {
  ambient.context = ambient.span = undefined
})

function inContext(route, fields) {
  const context = bind(noBindings, fields, route.settings().policy)
  ambient.context = () => context
  return context
}

test("a key is taken from the call, the child, the context, the span or the configuration", () => {
  const layer = (value) =>
    fc.dictionary(fc.constantFrom("a", "b", "c", "span_id"), fc.constant(value))
  const layers = ["configured", "context", "child", "call"].map(layer)
  fc.assert(
    fc.property(...layers, fc.boolean(), (fields, context, bound, own, hasSpan) => {
      const { logger, route, said, line } = capture({ fields })
      inContext(route, context)
      ambient.span = () => (hasSpan ? ids : undefined)
      logger.child(bound).info("hi", own)
      const expected = { ...fields, ...(hasSpan && spanFields), ...context, ...bound, ...own }
      expect(said().fields).toEqual(expected)
      expect(topLevelKeys(line("json"))).toHaveLength(7 + Object.keys(expected).length)
    }),
    { seed: 1, numRuns: 200 },
  )
})

test("one child follows each change of context and span", () => {
  const { logger, route, records } = capture({ fields: { app: 0 } })
  const child = logger.child({ db: 0 })
  for (const id of [1, 2, 1]) {
    inContext(route, { id })
    ambient.span = () => ({ ...ids, spanId: `s${id}` })
    child.info("hi")
  }
  expect(records().map(({ fields }) => `${fields.id}${fields.span_id}`)).toEqual([
    "1s1",
    "2s2",
    "1s1",
  ])
})

test("a child's redact covers the inherited fields of its own records only", () => {
  const { logger, route, records } = capture({ fields: { key: 1 } })
  inContext(route, { user: { pin: 2 } })
  logger.child({}, { redact: ["key", "user.pin"] }).info("child")
  logger.info("parent")
  expect(records().map(({ fields }) => fields)).toEqual([
    { key: "[Redacted]", user: { pin: "[Redacted]" } },
    { key: 1, user: { pin: 2 } },
  ])
})

test("a context is read once, and follows a new redact, also after a trip to another thread", () => {
  const { logger, route, said, reconfigure } = capture()
  const toJSON = vi.fn(() => ({ pin: 1 }))
  const context = inContext(route, { user: { toJSON } })
  reconfigure({ redact: ["pin"] })
  for (const each of [context, bindingsFrom(new Uint8Array(context.bytes))]) {
    ambient.context = () => each
    logger.info("hi")
    expect(said().fields).toEqual({ user: { pin: "[Redacted]" } })
  }
  expect(toJSON).toHaveBeenCalledOnce()
})

test("traceContext: false leaves the span out", () => {
  const { logger, said } = capture({ traceContext: false })
  ambient.span = () => ids
  logger.info("hi")
  expect(said().fields).toEqual({})
})

test("large fields from every source together leave room for the call's own", () => {
  const large = "x".repeat(900)
  const { logger, route, said, frames } = capture({ recordSize: 2048, fields: { a: large } })
  inContext(route, { b: large })
  logger.child({ c: large }).info("hi", { own: 1 })
  expect(frames[0].length).toBeLessThanOrEqual(2048)
  expect(said()).toMatchObject({ message: "hi", fields: { own: 1 } })
})
