import { hostname } from "node:os"
import { type Level, severities } from "../record/levels.ts"

/** Placeholders for the logger's name and the message. A record's fields go between the two. */
export const NAME = "\0name"
export const MESSAGE = "\0message"

/** What a line says about its record, apart from the name, the message and the fields. */
export interface Stamp {
  readonly level: Level
  /** Milliseconds since the epoch. */
  readonly time: number
  readonly thread: number
}

/** Where a platform looks for the active span, in place of `trace_id` and `span_id`. */
export interface TraceKeys {
  readonly traceId: string
  /** Text that the platform expects before the trace's id. */
  readonly traceIdPrefix?: string
  readonly spanId: string
  /** The key of a boolean that takes the place of `trace_flags`. */
  readonly sampled?: string
}

/** One JSON format. A record's field that has one of the format's keys is renamed. */
export interface JsonFormat {
  /** The members of every line, in order. */
  line(stamp: Stamp): Record<string, string | number>
  /** More keys that the platform would read in place of those, or that would clash with them. */
  readonly reserved?: readonly string[]
  readonly trace?: TraceKeys
  /** The parts of the `err` field that move to the top of the line, with the key of each. */
  readonly error?: Readonly<Record<string, string>>
}

const { pid } = process
const host = hostname()

const iso = (time: number): string => new Date(time).toISOString()

const gcpSeverities: Record<Level, string> = {
  trace: "DEBUG",
  debug: "DEBUG",
  info: "INFO",
  warn: "WARNING",
  error: "ERROR",
  fatal: "CRITICAL",
}

/** The JSON formats by name. */
export const jsonFormats = {
  /** The keys that pino's tools look for. */
  json: {
    line: ({ level, time, thread }) => ({
      level: severities[level],
      time,
      pid,
      hostname: host,
      thread,
      name: NAME,
      msg: MESSAGE,
    }),
  },

  /** Elastic Common Schema. Its logging specification fixes the order of the first three keys. */
  ecs: {
    line: ({ level, time, thread }) => ({
      "@timestamp": iso(time),
      "log.level": level,
      message: MESSAGE,
      "ecs.version": "8.11.0",
      "process.pid": pid,
      "process.thread.id": thread,
      "host.hostname": host,
      "log.logger": NAME,
    }),
    // Elasticsearch expands dotted keys to objects, and rejects a line that also has a string there.
    reserved: ["log", "ecs", "process", "host"],
    trace: { traceId: "trace.id", spanId: "span.id" },
    error: {
      type: "error.type",
      message: "error.message",
      stack: "error.stack_trace",
      code: "error.code",
    },
  },

  /** Google Cloud Logging. Error Reporting picks up the lines that have a `stack_trace`. */
  gcp: {
    line: ({ level, time, thread }) => ({
      severity: gcpSeverities[level],
      time: iso(time),
      message: MESSAGE,
      pid,
      hostname: host,
      thread,
      logger: NAME,
    }),
    reserved: ["timestamp", "timestampSeconds"],
    get trace() {
      const project = process.env.GOOGLE_CLOUD_PROJECT
      return {
        traceId: "logging.googleapis.com/trace",
        traceIdPrefix: project ? `projects/${project}/traces/` : "",
        spanId: "logging.googleapis.com/spanId",
        sampled: "logging.googleapis.com/trace_sampled",
      }
    },
    error: { stack: "stack_trace" },
  },

  /** AWS Lambda and CloudWatch. Lambda treats a line without these first two keys as INFO. */
  aws: {
    line: ({ level, time, thread }) => ({
      timestamp: iso(time),
      level: level.toUpperCase(),
      message: MESSAGE,
      pid,
      hostname: host,
      thread,
      logger: NAME,
    }),
  },

  /** Datadog. A `host` or `hostname` in a line would override the one that its agent reports. */
  datadog: {
    line: ({ level, time, thread }) => ({
      timestamp: iso(time),
      status: level,
      message: MESSAGE,
      pid,
      thread,
      "logger.name": NAME,
    }),
    reserved: ["@timestamp", "host", "hostname", "logger"],
    error: { type: "error.kind", message: "error.message", stack: "error.stack" },
  },
} satisfies Record<string, JsonFormat>
