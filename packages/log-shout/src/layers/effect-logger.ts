import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Logger from "effect/Logger"
import type * as LogLevel from "effect/LogLevel"
import * as References from "effect/References"
import type { Level, Threshold } from "../record/levels.ts"
import { Registry } from "./registry.ts"

const LoggerName = Context.Reference<string>("log-shout/LoggerName", { defaultValue: () => "app" })

/**
 * Sends the records of an effect, and of the fibers that it forks, to the logger of this name.
 * Without it they go to `app`.
 *
 * ```ts
 * query.pipe(named("app.db"))
 * ```
 */
export function named(
  name: string,
): <A, E, R>(effect: Effect.Effect<A, E, R>) => Effect.Effect<A, E, R> {
  return Effect.provideService(LoggerName, name)
}

const levels: Readonly<Record<LogLevel.LogLevel, Level | undefined>> = {
  All: "trace",
  Trace: "trace",
  Debug: "debug",
  Info: "info",
  Warn: "warn",
  Error: "error",
  Fatal: "fatal",
  None: undefined,
}

const minimums: Readonly<Record<Threshold, LogLevel.LogLevel>> = {
  trace: "Trace",
  debug: "Debug",
  info: "Info",
  warn: "Warn",
  error: "Error",
  fatal: "Fatal",
  off: "None",
}

/**
 * The top layer: makes a `Registry` Effect's logger, in place of the console. Log calls still
 * become events of the current span. Effect filters by its own minimum level before any logger is
 * asked, so this sets that to the least level in the configuration.
 */
export const loggerLayer: Layer.Layer<never, never, Registry> = Layer.unwrap(
  Effect.map(Registry, (registry) =>
    Layer.merge(
      Logger.layer([effectLogger(registry), Logger.tracerLogger]),
      Layer.succeed(References.MinimumLogLevel, minimums[registry.leastLevel]),
    ),
  ),
)

function effectLogger({ getLogger }: Registry["Service"]): Logger.Logger<unknown, void> {
  return Logger.make((event) => {
    const level = levels[event.logLevel]
    const logger = getLogger(event.fiber.getRef(LoggerName))
    if (level === undefined || !logger.isEnabled(level)) return
    const parts: readonly unknown[] = Array.isArray(event.message) ? event.message : [event.message]
    logger.log(level, fieldsOf(event), ...parts)
  })
}

function fieldsOf({ fiber, date, cause }: Logger.Options<unknown>): object {
  const annotations = fiber.getRef(References.CurrentLogAnnotations)
  const fields: Record<string, unknown> = { fiberId: fiber.id, ...annotations }

  const spans = fiber.getRef(References.CurrentLogSpans)
  if (spans.length > 0) {
    const now = date.getTime()
    fields["spans" in fields ? "_spans" : "spans"] = Object.fromEntries(
      spans.map(([label, start]) => [label, now - start]),
    )
  }

  // Where tracing is turned off, a span has the word "noop" for its ids.
  const span = fiber.cache.span
  if (span !== undefined && span.traceId !== "noop") {
    fields.trace_id = span.traceId
    fields.span_id = span.spanId
    fields.trace_flags = span.sampled ? "01" : "00"
  }

  if (cause.reasons.length > 0) fields["err" in fields ? "_err" : "err"] = errorOf(cause)
  return fields
}

/** Effect's rendering adds the spans that led to a failure to its stack. */
function errorOf(cause: Cause.Cause<unknown>): unknown {
  let errors: unknown[]
  try {
    errors = Cause.prettyErrors(cause)
  } catch {
    // A throwing getter got in the way, and a logger that throws would kill the fiber.
    errors = [Cause.squash(cause)]
  }
  return errors.length === 1 ? errors[0] : new AggregateError(errors, `${errors.length} failures`)
}
