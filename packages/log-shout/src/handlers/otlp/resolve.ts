import { readFileSync, statSync } from "node:fs"
import { basename, resolve } from "node:path"
import { EXACT } from "../descriptor.ts"
import type { ResolveContext } from "../handler-type.ts"
import type { ValuesOf } from "../option.ts"
import { expandPath } from "../path-option.ts"
import * as env from "./environment.ts"
import type { OtlpSpec, options } from "./options.ts"

type Settings = ValuesOf<typeof options>
type Warn = ResolveContext["warn"]

const DEFAULT_URL = "http://localhost:4318/v1/logs"
const DEFAULT_TIMEOUT_MS = 10_000

/** These describe the body, which only the handler knows. A wrong one would spoil every request. */
const bodyHeaders = new Set(["content-encoding", "content-length", "content-type"])

/**
 * Fills in an otlp handler from OpenTelemetry's variables. A key in the configuration wins over its
 * variable. Gives undefined if the variables switch the handler off.
 */
export function resolveOtlp(settings: Settings, context: ResolveContext): OtlpSpec | undefined {
  const { warn } = context
  // A handler with an address of its own is not the exporter that those switches speak of.
  const offSwitch = settings.url === undefined ? findOffSwitch(warn) : undefined
  if (offSwitch) {
    warn(`${offSwitch} is set, so an otlp handler without a url of its own sends nothing.`)
    return undefined
  }
  return {
    url: settings.url === undefined ? urlFromEnvironment(warn) : withLogsPath(settings.url),
    headers: resolveHeaders(settings, context),
    resource: resolveResource(settings, warn),
    timeout:
      settings.timeout ?? env.readExporter("TIMEOUT", env.timeout, warn) ?? DEFAULT_TIMEOUT_MS,
    compression:
      settings.compression ??
      env.readExporter("COMPRESSION", env.oneOf("gzip", "none"), warn) ??
      "none",
    ...resolveCertificates(settings, context),
    usesSystemCa: usesSystemCa(),
  }
}

function findOffSwitch(warn: Warn): string | undefined {
  if (env.read("OTEL_SDK_DISABLED", env.oneOf("true", "false"), warn) === "true") {
    return "OTEL_SDK_DISABLED=true"
  }
  const exporters = env
    .variable("OTEL_LOGS_EXPORTER")
    ?.toLowerCase()
    .split(/\s*,\s*/)
  return exporters?.every((name) => name === "none") ? "OTEL_LOGS_EXPORTER=none" : undefined
}

/** No collector takes logs at its root, so an address without a path is a base address. */
function withLogsPath(address: string): string {
  const url = new URL(address)
  if (url.pathname === "/") url.pathname = "/v1/logs"
  return url.href
}

function urlFromEnvironment(warn: Warn): string {
  // A collector that takes protobuf over HTTP takes JSON at the same address.
  const protocol = env.oneOf("http/json", "http/protobuf")
  const expected = `${protocol.expected}, since this handler cannot speak gRPC. A collector usually takes HTTP on port 4318`
  env.readExporter("PROTOCOL", { ...protocol, expected }, warn)
  return env.readExporter("ENDPOINT", env.endpoint, warn) ?? DEFAULT_URL
}

function resolveResource({ serviceName }: Settings, warn: Warn): Record<string, string> {
  const resource = Object.fromEntries(env.read("OTEL_RESOURCE_ATTRIBUTES", env.pairs(), warn) ?? [])
  const name =
    serviceName ??
    env.variable("OTEL_SERVICE_NAME") ??
    (resource["service.name"] || `unknown_service:${basename(process.argv0)}`)
  return { ...resource, "service.name": name }
}

function resolveHeaders(settings: Settings, { report, warn }: ResolveContext) {
  const configured = Object.entries(settings.headers ?? {})
  for (const header of configured) {
    const problem = headerProblem(header)
    if (problem) report("headers", problem)
  }
  const syntax = env.pairs((header) => headerProblem(header) === undefined)
  const headers = [
    ...(env.read("OTEL_EXPORTER_OTLP_HEADERS", syntax, warn) ?? []),
    ...(env.read("OTEL_EXPORTER_OTLP_LOGS_HEADERS", syntax, warn) ?? []),
    ...configured,
  ]
  const normalized = headers.map(([name, value]) => [name.toLowerCase(), value.trim()] as const)
  return Object.fromEntries(normalized.filter(([name]) => !bodyHeaders.has(name)))
}

/** The message never shows a value, nor a bad name, which may be a value in the wrong place. */
function headerProblem([name, value]: env.Pair): string | undefined {
  if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name)) {
    return "A header's name holds a space or a sign that HTTP does not allow."
  }
  if (/^[\t -~\xa0-\xff]*$/.test(value.trim())) return undefined
  return `The header "${name}" holds a character that HTTP does not allow.`
}

type Certificates = Pick<OtlpSpec, "certificate" | "clientCertificate" | "clientKey">

function resolveCertificates(settings: Settings, { report, warn }: ResolveContext): Certificates {
  const find = (key: keyof Certificates, suffix: string): string | undefined => {
    const written = settings[key]
    if (written === undefined) return env.readExporter(suffix, pemFile, warn)
    const path = expandPath(written)
    if (!pemFile.parse(path, key)) report(key, `Expected ${pemFile.expected}.`)
    return resolve(path)
  }
  const certificate = find("certificate", "CERTIFICATE")
  const clientCertificate = find("clientCertificate", "CLIENT_CERTIFICATE")
  const clientKey = find("clientKey", "CLIENT_KEY")
  const trusted = certificate === undefined ? {} : { certificate }
  if (clientCertificate && clientKey) return { ...trusted, clientCertificate, clientKey }

  if (settings.clientKey) report("clientKey", "A key needs its certificate. Add clientCertificate.")
  else if (settings.clientCertificate) {
    report("clientCertificate", "A certificate needs its private key. Add clientKey.")
  } else if (clientCertificate ?? clientKey) {
    const names = "OTEL_EXPORTER_OTLP_CLIENT_CERTIFICATE and OTEL_EXPORTER_OTLP_CLIENT_KEY"
    warn(`No client certificate is presented, because it takes both ${names}.`)
  }
  return trusted
}

const pemFile: env.Syntax<string> = {
  expected: "the path of a readable PEM file",
  parse(path) {
    try {
      const isPem = statSync(path, EXACT).isFile() && readFileSync(path).includes("-----BEGIN ")
      return isPem ? resolve(path) : undefined
    } catch {
      return undefined
    }
  },
}

/** Whether a thread inherits this flag depends on the version of Node, so the spec carries it. */
function usesSystemCa(): boolean {
  const flags = [...(process.env.NODE_OPTIONS ?? "").split(/[\s"]+/), ...process.execArgv]
  const last = flags.findLast((flag) => /^--(no[-_])?use[-_]system[-_]ca$/.test(flag))
  return last === undefined ? process.env.NODE_USE_SYSTEM_CA === "1" : !last.startsWith("--no")
}
