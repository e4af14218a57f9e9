// Thread slots and channels are named by tokens. A token is a row's index, with the row's generation
// in the bits above it. The row's first word holds the token while the row is in use, and its
// negation afterwards, so an old token never matches the row's next user. A row whose generations
// have run out is retired, since starting again from one would make old tokens valid.
import { addRow, rowAt, type Table, usedRows, words } from "./arena.ts"

const INDEX_BITS = 12
const INDEX_MASK = (1 << INDEX_BITS) - 1
const GENERATIONS = 2 ** (31 - INDEX_BITS) - 1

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
      const generation = (-last >> INDEX_BITS) + 1
      const token = (generation << INDEX_BITS) | index++
      if (last > 0 || generation > GENERATIONS) continue
      if (Atomics.compareExchange(words, row, last, token) === last) return token
    }
    addRow(table, what)
  }
}

export function vacate(table: Table, token: number): void {
  Atomics.compareExchange(words, rowOf(table, token), token, -token)
}
