// Seats and channels are named by tokens: a row's index, under a count of that row's tenants.
// The row's first word holds the token while it is in use and its negation afterwards, so a token
// that outlives its tenancy never matches a later one. A row whose count has run out is retired,
// since starting it again would bring old tokens back to life.
import { addRow, rowAt, type Table, usedRows, words } from "./arena.ts"

const INDEX_BITS = 12
const INDEX_MASK = (1 << INDEX_BITS) - 1
const TENANCIES = 2 ** (31 - INDEX_BITS) - 1

export const rowOf = (table: Table, token: number): number => rowAt(table, token & INDEX_MASK)

export function isLive(table: Table, token: number): boolean {
  return token > 0 && Atomics.load(words, rowOf(table, token)) === token
}

/** Takes a free row. `what` names the table's rows in the error for a full one. */
export function claim(table: Table, what: string): number {
  for (;;) {
    let index = 0
    for (const row of usedRows(table)) {
      const last = Atomics.load(words, row)
      const tenancy = (-last >> INDEX_BITS) + 1
      const token = (tenancy << INDEX_BITS) | index++
      if (last > 0 || tenancy > TENANCIES) continue
      if (Atomics.compareExchange(words, row, last, token) === last) return token
    }
    addRow(table, what)
  }
}

export function vacate(table: Table, token: number): void {
  Atomics.compareExchange(words, rowOf(table, token), token, -token)
}
