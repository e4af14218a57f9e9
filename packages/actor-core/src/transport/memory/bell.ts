import { ChannelRow, words } from "./arena.ts"

/** Ends the current or next wait of the reader of the channel in `row`. */
export function ringBell(row: number): void {
  Atomics.add(words, row + ChannelRow.bell, 1)
  Atomics.notify(words, row + ChannelRow.bell)
}

/**
 * Wakes the reader only if it sleeps. The writer publishes and then looks here; the reader sets
 * `nap` and then looks for frames. So at least one of them sees the other.
 */
export function ringIfNapping(row: number): void {
  const nap = Atomics.load(words, row + ChannelRow.nap)
  if (nap === 0) return
  ringBell(row)
  // Spares later writes the cost. It comes last so that a writer killed here has silenced nobody,
  // and it compares so that a newer nap is left alone.
  Atomics.compareExchange(words, row + ChannelRow.nap, nap, 0)
}
