import { ChannelRow, words } from "./arena.ts"

/** Ends the current or next wait of the reader of the channel in `row`. */
export function wakeReader(row: number): void {
  Atomics.add(words, row + ChannelRow.wakeSequence, 1)
  Atomics.notify(words, row + ChannelRow.wakeSequence)
}

/**
 * Wakes the reader only if it sleeps. The writer publishes and then looks here; the reader sets
 * `nap` and then looks for frames. So at least one of them sees the other.
 */
export function wakeIfParked(row: number): void {
  const nap = Atomics.load(words, row + ChannelRow.readerParked)
  if (nap === 0) return
  wakeReader(row)
  // Spares later writes the cost. It comes last so that a writer killed here has silenced nobody,
  // and it compares so that a newer nap is left alone.
  Atomics.compareExchange(words, row + ChannelRow.readerParked, nap, 0)
}
