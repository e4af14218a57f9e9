import fc from "fast-check"
import { describe, expect, test } from "vitest"
import { ConfigError } from "../../src/config/error.ts"
import { loadConfig } from "../../src/config/load.ts"
import { project } from "../support/child.ts"
import { errorFrom, example, problemsOf } from "./support.ts"

test("one error lists every problem in order, with file, line, column, key and nearest word", () => {
  const file = project({
    "log.yml": `defaultLevle: info
extraHandlers:
  stdout:
    type: memory
  audit:
    type: file
loggers:
  app:
    level: degub
    handlers: [stdout, audti]
`,
  }).path("log.yml")
  const error = errorFrom(() => loadConfig({ path: file }))

  expect(error).toMatchObject({
    name: "ConfigError",
    _tag: "ConfigError",
    code: "ERR_LOG_SHOUT_CONFIG",
  })
  expect(error.problems).toMatchObject([
    { file, line: 1, column: 1, key: "defaultLevle", suggestion: "defaultLevel" },
    { file, line: 3, column: 3, key: "extraHandlers.stdout" },
    { file, line: 5, column: 3, key: "extraHandlers.audit.path" },
    { file, line: 9, column: 12, key: "loggers.app.level", suggestion: "debug" },
    { file, line: 10, column: 24, key: "loggers.app.handlers[1]", suggestion: "audit" },
  ])
  expect(error.message.split("\n")).toEqual([
    "The log-shout configuration has 5 problems:",
    `  ${file}:1:1: defaultLevle: There is no such key here. Did you mean "defaultLevel"?`,
    `  ${file}:3:3: extraHandlers.stdout: "stdout" is the name of a built-in handler. Choose another.`,
    `  ${file}:5:3: extraHandlers.audit.path: This type of handler needs the key "path".`,
    expect.stringContaining('but found "degub". Did you mean "debug"?'),
    expect.stringContaining('There is no handler "audti".'),
  ])
})

test.each([
  ["default_level: info", "defaultLevel"],
  ["DEFAULTLEVEL: info", "defaultLevel"],
  ["defaultLevel: err", "error"],
  ["defaultLevel: ｉｎｆｏ", "info"],
  ["extraHandlers: { a: { type: fiel } }", "file"],
  ["extraHandlers: { a: { tpye: file } }", "type"],
  ["extraHandlers: { a: { type: memory, maxbytes: 1 } }", "maxBytes"],
  ["x-a: &quiet {}\nloggers: { a: *quite }", "quiet"],
  ["defaultLevel: banana", undefined],
])("the nearest word for %j is %s", (content, suggestion) => {
  expect(problemsOf(content).map((problem) => problem.suggestion)).toEqual([suggestion])
})

test.each([
  ["- a", "", "Expected a section"],
  ["loggers: { app: debug }", "loggers.app", 'keys such as level, but found "debug"'],
  ["defaultHandlers: { a: b }", "defaultHandlers", "Expected a list"],
  ["flushOnSignals: maybe", "flushOnSignals", "true or false"],
  ["limits: { depth: 0 }", "limits.depth", "from 1 to 200"],
  ["limits: { recordSize: 9GB }", "limits.recordSize", "from 256B to 256MB"],
  ["extraHandlers: { a: }", "extraHandlers.a.type", "needs a type"],
  ["extraHandlers: { a: { type: custom } }", "extraHandlers.a.module", 'needs the key "module"'],
  ["extraHandlers: { a: { type: stdout, path: x } }", "extraHandlers.a.path", "no such key"],
  ["extraHandlers: { STDERR: { type: memory } }", "extraHandlers.STDERR", "built-in"],
  [
    "extraHandlers: { a: { type: file, path: x, rotate: { keep: 1 } } }",
    "extraHandlers.a.rotate",
    "Add size or every",
  ],
  [
    "extraHandlers: { a: { type: file, path: 'file:///a%2Fb' } }",
    "extraHandlers.a.path",
    "Expected a path",
  ],
  ["redact: password, token", "redact[0]", "write several as a list"],
  ["loggers: { app.*: { level: debug } }", "loggers.app.*", "no wildcards"],
  ["loggers: { a: { <<: 1 } }", "loggers.a.<<", "Only mappings"],
  ["loggers: &self { a: *self }", "loggers.a", "No anchor"],
])("%j is a problem of the key %j", (content, key, message) => {
  expect(problemsOf(content)).toMatchObject([{ key, message: expect.stringContaining(message) }])
})

