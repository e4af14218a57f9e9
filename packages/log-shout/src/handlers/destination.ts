/**
 * Where one handler's records end up. The IO actor calls one method at a time: `add` for each
 * record of a batch, then `write`. The IO actor does the waiting, retrying and reporting.
 */
export interface Destination {
  /** Takes one encoded record into the batch. The bytes are valid only during the call. */
  add(bytes: Buffer, start: number, end: number): void
  /**
   * Writes the whole batch, and counts each record in the `DeliveryMetrics`. On failure it throws
   * and keeps the unwritten records, and it is called again after a backoff. An error with a
   * `retryAfter` field, in milliseconds, sets that delay itself.
   */
  write(): void | Promise<void>
  /** Forgets what is left of the batch, and returns how many records that was. */
  discard(): number
  /** Writes whatever the destination has buffered on its own account. */
  flush?(): void | Promise<void>
  /** Opens a file again, at its configured path. */
  reopen?(): void
  /** The text that a destination in memory holds. */
  contents?(): Uint8Array
  close?(): void | Promise<void>
  /** Milliseconds for which records gather after a batch. A flush cuts it short. Default 2. */
  readonly linger?: number
  /** Whether the IO actor must keep its event loop turning while it waits for records. */
  readonly needsEventLoop?: boolean
  /**
   * Whether failures tend to pass within moments, as on a network. A flush then waits through
   * retries until `shutdownTimeout`. Otherwise a flush fails as soon as one attempt fails.
   */
  readonly recoversQuickly?: boolean
}

/** How a destination reports what became of its records. */
export interface DeliveryMetrics {
  /** These records have been written. A count of zero only signals progress. */
  written(count: number): void
  /** These records were refused for good. The cause is reported once and kept as `lastError`. */
  dropped(count: number, cause: Error): void
  /** These records never reached the destination, and never will. A waiting flush fails. */
  abandoned(count: number): void
  /** Something went wrong, but no record was lost. */
  warn(cause: Error): void
  /** Called repeatedly while a destination has no room. If it returns false, the write throws. */
  readonly keepWaiting: () => boolean
}
