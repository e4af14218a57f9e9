import { randomBytes } from "node:crypto"
import * as SqlRunnerStorage from "effect/cluster/SqlRunnerStorage"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import { SqlClient } from "effect/sql/SqlClient"
import type { SqlError } from "effect/sql/SqlError"
import { ClusterError } from "../errors.ts"

/** The version of the tables, of the bytes in them, and of the messages between nodes. */
const FORMAT = 1

/** The number of shards in a new cluster. It bounds how many nodes can share the work. */
export const DEFAULT_SHARDS = 128

/** Effect Cluster names its own tables with this, and derives its advisory locks from it. */
export const TABLE_PREFIX = "log_shout"

/** The advisory lock under which the first nodes take turns to create the tables. */
const SETUP_LOCK = "hashtext('log_shout_setup')"

/** What all nodes of a cluster must agree on. The first node writes it to the database. */
export interface ClusterRow {
  readonly format: number
  readonly shards: number
  /** The pre-shared key of the connections between nodes. */
  readonly secret: Uint8Array
}

const TABLES = [
  `CREATE TABLE log_shout_cluster (
    singleton boolean PRIMARY KEY DEFAULT true CHECK (singleton),
    format integer NOT NULL,
    shards integer NOT NULL CHECK (shards BETWEEN 1 AND 1024),
    secret bytea NOT NULL CHECK (length(secret) = 32)
  )`,
  `CREATE TABLE log_shout_entities (
    type text COLLATE "C",
    id text COLLATE "C",
    version bigint NOT NULL,
    state bytea,
    unfinished_call bytea,
    unfinished_since timestamptz,
    resumptions integer NOT NULL DEFAULT 0,
    PRIMARY KEY (type, id)
  ) WITH (fillfactor = 80)`,
  "CREATE INDEX ON log_shout_entities (unfinished_since) WHERE unfinished_since IS NOT NULL",
  `CREATE TABLE log_shout_replies (
    type text COLLATE "C",
    id text COLLATE "C",
    key text COLLATE "C",
    fingerprint text,
    kind text NOT NULL,
    body bytea NOT NULL,
    expires_at timestamptz NOT NULL,
    PRIMARY KEY (type, id, key)
  )`,
  "CREATE INDEX ON log_shout_replies (expires_at)",
]

/** Creates the tables if this is the first node, and reads the cluster's row. */
export const openTables: Effect.Effect<ClusterRow, SqlError | ClusterError, SqlClient> = Effect.gen(
  function* () {
    const sql = yield* SqlClient
    if (!(yield* tablesExist(sql))) yield* createTables(sql)
    const [row] = yield* sql<ClusterRow>`SELECT * FROM log_shout_cluster`
    if (row?.format === FORMAT) return row
    return yield* Effect.fail(
      new ClusterError(
        "ERR_CLUSTER_FORMAT",
        `The cluster's tables have format ${row?.format}, and this release of @log-shout/cluster knows only format ${FORMAT}. Upgrade this node.`,
      ),
    )
  },
)

function tablesExist(sql: SqlClient): Effect.Effect<boolean, SqlError> {
  const found = sql`SELECT 1 WHERE to_regclass('log_shout_cluster') IS NOT NULL`
  return Effect.map(found, (rows) => rows.length > 0)
}

const createTables = Effect.fnUntraced(function* (sql: SqlClient) {
  const lock = yield* sql.reserve
  yield* Effect.addFinalizer(() =>
    Effect.ignore(lock.executeRaw(`SELECT pg_advisory_unlock(${SETUP_LOCK})`, [])),
  )
  yield* lock.executeRaw(`SELECT 1 FROM pg_advisory_lock(${SETUP_LOCK})`, [])
  if (yield* tablesExist(sql)) return

  yield* Layer.build(SqlRunnerStorage.layerMigrations({ prefix: TABLE_PREFIX }))
  yield* sql.withTransaction(
    Effect.andThen(
      Effect.forEach(TABLES, (statement) => sql.unsafe(statement)),
      sql`INSERT INTO log_shout_cluster (format, shards, secret)
        VALUES (${FORMAT}, ${DEFAULT_SHARDS}, ${randomBytes(32)})`,
    ),
  )
}, Effect.scoped)
