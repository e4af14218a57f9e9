import { shareModule } from "@log-shout/actor-core"
import { getLogger } from "log-shout"
import sqlite from "node-sqlite3-wasm"

/** Owns the SQLite connection, in an actor of its own. */
export class Accounts {
  readonly #logger = getLogger("db")
  readonly #database = new sqlite.Database(":memory:")

  constructor() {
    this.#database.exec("CREATE TABLE accounts (user TEXT PRIMARY KEY, hash TEXT)")
  }

  /** Returns whether the name was still free. */
  add(user: string, hash: string): boolean {
    const sql = "INSERT OR IGNORE INTO accounts VALUES (?, ?)"
    const { changes } = this.#database.run(sql, [user, hash])
    this.#logger.info("Ran a statement", { changes })
    return changes === 1
  }
}

shareModule(import.meta.url, { Accounts })
