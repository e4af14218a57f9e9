import { fileURLToPath } from "node:url"
import * as Schema from "effect/Schema"
import * as SchemaGetter from "effect/SchemaGetter"
import type { Configuration } from "../input.ts"
import { amountOf, durationUnits, sizeUnits, type Units } from "../quantities.ts"

// The schema knows each setting in its clean spelling. tidy.ts brings other spellings to that one.
// Each `expected` ends the sentence "Expected ...", and each description is what an editor shows.

function key<S extends Schema.Top>(schema: S, description: string) {
  return Schema.optionalKey(described(schema, description))
}

/** The JSON Schema describes what is written, so the description goes on the encoded side. */
function described<S extends Schema.Top>(schema: S, description: string): S["Rebuild"] {
  return schema.pipe(Schema.annotateEncoded({ description }))
}

function amount(units: Units, least: string, most: string, example: string) {
  const read = (text: string): number => amountOf(text, units)
  const inRange = Schema.makeFilter(
    (text: string) => read(text) >= read(least) && read(text) <= read(most),
    {
      expected: `${example}, from ${least} to ${most}`,
      toJsonSchema: () => ({ pattern: "^[0-9][0-9_.]*\\s*[A-Za-z]*$" }),
    },
  )
  return Schema.String.annotate({ expected: example })
    .check(inRange)
    .pipe(
      Schema.decodeTo(Schema.Number, {
        decode: SchemaGetter.transform(read),
        encode: SchemaGetter.transform(String),
      }),
    )
}

const size = (least: string, most: string) => amount(sizeUnits, least, most, "a size such as 10MB")
const Duration = amount(durationUnits, "1ms", "24h", "a time such as 5s")

function wholeNumber(minimum: number, maximum: number) {
  const expected = `a whole number from ${minimum} to ${maximum}`
  return Schema.Number.annotate({ expected }).check(
    Schema.isFinite({ expected }),
    Schema.makeFilter((n: number) => Number.isInteger(n) && n >= minimum && n <= maximum, {
      expected,
      toJsonSchema: () => ({ type: "integer", minimum, maximum }),
    }),
  )
}

function text(expected: string, isValid = (value: string): boolean => value.trim() !== "") {
  return Schema.String.annotate({ expected }).check(Schema.makeFilter(isValid, { expected }))
}

export function isHttpUrl(url: string): boolean {
  return /^https?:\/\//i.test(url) && URL.canParse(url)
}

/** A control character in a path is nearly always a backslash inside double quotes. */
function isPath(path: string): boolean {
  try {
    return /^\P{Cc}+$/u.test(path.startsWith("file:") ? fileURLToPath(path) : path)
  } catch {
    return false
  }
}

/** `password, token` would mask nothing. A key with a comma in it is written `["a,b"]`. */
function isOnePattern(pattern: string): boolean {
  return pattern.trim() !== "" && !pattern.replace(/\[(["']).*?\1\]/g, "").includes(",")
}

const Level = Schema.Literals(["trace", "debug", "info", "warn", "error", "fatal", "off"])
const Format = Schema.Literals(["text", "json", "pretty"])
const HandlerNames = Schema.Array(text("a handler's name"))
const Path = text("a path on one line (put one with backslashes in single quotes)", isPath)

function handler<const Type extends string, const Fields extends Schema.Struct.Fields>(
  type: Type,
  fields: Fields,
) {
  return Schema.Struct({
    type: Schema.Literal(type),
    ...fields,
    format: key(Format, "How records are written. Default: defaultFormat."),
    level: key(Level, "The least level that the handler takes. Default: all that loggers pass."),
    bufferSize: key(size("4KB", "64MB"), "How much each thread may have waiting. Default: 1MB."),
    overflow: key(
      Schema.Literals(["block", "drop"]),
      "What a full buffer does to a log call. Default: block, and drop for otlp.",
    ),
    sync: key(Schema.Boolean, "Whether a log call waits for its write. Default: on a terminal."),
  })
}

const Rotation = Schema.Struct({
  size: key(size("1B", "1TB"), "Rotate when the file would grow past this."),
  every: key(Schema.Literals(["hour", "day"]), "Rotate when the hour or the day changes."),
  keep: key(wholeNumber(0, 1_000_000), "How many archives stay. Default: all."),
  compress: key(Schema.Boolean, "Whether archives are compressed with gzip. Default: false."),
})

const Handler = Schema.Union([
  handler("stdout", {}),
  handler("stderr", {}),
  handler("file", {
    path: described(Path, "Relative to the working directory."),
    rotate: key(Rotation, "When the file becomes an archive and a new one starts."),
  }),
  handler("memory", {
    maxBytes: key(size("1B", "256MB"), "Past this size the oldest lines go. Default: 1MB."),
  }),
  handler("otlp", {
    url: key(
      text("an http or https address", isHttpUrl),
      "The collector. Default: from the OTEL_* variables, else http://localhost:4318/v1/logs.",
    ),
    headers: key(Schema.Record(Schema.String, Schema.String), "Sent with each request."),
    serviceName: key(text("a name"), "The service.name. Default: OTEL_SERVICE_NAME."),
    timeout: key(Duration, "How long one request may take. Default: 10s."),
  }),
  handler("custom", {
    module: described(Path, "A path relative to this file, or a package name."),
    options: key(Schema.Unknown, "Given to the module's defineHandler function."),
  }),
])

const Logger = Schema.Struct({
  level: key(Level, "The least level that the logger passes."),
  handlers: key(HandlerNames, "Where its records go, instead of the handlers it would inherit."),
})

const Limits = Schema.Struct({
  depth: key(wholeNumber(1, 200), "Levels of nesting kept in a field's value. Default: 16."),
  recordSize: key(size("256B", "256MB"), "The size kept of one record. Default: 1MB."),
})

export const Settings = Schema.Struct({
  defaultLevel: key(Level, "The level of loggers that set none. Default: info."),
  defaultHandlers: key(HandlerNames, "The handlers of loggers that name none. Default: stdout."),
  defaultFormat: key(Format, "The format of handlers that set none. Default: text."),
  extraHandlers: key(
    Schema.Record(Schema.String, Handler),
    "Destinations besides the built-in stdout and stderr, by name.",
  ),
  loggers: key(
    Schema.Record(Schema.String, Logger),
    "Settings by logger name. app.db and app::db take what they leave out from app.",
  ),
  redact: key(
    Schema.Array(text("one key or dotted path (write several as a list: [a, b])", isOnePattern)),
    "Fields to mask: bare keys, at any depth and in any case, or dotted paths.",
  ),
  flushOnSignals: key(
    Schema.Boolean,
    "Whether a signal drains the handlers first. Default: false.",
  ),
  shutdownTimeout: key(Duration, "How long a drain waits without progress. Default: 5s."),
  limits: key(Limits, "Where a record is cut."),
})

/** A checked configuration that still leaves out what its author left out. */
export type Settings = typeof Settings.Type
export type HandlerSettings = typeof Handler.Type

/** The public type is written out, since its users need not have Effect. This keeps it in step. */
export type KeptInStep = Extends<Required<typeof Settings.Encoded>, Required<Configuration>>
type Extends<Narrow extends Wide, Wide> = Narrow
