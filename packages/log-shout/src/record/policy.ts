/** What the calling thread does to a record before it leaves. */
export interface RecordPolicy {
  /** Bare keys, masked at any depth and in any case, and dotted paths. */
  readonly redact: readonly string[]
  readonly limits: {
    /** Levels of nesting kept in a field's value. */
    readonly depth: number
    /** Bytes kept of one record. */
    readonly recordSize: number
  }
}
