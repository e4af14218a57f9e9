import type { SpanIds } from "../../record/ambient.ts"

/** Every copy of `@opentelemetry/api` 1.x shares its state under this key. */
const API = Symbol.for("opentelemetry.js.api.1")
/** The key under which an OpenTelemetry context holds its span. */
const SPAN = Symbol.for("OpenTelemetry Context Key SPAN")

/** The trace id of the placeholder span that the API gives when no tracer is registered. */
const INVALID_TRACE_ID = "0".repeat(32)

interface Api {
  readonly context?: {
    active(): { getValue(key: symbol): { spanContext(): SpanIds } | undefined }
  }
}

/** The ids of this thread's active OpenTelemetry span, if the application uses OpenTelemetry. */
export function openTelemetrySpan(): SpanIds | undefined {
  const contexts = (globalThis as { [API]?: Api })[API]?.context
  if (contexts === undefined) return undefined
  try {
    const ids = contexts.active().getValue(SPAN)?.spanContext()
    const isValid = typeof ids?.traceId === "string" && typeof ids.spanId === "string"
    return isValid && ids.traceId !== INVALID_TRACE_ID ? ids : undefined
  } catch {
    // A faulty span, such as a test's mock, must not cost the record or the task.
    return undefined
  }
}
