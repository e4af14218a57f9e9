import { basename } from "node:path"
import type { OtlpSpec } from "../handlers/spec.ts"
import { type Finding, quote } from "./finding.ts"
import { type HandlerSettings, isHttpUrl } from "./schema/settings.ts"

type OtlpSettings = Extract<HandlerSettings, { type: "otlp" }>
type Complain = (key: string, message: string) => void

const defaultUrl = "http://localhost:4318/v1/logs"
const defaultTimeout = 10_000

/** Fills in an otlp handler from OpenTelemetry's standard variables. The configuration wins. */
export function resolveOtlp(
  name: string,
  settings: OtlpSettings,
  findings: Finding[],
): Pick<OtlpSpec, "url" | "headers" | "resource" | "timeout"> {
  const complain: Complain = (key, message) => {
    findings.push({ path: ["extraHandlers", name, key], message })
  }
  const resource = Object.fromEntries(pairsIn("OTEL_RESOURCE_ATTRIBUTES", "serviceName", complain))
  const serviceName =
    settings.serviceName ??
    variable("OTEL_SERVICE_NAME") ??
    resource["service.name"] ??
    `unknown_service:${basename(process.argv0)}`
  return {
    url: settings.url === undefined ? urlFromEnvironment(complain) : withLogsPath(settings.url),
    headers: resolveHeaders(settings, complain),
    resource: { ...resource, "service.name": serviceName },
    timeout: settings.timeout ?? timeoutFromEnvironment(complain),
  }
}

/** By the standard, an empty variable counts as one that is not set. */
function variable(name: string): string | undefined {
  return process.env[name]?.trim() || undefined
}

/** The variable for logs if it is set, else the one for every signal. */
function exporterVariable(suffix: string): { name: string; value: string } | undefined {
  for (const name of [`OTEL_EXPORTER_OTLP_LOGS_${suffix}`, `OTEL_EXPORTER_OTLP_${suffix}`]) {
    const value = variable(name)
    if (value !== undefined) return { name, value }
  }
  return undefined
}

/** No collector takes logs at its root, so an address without a path is a base address. */
function withLogsPath(address: string): string {
  const url = new URL(address)
  if (url.pathname === "/") url.pathname = "/v1/logs"
  return url.href
}

function urlFromEnvironment(complain: Complain): string {
  const protocol = exporterVariable("PROTOCOL")
  if (protocol?.value === "grpc") {
    const remedy = "Set url to the collector's HTTP address, usually on port 4318."
    complain("url", `${protocol.name} asks for gRPC, but this handler speaks HTTP. ${remedy}`)
  }
  const endpoint = exporterVariable("ENDPOINT")
  if (!endpoint) return defaultUrl
  if (!isHttpUrl(endpoint.value)) {
    complain("url", `${endpoint.name} must be an http or https address.`)
    return defaultUrl
  }
  const url = new URL(endpoint.value)
  if (!endpoint.name.includes("_LOGS_")) url.pathname = url.pathname.replace(/\/?$/, "/v1/logs")
  return url.href
}

function timeoutFromEnvironment(complain: Complain): number {
  const timeout = exporterVariable("TIMEOUT")
  if (!timeout) return defaultTimeout
  if (!/^[1-9]\d{0,7}$/.test(timeout.value)) {
    complain("timeout", `${timeout.name} must be a number of milliseconds above 0.`)
  }
  return Number(timeout.value)
}

/** Messages here name a header, and never show its value. */
function resolveHeaders(settings: OtlpSettings, complain: Complain): Record<string, string> {
  const headers = [
    ...pairsIn("OTEL_EXPORTER_OTLP_HEADERS", "headers", complain),
    ...pairsIn("OTEL_EXPORTER_OTLP_LOGS_HEADERS", "headers", complain),
    ...Object.entries(settings.headers ?? {}),
  ].map(([name, value]) => [name.toLowerCase(), value.trim()] as const)
  for (const [name, value] of headers) {
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name)) {
      complain("headers", "A header's name holds a space or a sign that HTTP does not allow.")
    } else if (!/^[\t -~\xa0-\xff]*$/.test(value)) {
      complain("headers", `The header ${quote(name)} holds a character that HTTP does not allow.`)
    }
  }
  return Object.fromEntries(headers)
}

/** Reads a variable of the form `key=value,key=value`, with percent escapes. */
function pairsIn(name: string, key: string, complain: Complain): Array<[string, string]> {
  const members = (variable(name) ?? "").split(",").filter((member) => member.trim() !== "")
  const pairs = members.map(parsePair).filter((pair) => pair !== undefined)
  if (pairs.length < members.length) {
    complain(key, `${name} must be a list of key=value, with commas between and % escaped as %25.`)
  }
  return pairs
}

function parsePair(member: string): [string, string] | undefined {
  const equals = member.indexOf("=")
  if (equals < 1) return undefined
  try {
    const decode = (part: string): string => decodeURIComponent(part.trim())
    return [decode(member.slice(0, equals)), decode(member.slice(equals + 1))]
  } catch {
    return undefined
  }
}
