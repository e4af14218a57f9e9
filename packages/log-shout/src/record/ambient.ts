/* The fields that a record gets from its surroundings: the configuration, a span and a context. */
import { type Bindings, bind, noBindings } from "./bindings.ts"
import type { RecordPolicy } from "./policy.ts"
import type { RedactRule } from "./redaction.ts"

/** The part of OpenTelemetry's `SpanContext` that goes into a record. */
export interface SpanIds {
  readonly traceId: string
  readonly spanId: string
  readonly traceFlags: number
}

/** Where the encoder asks for each record's surroundings. Until they are set, nothing is asked. */
export interface Ambient {
  context: (() => Bindings | undefined) | undefined
  span: (() => SpanIds | undefined) | undefined
}

/** A logger that was sent to this thread runs its own copy of this module, and shares the object. */
const AMBIENT = Symbol.for("log-shout ambient 1")

function sharedAmbient(): Ambient {
  const value = (globalThis as { [AMBIENT]?: Ambient })[AMBIENT] ?? {
    context: undefined,
    span: undefined,
  }
  Object.defineProperty(globalThis, AMBIENT, { value, configurable: true })
  return value
}

export const ambient: Ambient = sharedAmbient()

/**
 * The fields that a record has before the call adds its own. From the weakest to the strongest, they
 * are the configuration's, the active span's, the context's and the logger's `own`. A child
 * logger's `rules` apply to all of them.
 */
export function inheritedFields(
  own: Bindings,
  policy: RecordPolicy,
  rules: readonly RedactRule[],
): Bindings {
  const context = ambient.context?.()
  const span = policy.traceContext === false ? undefined : ambient.span?.()
  if (context === undefined && span === undefined && policy.fields === undefined) return own
  let fields = configuredFields(policy).redacted(policy, rules)
  if (span !== undefined) {
    fields = spanFields(span, policy).redacted(policy, rules).over(fields, policy)
  }
  if (context !== undefined) fields = context.redacted(policy, rules).over(fields, policy)
  return own.over(fields, policy)
}

let lastConfigured: { policy: RecordPolicy; fields: Bindings } | undefined

function configuredFields(policy: RecordPolicy): Bindings {
  if (policy.fields === undefined) return noBindings
  if (lastConfigured?.policy !== policy) {
    lastConfigured = { policy, fields: bind(noBindings, policy.fields, policy) }
  }
  return lastConfigured.fields
}

let lastSpan: (SpanIds & { fields: Bindings }) | undefined

function spanFields({ traceId, spanId, traceFlags }: SpanIds, policy: RecordPolicy): Bindings {
  const last = lastSpan
  if (last?.spanId === spanId && last.traceId === traceId && last.traceFlags === traceFlags) {
    return last.fields
  }
  const flags = (traceFlags & 0xff).toString(16).padStart(2, "0")
  const fields = bind(
    noBindings,
    { trace_id: traceId, span_id: spanId, trace_flags: flags },
    policy,
  )
  lastSpan = { traceId, spanId, traceFlags, fields }
  return fields
}
