import { decode } from "../data/codec.ts"
import { fingerprintOf } from "../data/fingerprint.ts"
import { failed } from "../data/replies.ts"
import { ClusterError } from "../errors.ts"
import { addressOf, type Call, callIdOf, type Reply } from "../protocol.ts"
import type { StoredReply } from "../store/store.ts"

/**
 * How one entity runs its calls: in memory only, or with its state stored. Its mailbox calls one
 * of `run`, `resume` and `unload` at a time. The methods reject only if the store does.
 */
export interface Behavior {
  run(call: Call): Promise<Reply>
  /** Answers a queued call with `reply` instead of running it, unless it has run before. */
  refuse(call: Call, reply: Reply): Promise<Reply>
  /** Lets the running call go on without its caller, and gives the reply that sends it to the next node. */
  detach(call: Call): Reply
  /** Finishes the call that the entity's last node left unfinished, if there is one. */
  resume(): Promise<void>
  /** Removes the entity from memory. The next call brings it back. */
  unload(): Promise<void>
}

/** What identifies a call in the store. */
export type CallKey = Omit<StoredReply, "reply">

/** A call without a key is stored under its own id, which only a replay of it has. */
export function callKeyOf(call: Call): CallKey {
  return call.key === undefined
    ? { key: `call:${callIdOf(call)}`, fingerprint: undefined }
    : { key: call.key, fingerprint: fingerprintOf(call.method, decode(call.args)) }
}

/** The answer to a call whose key has a stored reply. */
export function answerFrom(stored: StoredReply, call: Call, { key, fingerprint }: CallKey): Reply {
  if (stored.fingerprint === fingerprint) return stored.reply
  const message = key.startsWith("key:")
    ? `The key ${JSON.stringify(key.slice(4))} was already used on ${addressOf(call)} with another method or other arguments. Use a new key for each operation.`
    : `A method of ${call.from} ran again, and this time made a different call to ${addressOf(call)}. A durable method's calls must depend only on its state and arguments.`
  return failed(new ClusterError("ERR_CLUSTER_KEY_REUSED", message))
}
