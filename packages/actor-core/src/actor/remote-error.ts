import { ActorError, nameErrors, summarize } from "../errors.ts"
import type { Actor } from "./actor.ts"

/** An actor aborted. `cause` is what it threw, or an `ActorError` for a kill or an exit. */
export class RemoteError extends ActorError<"RemoteError"> {
  /** The actor that aborted. */
  readonly actor: Actor
  declare readonly cause: unknown

  constructor(actor: Actor, cause: unknown) {
    super("ERR_ACTOR_ABORTED", `${actor}: ${summarize(cause)}`, { cause })
    this.actor = actor
  }
}
nameErrors({ RemoteError })
