import { ActorError } from "@log-shout/actor-core"
import { invalidArgument, summarize } from "./errors.ts"

const HOUR_MS = 3_600_000

/** The longest id, key or entity name, in bytes of UTF-8. */
const MAX_NAME_BYTES = 255

/** The largest encoded arguments, result or state. */
export const MAX_DATA_BYTES = 8 * 1024 * 1024

/** How deeply data may be nested. V8 writes data of about twice this depth that it cannot read back. */
export const MAX_DATA_DEPTH = 1000

/** How long the reply to a call with a key is kept. */
export const KEYED_RETENTION_MS = 25 * HOUR_MS

/** How long the reply to a durable call without a key is kept. Only its own replays read it. */
export const UNKEYED_RETENTION_MS = 2 * HOUR_MS

/** A durable call without a key does not start after this age, as its reply may soon be pruned. */
export const MAX_UNKEYED_AGE_MS = UNKEYED_RETENTION_MS / 2

/** How often a call may be cut off by the loss of its node. It may be what brings the nodes down. */
export const MAX_LOST_ATTEMPTS = 3

/** The longest delay that `setTimeout` takes. A longer timeout never expires. */
export const MAX_TIMER_MS = 2 ** 31 - 1

/** Checks an id, a key or an entity name. PostgreSQL must be able to store it unchanged. */
export function checkName(what: string, name: unknown): asserts name is string {
  if (typeof name !== "string" || name === "") {
    throw invalidArgument(`${what} must be a string that is not empty, not ${summarize(name)}.`)
  }
  if (name.includes("\0") || !name.isWellFormed()) {
    throw invalidArgument(
      `${what} must be text without NUL or half a surrogate pair, not ${summarize(name)}.`,
    )
  }
  const bytes = Buffer.byteLength(name)
  if (bytes <= MAX_NAME_BYTES) return
  throw new ActorError(
    "ERR_ACTOR_LIMIT",
    `${what} has ${bytes} bytes, and the limit is ${MAX_NAME_BYTES} bytes. Use a hash of it.`,
  )
}

/** Checks an option given in milliseconds. `Infinity` means never. */
export function checkDuration(name: string, value: unknown): number {
  if (typeof value === "number" && value >= 0) return value
  throw invalidArgument(`${name} must be milliseconds, from 0 up, not ${summarize(value)}.`)
}

/** Checks that options are an object, and catches a misspelt name, which would mean the default. */
export function checkOptionNames(owner: string, options: unknown, names: readonly string[]): void {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    // The value is not shown, since it may be a database URL with a password.
    throw invalidArgument(`The options of ${owner} must be an object with ${names.join(", ")}.`)
  }
  for (const name in options) {
    if (names.includes(name)) continue
    throw invalidArgument(`${owner} has no option "${name}". Use ${names.join(", ")}.`)
  }
}
