import type { Threshold } from "../record/levels.ts"

/** Where a configuration comes from. With neither key, log-shout looks for the file. */
export type ConfigSource =
  | {
      /** A YAML file, relative to the working directory. */
      readonly path?: string | URL | undefined
      readonly config?: undefined
    }
  | {
      /** What the file would hold. */
      readonly config: Configuration
      readonly path?: undefined
    }

/** The contents of `log_shout.yml`, as an object. */
export interface Configuration {
  /** The level of loggers that set none. Default: `info`. */
  readonly defaultLevel?: Threshold | undefined
  /** The handlers of loggers that name none. Default: `stdout`. */
  readonly defaultHandlers?: Names | undefined
  /** The format of handlers that set none, `stdout` and `stderr` among them. Default: `text`. */
  readonly defaultFormat?: Format | undefined
  /** Destinations besides the built-in `stdout` and `stderr`, by name. */
  readonly extraHandlers?: Readonly<Record<string, HandlerConfiguration>> | undefined
  /** Settings by logger name. `app.db` and `app::db` take what they leave out from `app`. */
  readonly loggers?: Readonly<Record<string, LoggerConfiguration>> | undefined
  /** Fields to mask: bare keys, at any depth and in any case, or dotted paths. */
  readonly redact?: Names | undefined
  /** Whether a signal that ends the process drains the handlers first. Default: `false`. */
  readonly flushOnSignals?: boolean | undefined
  /** How long a drain waits for a handler that makes no progress. Default: `5s`. */
  readonly shutdownTimeout?: Duration | undefined
  /** Where a record is cut. */
  readonly limits?:
    | {
        /** Levels of nesting kept in a field's value. Default: 16. */
        readonly depth?: number | undefined
        /** The size kept of one record. Default: `1MB`. */
        readonly recordSize?: Size | undefined
      }
    | undefined
}

interface LoggerConfiguration {
  /** The least level that the logger passes. */
  readonly level?: Threshold | undefined
  /** Where its records go. These replace the handlers that it would inherit. */
  readonly handlers?: Names | undefined
}

/** One entry of `extraHandlers`. */
export type HandlerConfiguration = AnyHandler &
  (StreamHandler | FileHandler | MemoryHandler | OtlpHandler | CustomHandler)

interface AnyHandler {
  /** Default: `defaultFormat`. */
  readonly format?: Format | undefined
  /** The least level that the handler takes. Default: all that the logger passes. */
  readonly level?: Threshold | undefined
  /** How much each logging thread may have waiting. Default: `1MB`. */
  readonly bufferSize?: Size | undefined
  /** What a full buffer does to a log call. Default: `block`, and `drop` for otlp. */
  readonly overflow?: "block" | "drop" | undefined
  /** Whether a log call waits until its record is written. Default: only on a terminal. */
  readonly sync?: boolean | undefined
}

interface StreamHandler {
  readonly type: "stdout" | "stderr"
}

interface FileHandler {
  readonly type: "file"
  /** Relative to the working directory. Missing folders are made. */
  readonly path: string | URL
  /** When the file becomes an archive and a new one starts. Default: never. */
  readonly rotate?:
    | {
        /** Rotate when the file would grow past this. */
        readonly size?: Size | undefined
        /** Rotate when the hour or the day changes. */
        readonly every?: "hour" | "day" | undefined
        /** How many archives stay. Default: all. */
        readonly keep?: number | undefined
        /** Whether archives are compressed with gzip. Default: `false`. */
        readonly compress?: boolean | undefined
      }
    | undefined
}

interface MemoryHandler {
  readonly type: "memory"
  /** Past this size the oldest lines go. Default: `1MB`. */
  readonly maxBytes?: Size | undefined
}

interface OtlpHandler {
  readonly type: "otlp"
  /** Default: from the `OTEL_*` variables, else `http://localhost:4318/v1/logs`. */
  readonly url?: string | URL | undefined
  /** Sent with each request, on top of those in `OTEL_EXPORTER_OTLP_HEADERS`. */
  readonly headers?: Readonly<Record<string, string>> | undefined
  /** Default: `OTEL_SERVICE_NAME`. */
  readonly serviceName?: string | undefined
  /** How long one request may take. Default: `OTEL_EXPORTER_OTLP_TIMEOUT`, else `10s`. */
  readonly timeout?: Duration | undefined
}

interface CustomHandler {
  readonly type: "custom"
  /** A path relative to the configuration file, a file URL, or a package name. */
  readonly module: string | URL
  /** Given to the module's `defineHandler` function. Plain data, such as JSON holds. */
  readonly options?: unknown
}

type Format = "text" | "json" | "pretty"

/** A list, or one name where a list goes. */
type Names = string | readonly string[]

/** Bytes, or a number with a unit, such as `10MB`. */
type Size = number | string

/** Milliseconds, or a number with a unit, such as `5s`. */
type Duration = number | string
