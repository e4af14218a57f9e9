import { hostname } from "node:os"
import { stripVTControlCharacters } from "node:util"
import { threadId } from "node:worker_threads"
import { afterEach, describe, expect, test, vi } from "vitest"
import { createFormatter, createRecordReader } from "../../src/format/formatter.ts"
import { Output } from "../../src/format/output.ts"
import { wantsColor } from "../../src/format/pretty.ts"
import { THREAD, TIME } from "../../src/record/frame.ts"
import { emitVerbatim, frameOf } from "../../src/record/without-logger.ts"
import { capture, render, topLevelKeys } from "../support/capture.ts"

afterEach(() => vi.unstubAllEnvs())

/** A record made at 2025-10-04 10:50:55.014722 UTC. */
function stamped(record = {}, thread = 0) {
  const frame = frameOf({ level: "info", name: "app", message: "Hello", ...record })
  frame.writeDoubleLE(1_759_575_055_014_722, TIME)
  frame.writeUInt32LE(thread, THREAD)
  return frame
}

function errorWithStack(message, options?) {
  const error = new Error(message, options)
  error.stack = `Error: ${message}\n    at run (job.js:1:2)\n    at main (app.js:3:4)`
  return error
}

describe("text", () => {
  test.each([
    ["UTC", "2025-10-04 10:50:55"],
    ["Asia/Kathmandu", "2025-10-04 16:35:55"],
    ["Pacific/Pago_Pago", "2025-10-03 23:50:55"],
  ])("has the local time in %s with microseconds, the pid and the thread", (zone, time) => {
    vi.stubEnv("TZ", zone)
    expect(render(stamped({}, 3), "text")).toBe(
      `[${time}.014722 #${process.pid}/3] I -- app: Hello\n`,
    )
  })

  test("shows each level by its initial", () => {
    const { logger, text } = capture()
    const initials = ["trace", "debug", "info", "warn", "error", "fatal"].map((level) => {
      logger[level]("hi")
      return text()[0]
    })
    expect(initials.join("")).toBe("TDIWEF")
  })

  test("quotes a key or value only where its end would be unclear", () => {
    const { logger, text } = capture()
    logger.info('C:\\a "b"', {
      name: "語",
      "a b": "c d",
      e: "",
      f: "g=h",
      n: Number.NaN,
      o: { p: [1] },
    })
    expect(text()).toBe('I -- app: C:\\a "b" name=語 "a b"="c d" e="" f="g=h" n=NaN o={"p":[1]}\n')
  })

  test("puts stack traces after the fields, indented, causes too", () => {
    const { logger, text } = capture()
    logger.error("failed", errorWithStack("two\nlines", { cause: errorWithStack("root") }), {
      id: 1,
    })
    expect(text().split("\n")).toEqual([
      'E -- app: failed err={"type":"Error","message":"two\\nlines","cause":{"type":"Error","message":"root"}} id=1',
      "    Error: two\\nlines",
      "        at run (job.js:1:2)",
      "        at main (app.js:3:4)",
      "    Caused by: Error: root",
      "        at run (job.js:1:2)",
      "        at main (app.js:3:4)",
      "",
    ])
  })

  test("has room for a stack of nothing but line breaks", () => {
    const { logger, text } = capture()
    logger.error(Object.assign(new Error("x"), { stack: `x\n    at ${"\n".repeat(50_000)}end` }))
    expect(text().endsWith("\n    \n    end\n")).toBe(true)
  })
})

describe("json", () => {
  test("has pino's keys, in order, around the fields", () => {
    expect(render(stamped({ level: "warn", fields: { a: 1 } }, 3), "json")).toBe(
      `{"level":40,"time":1759575055014,"pid":${process.pid},"hostname":"${hostname()}",` +
        `"thread":3,"name":"app","a":1,"msg":"Hello"}\n`,
    )
  })

  test("gives a field named like a reserved key an underscore", () => {
    const reserved = ["level", "time", "pid", "hostname", "thread", "name", "msg"]
    const { logger, json } = capture()
    logger.info("hi", Object.fromEntries(reserved.map((key) => [key, "mine"])))
    expect(json()).toMatchObject({ level: 30, thread: threadId, name: "app", msg: "hi" })
    expect(reserved.map((key) => json()[`_${key}`])).toEqual(reserved.map(() => "mine"))
  })

  test("adds underscores until the key is free, and leaves nested keys alone", () => {
    const { logger, json, line } = capture()
    logger.child({ __name: 1 }).info("hi", { name: { name: 2 }, _name: 3, nave: 4 })
    expect(topLevelKeys(line("json")).slice(6)).toEqual([
      "__name",
      "___name",
      "_name",
      "nave",
      "msg",
    ])
    expect(json().___name).toEqual({ name: 2 })
  })
})

