/** The stable part of an error. Messages may be reworded; these are not. */
export type ActorErrorCode =
  | "ERR_ACTOR_ABORTED"
  | "ERR_ACTOR_CANNOT_CROSS"
  | "ERR_ACTOR_CLOSED"
  | "ERR_ACTOR_CRASHED"
  | "ERR_ACTOR_DEADLOCK"
  | "ERR_ACTOR_EFFECT_FAILED"
  | "ERR_ACTOR_EXITED"
  | "ERR_ACTOR_INVALID_ARGUMENT"
  | "ERR_ACTOR_ISOLATION"
  | "ERR_ACTOR_KILLED"
  | "ERR_ACTOR_LIMIT"
  | "ERR_ACTOR_LOAD"
  | "ERR_ACTOR_LOST"
  | "ERR_ACTOR_MOVED"
  | "ERR_ACTOR_NOT_OWNER"
  | "ERR_ACTOR_NOT_SHAREABLE"
  | "ERR_ACTOR_NO_THREADS"
  | "ERR_ACTOR_POOL_FULL"
  | "ERR_ACTOR_PORT_FULL"
  | "ERR_ACTOR_STOPPED"
  | "ERR_ACTOR_TIMEOUT"

/** The base of every error that this package throws. */
export class ActorError<Tag extends string = string> extends Error {
  /** What went wrong, for programs to match on. */
  readonly code: ActorErrorCode
  /** The class's name, which makes the error a tagged one for Effect. */
  declare readonly _tag: Tag

  constructor(code: ActorErrorCode, message: string, options?: ErrorOptions) {
    super(message, options)
    this.code = code
  }
}

/** The port is closed, or its owner has ended. */
export class ClosedError extends ActorError<"ClosedError"> {
  constructor(message: string) {
    super("ERR_ACTOR_CLOSED", message)
  }
}

/** The port holds as many messages as its `capacity` allows. */
export class PortFullError extends ActorError<"PortFullError"> {
  constructor(capacity: number) {
    super(
      "ERR_ACTOR_PORT_FULL",
      `The port is at its capacity of ${capacity}. Use sendWhenReady() to wait for room.`,
    )
  }
}

/** A wait reached its `timeout`. */
export class TimeoutError extends ActorError<"TimeoutError"> {
  constructor(what: string, timeout: number) {
    super("ERR_ACTOR_TIMEOUT", `${what} timed out after ${timeout} ms. Allow longer, or try again.`)
  }
}

/** A function that has to travel as source depends on something that stays behind. */
export class IsolationError extends ActorError<"IsolationError"> {
  /** The outer names at fault. */
  readonly variables: readonly string[]

  constructor(message: string, variables: readonly string[] = [], options?: ErrorOptions) {
    super("ERR_ACTOR_ISOLATION", message, options)
    this.variables = variables
  }
}

/** The object was sent with `{ move: true }` and now lives in another actor. */
export class MovedError extends ActorError<"MovedError"> {
  constructor() {
    super(
      "ERR_ACTOR_MOVED",
      "This object was moved to another actor. Send it without { move: true } to keep using it.",
    )
  }
}

/** The wrapper or pool takes no more calls. */
export class StoppedError extends ActorError<"StoppedError"> {
  constructor(message: string) {
    super("ERR_ACTOR_STOPPED", message)
  }
}

/** The actor that was to answer a call or run a task died first. `cause` says how. */
export class CrashedError extends ActorError<"CrashedError"> {
  constructor(message: string, options?: ErrorOptions) {
    super("ERR_ACTOR_CRASHED", message, options)
  }
}

/** Names error classes by their keys, since an application's minifier renames the classes. */
export function nameErrors(classes: Record<string, { prototype: Error }>): void {
  for (const [value, { prototype }] of Object.entries(classes)) {
    const hidden = { value, writable: true, configurable: true }
    Object.defineProperties(prototype, { name: hidden, _tag: hidden })
  }
}

export const errorClasses = {
  ActorError,
  ClosedError,
  CrashedError,
  IsolationError,
  MovedError,
  PortFullError,
  StoppedError,
  TimeoutError,
}
nameErrors(errorClasses)

export function invalidArgument(message: string): ActorError {
  return new ActorError("ERR_ACTOR_INVALID_ARGUMENT", message)
}

/** Catches a bare value in the place of the options, which would otherwise mean the defaults. */
export function checkOptions(options: unknown, example: string): void {
  if (typeof options === "object" && options !== null && !Array.isArray(options)) return
  throw invalidArgument(`Options must be an object such as ${example}, not ${summarize(options)}.`)
}

/** Checks an option that counts things. `Infinity` passes, as "no limit". */
export function checkCount(name: string, value: number, least: number): number {
  if (value >= least && (Number.isInteger(value) || value === Infinity)) return value
  throw invalidArgument(`${name} must be a whole number from ${least} up, not ${summarize(value)}.`)
}

/** Checks an option given in milliseconds. `Infinity` passes, as "never". */
export function checkDuration(name: string, value: number): number {
  if (typeof value === "number" && value >= 0) return value
  throw invalidArgument(`${name} must be milliseconds, from 0 up, not ${summarize(value)}.`)
}

/** Checks by shape, since a test runner's signals may come from another realm. */
export function checkSignal(signal: AbortSignal | undefined): void {
  if (signal === undefined || typeof signal?.addEventListener === "function") return
  throw invalidArgument(`signal must be an AbortSignal, not ${summarize(signal)}.`)
}

/** One line about any value, however odd, for use in a message. */
export function summarize(value: unknown): string {
  try {
    if (typeof value === "string") return JSON.stringify(value)
    if (typeof value === "function") return `the function ${value.name || "(anonymous)"}`
    if (typeof value !== "object" || value === null) return String(value)
    const { name, message } = value as Partial<Error>
    if (typeof message === "string") return name ? `${name}: ${message}` : message
    return `an instance of ${value.constructor?.name || "Object"}`
  } catch {
    return "an unreadable object"
  }
}
