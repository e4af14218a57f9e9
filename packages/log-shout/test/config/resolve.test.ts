import { homedir } from "node:os"
import { join, resolve } from "node:path"
import { pathToFileURL } from "node:url"
import { afterEach, describe, expect, test, vi } from "vitest"
import { loadConfig } from "../../src/config/load.ts"
import { ruleFor } from "../../src/runtime/plan.ts"
import { project } from "../support/child.ts"
import { errorFrom, example, handlerOf, planOf, problemsOf } from "./support.ts"

afterEach(() => vi.unstubAllEnvs())

test("no settings mean level info, as text, to stdout", () => {
  expect(loadConfig({ config: {} }).plan).toEqual({
    defaults: { level: "info", handlers: ["stdout"] },
    loggers: [],
    handlers: [
      expect.objectContaining({
        name: "stdout",
        format: "text",
        level: "trace",
        overflow: "block",
      }),
    ],
    redact: [],
    limits: { depth: 16, recordSize: 1024 * 1024 },
    flushOnSignals: false,
    shutdownTimeout: 5000,
  })
})

test("an object means what its file means", () => {
  const config = {
    extraHandlers: { app_file_log: { type: "file", path: pathToFileURL("app.log") } },
    loggers: { app: { level: "debug", handlers: ["stdout", "app_file_log"] } },
    redact: undefined,
  } as const
  expect(loadConfig({ config }).plan).toEqual(planOf(example))
})

describe("loggers", () => {
  const rules = `
defaultLevel: error
defaultHandlers: [stderr]
loggers:
  app: { level: debug, handlers: [stdout, stdout] }
  app.db: { level: warn }
  app.db.pool: { handlers: [] }
  app::web: { handlers: [stdout, stderr] }
  other: { handlers: stdout }
`
  test.each([
    ["app", "debug", ["stdout"]],
    ["app.db", "warn", ["stdout"]],
    ["app.db.pool", "warn", []],
    ["app.db::query", "warn", ["stdout"]],
    ["app::web", "debug", ["stdout", "stderr"]],
    ["application", "error", ["stderr"]],
    ["other", "error", ["stdout"]],
  ])("%s takes what it leaves out from its nearest ancestor", (name, level, handlers) => {
    expect(ruleFor(planOf(rules), name)).toMatchObject({ level, handlers })
  })

  test.each(["__proto__", "constructor", "1.10", "007"])("%s is a name like any other", (name) => {
    const plan = planOf(`extraHandlers:\n  ${name}: { type: memory }
loggers:\n  ${name}: { level: off, handlers: [${name}] }`)
    expect(plan.loggers).toEqual([{ name, level: "off", handlers: [name] }])
    expect(plan.handlers.map((handler) => handler.name)).toEqual(["stdout", name])
  })
})

describe("handlers", () => {
  test("one that no logger names is left out", () => {
    const plan = planOf("extraHandlers:\n  spare: { type: file, path: spare.log }")
    expect(plan.handlers.map(({ name }) => name)).toEqual(["stdout"])
  })

  test.each([
    ["logs/app.log", resolve("logs/app.log")],
    ["~/app.log", join(homedir(), "app.log")],
    ["'file:///var/log/my%20app.log'", "/var/log/my app.log"],
  ])("the path %s does not depend on where the configuration is", (written, path) => {
    expect(handlerOf(`type: file, path: ${written}`)).toMatchObject({ path })
  })

  test.each([
    ["./sink.mjs", "conf/sink.mjs"],
    ["../sink.mjs", "sink.mjs"],
    ["sinks/db.mjs", "conf/sinks/db.mjs"],
    ["@scope/sink", undefined],
    ["sink/db.js", undefined],
  ])("the module %s is a file beside the configuration, or else a package", (module, file) => {
    const app = project({
      "conf/log.yml": `defaultHandlers: a\nextraHandlers: { a: { type: custom, module: "${module}" } }`,
      "conf/sinks/db.mjs": "",
    })
    expect(loadConfig({ path: app.path("conf/log.yml") }).plan.handlers[0]).toMatchObject({
      module: file ? pathToFileURL(app.path(file)).href : module,
      resolveFrom: pathToFileURL(app.path("conf/log.yml")).href,
    })
  })

  test("a custom handler's options keep their types and their spelling", () => {
    expect(
      handlerOf("type: custom, module: m, options: { n: 1, on: true, w: INFO, l: [':a', null] }"),
    ).toMatchObject({ options: { n: 1, on: true, w: "INFO", l: [":a", null] } })
  })
})

