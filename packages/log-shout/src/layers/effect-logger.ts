import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Logger from "effect/Logger"
import type * as LogLevel from "effect/LogLevel"
import * as References from "effect/References"
import type { Level, Threshold } from "../record/levels.ts"
import { noteRenamed } from "../record/redaction.ts"
import { errorOfCause } from "./cause-error.ts"
import { spanOf } from "./effect-context.ts"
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
 * The top layer: makes a `Registry` Effect's logger, in place of Effect's default one. The
 * application's other loggers stay, and so does the one that adds events to the current span.
 * Effect filters by its own minimum level before any logger is asked, so this sets that minimum to
 * the least level in the configuration.
 */
export const loggerLayer: Layer.Layer<never, never, Registry> = Layer.unwrap(
  Effect.map(Registry, (registry) =>
    Layer.merge(
      Layer.effect(Logger.CurrentLoggers, loggersWith(effectLogger(registry))),
      Layer.succeed(References.MinimumLogLevel, minimums[registry.leastLevel]),
    ),
  ),
)

/** Marks our loggers, so that an inner layer replaces the logger of an outer one. */
const IS_OURS = Symbol.for("log-shout Effect logger")

type AnyLogger = Logger.Logger<unknown, unknown>

const consoleLoggers = new Set<AnyLogger>([
  Logger.defaultLogger,
  Logger.consoleJson,
  Logger.consoleLogFmt,
  Logger.consoleStructured,
])

function loggersWith(ours: AnyLogger): Effect.Effect<ReadonlySet<AnyLogger>> {
  return Effect.map(Effect.service(Logger.CurrentLoggers), (current) => {
    const others = [...current].filter((one) => !consoleLoggers.has(one) && !(IS_OURS in one))
    return new Set([...others, Object.assign(ours, { [IS_OURS]: true }), Logger.tracerLogger])
  })
}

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
    addField(fields, "spans", Object.fromEntries(spans.map(([label, at]) => [label, now - at])))
  }

  const span = spanOf(fiber)
  if (span !== undefined) {
    fields.trace_id = span.traceId
    fields.span_id = span.spanId
    fields.trace_flags = span.traceFlags ? "01" : "00"
  }

  if (cause.reasons.length > 0) addField(fields, "err", errorOfCause(cause))
  return fields
}

/** If an annotation has taken the key, the value goes under the key with underscores before it. */
function addField(fields: Record<string, unknown>, key: string, value: unknown): void {
  let free = key
  while (free in fields) free = `_${free}`
  fields[free] = value
  if (free !== key) noteRenamed(fields, free, key)
}
