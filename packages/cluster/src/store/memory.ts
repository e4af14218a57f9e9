import { KEYED_RETENTION_MS } from "../limits.ts"
import { addressOf, type Encoded, type EntityRef } from "../protocol.ts"
import type { Store, StoredEntity, StoredReply } from "./store.ts"

const ABSENT: StoredEntity = { version: 0, state: undefined, unfinishedCall: undefined }

/**
 * The store of a cluster without a database. Its one node cannot be replaced, so no call is ever
 * replayed or resumed, and only the replies to calls with a key are kept.
 */
export class MemoryStore implements Store {
  readonly #entities = new Map<string, StoredEntity>()
  /** In the order in which they expire. */
  readonly #replies = new Map<string, StoredReply & { readonly expiresAt: number }>()

  async load(entity: EntityRef): Promise<StoredEntity> {
    return this.#entities.get(addressOf(entity)) ?? ABSENT
  }

  async findReply(entity: EntityRef, key: string): Promise<StoredReply | undefined> {
    return this.#replies.get(addressOf(entity) + key)
  }

  async recordReply(entity: EntityRef, reply: StoredReply): Promise<StoredReply> {
    const place = addressOf(entity) + reply.key
    if (reply.fingerprint !== undefined && !this.#replies.has(place)) {
      this.#replies.set(place, { ...reply, expiresAt: Date.now() + KEYED_RETENTION_MS })
    }
    return this.#replies.get(place) ?? reply
  }

  begin(entity: EntityRef, version: number): Promise<boolean> {
    return this.commit(entity, version, undefined, undefined)
  }

  async countResumption(): Promise<number> {
    return 0
  }

  async commit(
    entity: EntityRef,
    version: number,
    state: Encoded | undefined,
    reply: StoredReply | undefined,
  ): Promise<boolean> {
    const address = addressOf(entity)
    const stored = this.#entities.get(address) ?? ABSENT
    if (stored.version !== version || (reply && this.#replies.has(address + reply.key)))
      return false
    this.#entities.set(address, { ...stored, version: version + 1, state: state ?? stored.state })
    if (reply) await this.recordReply(entity, reply)
    return true
  }

  async findUnfinished(): Promise<readonly EntityRef[]> {
    return []
  }

  async prune(): Promise<boolean> {
    for (const [place, { expiresAt }] of this.#replies) {
      if (expiresAt > Date.now()) break
      this.#replies.delete(place)
    }
    return false
  }
}
