// The keys of a configuration. Those of a handler are declared beside that handler.
import { commonOptions, format, level } from "../../handlers/common-options.ts"
import { type HandlerConfiguration, handlerTypes } from "../../handlers/handler-types.ts"
import {
  boolean,
  data,
  duration,
  integer,
  list,
  map,
  type Option,
  section,
  size,
  text,
  variants,
} from "../../handlers/option.ts"
import { withoutQuotedKeys } from "../suspect-names.ts"

const handler: Option<HandlerConfiguration, unknown, false> = variants(
  Object.fromEntries(
    Object.entries(handlerTypes).map(([type, { options }]) => [
      type,
      { ...options, ...commonOptions },
    ]),
  ),
)

const logger = {
  /** The lowest level that the logger passes. */
  level: level(),
  /** Where its records go. These replace the handlers that it would inherit. */
  handlers: list(text("a handler's name")),
}

const limits = {
  /** How many levels of nesting are kept in a field's value. Default: 16. */
  depth: integer(1, 200),
  /** How much of one record is kept. Default: `1MB`. */
  recordSize: size("256B", "256MB"),
}

/** `password, token` would mask nothing. A key that has a comma in it is written `["a,b"]`. */
const redactPattern = text("one key or dotted path (write several as a list: [a, b])", {
  pattern: /\S/,
  isValid: (pattern) => !withoutQuotedKeys(pattern).includes(","),
})

export const settings = {
  /** The level of loggers that set none. Default: `info`. */
  defaultLevel: level(),
  /** The handlers of loggers that name none. Default: `stdout`. */
  defaultHandlers: list(text("a handler's name")),
  /** The format of handlers that set none, including `stdout` and `stderr`. Default: `text`. */
  defaultFormat: format(),
  /** Handlers by name, in addition to the built-in `stdout` and `stderr`. */
  extraHandlers: map(handler),
  /** Settings by logger name. `app.db` and `app::db` inherit what they leave out from `app`. */
  loggers: map(section(logger)),
  /** Fields to mask: bare keys, which match at any depth and in any case, or dotted paths. */
  redact: list(redactPattern),
  /** Fields for every record, such as the service's name. They must be JSON data. */
  fields: map(data({ keepsSpelling: true })),
  /** Whether records get the ids of OpenTelemetry's active span. Default: `true`. */
  traceContext: boolean(),
  /** Whether the caller writes to the built-in `stdout` and `stderr` itself. Default: `false`. */
  inline: boolean(),
  /** Whether a signal that ends the process drains the handlers first. Default: `false`. */
  flushOnSignals: boolean(),
  /** How long a drain waits for a handler that makes no progress. Default: `5s`. */
  shutdownTimeout: duration(),
  /** The limits at which a record is truncated. */
  limits: section(limits),
}