describe("pretty", () => {
  test("aligns messages across levels and names", () => {
    vi.stubEnv("TZ", "UTC").stubEnv("FORCE_COLOR", undefined)
    const frames = [stamped({ fields: { a: 1 } }), stamped({ level: "error", name: "app.db" }, 2)]
    expect(frames.map((frame) => render(frame, "pretty"))).toEqual([
      "10:50:55.014 INFO  app          Hello a=1\n",
      "10:50:55.014 ERROR app.db#2     Hello\n",
    ])
  })

  test("on a terminal is the same text in colour", () => {
    vi.stubEnv("FORCE_COLOR", undefined).stubEnv("NO_COLOR", undefined).stubEnv("TERM", "xterm")
    const frame = stamped({ level: "error", fields: { err: errorWithStack("x") } })
    const colored = render(frame, "pretty", { isTerminal: true })
    expect(colored).toContain("\x1b[31mERROR\x1b[0m")
    expect(stripVTControlCharacters(colored)).toBe(render(frame, "pretty"))
  })

  test.each([
    [true, {}, true],
    [false, {}, false],
    [true, { NO_COLOR: "1" }, false],
    [true, { NO_COLOR: "" }, true],
    [true, { TERM: "dumb" }, false],
    [false, { FORCE_COLOR: "1" }, true],
    [true, { FORCE_COLOR: "0" }, false],
    [false, { FORCE_COLOR: "1", NO_COLOR: "1" }, true],
  ])("on a terminal: %s, with %j, colours: %s", (isTerminal, env, colors) => {
    expect(wantsColor(isTerminal, env)).toBe(colors)
  })
})

describe.each(["text", "json", "pretty"])("in %s", (format) => {
  test("line breaks and terminal escapes stay text, wherever they stand", () => {
    vi.stubEnv("FORCE_COLOR", undefined)
    const evil = "a\r\n[forged]\x1b[2J\x00\x7f\u0085\u009b\u2028\u202e\u2066z"
    const shown = "a\\r\\n[forged]\\u001b[2J\\u0000\\u007f\\u0085\\u009b\\u2028\\u202e\\u2066z"
    const err = Object.assign(new Error(evil), { stack: `Error: ${evil}` })
    const fields = { [evil]: evil, nested: { [evil]: [evil] }, err }
    const line = render(stamped({ name: evil, message: evil, fields }), format)
    expect(line.split(shown)).toHaveLength(1 + 8)
    expect(line.replace("\n    Error", "")).toMatch(/^[ -~]+\n$/)
  })

  test("characters near the escaped ones are left alone", () => {
    const text = "¡£é—…€→語😀\u00a0\u2027\u202f\u2065\u206a"
    expect(render(stamped({ message: text }), format)).toContain(text)
  })

  test("verbatim bytes pass unchanged", () => {
    const { route, line } = capture()
    emitVerbatim(route, "raw \x1b[1m\ntext")
    expect(line(format)).toBe("raw \x1b[1m\ntext")
  })
})

test("a decoded record has its parts and its line, and outlives the frame", () => {
  const frame = stamped({ fields: { name: "mine", list: [1.5, null] } }, 2)
  const line = render(frame, "json").trimEnd()
  const record = createRecordReader("json")(frame, 0, frame.length)
  frame.fill(0)
  expect(record).toEqual({
    time: 1_759_575_055_014,
    timeMicros: 1_759_575_055_014_722,
    level: "info",
    name: "app",
    thread: 2,
    message: "Hello",
    fields: { name: "mine", list: [1.5, null] },
    line,
  })
})

test.each(["json", "ecs", "gcp", "aws", "datadog"])(
  "a %s formatter that is reused writes each time, level and thread as a new one would",
  (format) => {
    const formatter = createFormatter(format)
    const out = new Output()
    for (const start of [-1000, 0, 1000, 1_759_575_055_000]) {
      for (const [level, thread] of [
        ["info", 0],
        ["warn", 0],
        ["info", 8],
      ]) {
        for (const millisecond of [5, 5, 999, 0, 520, 1000, 40]) {
          const frame = stamped({ level }, thread)
          frame.writeDoubleLE((start + millisecond) * 1000, TIME)
          out.clear()
          formatter.format(frame, 0, frame.length, out)
          expect(out.bytes.toString("utf8", 0, out.length)).toBe(render(frame, format))
        }
      }
    }
  },
)
