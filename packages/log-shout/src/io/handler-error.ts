/** A handler could not be opened, or could not hand its records over. */
export class HandlerError extends Error {
  /** The class's name, which a minifier leaves alone here. */
  override readonly name = "HandlerError"
  /** Lets `Effect.catchTag` select this error. */
  readonly _tag = "HandlerError"
  /** The code stays the same across versions, while the message may change. */
  readonly code = "ERR_LOG_HANDLER"
  /** The handler's name. */
  readonly handler: string
  /** The message without the handler's name. */
  readonly reason: string

  constructor(handler: string, reason: string, options?: ErrorOptions) {
    super(`Handler ${JSON.stringify(handler)} ${reason}`, options)
    this.handler = handler
    this.reason = reason
  }
}

/** What a thrown value says, whatever it is. */
export function describe(thrown: unknown): string {
  try {
    return String(thrown instanceof Error ? thrown.message || thrown.name : thrown)
  } catch {
    return "a thrown value that cannot be printed"
  }
}
