import { afterEach, beforeEach, expect, test, vi } from "vitest"
import { loadConfig } from "../../src/config/load.ts"
import { project } from "../support/child.ts"
import { errorFrom } from "./support.ts"

beforeEach(() => {
  for (const name of Object.keys(process.env)) if (name.startsWith("OTEL_")) vi.stubEnv(name, "")
})
afterEach(() => vi.unstubAllEnvs())

/** Only resolves the handlers. Nothing is sent anywhere. */
function load(variables: Record<string, string>, ...handlers: object[]) {
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(`OTEL_${name}`, value)
  const extraHandlers = Object.fromEntries(
    (handlers.length > 0 ? handlers : [{}]).map((keys, n) => [`h${n}`, { type: "otlp", ...keys }]),
  )
  const warnings: string[] = []
  const config = { defaultHandlers: Object.keys(extraHandlers), extraHandlers }
  const { plan } = loadConfig({ config }, (warning) => warnings.push(warning))
  return { plan, spec: plan.handlers[0], warnings }
}

test.each([
  ["EXPORTER_OTLP_ENDPOINT", "user:secret@host"],
  ["EXPORTER_OTLP_HEADERS", "Bearer secret"],
  ["EXPORTER_OTLP_LOGS_HEADERS", "a=secret%0D%0Ab"],
  ["EXPORTER_OTLP_PROTOCOL", "grpc"],
  ["EXPORTER_OTLP_TIMEOUT", "5s"],
  ["EXPORTER_OTLP_LOGS_TIMEOUT", "-1"],
  ["EXPORTER_OTLP_COMPRESSION", "zstd"],
  ["EXPORTER_OTLP_CERTIFICATE", "/no/such/secret.pem"],
  ["EXPORTER_OTLP_CLIENT_KEY", "-----BEGIN secret"],
  ["RESOURCE_ATTRIBUTES", "a=1,secret"],
  ["SDK_DISABLED", "yes"],
])("a bad OTEL_%s gets the default, and a warning that shows no secret", (name, value) => {
  const defaults = load({}).spec
  const { spec, warnings } = load({ [name]: value })
  expect(spec).toEqual(defaults)
  expect(warnings).toEqual([expect.stringContaining(`OTEL_${name} is ignored`)])
  expect(warnings[0]).not.toContain("secret")
})

test.each([
  [{ EXPORTER_OTLP_TIMEOUT: "0" }, {}, { timeout: 2 ** 31 - 1 }],
  [{ EXPORTER_OTLP_TIMEOUT: "7", EXPORTER_OTLP_LOGS_TIMEOUT: "soon" }, {}, { timeout: 7 }],
  [{ EXPORTER_OTLP_COMPRESSION: "GZIP" }, {}, { compression: "gzip" }],
  [{ EXPORTER_OTLP_COMPRESSION: "gzip" }, { compression: "none" }, { compression: "none" }],
  [
    { EXPORTER_OTLP_COMPRESSION: "gzip", EXPORTER_OTLP_LOGS_COMPRESSION: "none" },
    {},
    { compression: "none" },
  ],
])("%o with the keys %o gives %o", (variables, keys, expected) => {
  expect(load(variables, keys).spec).toMatchObject(expected)
})

test.each([{ SDK_DISABLED: "TRUE" }, { LOGS_EXPORTER: "none" }])(
  "%o switches off the handlers without a url, with one notice",
  (variables) => {
    const { plan, warnings } = load(variables, {}, { url: "https://own.test" }, {})
    expect(plan.handlers.map(({ name }) => name)).toEqual(["h1"])
    expect(plan.defaults.handlers).toEqual(["h1"])
    expect(warnings).toEqual([expect.stringContaining("sends nothing")])
  },
)

test("a client certificate without its key is a warning in variables, and an error in keys", () => {
  const pem = project({ "a.pem": "-----BEGIN CERTIFICATE-----" }).path("a.pem")
  expect(errorFrom(() => load({}, { clientCertificate: pem })).problems).toMatchObject([
    {
      key: "extraHandlers.h0.clientCertificate",
      message: expect.stringContaining("Add clientKey"),
    },
  ])
  expect(errorFrom(() => load({}, { certificate: `${pem}x` })).message).toContain("readable PEM")
  const { spec, warnings } = load({ EXPORTER_OTLP_CLIENT_CERTIFICATE: pem })
  expect(spec).not.toHaveProperty("clientCertificate")
  expect(warnings).toEqual([expect.stringContaining("OTEL_EXPORTER_OTLP_CLIENT_KEY")])
})

test.each([{ "Bearer s3cret": "x" }, { authorization: "s3cret\r\nmore" }])(
  "a header that HTTP does not allow is refused without being shown",
  (headers) => {
    const { message } = errorFrom(() => load({}, { headers }))
    expect(message).toContain("HTTP does not allow")
    expect(message).not.toContain("s3cret")
  },
)

test("no header from a key or a variable misdescribes the body", () => {
  const variables = { EXPORTER_OTLP_HEADERS: "Content-Encoding=gzip,a=1" }
  const { spec } = load(variables, { headers: { "Content-Length": "5" } })
  expect(spec.headers).toEqual({ a: "1" })
})

test("an empty service.name among the attributes counts as not set", () => {
  const { spec } = load({ RESOURCE_ATTRIBUTES: "service.name=" })
  expect(spec.resource["service.name"]).toMatch(/^unknown_service:/)
})
