import { invalidArgument, summarize } from "../errors.ts"
import { checkDuration, checkName, checkOptionNames } from "../limits.ts"

/** The options of every call through one stub. */
export interface CallOptions {
  /** Rejects the call with the signal's reason. A method that has started runs to its end. */
  readonly signal?: AbortSignal | undefined
  /**
   * Milliseconds after which the call rejects with `TimeoutError`. It may still take effect.
   * Default: the node's `callTimeout`, or no limit for a call that a durable method makes.
   */
  readonly timeout?: number | undefined
  /** Calls to one entity with one key count as one, for at least a day. At most 255 bytes. */
  readonly key?: string | undefined
}

const OPTION_NAMES = ["signal", "timeout", "key"]

export function checkCallOptions(options: CallOptions): void {
  checkOptionNames("entity()", options, OPTION_NAMES)
  const { signal, timeout, key } = options
  if (timeout !== undefined) checkDuration("timeout", timeout)
  if (key !== undefined) checkName("key", key)
  if (signal !== undefined && typeof signal?.throwIfAborted !== "function") {
    throw invalidArgument(`signal must be an AbortSignal, not ${summarize(signal)}.`)
  }
}
