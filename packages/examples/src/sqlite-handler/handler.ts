import { defineHandler } from "log-shout"
import sqlite from "node-sqlite3-wasm"

/** Runs in its own actor, so SQLite's blocking calls hold up no thread that logs. */
export default defineHandler(({ file }: { file: string }) => {
  const database = new sqlite.Database(file)
  database.exec(`CREATE TABLE IF NOT EXISTS logs (
    time INTEGER, level TEXT, name TEXT, message TEXT, fields TEXT
  )`)
  const insert = database.prepare("INSERT INTO logs VALUES (?, ?, ?, ?, ?)")

  return {
    // A batch that fails is offered again, so it must go in whole or not at all.
    write(records) {
      database.exec("BEGIN")
      try {
        for (const { time, level, name, message, fields } of records) {
          insert.run([time, level, name, message, JSON.stringify(fields)])
        }
        database.exec("COMMIT")
      } catch (error) {
        database.exec("ROLLBACK")
        throw error
      }
    },
    close() {
      insert.finalize()
      database.close()
    },
  }
})
