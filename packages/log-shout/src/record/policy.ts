import type { Fields } from "./frame.ts"

/** The part of the configuration that the calling thread applies to a record as it encodes it. */
export interface RecordPolicy {
  /** Bare keys, masked at any depth and in any case, and dotted paths. */
  readonly redact: readonly string[]
  readonly limits: {
    /** Levels of nesting kept in a field's value. */
    readonly depth: number
    /** Bytes kept of one record. */
    readonly recordSize: number
  }
  /** Fields for every record. Any other field of the same name replaces one of these. */
  readonly fields?: Fields | undefined
  /** Whether records get the ids of the active span. Default true. */
  readonly traceContext?: boolean | undefined
}

/** Deep and large enough for any record that a person would read, and for most log stores. */
export const defaultPolicy: RecordPolicy = {
  redact: [],
  limits: { depth: 16, recordSize: 1024 * 1024 },
}

/** For each field name, a function that gives what to log in place of that field's value. */
export type Serializers = Readonly<Record<string, (value: never) => unknown>>
