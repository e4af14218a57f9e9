import { inspect } from "node:util"
import { portable } from "@log-shout/actor-core"
import { decodeFields } from "../record/decode.ts"
import {
  type Level,
  parseThreshold,
  requireThreshold,
  severities,
  type Threshold,
} from "../record/levels.ts"
import type { ChildOptions } from "./child-options.ts"
import { LoggerCore } from "./logger-core.ts"
import type { LoggerState, Route } from "./route.ts"

export type { ChildOptions, RedactOptions } from "./child-options.ts"

/** The arguments of a log call: a message, fields and errors, in any order. */
export type LogArguments = readonly unknown[]

/** The levels in the form that pino's integrations read. */
export interface Levels {
  /** Each level's number, by its name. */
  readonly values: Readonly<Record<string, number>>
  /** Each level's name, by its number. */
  readonly labels: Readonly<Record<number, string>>
}

/** Fastify checks a route's level against `levels.values`. As in pino, these are there but unlisted. */
const otherLevelNames = {
  silent: { value: Infinity },
  off: { value: Infinity },
  warning: { value: severities.warn },
}

const levels: Levels = Object.freeze({
  values: Object.freeze(Object.defineProperties({ ...severities }, otherLevelNames)),
  labels: Object.freeze(Object.fromEntries(Object.entries(severities).map(([k, v]) => [v, k]))),
})

const { trace, debug, info, warn, error, fatal } = severities

/** Unlike a private member, a symbol is also found through a `Proxy` and `Object.create(logger)`. */
const CORE = Symbol("core")

/**
 * Writes records under one name. Get one from `getLogger`.
 *
 * A log call captures its values before it returns. It never throws, and never changes them. The
 * log methods are bound to their logger, so `promise.catch(logger.error)` works.
 *
 * ```ts
 * logger.info("Listening", { port: 8080 })
 * logger.info({ port: 8080 }, "Listening")
 * logger.info("%s of %d", "page", 3)
 * logger.error("Payment failed", error)
 * logger.debug(() => costly())
 * ```
 */
export class Logger {
  /** @internal */
  readonly [CORE]: LoggerCore

  /** Logs at level 10, for step-by-step detail. */
  trace: (...args: LogArguments) => void
  /** Logs at level 20, for information that helps with debugging. */
  debug: (...args: LogArguments) => void
  /** Logs at level 30, for normal events. */
  info: (...args: LogArguments) => void
  /** Logs at level 40, for a problem that the program recovers from. */
  warn: (...args: LogArguments) => void
  /** Logs at level 50, for an operation that has failed. */
  error: (...args: LogArguments) => void
  /** Logs at level 60, and blocks until the record is written. It does not end the process. */
  fatal: (...args: LogArguments) => void
  /** Logs at a level chosen at run time. An unknown one becomes info, with the field `unknownLevel`. */
  log: (level: Level, ...args: LogArguments) => void

  /** @internal */
  constructor(source: Route | LoggerCore, state?: LoggerState, onChange?: () => void) {
    const core = state ? LoggerCore.from(source as Route, state) : (source as LoggerCore)
    core.onChange = onChange
    this[CORE] = core
    // Each is written out so that its severity is a constant, and V8 can inline a disabled call.
    this.trace = (...args) => {
      if (core.passes(trace)) core.write(trace, ...args)
    }
    this.debug = (...args) => {
      if (core.passes(debug)) core.write(debug, ...args)
    }
    this.info = (...args) => {
      if (core.passes(info)) core.write(info, ...args)
    }
    this.warn = (...args) => {
      if (core.passes(warn)) core.write(warn, ...args)
    }
    this.error = (...args) => {
      if (core.passes(error)) core.write(error, ...args)
    }
    this.fatal = (...args) => {
      if (core.passes(fatal)) core.write(fatal, ...args)
    }
    this.log = (level, ...args) => {
      const known = parseThreshold(level)
      if (known === undefined) this.info(...args, { unknownLevel: level })
      else if (known !== "off" && core.passes(severities[known])) {
        core.write(severities[known], ...args)
      }
    }
  }

  /** Logs nothing. pino has it, so Fastify's types ask for it. */
  silent(..._args: LogArguments): void {}

  /** The name that its records show. */
  get name(): string {
    return this[CORE].name
  }

  /**
   * The lowest level that is logged. Setting it affects this logger and the children that have no
   * level of their own, in this thread. On a logger from `getLogger`, it holds until the next
   * `configure`.
   *
   * @throws TypeError if it is set to an unknown level.
   */
  get level(): Threshold {
    return this[CORE].level
  }

  set level(level: Threshold | (string & {})) {
    this[CORE].level = requireThreshold(level)
  }

  /** The number of `level`, from 10 for trace to 60 for fatal. It is `Infinity` for off. */
  get levelVal(): number {
    const { level } = this[CORE]
    return level === "off" ? Number.POSITIVE_INFINITY : severities[level]
  }

  /** The levels' names and numbers, as pino gives them. */
  get levels(): Levels {
    return levels
  }

  /** Whether a call at `level` would make a record. It is false for an unknown level. */
  isEnabled(level: Level): boolean {
    const known = parseThreshold(level)
    return known !== undefined && known !== "off" && this[CORE].passes(severities[known])
  }

  /** pino's name for `isEnabled`. */
  isLevelEnabled(level: string): boolean {
    return this.isEnabled(level as Level)
  }

  /**
   * Makes a logger that adds `fields`, as they are now, to every record. A call's own field
   * replaces a bound one of the same name.
   *
   * @throws TypeError if `fields` is not an object, or an option is malformed, or the options have
   * pino-http's `customProps`.
   */
  child(fields: object, options?: ChildOptions): Logger {
    requireFields(fields, "child")
    return new Logger(this[CORE].child(fields, options))
  }

  /** A copy of the bound fields as they are written, so after serializers and redaction. */
  bindings(): Record<string, unknown> {
    return decodeFields(this[CORE].bindings.bytes)
  }

  /**
   * Adds `fields`, as they are now, to this logger's records in this thread, and to those of the
   * children that are made from now on.
   *
   * @throws TypeError if `fields` is not an object.
   */
  setBindings(fields: object): void {
    requireFields(fields, "setBindings")
    this[CORE].addBindings(fields)
  }

  /**
   * Does what the exported `flush` does, and then calls `callback`, with the error if it failed.
   * Without a callback, the promise rejects on a failure, but it is safe to ignore.
   */
  flush(callback?: (error?: Error) => void): Promise<void> {
    const flushed = this[CORE].route.flush()
    if (typeof callback === "function") return flushed.then(() => callback(), callback)
    flushed.catch(() => undefined)
    return flushed
  }

  /** @internal */
  get [Symbol.toStringTag](): string {
    return "Logger"
  }

  /** @internal Without it, `console.log` of a logger would print its inner state. */
  [inspect.custom](): string {
    return "Logger {}"
  }

  /** @internal */
  [portable](): ReturnType<Route["carry"]> {
    return this[CORE].route.carry(this[CORE].toState())
  }
}

function requireFields(fields: unknown, method: string): void {
  if (typeof fields === "object" && fields !== null) return
  throw new TypeError(`${method}() needs an object of fields, as in ${method}({ requestId }).`)
}
