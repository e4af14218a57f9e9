import { afterEach, describe, expect, test, vi } from "vitest"
import { defaultPlan } from "../../src/config/resolve.ts"
import { formats } from "../../src/format/names.ts"
import { project } from "../support/child.ts"
import { handlerOf, planOf, problemsOf } from "./support.ts"

afterEach(() => vi.unstubAllEnvs())

test("the default plan is that of an empty file", () => {
  expect(defaultPlan()).toEqual(planOf(""))
})

test.each(formats)("%s is a format", (format) => {
  expect(planOf(`defaultFormat: ${format}`).handlers).toMatchObject([{ format }])
})

test("fields keep their types, and a version keeps its spelling", () => {
  vi.stubEnv("SHARD", "7")
  const { fields } = planOf(
    "fields: { port: 80, on: true, version: 1.10, zip: 007, shard: '${SHARD}', k8s: { pods: [a] } }",
  )
  const k8s = { pods: ["a"] }
  expect(fields).toEqual({ port: 80, on: true, version: "1.10", zip: "007", shard: "7", k8s })
})

test.each([
  ["fields: shop", 9, "a section of name: value"],
  ["traceContext: maybe", 15, "true or false"],
  ["inline: stdout", 9, "true or false"],
  ["defaultFormat: ecss", 16, "ecs, gcp, aws, datadog or logfmt"],
  ["extraHandlers: { a: { type: memory, inline: true } }", 37, "no such key"],
  ["extraHandlers: { a: { type: transport } }", 18, 'needs the key "module"'],
])("%s is a problem at its line", (content, column, message) => {
  expect(problemsOf(`\n${content}`)).toMatchObject([
    { line: 2, column, message: expect.stringContaining(message) },
  ])
})

test("a transport gets json whatever the default format is, unless it names a format", () => {
  const config = (keys: string) =>
    `defaultFormat: pretty\ndefaultHandlers: t\nextraHandlers: { t: { type: transport, module: m, ${keys} } }`
  expect(planOf(config("")).handlers).toMatchObject([{ format: "json" }])
  expect(planOf(config("format: ecs")).handlers).toMatchObject([{ format: "ecs" }])
})

describe("rotate.maxAge", () => {
  const rotating = (keys: string) => `type: file, path: a, rotate: { ${keys} }`

  test.each([
    ["14d", 14 * 86_400_000],
    ["2 weeks", 14 * 86_400_000],
    ["36h", 36 * 3_600_000],
    ["90min", 90 * 60_000],
  ])("reads %s", (written, maxAge) => {
    expect(handlerOf(rotating(`every: day, maxAge: ${written}`))).toMatchObject({
      rotate: { maxAge },
    })
  })

  test.each(["14", "6m", "0d"])("refuses %s, which could delete every archive", (written) => {
    expect(() => handlerOf(rotating(`every: day, maxAge: ${written}`))).toThrow(/such as 14d/)
  })

  test("needs something that rotates", () => {
    expect(() => handlerOf(rotating("maxAge: 14d"))).toThrow(/Add size or every/)
  })
})

test.each([
  ["", "", "", [false, false]],
  ["", "inline: true", "", ["stream", false]],
  ["", "", "inline: true", [false, "stream"]],
  ["orders", "", "", ["descriptor", "descriptor"]],
  ["orders", "inline: false", "sync: false", [false, false]],
  ["orders", "inline: true", "inline: false", ["stream", false]],
])(
  "with the Lambda %j, %j at the top and %j on a handler, inline is %j",
  (name, top, own, modes) => {
    vi.stubEnv("AWS_LAMBDA_FUNCTION_NAME", name)
    const { handlers } = planOf(
      `${top}\ndefaultHandlers: [stdout, own]\nextraHandlers: { own: { type: stderr, ${own} } }`,
    )
    expect(handlers.map(({ inline }) => inline)).toEqual(modes)
  },
)

describe("a top-level key that holds an anchor", () => {
  test.each(["fields", "inline", "traceContext", "field", "files"])(
    "is not a setting: %s",
    (key) => {
      const plan = planOf(`${key}: &a { level: debug }\nloggers: { app: *a }`)
      expect(plan).toEqual(planOf("loggers: { app: { level: debug } }"))
    },
  )

  test("may be referred to by a setting", () => {
    expect(planOf("x-a: &a { team: shop }\nfields: *a").fields).toEqual({ team: "shop" })
  })
})

test("check shows these keys, and says which are not settings and which variables are bad", async () => {
  const app = project({
    "log_shout.yml": `inline: &a true
fields: { service: shop, key: secret }
traceContext: false
defaultHandlers: [out, file, loki, otel]
extraHandlers:
  out: { type: stdout, inline: *a, format: gcp }
  file: { type: file, path: /a.log, rotate: { every: day, maxAge: 2w } }
  loki: { type: transport, module: pino-loki }
  otel: { type: otlp, url: "https://c.test" }`,
  })
  const env = { OTEL_EXPORTER_OTLP_TIMEOUT: "10s" }
  const { stdout } = await app.run("node_modules/log-shout/dist/cli.js", { args: ["check"], env })
  expect(stdout).toMatch(/^out +stdout +gcp +all +standard output \(inline\)$/m)
  expect(stdout).toContain("(rotated every day, keeping all for 14d)")
  expect(stdout).toMatch(/^loki +transport +json +all +pino-loki$/m)
  expect(stdout).toContain("Fields: service, key\nTrace context: off\n")
  expect(stdout).toContain("The key inline on line 1 holds an anchor, so it is not a setting.")
  expect(stdout).toContain("OTEL_EXPORTER_OTLP_TIMEOUT is ignored.")
  expect(stdout).not.toContain("secret")
})
