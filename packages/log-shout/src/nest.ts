import { getLogger, type Level } from "./index.ts"

const STACK_FRAME = /\n[ \t]+at /

/** The start of a stack trace, up to its first frame: the error's class, and its message. */
const STACK_HEAD = /^([\w$]+)(?: \[\w+\])?(?:: ([^]*?))?\n[ \t]+at /

/**
 * A NestJS `LoggerService`. Nest's context argument becomes the logger's name, so the configuration
 * can give each service its own level and handlers.
 *
 * ```ts
 * const app = await NestFactory.create(AppModule, { logger: new NestLogger() })
 * ```
 */
export class NestLogger {
  readonly #defaultName: string

  /**
   * @param defaultName The logger's name for a call without a context. Default: `app`.
   * @throws TypeError if the name is empty or not a string.
   */
  constructor(defaultName: string = "app") {
    if (typeof defaultName !== "string" || defaultName === "") {
      throw new TypeError('NestLogger takes the name of a logger, as in new NestLogger("app").')
    }
    this.#defaultName = defaultName
  }

  /** Logs at level `trace`. */
  verbose(message: unknown, ...params: unknown[]): void {
    this.#write("trace", message, params)
  }

  /** Logs at level `debug`. */
  debug(message: unknown, ...params: unknown[]): void {
    this.#write("debug", message, params)
  }

  /** Logs at level `info`. */
  log(message: unknown, ...params: unknown[]): void {
    this.#write("info", message, params)
  }

  /** Logs at level `warn`. */
  warn(message: unknown, ...params: unknown[]): void {
    this.#write("warn", message, params)
  }

  /** Logs at level `error`. A string before the context becomes `err.stack`. */
  error(message: unknown, ...params: unknown[]): void {
    this.#write("error", message, params)
  }

  /** Logs at level `fatal`, and waits until the record is written. It takes a stack as `error` does. */
  fatal(message: unknown, ...params: unknown[]): void {
    this.#write("fatal", message, params)
  }

  /** Nest's convention is `(message, ...values, stack?, context?)`. */
  #write(level: Level, message: unknown, params: unknown[]): void {
    const context = takeLast(params, (text) => !STACK_FRAME.test(text))
    const logger = getLogger(context || this.#defaultName)
    if (!logger.isEnabled(level)) return
    const isFailure = level === "error" || level === "fatal"
    const errors = [message, ...params].filter((value) => value instanceof Error)
    // Text without a frame is taken for the stack only if the call has nothing better.
    const stack = takeStack(params) ?? takeLast(params, () => isFailure && errors.length === 0)
    const values = params.filter((value) => value !== undefined)
    const isRepeated = errors.some((error) => error.stack === stack)
    if (stack && !isRepeated) values.push({ err: errorOf(stack, message) })
    // Nest's messages have no placeholders, so a percent sign must not consume a value.
    const isPattern = typeof message === "string" && values.length > 0
    logger.log(level, isPattern ? message.replaceAll("%", "%%") : message, ...values)
  }
}

/** Removes and returns the last of `params`, if it is a string that passes the test. */
function takeLast(params: unknown[], accepts: (text: string) => boolean): string | undefined {
  const last = params.at(-1)
  if (typeof last !== "string" || !accepts(last)) return undefined
  params.pop()
  return last
}

/**
 * Removes and returns the last stack trace in `params`. It need not be at the end, because Nest adds
 * a logger's own context after one that the caller has given.
 */
function takeStack(params: unknown[]): string | undefined {
  const at = params.findLastIndex((value) => typeof value === "string" && STACK_FRAME.test(value))
  return at < 0 ? undefined : (params.splice(at, 1)[0] as string)
}

/** The fields that a record has for an error, made from its stack trace alone. */
function errorOf(stack: string, logged: unknown): object {
  const [, type = "Error", message] = STACK_HEAD.exec(stack) ?? []
  return { type, message: message ?? (typeof logged === "string" ? logged : ""), stack }
}
