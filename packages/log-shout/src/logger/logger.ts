import { portable } from "@log-shout/actor-core"
import {
  type Level,
  parseThreshold,
  severities,
  severityOf,
  type Threshold,
} from "../record/levels.ts"
import { TOO_NESTED } from "../record/marks.ts"
import { defaultPolicy, type Serializers } from "../record/policy.ts"
import {
  bind,
  encodeRecord,
  MAX_NESTING,
  noBindings,
  type Origin,
  rebind,
} from "../record/record-encoder.ts"
import { isPlainFields, readCall } from "./call.ts"
import type { LoggerState, Route } from "./route.ts"
import { carrySerializers, mergeSerializers } from "./serializers.ts"

/** The arguments of a log call: a message, fields and errors, in any order. */
export type LogArguments = readonly unknown[]

/** What a child logger may have of its own, besides fields. */
export interface ChildOptions {
  /** Its level. Without one, it follows its parent's. */
  readonly level?: Threshold | (string & {}) | undefined
  /** Functions that replace the values of the fields they are named after, on top of the parent's. */
  readonly serializers?: Serializers | undefined
}

const { trace, debug, info, warn, error, fatal } = severities

/** Counts assignments to any logger's `level`, which is how its children learn of one. */
let levelChanges = 0

/** How many log calls are under way in this thread: more than one if a getter logs. */
let nesting = 0

