// Everything that nodes say to each other. transport/wire.ts gives it the form that Effect carries.

/** Data as data/codec.ts encodes it: JSON text, "" for `undefined`, or V8's structured clone bytes. */
export type Encoded = string | Uint8Array

/** One call of a method, as it travels from the caller to the entity's node. */
export interface Call extends EntityRef {
  readonly method: string
  readonly args: Encoded
  /** The caller's logging context. */
  readonly context: Encoded
  /** The caller's own key, or the one that a durable method derived for this call. */
  readonly key: string | undefined
  /** The random id of the calling node. With `sequence`, it identifies the call. */
  readonly node: string
  readonly sequence: number
  /** The address of the entity whose method made the call, or "" if no method did. */
  readonly from: string
  /** The caller's previous unanswered call to this entity, which must run first. 0 if none. */
  readonly previous: number
  /** The caller's oldest unanswered call to this entity. Earlier replies can be forgotten. */
  readonly oldest: number
  /** When the call was made, in milliseconds since 1970 on the caller's clock. */
  readonly madeAt: number
  /** Whether the entity's last node is still finishing this call, so that it must not start again. */
  readonly isDetached: boolean
}

/**
 * - `returned`, `threw`: the method ran, and `body` is its result or what it threw.
 * - `failed`: the cluster rejects the call, and `body` is the error.
 * - `retry`: the call should be sent again after a pause, and `body` is the reason.
 * - `detached`: as `retry`, but the method goes on, and the next node finds its reply in the store.
 * - `early`: the call overtook its `previous`, and should be sent again after that one.
 */
export interface Reply {
  readonly kind: "returned" | "threw" | "failed" | "retry" | "detached" | "early"
  readonly body: Encoded
}

/** A call for whose reply a running method waits. */
export interface Wait {
  readonly address: string
  readonly callId: string
}

/** Where a call is at its entity, and what the method that is running there waits for. */
export interface Progress {
  readonly state: "absent" | "queued" | "running"
  readonly waits: readonly Wait[]
}

/** Names one entity. */
export interface EntityRef {
  readonly type: string
  readonly id: string
}

/** The text that places an entity on a shard and names it in messages: `Account("ada")`. */
export function addressOf({ type, id }: EntityRef): string {
  return `${type}(${JSON.stringify(id)})`
}

export function callIdOf({ node, sequence }: Pick<Call, "node" | "sequence">): string {
  return `${node}:${sequence}`
}

/** Gives a call up. Its `respond` is not called afterwards. */
export type Cancel = () => void

export type Respond = (reply: Reply) => void

/** The sending side of a node. Each message goes to whichever node has the entity's shard. */
export interface Transport {
  call(address: string, call: Call, respond: Respond): Cancel
  /** Resolves to `undefined` if no node answers for the entity in time. */
  probe(wait: Wait): Promise<Progress | undefined>
  /** Asks a durable entity to finish the call that its last node left unfinished. */
  resume(entity: EntityRef): void
  /** Whether this node has the entity's shard, and is not handing it over. */
  owns(address: string): boolean
}

/** The receiving side of a node. */
export interface Receiver {
  call(shard: string, call: Call, respond: Respond): Cancel
  probe(shard: string, wait: Wait): Progress
  resume(shard: string, entity: EntityRef): void
  /** Removes a shard's entities from memory, each after its running method. */
  release(shard: string): Promise<void>
}
