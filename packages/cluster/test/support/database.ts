import { randomBytes } from "node:crypto"
import { deserialize } from "node:v8"
import * as PgClient from "@effect/sql-pg/PgClient"
import * as Effect from "effect/Effect"
import * as Redacted from "effect/Redacted"

/** Runs one statement on a connection of its own. */
export function query<Row extends object>(url: string, statement: string, ...values: unknown[]) {
  return PgClient.PgClient.use((sql) => sql.unsafe<Row>(statement, values)).pipe(
    Effect.provide(PgClient.layer({ url: Redacted.make(url) })),
    Effect.runPromise,
  )
}

/** Makes an empty database on the server, and gives its URL. */
export async function createDatabase(serverUrl: string, options = ""): Promise<string> {
  const name = `test_${randomBytes(6).toString("hex")}`
  await query(serverUrl, `CREATE DATABASE ${name} ${options}`)
  return new URL(name, serverUrl).href
}

export function withPort(url: string, port: number): string {
  return Object.assign(new URL(url), { port }).href
}

/** The stored state of every entity of a class, by id, read without the package's help. */
export async function storedStates(url: string, type: string) {
  const statement = "SELECT id, state FROM log_shout_entities WHERE type = $1 AND state IS NOT NULL"
  const rows = await query<{ id: string; state: Uint8Array }>(url, statement, type)
  return Object.fromEntries(rows.map(({ id, state }) => [id, stateOf(Buffer.from(state))]))
}

const stateOf = (bytes: Buffer) =>
  bytes[0] === 0xff ? deserialize(bytes)[0] : JSON.parse(`${bytes}`)