test("a problem that comes through a merge key points at where it was written", () => {
  expect(problemsOf("x-base: &base\n  level: loud\nloggers:\n  app:\n    <<: *base")).toMatchObject(
    [{ line: 2, column: 10, key: "loggers.app.level" }],
  )
})

test("what a file holds cannot drive the terminal that shows its error", () => {
  const { message } = errorFrom(() => loadConfig({ config: { "\x1b[2J\n": 1 } as never }))
  expect(message).toContain("\\u001b[2J\\u000a: There is no such key")
})

test("a flood of problems is cut at a hundred, and the rest are counted", () => {
  const problems = problemsOf(`defaultHandlers: [${"x,".repeat(150)}]`)
  expect(problems).toHaveLength(101)
  expect(problems.at(-1)?.message).toBe("And 50 more.")
})

describe("in an object", () => {
  const withOptions = (options: unknown) => ({
    config: { extraHandlers: { a: { type: "custom", module: "m", options } } } as const,
  })
  const cycle: Record<string, unknown> = {}
  cycle.again = cycle

  test.each([
    [{ f() {} }, "f", "This function cannot be sent"],
    [{ m: new Map() }, "m", "This Map cannot be sent"],
    [{ n: Number.NaN }, "n", "This NaN cannot be sent"],
    [cycle, "again", "This object contains itself"],
  ])("%o is refused by its key", (options, key, message) => {
    expect(errorFrom(() => loadConfig(withOptions(options))).problems).toEqual([
      { key: `extraHandlers.a.options.${key}`, message: expect.stringContaining(message) },
    ])
  })

  test.each([
    ["log.yml"],
    [null],
    [{ defaultLevel: "debug" }],
    [{ path: "a", config: {} }],
    [{ path: 1 }],
  ])("%j is no source", (source) => {
    expect(errorFrom(() => loadConfig(source as never)).message).toContain("Pass { path }")
  })
})

test("whatever edit a file suffers, it loads or gives a ConfigError", () => {
  const app = project()
  const piece = fc.constantFrom(
    ..."[]{}:,-&*!|>'\"#%?\n\t ",
    "<<: ",
    "${",
    "&a ",
    "*a ",
    "!!set ",
    "!!omap ",
    "!!pairs ",
    "!!binary ",
    "null",
  )
  const edit = fc.tuple(fc.nat(example.length), fc.nat(6), fc.oneof(piece, fc.string()))
  const survives = fc.property(fc.array(edit, { minLength: 1, maxLength: 4 }), (edits) => {
    app.write(
      "log.yml",
      edits.reduce(
        (text, [at, cut, add]) => text.slice(0, at) + add + text.slice(at + cut),
        example,
      ),
    )
    try {
      expect(loadConfig({ path: app.path("log.yml") }).plan.defaults.level).toBeTypeOf("string")
    } catch (error) {
      expect(error).toBeInstanceOf(ConfigError)
    }
  })
  fc.assert(survives, { seed: 1, numRuns: 500 })
})

test.each(["!!pairs [a: 1]", "!!omap [a: 1]", "!!set { a }", "!!binary aGk=", "!ruby/symbol a"])(
  "the tagged value %s is refused at its line",
  (value) => {
    expect(problemsOf(`defaultLevel: info\nredact: ${value}`)[0]).toMatchObject({ line: 2 })
  },
)

test.each([
  ["```yaml\ndefaultLevel: debug\n```\n", 1],
  ["  ```yaml\n  defaultLevel: debug\n  ```\n", 1],
  ["defaultLevel: debug\n```\n", 2],
  ["~~~yaml\nloggers:\n  app: {}\n~~~\n", 1],
])("the Markdown fence in %j is named", (content, line) => {
  expect(problemsOf(content)).toMatchObject([{ line, message: expect.stringContaining("fence") }])
})
