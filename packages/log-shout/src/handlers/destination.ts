/**
 * Where one handler's records end up. The IO actor calls one method at a time: `add` for each
 * record of a batch, then `write`. Waiting, retrying and reporting are the IO actor's business.
 */
export interface Destination {
  /** Takes one encoded record into the batch. The bytes are valid only during the call. */
  add(bytes: Buffer, start: number, end: number): void
  /**
   * Hands the batch over, however large, and accounts for each record in the metrics. On failure it
   * throws and keeps what was not handed over, and is called again after a backoff. An error with
   * a `retryAfter` field, in milliseconds, sets that delay itself.
   */
  write(): void | Promise<void>
  /** Forgets what is left of the batch, and returns how many records that was. */
  discard(): number
  /** Pushes on whatever the destination itself still holds back. */
  flush?(): void | Promise<void>
  reopen?(): void
  /** The text that a destination in memory holds. */
  contents?(): Uint8Array
  close?(): void | Promise<void>
  /** Milliseconds for which records gather after a batch. A flush cuts it short. Default 2. */
  readonly linger?: number
  /** Whether the IO actor must keep its event loop turning while it waits for records. */
  readonly needsEventLoop?: boolean
  /**
   * Whether failures tend to pass within moments, as on a network. A flush then sits through
   * retries until `shutdownTimeout`; otherwise it fails with the first attempt that does.
   */
  readonly recoversQuickly?: boolean
}

/** How a destination accounts for its records. */
export interface DeliveryMetrics {
  /** These records have been handed over. Zero says only that the work is getting on. */
  written(count: number): void
  /** These records were refused for good. The cause is reported once and kept as `lastError`. */
  dropped(count: number, cause: Error): void
  /** These records never reached the destination, and never will. A waiting flush fails. */
  abandoned(count: number): void
  /** Something went wrong that costs no record. */
  warn(cause: Error): void
  /** Asked over and over while a destination has no room. False means to throw instead. */
  readonly keepWaiting: () => boolean
}
