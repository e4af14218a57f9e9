import type { LogRecord } from "../../record/decode.ts"

/** A destination of your own. It runs in its own actor, and gets one call at a time. */
export interface Handler {
  /**
   * Takes the next records, in each thread's order. If it throws, the handler is started again and
   * gets the same records again.
   */
  write(records: readonly LogRecord[]): unknown
  /** Called for `flush()`, for a `fatal` or `sync` record, and before `close`. */
  flush?(): unknown
  /** Called once, when the handler is shut down or replaced, or the process ends. */
  close?(): unknown
}

/** Makes a handler from the `options` in its configuration. It runs again after each crash. */
export type HandlerFactory<Options = unknown> = (options: Options) => Handler | Promise<Handler>

/**
 * Gives the default export of a custom handler's module its type.
 *
 * ```ts
 * export default defineHandler(async (options: { table: string }) => ({
 *   async write(records) {},
 * }))
 * ```
 *
 * @throws TypeError if `factory` is not a function.
 */
export function defineHandler<Options = Record<string, unknown>>(
  factory: HandlerFactory<Options>,
): HandlerFactory<Options> {
  if (typeof factory === "function") return factory
  throw new TypeError(
    "defineHandler needs a function, as in defineHandler(() => ({ write() {} })).",
  )
}
