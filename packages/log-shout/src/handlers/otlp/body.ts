import type { LogRecord } from "../../record/decode.ts"
import type { Fields } from "../../record/frame.ts"
import type { Level } from "../../record/levels.ts"

/** One record as OTLP's JSON, and the instrumentation scope that it belongs under. */
export interface OtlpRecord {
  readonly scope: string
  readonly json: string
  /** The most bytes that it adds to a request, which is when it is the first of its scope. */
  readonly size: number
}

/** The bytes of JSON around a scope's name and records. */
const SCOPE_OVERHEAD = '{"scope":{"name":},"logRecords":[]},'.length

/** The first number of each range in OpenTelemetry's log data model. */
const severityNumbers: Record<Level, number> = {
  trace: 1,
  debug: 5,
  info: 9,
  warn: 13,
  error: 17,
  fatal: 21,
}

/** All zeros is how OpenTelemetry says that there is no trace or span. */
const traceIdPattern = /^(?!0+$)[\da-f]{32}$/i
const spanIdPattern = /^(?!0+$)[\da-f]{16}$/i

export function toOtlpRecord(record: LogRecord): OtlpRecord {
  const attributes = new Map(Object.entries(record.fields))
  const traceContext = takeTraceContext(attributes)
  spreadException(attributes)
  if (record.thread !== 0) setIfFree(attributes, "thread.id", record.thread)
  const time = `${record.timeMicros}000`
  const json = JSON.stringify({
    timeUnixNano: time,
    observedTimeUnixNano: time,
    severityNumber: severityNumbers[record.level],
    severityText: record.level.toUpperCase(),
    body: anyValue(record.message),
    attributes: keyValues(attributes),
    ...traceContext,
  })
  const size = Buffer.byteLength(json + JSON.stringify(record.name)) + SCOPE_OVERHEAD
  return { scope: record.name, json, size }
}

/** Builds the JSON of an `ExportLogsServiceRequest`. */
export function toRequestBody(resource: Fields, records: readonly OtlpRecord[]): string {
  const byScope = new Map<string, string[]>()
  for (const { scope, json } of records) {
    if (!byScope.has(scope)) byScope.set(scope, [])
    byScope.get(scope)?.push(json)
  }
  const scopeLogs = Array.from(
    byScope,
    ([name, logs]) => `{"scope":${JSON.stringify({ name })},"logRecords":[${logs.join(",")}]}`,
  )
  const described = JSON.stringify({ attributes: keyValues(Object.entries(resource)) })
  return `{"resourceLogs":[{"resource":${described},"scopeLogs":[${scopeLogs.join(",")}]}]}`
}

/** Ids that are not well formed stay attributes, since a collector would refuse the whole batch. */
function takeTraceContext(attributes: Map<string, unknown>): object {
  const take = (key: string, pattern: RegExp) => {
    const value = attributes.get(key)
    if (typeof value !== "string" || !pattern.test(value)) return undefined
    attributes.delete(key)
    return value.toLowerCase()
  }
  const traceId = take("trace_id", traceIdPattern)
  if (traceId === undefined) return {}
  const flags = Number.parseInt(take("trace_flags", /^[\da-f]{2}$/i) ?? "0", 16)
  return { flags: flags || undefined, traceId, spanId: take("span_id", spanIdPattern) }
}

/** Gives `err`'s main parts their conventional names. Its cause and own fields stay under `err`. */
function spreadException(attributes: Map<string, unknown>): void {
  const error = attributes.get("err")
  if (typeof error !== "object" || error === null || attributes.has("exception.type")) return
  const { type, message, stack, ...rest } = error as Fields
  if (typeof type !== "string" || typeof message !== "string") return
  if (Object.keys(rest).length > 0) attributes.set("err", rest)
  else attributes.delete("err")
  attributes.set("exception.type", type)
  setIfFree(attributes, "exception.message", message)
  if (stack !== undefined) setIfFree(attributes, "exception.stacktrace", stack)
}

function setIfFree(attributes: Map<string, unknown>, key: string, value: unknown): void {
  if (!attributes.has(key)) attributes.set(key, value)
}

function keyValues(entries: Iterable<[string, unknown]>): object[] {
  return Array.from(entries, ([key, value]) => ({ key, value: anyValue(value) }))
}

function anyValue(value: unknown): object {
  if (typeof value === "string") return { stringValue: value }
  if (typeof value === "boolean") return { boolValue: value }
  if (Number.isSafeInteger(value)) return { intValue: value }
  // Protobuf's JSON spells NaN and the infinities as strings.
  if (typeof value === "number") return { doubleValue: Number.isFinite(value) ? value : `${value}` }
  if (Array.isArray(value)) return { arrayValue: { values: value.map(anyValue) } }
  if (value === null) return {}
  return { kvlistValue: { values: keyValues(Object.entries(value as Fields)) } }
}
