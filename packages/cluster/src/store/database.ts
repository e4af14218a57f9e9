import * as PgClient from "@effect/sql-pg/PgClient"
import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Redacted from "effect/Redacted"
import type { Scope } from "effect/Scope"
import { SqlClient } from "effect/sql/SqlClient"
import type { SqlError } from "effect/sql/SqlError"
import { ClusterError, rootMessage } from "../errors.ts"
import { MAX_DATA_BYTES } from "../limits.ts"
import type { RunStatement } from "./postgres.ts"

const CONNECT_TIMEOUT_MS = 4000
const STATEMENT_TIMEOUT_MS = 10_000

/** Opens a pool of connections, which closes with the scope. */
export function openPool(
  url: URL,
  applicationName: string,
  maxConnections: number,
): Effect.Effect<SqlClient, SqlError, Scope> {
  const layer = PgClient.layer({
    url: Redacted.make(url.href),
    applicationName,
    maxConnections,
    connectTimeout: CONNECT_TIMEOUT_MS,
    // One row can hold a state and an unfinished call, each of the largest size.
    maxMessageSize: 4 * MAX_DATA_BYTES,
    startupParameters: {
      // Effect stores heartbeats without a time zone, so all nodes must use the same one.
      TimeZone: "GMT",
      // The version check of a commit relies on seeing the latest row.
      default_transaction_isolation: "read committed",
    },
  })
  return Effect.map(Layer.build(layer), Context.get(SqlClient))
}

/** Fails for a database that takes connections, but on which a node's writes would fail for ever. */
export function checkWritable(sql: SqlClient): Effect.Effect<void, SqlError | Error> {
  return Effect.gen(function* () {
    const [settings] = yield* sql<{ read_only: string; encoding: string }>`
      SELECT current_setting('transaction_read_only') AS read_only,
        current_setting('server_encoding') AS encoding`
    if (settings?.read_only === "on") {
      return yield* Effect.fail(new Error("it is read-only, and a node needs the primary"))
    }
    // SQL_ASCII stores any bytes unchanged.
    if (settings?.encoding !== "UTF8" && settings?.encoding !== "SQL_ASCII") {
      return yield* Effect.fail(
        new Error(`its encoding is ${settings?.encoding}, and ids need UTF8`),
      )
    }
  })
}

/** Runs statements until the scope closes, and logs a warning when one fails. */
export function statementRunner(url: URL): Effect.Effect<RunStatement, never, Scope> {
  return Effect.gen(function* () {
    const context = yield* Effect.context()
    let isClosed = false
    yield* Effect.addFinalizer(() => Effect.sync(() => (isClosed = true)))

    return <Result>(statement: Effect.Effect<Result, SqlError>) =>
      new Promise<Result>((resolve, reject) => {
        const fail = (cause: unknown): void => {
          const error = databaseError(url, cause)
          reject(error)
          if (!isClosed) Effect.runForkWith(context)(Effect.logWarning(error.message))
        }
        if (isClosed) return fail("this node has left")
        const fiber = Effect.runForkWith(context)(statement)
        // The caller does not wait for the interruption, which needs an answer from the database too.
        const timer = setTimeout(() => {
          fail(`no answer within ${STATEMENT_TIMEOUT_MS} ms`)
          fiber.interruptUnsafe()
        }, STATEMENT_TIMEOUT_MS)
        fiber.addObserver((exit) => {
          clearTimeout(timer)
          if (exit._tag === "Success") resolve(exit.value)
          else fail(Cause.squash(exit.cause))
        })
      })
  })
}

/** The driver's error is not kept as the cause, since it may hold the URL with its password. */
export function databaseError(url: URL, cause: unknown): ClusterError {
  if (cause instanceof ClusterError) return cause
  const reason = rootMessage(cause).replace(/postgres(ql)?:\/\/\S+/g, "the URL")
  return new ClusterError(
    "ERR_CLUSTER_DATABASE",
    `Cannot use the database at ${url.host}${url.pathname} (${reason}). Check that it is running, and that the URL and its user's rights are correct.`,
  )
}