/**
 * Writes records under one name. Get one from `getLogger`.
 *
 * A log call captures its values before it returns. It never throws, and never changes them.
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
  readonly #route: Route
  readonly #parent: Logger | undefined
  #origin: Origin
  #ownLevel: Threshold | undefined
  /** The route's revision when the level of a logger that is no child was assigned. */
  #assignedAt: number | undefined

  /** What follows is worked out from the above, and holds while `#stamp()` equals `#seen`. */
  #revision: Int32Array
  #seen = -1
  #level: Threshold = "off"
  #threshold = 0

  /** @internal */
  constructor(route: Route, state: LoggerState, parent?: Logger) {
    this.#route = route
    this.#parent = parent
    this.#revision = route.revision
    this.#ownLevel = state.level
    this.#origin = {
      name: state.name,
      policy: defaultPolicy,
      bindings: state.bindings ?? noBindings,
      serializers: mergeSerializers(undefined, state.serializers),
    }
  }

  /** The name that its records show. */
  get name(): string {
    return this.#origin.name
  }

  /**
   * The least level that is logged. Setting it affects this logger and the children that have no
   * level of their own, in this thread. On a logger from `getLogger`, it holds until the next
   * `configure`.
   *
   * @throws TypeError if set to what is no level.
   */
  get level(): Threshold {
    this.#passes(fatal)
    return this.#level
  }

  set level(level: Threshold | (string & {})) {
    this.#ownLevel = requireThreshold(level)
    if (this.#parent === undefined) this.#assignedAt = this.#route.revision[0]
    levelChanges++
  }

  /** Whether a call at `level` would make a record. */
  isEnabled(level: Level): boolean {
    const known = parseThreshold(level)
    return known !== undefined && known !== "off" && this.#passes(severities[known])
  }

  /** Logs the finest detail. */
  trace(...args: LogArguments): void {
    if (this.#passes(trace)) this.#write(trace, ...args)
  }

  /** Logs what helps to find a fault. */
  debug(...args: LogArguments): void {
    if (this.#passes(debug)) this.#write(debug, ...args)
  }

  /** Logs the normal course of things. */
  info(...args: LogArguments): void {
    if (this.#passes(info)) this.#write(info, ...args)
  }

  /** Logs something wrong that the program gets past. */
  warn(...args: LogArguments): void {
    if (this.#passes(warn)) this.#write(warn, ...args)
  }

  /** Logs a failure. */
  error(...args: LogArguments): void {
    if (this.#passes(error)) this.#write(error, ...args)
  }

  /** Logs what the program cannot survive, and waits until it is written. It does not exit. */
  fatal(...args: LogArguments): void {
    if (this.#passes(fatal)) this.#write(fatal, ...args)
  }

  /** Logs nothing. pino has it, so Fastify's types ask for it. */
  silent(..._args: LogArguments): void {}

  /** Logs at a level chosen at run time. With an unknown one, it logs at info and says so. */
  log(level: Level, ...args: LogArguments): void {
    const known = parseThreshold(level)
    if (known === undefined) this.info(...args, { unknownLevel: level })
    else if (known !== "off" && this.#passes(severities[known])) {
      this.#write(severities[known], ...args)
    }
  }

  /**
   * Makes a logger that adds `fields`, as they are now, to every record. A call's own field
   * replaces a bound one of the same name.
   *
   * @throws TypeError if `fields` is no object, the level is unknown or a serializer is no function.
   */
  child(fields: object, options?: ChildOptions): Logger {
    if (typeof fields !== "object" || fields === null) {
      throw new TypeError("child() needs an object of fields, as in child({ requestId }).")
    }
    // Fastify passes an empty string for a route that has no level of its own.
    const level = options?.level ? requireThreshold(options.level) : undefined
    this.#passes(fatal)
    const { name, policy, bindings } = this.#origin
    const serializers = mergeSerializers(this.#origin.serializers, options?.serializers)
    const bound = bind({ name, policy, bindings, serializers }, fields)
    const child = new (this.constructor as typeof Logger)(this.#route, { name, level }, this)
    child.#origin = { name, policy, bindings: bound, serializers }
    // A server makes a child for each request, so it starts from what its parent has worked out.
    child.#revision = this.#revision
    child.#seen = this.#seen
    child.#level = level ?? this.#level
    child.#threshold = level === undefined ? this.#threshold : severityOf(level)
    return child
  }

  /** @internal */
  [portable](): ReturnType<Route["carry"]> {
    this.#passes(fatal)
    const { name, bindings, serializers } = this.#origin
    const level = this.#chosenLevel()
    return this.#route.carry({ name, level, bindings, serializers: carrySerializers(serializers) })
  }

  #stamp(): number {
    return ((this.#revision[0] as number) + levelChanges) | 0
  }

  #passes(severity: number): boolean {
    if (this.#stamp() !== this.#seen) this.#refresh()
    return severity >= this.#threshold
  }

  #refresh(): void {
    this.#revision = this.#route.revision
    // Taken before the settings, so that a change between the two is noticed by the next call.
    this.#seen = this.#stamp()
    const { threshold, policy } = this.#route.settings()
    this.#level = this.#chosenLevel() ?? threshold
    this.#threshold = severityOf(this.#level)
    if (policy === this.#origin.policy) return
    const { name, bindings, serializers } = this.#origin
    this.#origin = { name, policy, bindings: rebind(bindings, policy), serializers }
  }

  /** The level given in code to this logger or its nearest ancestor, if one still holds. */
  #chosenLevel(): Threshold | undefined {
    const revision = this.#route.revision[0]
    for (let logger = this as Logger | undefined; logger; logger = logger.#parent) {
      const holds = logger.#assignedAt === undefined || logger.#assignedAt === revision
      if (logger.#ownLevel !== undefined && holds) return logger.#ownLevel
    }
    return undefined
  }

  /** The three commonest forms go straight to the encoder. `readCall` would give the same. */
  #write(severity: number, ...args: LogArguments): void {
    const first = args[0]
    try {
      let message: string
      let fields: object | undefined
      if (++nesting > MAX_NESTING) {
        message = `${args.find(isString) ?? ""}${TOO_NESTED}`
      } else if (args.length === 1 && isString(first)) {
        message = first
      } else if (args.length === 2 && isLiteralMessage(first) && isPlainFields(args[1])) {
        message = first
        fields = args[1]
      } else if (args.length === 2 && isString(args[1]) && isPlainFields(first)) {
        message = args[1]
        fields = first
      } else {
        ;({ message, fields } = readCall(args, this.#origin.policy))
      }
      encodeRecord(this.#route, this.#origin, severity, message, fields)
    } catch {
      // Values cannot throw this far, and the route counts what it drops. That leaves a stack or a
      // heap that has run out, where any report would fail as well.
    }
    nesting--
  }
}

function isString(value: unknown): value is string {
  return typeof value === "string"
}

function isLiteralMessage(value: unknown): value is string {
  return isString(value) && !value.includes("%")
}

function requireThreshold(name: unknown): Threshold {
  const threshold = parseThreshold(name)
  if (threshold !== undefined) return threshold
  const known = Object.keys(severities).join(", ")
  throw new TypeError(`"${String(name)}" is not a log level. Use one of ${known} or off.`)
}
