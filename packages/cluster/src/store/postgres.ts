import * as Effect from "effect/Effect"
import type { SqlClient } from "effect/sql/SqlClient"
import type { SqlError } from "effect/sql/SqlError"
import { fromBytes, toBytes } from "../data/codec.ts"
import { KEYED_RETENTION_MS, UNKEYED_RETENTION_MS } from "../limits.ts"
import type { Encoded, EntityRef, Reply } from "../protocol.ts"
import type { Store, StoredEntity, StoredReply } from "./store.ts"

const PRUNE_BATCH = 5000

/** Runs one statement. It rejects if the statement fails or takes too long. */
export type RunStatement = <Result>(statement: Effect.Effect<Result, SqlError>) => Promise<Result>

interface EntityRow {
  readonly version: bigint
  readonly state: Uint8Array | null
  readonly unfinished_call: Uint8Array | null
}

interface ReplyRow {
  readonly fingerprint: string | null
  readonly kind: Reply["kind"]
  readonly body: Uint8Array
}

/**
 * Each operation is one statement outside any transaction. So a node that is paused or cut off
 * never holds a lock on a row.
 */
export function postgresStore(sql: SqlClient, run: RunStatement): Store {
  return {
    async load({ type, id }: EntityRef): Promise<StoredEntity> {
      const [row] = await run(sql<EntityRow>`
        SELECT version, state, unfinished_call FROM log_shout_entities
        WHERE type = ${type} AND id = ${id}`)
      return {
        version: Number(row?.version ?? 0),
        state: fromColumn(row?.state),
        unfinishedCall: fromColumn(row?.unfinished_call),
      }
    },

    async findReply({ type, id }: EntityRef, key: string): Promise<StoredReply | undefined> {
      const [row] = await run(sql<ReplyRow>`
        SELECT fingerprint, kind, body FROM log_shout_replies
        WHERE type = ${type} AND id = ${id} AND key = ${key}`)
      if (!row) return undefined
      const { fingerprint, kind, body } = row
      return { key, fingerprint: fingerprint ?? undefined, reply: { kind, body: fromBytes(body) } }
    },

    async recordReply(entity: EntityRef, stored: StoredReply): Promise<StoredReply> {
      const { key, fingerprint = null, reply } = stored
      const inserted = await run(sql`
        INSERT INTO log_shout_replies (type, id, key, fingerprint, kind, body, expires_at)
        VALUES (${entity.type}, ${entity.id}, ${key}, ${fingerprint}, ${reply.kind}, ${toBytes(reply.body)},
          now() + ${retentionOf(stored)}::interval)
        ON CONFLICT DO NOTHING RETURNING 1`)
      return (inserted.length === 0 && (await this.findReply(entity, key))) || stored
    },

    async begin(entity: EntityRef, version: number, key: string, call: Encoded): Promise<boolean> {
      const { type, id } = entity
      const written = await run(sql`
        INSERT INTO log_shout_entities AS entity (type, id, version, unfinished_call, unfinished_since)
        SELECT ${type}, ${id}, ${version + 1}, ${toBytes(call)}, now()
        WHERE NOT EXISTS (
          SELECT FROM log_shout_replies WHERE type = ${type} AND id = ${id} AND key = ${key})
        ON CONFLICT (type, id) DO UPDATE
          SET version = excluded.version, unfinished_call = excluded.unfinished_call,
            unfinished_since = excluded.unfinished_since, resumptions = 0
          WHERE entity.version = ${version}
        RETURNING 1`)
      return written.length > 0
    },

    async countResumption({ type, id }: EntityRef): Promise<number> {
      const [row] = await run(sql<{ resumptions: number }>`
        UPDATE log_shout_entities SET resumptions = resumptions + 1
        WHERE type = ${type} AND id = ${id} RETURNING resumptions`)
      return row?.resumptions ?? 0
    },

    async commit(
      { type, id }: EntityRef,
      version: number,
      state: Encoded | undefined,
      stored: StoredReply | undefined,
    ): Promise<boolean> {
      const { key = null, fingerprint = null, reply } = stored ?? {}
      // If the key has a reply, its insert fails, and that undoes the whole statement.
      const statement = sql`
        WITH written AS (
          INSERT INTO log_shout_entities AS entity (type, id, version, state)
          VALUES (${type}, ${id}, ${version + 1}, ${toColumn(state)})
          ON CONFLICT (type, id) DO UPDATE
            SET version = excluded.version, state = coalesce(excluded.state, entity.state),
              unfinished_call = NULL, unfinished_since = NULL
            WHERE entity.version = ${version}
          RETURNING type, id
        ), replied AS (
          INSERT INTO log_shout_replies (type, id, key, fingerprint, kind, body, expires_at)
          SELECT type, id, ${key}, ${fingerprint}, ${reply?.kind ?? null}, ${toColumn(reply?.body)},
            now() + ${retentionOf(stored)}::interval
          FROM written WHERE ${stored !== undefined}
        )
        SELECT 1 FROM written`
      const isDuplicate = ({ reason }: SqlError): boolean => reason._tag === "UniqueViolation"
      const written = await run(Effect.catchIf(statement, isDuplicate, () => Effect.succeed([])))
      return written.length > 0
    },

    findUnfinished(age: number): Promise<readonly EntityRef[]> {
      return run(sql<EntityRef>`
        SELECT type, id FROM log_shout_entities
        WHERE unfinished_since < now() - ${`${age} ms`}::interval`)
    },

    async prune(): Promise<boolean> {
      // An unfinished call needs the replies that it already got, however long ago it began.
      const deleted = await run(sql`
        DELETE FROM log_shout_replies WHERE ctid = ANY (ARRAY(
          SELECT ctid FROM log_shout_replies
          WHERE expires_at < least(now(), (SELECT min(unfinished_since) FROM log_shout_entities))
          ORDER BY expires_at LIMIT ${PRUNE_BATCH} FOR UPDATE SKIP LOCKED))
        RETURNING 1`)
      return deleted.length === PRUNE_BATCH
    },
  }
}

function toColumn(encoded: Encoded | undefined): Uint8Array | null {
  return encoded === undefined ? null : toBytes(encoded)
}

function fromColumn(bytes: Uint8Array | null | undefined): Encoded | undefined {
  return bytes ? fromBytes(bytes) : undefined
}

function retentionOf(stored: StoredReply | undefined): string {
  return `${stored?.fingerprint === undefined ? UNKEYED_RETENTION_MS : KEYED_RETENTION_MS} ms`
}
