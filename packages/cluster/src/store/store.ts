import type { Encoded, EntityRef, Reply } from "../protocol.ts"

/** What is stored of a durable entity. */
export interface StoredEntity {
  /** Counts the writes. It is 0 for an entity that has none. */
  readonly version: number
  readonly state: Encoded | undefined
  /** A call whose method has called other entities, and has not been committed. */
  readonly unfinishedCall: Encoded | undefined
}

/** The answer to a call, kept under the call's key so that a repeat of it gets the same one. */
export interface StoredReply {
  readonly key: string
  /** A digest of the method and the arguments. It is `undefined` if the call had no key. */
  readonly fingerprint: string | undefined
  readonly reply: Reply
}

/**
 * Keeps the state of durable entities and the replies to calls. Each write is atomic. A write that
 * takes a `version` happens only if the entity still has that version, and adds 1 to it. That is
 * what stops a node that has lost an entity without knowing it.
 *
 * A method rejects if the database cannot be reached. A write may then have happened or not.
 */
export interface Store {
  load(entity: EntityRef): Promise<StoredEntity>
  findReply(entity: EntityRef, key: string): Promise<StoredReply | undefined>
  /** Stores a reply unless its key has one, and resolves to the one that the key has then. */
  recordReply(entity: EntityRef, reply: StoredReply): Promise<StoredReply>
  /** Stores the unfinished call. Resolves to false if the version is old or `key` has a reply. */
  begin(entity: EntityRef, version: number, key: string, call: Encoded): Promise<boolean>
  /** Counts one more attempt to resume the unfinished call, and resolves to the count. */
  countResumption(entity: EntityRef): Promise<number>
  /**
   * Stores the state, if it is given, and the reply, and clears the unfinished call. Resolves to
   * false, with nothing changed, if the version is old or the reply's key has a reply.
   */
  commit(
    entity: EntityRef,
    version: number,
    state: Encoded | undefined,
    reply: StoredReply | undefined,
  ): Promise<boolean>
  /** The entities whose unfinished call began at least this many milliseconds ago. */
  findUnfinished(age: number): Promise<readonly EntityRef[]>
  /** Deletes some expired replies. Resolves to true if more may be left. */
  prune(): Promise<boolean>
}