describe("variables", () => {
  test("expand inside values of every type", () => {
    vi.stubEnv("LEVEL", "DEBUG")
    vi.stubEnv("KEEP", "3")
    vi.stubEnv("EMPTY", "")
    const plan = planOf(`
defaultLevel: \${LEVEL}
defaultFormat: \${EMPTY}
defaultHandlers: ["\${UNSET:-a}"]
flushOnSignals: \${EMPTY:-true}
extraHandlers:
  a:
    type: file
    path: /\${LEVEL}/\${UNSET:-}$\${LITERAL}$5.log
    rotate: { size: "\${KEEP}MB", keep: "\${KEEP}" }`)
    expect(plan).toMatchObject({
      defaults: { level: "debug" },
      flushOnSignals: true,
      handlers: [
        { format: "text", path: "/DEBUG/${LITERAL}$5.log", rotate: { size: 3 << 20, keep: 3 } },
      ],
    })
  })

  test("stay text: they add no key and are not expanded again", () => {
    const value = "x\ndefaultLevel: off # ${HOME} $&"
    vi.stubEnv("VALUE", value)
    expect(planOf("redact: ${VALUE}")).toMatchObject({
      redact: [value],
      defaults: { level: "info" },
    })
  })

  test.each([
    ["${UNSET}", "The variable UNSET is not set"],
    ["${constructor}", "The variable constructor is not set"],
    ["${A:default}", "is not a variable"],
    ["${A:-${B}}", "is not a variable"],
    ["${A", "is not a variable"],
  ])("%s is one problem, at its value", (written, message) => {
    expect(problemsOf(`defaultHandlers: ${written}`)).toMatchObject([
      { line: 1, column: 18, key: "defaultHandlers", message: expect.stringContaining(message) },
    ])
  })
})

describe("an otlp handler", () => {
  const withVariables = (variables: Record<string, string>, settings = "") => {
    for (const name of Object.keys(process.env)) if (name.startsWith("OTEL_")) vi.stubEnv(name, "")
    for (const [name, value] of Object.entries(variables)) vi.stubEnv(`OTEL_${name}`, value)
    return handlerOf(`type: otlp, ${settings}`)
  }

  test("has the standard's defaults, and drops instead of blocking", () => {
    expect(withVariables({})).toMatchObject({
      url: "http://localhost:4318/v1/logs",
      resource: { "service.name": expect.stringMatching(/^unknown_service:/) },
      timeout: 10_000,
      overflow: "drop",
    })
  })

  test.each([
    [{ EXPORTER_OTLP_ENDPOINT: "https://c.test/base/" }, "", "https://c.test/base/v1/logs"],
    [
      { EXPORTER_OTLP_ENDPOINT: "http://a.test", EXPORTER_OTLP_LOGS_ENDPOINT: "http://b.test" },
      "",
      "http://b.test/",
    ],
    [
      { EXPORTER_OTLP_LOGS_ENDPOINT: "http://b.test" },
      "url: 'http://c.test/in'",
      "http://c.test/in",
    ],
    [{ EXPORTER_OTLP_PROTOCOL: "grpc" }, "url: 'http://c.test:4318'", "http://c.test:4318/v1/logs"],
  ])("takes its address from %o and %j", (variables, settings, url) => {
    expect(withVariables(variables, settings)).toMatchObject({ url })
  })

  test("merges headers and resource attributes, the most specific source winning", () => {
    const variables = {
      EXPORTER_OTLP_HEADERS: "a=1, B=1,c=1,token=x%20y==",
      EXPORTER_OTLP_LOGS_HEADERS: "b=2,c=2",
      EXPORTER_OTLP_TIMEOUT: "250",
      RESOURCE_ATTRIBUTES: "service.name=weak,region=eu%2Cwest",
      SERVICE_NAME: "strong",
    }
    expect(withVariables(variables, "headers: { C: 007 }")).toMatchObject({
      headers: { a: "1", b: "2", c: "007", token: "x y==" },
      resource: { "service.name": "strong", region: "eu,west" },
      timeout: 250,
    })
    expect(withVariables(variables, "serviceName: own")).toMatchObject({
      resource: { "service.name": "own" },
    })
  })

  test.each([
    "url: 'ftp://u:secret@host'",
    'headers: { a: "secret\\r\\nb: c" }',
    "headers: secret",
  ])("refuses %s without showing it", (settings) => {
    expect(errorFrom(() => withVariables({}, settings)).message).not.toContain("secret")
  })
})
