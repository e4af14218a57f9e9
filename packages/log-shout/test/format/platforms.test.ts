import { hostname } from "node:os"
import { afterEach, describe, expect, test, vi } from "vitest"
import { createFormatter } from "../../src/format/formatter.ts"
import { Output } from "../../src/format/output.ts"
import { capture, topLevelKeys } from "../support/capture.ts"

afterEach(() => vi.unstubAllEnvs())

const time = expect.stringMatching(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/)
const thread = expect.any(Number)
const { pid } = process
const span = { trace_id: "a".repeat(32), span_id: "b".repeat(16), trace_flags: "01" }
const platforms = ["ecs", "gcp", "aws", "datadog"]

function lineOf(format, ...args) {
  const { logger, line } = capture()
  logger.warn(...args)
  return line(format)
}
const recordOf = (format, ...args) => JSON.parse(lineOf(format, ...args))

function failure() {
  const error = Object.assign(new TypeError("declined"), { code: "E_CARD", attempt: 2 })
  error.stack = "TypeError: declined\n    at charge (pay.js:4:9)"
  return error
}

test.each(
  Object.entries({
    ecs: {
      "@timestamp": time,
      "log.level": "warn",
      message: "Low stock",
      left: 3,
      "ecs.version": "8.11.0",
      "process.pid": pid,
      "process.thread.id": thread,
      "host.hostname": hostname(),
      "log.logger": "app",
    },
    gcp: {
      severity: "WARNING",
      time,
      message: "Low stock",
      left: 3,
      pid,
      hostname: hostname(),
      thread,
      logger: "app",
    },
    aws: {
      timestamp: time,
      level: "WARN",
      message: "Low stock",
      left: 3,
      pid,
      hostname: hostname(),
      thread,
      logger: "app",
    },
    datadog: {
      timestamp: time,
      status: "warn",
      message: "Low stock",
      left: 3,
      pid,
      thread,
      "logger.name": "app",
    },
  }),
)("%s has its platform's keys, in order", (format, expected) => {
  expect(Object.entries(recordOf(format, "Low stock", { left: 3 }))).toEqual(
    Object.entries(expected),
  )
})

test.each([
  ["ecs", "log.level", "trace debug info warn error fatal"],
  ["gcp", "severity", "DEBUG DEBUG INFO WARNING ERROR CRITICAL"],
  ["aws", "level", "TRACE DEBUG INFO WARN ERROR FATAL"],
  ["datadog", "status", "trace debug info warn error fatal"],
])("one %s formatter names each level in a word", (format, key, words) => {
  const { logger, frames } = capture()
  for (const level of ["trace", "debug", "info", "warn", "error", "fatal"]) logger[level]("Hello")
  expect(formatAll(format, frames).map((line) => JSON.parse(line)[key])).toEqual(words.split(" "))
})

function formatAll(format, frames) {
  const out = new Output()
  const formatter = createFormatter(format)
  for (const frame of frames) formatter.format(frame, 0, frame.length, out)
  return out.bytes.toString("utf8", 0, out.length).trimEnd().split("\n")
}

test("an error's parts go where each platform looks for them, and the rest stays in err", () => {
  const { stack } = failure()
  expect(recordOf("ecs", failure())).toMatchObject({
    "error.type": "TypeError",
    "error.message": "declined",
    "error.stack_trace": stack,
    "error.code": "E_CARD",
    err: { attempt: 2 },
  })
  expect(recordOf("datadog", failure())).toMatchObject({
    "error.kind": "TypeError",
    "error.message": "declined",
    "error.stack": stack,
    err: { code: "E_CARD", attempt: 2 },
  })
  const gcp = recordOf("gcp", failure())
  expect(gcp.stack_trace).toBe(stack)
  expect(gcp.err).toEqual({ type: "TypeError", message: "declined", code: "E_CARD", attempt: 2 })
  expect(recordOf("aws", failure()).err.stack).toBe(stack)
  expect(recordOf("ecs", new Error("plain"))).not.toHaveProperty("err")
})

test.each([["text"], [{}], [[1]], [null]])("an err of %j stays as it is", (err) => {
  for (const format of platforms) expect(recordOf(format, "Hello", { err }).err).toEqual(err)
})

