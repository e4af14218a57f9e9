// A custom IO actor: handler.ts writes each batch of records to SQLite in one transaction.
import { configure, getLogger, shutdown } from "log-shout"
import sqlite from "node-sqlite3-wasm"

await configure({ path: new URL("log_shout.yml", import.meta.url) })

const logger = getLogger("http")
for (const [path, milliseconds] of Object.entries({ "/": 12, "/search": 840, "/cart": 31 })) {
  logger.log(milliseconds > 500 ? "warn" : "info", "Served", { path, milliseconds })
}
await shutdown()

const database = new sqlite.Database("logs.sqlite", { readOnly: true })
const slow = database.all(
  "SELECT DISTINCT fields ->> 'path' AS path FROM logs WHERE level = 'warn'",
)
database.close()
console.log(`Slow pages: ${slow.map(({ path }) => path).join(", ")}`)
