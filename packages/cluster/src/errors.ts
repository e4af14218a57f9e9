import { inspect } from "node:util"
import { ActorError } from "@log-shout/actor-core"

/** What went wrong in a `ClusterError`. Messages may be reworded, but these codes stay. */
export type ClusterErrorCode =
  | "ERR_CLUSTER_CYCLE"
  | "ERR_CLUSTER_DATABASE"
  | "ERR_CLUSTER_FORMAT"
  | "ERR_CLUSTER_KEY_REUSED"
  | "ERR_CLUSTER_LISTEN"
  | "ERR_CLUSTER_NO_METHOD"
  | "ERR_CLUSTER_NOT_HOSTED"

/**
 * A failure that only a cluster can have. Timeouts, bad arguments and the other failures that a
 * cluster shares with local actors use the error classes of actor-core.
 */
export class ClusterError extends Error {
  /** What went wrong, for programs to match on. */
  readonly code: ClusterErrorCode
  /** The class's name, which makes the error a tagged one for Effect. */
  declare readonly _tag: "ClusterError"

  constructor(code: ClusterErrorCode, message: string, options?: ErrorOptions) {
    super(message, options)
    this.code = code
  }
}

const hiddenName = { value: "ClusterError", writable: true, configurable: true }
Object.defineProperties(ClusterError.prototype, { name: hiddenName, _tag: hiddenName })

export function invalidArgument(message: string): ActorError {
  return new ActorError("ERR_ACTOR_INVALID_ARGUMENT", message)
}

/** Describes a value in one short line, for use in a message. */
export function summarize(value: unknown): string {
  return inspect(value, { depth: 0, maxStringLength: 40, breakLength: Infinity })
}

/** The message of the innermost cause, which is where a driver keeps the system's own words. */
export function rootMessage(error: unknown): string {
  const { cause, errors, message } = Object(error) as Partial<AggregateError>
  const inner: unknown = cause ?? errors?.[0]
  return (inner !== undefined && rootMessage(inner)) || (message ?? String(error))
}