test("the span's ids go where each platform looks for them", () => {
  expect(recordOf("ecs", span)).toMatchObject({
    "trace.id": span.trace_id,
    "span.id": span.span_id,
  })
  expect(recordOf("aws", span)).toMatchObject(span)
  expect(recordOf("datadog", span)).toMatchObject(span)
  vi.stubEnv("GOOGLE_CLOUD_PROJECT", "")
  expect(recordOf("gcp", { ...span, trace_flags: "02" })).toMatchObject({
    "logging.googleapis.com/trace": span.trace_id,
    "logging.googleapis.com/spanId": span.span_id,
    "logging.googleapis.com/trace_sampled": false,
  })
  vi.stubEnv("GOOGLE_CLOUD_PROJECT", "shop")
  expect(recordOf("gcp", span)).toMatchObject({
    "logging.googleapis.com/trace": `projects/shop/traces/${span.trace_id}`,
    "logging.googleapis.com/trace_sampled": true,
  })
})

test.each(platforms)("in %s a field never overwrites a key of the format", (format) => {
  const base = { ...span, err: failure() }
  const own = recordOf(format, "Hello", base)
  const keys = Object.keys(own).filter((key) => !(key in base))
  const line = lineOf(format, "Hello", {
    ...Object.fromEntries(keys.map((key) => [key, "mine"])),
    ...base,
  })
  const record = JSON.parse(line)
  expect(topLevelKeys(line)).toEqual(Object.keys(record))
  for (const key of keys)
    expect([record[key] === "mine", record[`_${key}`]]).toEqual([false, "mine"])
})

test("a key that the format writes only for a span is free in a record without one", () => {
  const { logger, frames } = capture()
  const child = logger.child({ "trace.id": "mine" })
  for (const fields of [{}, {}, {}, span]) child.info("Hello", fields)
  const records = formatAll("ecs", frames).map((line) => JSON.parse(line))
  expect(records.map((record) => record["trace.id"])).toEqual([
    "mine",
    "mine",
    "mine",
    span.trace_id,
  ])
  expect(records[3]["_trace.id"]).toBe("mine")
})

test("a field that the platform would take for the record's host is renamed", () => {
  for (const format of ["ecs", "datadog"]) {
    const record = recordOf(format, "Connected", { host: "db-1" })
    expect([record.host, record._host]).toEqual([undefined, "db-1"])
  }
})

describe("logfmt", () => {
  const fieldsOf = (fields) =>
    lineOf("logfmt", "Hello", fields)
      .replace(/^.* thread=\d+ /, "")
      .trimEnd()

  test("starts with the time, the level, the logger and the message", () => {
    expect(lineOf("logfmt", "Low stock")).toMatch(
      /^time=\d{4}-\S+Z level=warn logger=app msg="Low stock" pid=\d+ thread=\d+\n$/,
    )
  })

  test("quotes a value unless it is one plain word", () => {
    expect(
      fieldsOf({ a: "tea", b: "", c: "x=y", d: "C:\\tmp", e: 1.5, f: true, g: null, h: "é" }),
    ).toBe('a=tea b="" c="x=y" d="C:\\\\tmp" e=1.5 f=true g=null h="é"')
  })

  test("joins nested keys by dots, and writes lists as JSON", () => {
    expect(fieldsOf({ req: { url: "/", headers: { a: 1 }, none: {} }, items: ["tea", 2] })).toBe(
      'req.url=/ req.headers.a=1 req.none="{}" items="[\\"tea\\",2]"',
    )
  })

  test("keeps a stack trace on the record's line", () => {
    expect(fieldsOf(failure())).toBe(
      'err.type=TypeError err.message=declined err.stack="TypeError: declined\\n    at charge (pay.js:4:9)" err.code=E_CARD err.attempt=2',
    )
  })

  test("gives every value a key of its own that needs no quotes", () => {
    expect(fieldsOf({ msg: 1, a: { b: 2 }, "a.b": 3, "x y": 4, "x=y": 5, "": 6 })).toBe(
      "_msg=1 a.b=2 _a.b=3 x_y=4 _x_y=5 _=6",
    )
  })

  test("does not repeat a huge key for each member of its object", () => {
    const key = "k".repeat(1000)
    expect(fieldsOf({ [key]: { a: 1, b: 2 } })).toBe(`${key}="{\\"a\\":1,\\"b\\":2}"`)
  })
})
