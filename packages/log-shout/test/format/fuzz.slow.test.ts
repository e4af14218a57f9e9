import * as fc from "fast-check"
import { afterAll, beforeAll, expect, test, vi } from "vitest"
import { createFormatter } from "../../src/format/formatter.ts"
import { jsonFormats } from "../../src/format/json-formats.ts"
import { formats } from "../../src/format/names.ts"
import { Output } from "../../src/format/output.ts"
import { decodeRecord } from "../../src/record/decode.ts"
import { IS_VERBATIM } from "../../src/record/frame.ts"
import { frameOf } from "../../src/record/without-logger.ts"
import { capture, topLevelKeys } from "../support/capture.ts"

beforeAll(() => vi.stubEnv("FORCE_COLOR", "0"))
afterAll(() => vi.unstubAllEnvs())

const awkward = fc.constantFrom(
  ...'\n\r\t\0\x1b\x7f"\\ =%sa\u0085\u009b\u00a0é\u2028\u202e—語😀',
  "\ud800",
  "\n    at ",
  "msg",
  ".",
  "_",
)
const text = fc.oneof(
  fc.string({ unit: awkward, maxLength: 40, size: "max" }),
  fc.string({ unit: "binary" }),
)
const key = fc.oneof(
  text,
  fc.constantFrom(
    "err",
    "error",
    "error.type",
    "message",
    "_message",
    "trace_id",
    "trace.id",
    "stack",
  ),
)
const error = fc
  .tuple(text, text)
  .map(([message, stack]) => Object.assign(new Error(message), { stack }))
const anything = fc.anything({
  key,
  values: [text, error, fc.double(), fc.integer(), fc.boolean(), fc.constantFrom(null, undefined)],
  maxDepth: 3,
  withBigInt: true,
  withBoxedValues: true,
  withDate: true,
  withMap: true,
  withSet: true,
  withNullPrototype: true,
  withSparseArray: true,
  withTypedArray: true,
})

/** One line at the margin, any others indented, and nothing else that a terminal would act on. */
function expectOneRecord(record: string) {
  expect(record).toMatch(/^[^\s][^\n]*\n( {4}[^\n]*\n)*$/)
  expect(record.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u2028-\u202e]/u)
}

test("whatever is logged, every format gives one record with distinct keys", () => {
  const bindings = fc.dictionary(key, anything, { maxKeys: 3 })
  const args = fc.array(fc.oneof(text, anything), { maxLength: 4 })
  const recordSize = fc.constantFrom(256, 700, 2 ** 20)
  fc.assert(
    fc.property(text, bindings, args, recordSize, (name, bindings, args, recordSize) => {
      const { logger, frames, line } = capture({ name, recordSize })
      logger.child(bindings).info(...args)
      expect(frames).toHaveLength(1)
      expect(JSON.parse(line("json")).level).toBe(30)
      for (const format of Object.keys(jsonFormats)) {
        const json = line(format)
        expect(topLevelKeys(json).sort()).toEqual(Object.keys(JSON.parse(json)).sort())
      }
      const pairs = [...line("logfmt").matchAll(/([^ "=]+)=(?:"(?:[^"\\]|\\.)*"|[^ "=\n]+)[ \n]/gy)]
      expect(pairs.map(([pair]) => pair).join("")).toBe(line("logfmt"))
      expect(new Set(pairs.map(([, key]) => key)).size).toBe(pairs.length)
      for (const format of formats) expectOneRecord(line(format))
    }),
    { seed: 2, numRuns: 600 },
  )
})

test("JSON data comes out of the json format and the decoder as it went in", () => {
  const whole = text.map((value) => value.toWellFormed())
  fc.assert(
    fc.property(whole, fc.jsonValue({ maxDepth: 4, stringUnit: "binary" }), (message, value) => {
      const { logger, json, said } = capture()
      logger.info({ value }, message)
      expect(JSON.stringify([json().msg, json().value])).toBe(JSON.stringify([message, value]))
      expect(JSON.stringify(said())).toBe(JSON.stringify({ message, fields: { value } }))
    }),
    { seed: 3, numRuns: 600 },
  )
})

test("numbers are printed as JavaScript prints them", () => {
  const decimal = fc.tuple(fc.maxSafeInteger(), fc.nat(16), fc.nat(9))
  const numbers = fc.oneof(
    fc.double(),
    fc.integer(),
    fc.maxSafeInteger(),
    decimal.map(([digits, length, places]) => (digits % 10 ** length) / 10 ** places),
  )
  const out = new Output()
  fc.assert(
    fc.property(numbers, (value) => {
      out.clear()
      if ((value | 0) === value) out.integer(value)
      else out.number(value)
      return out.bytes.toString("latin1", 0, out.length) === String(value)
    }),
    {
      seed: 4,
      numRuns: 50_000,
      examples: [[-(2 ** 31)], [1e9], [1e-6], [1e-7], [999999999.9999999]],
    },
  )
})

test("a damaged frame is refused whole, or still gives one valid record", () => {
  const fields = { a: 1, name: "語\n", list: [1.5, true, null, { b: "c" }], err: new Error("x") }
  fields.err.stack = "Error: x\n    at run"
  const intact = frameOf({ level: "info", name: "app", message: "hi", fields })
  const changes = fc.array(fc.tuple(fc.nat(intact.length - 1), fc.oneof(fc.nat(12), fc.nat(255))), {
    maxLength: 3,
  })
  const formatters = formats.map((format) => createFormatter(format))
  const out = new Output()
  const outcomes = { refused: 0, formatted: 0 }

  fc.assert(
    fc.property(changes, fc.oneof(fc.constant(0), fc.nat(intact.length)), (changes, missing) => {
      // What follows the frame must never be read.
      const bytes = Buffer.concat([intact, Buffer.from("NEXT FRAME".repeat(30))])
      for (const [at, byte] of changes) if (at !== IS_VERBATIM) bytes[at] = byte
      const end = intact.length - missing
      const attempt = (read) => {
        try {
          return read()
        } catch (error) {
          expect(error.message).toMatch(/^A log record cannot be read/)
          return undefined
        }
      }
      expect(JSON.stringify(attempt(() => decodeRecord(bytes, 0, end)) ?? "")).not.toContain("NEXT")
      for (const formatter of formatters) {
        out.clear()
        attempt(() => formatter.format(bytes, 0, end, out))
        const record = out.bytes.toString("utf8", 0, out.length)
        outcomes[record === "" ? "refused" : "formatted"]++
        if (record === "") continue
        expectOneRecord(record)
        expect(record).not.toContain("NEXT")
        if (formats[formatters.indexOf(formatter)] in jsonFormats) JSON.parse(record)
      }
    }),
    { seed: 5, numRuns: 1500 },
  )
  expect(Math.min(outcomes.refused, outcomes.formatted)).toBeGreaterThan(1000)
})
