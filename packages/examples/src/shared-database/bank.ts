import { shareModule } from "@log-shout/actor-core"
import sqlite from "node-sqlite3-wasm"

/** Owns a SQLite connection, which can be neither copied nor moved to another thread. */
export class Bank {
  readonly #database: sqlite.Database

  constructor(file: string, owners: string[]) {
    this.#database = new sqlite.Database(file)
    this.#database.exec("CREATE TABLE accounts (owner TEXT, balance INTEGER CHECK (balance >= 0))")
    for (const owner of owners) this.#database.run("INSERT INTO accounts VALUES (?, 100)", [owner])
  }

  adjust(owner: string, amount: number): void {
    this.#database.run("UPDATE accounts SET balance = balance + ? WHERE owner = ?", [amount, owner])
  }

  /** `work` runs in the caller. Its calls get through, and everyone else's wait for the commit. */
  async transaction(work: () => Promise<void>): Promise<void> {
    this.#database.exec("BEGIN")
    try {
      await work()
      this.#database.exec("COMMIT")
    } catch (error) {
      this.#database.exec("ROLLBACK")
      throw error
    }
  }

  async *balances(): AsyncGenerator<string> {
    for (const { owner, balance } of this.#database.all("SELECT * FROM accounts ORDER BY owner")) {
      yield `${owner} ${balance}`
    }
  }

  close(): void {
    this.#database.close()
  }
}

shareModule(import.meta.url, { Bank })
