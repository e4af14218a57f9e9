import { ChannelRow, words } from "./arena.ts"

function wakeReader(row: number): void {
  Atomics.add(words, row + ChannelRow.wakeSequence, 1)
  Atomics.notify(words, row + ChannelRow.wakeSequence)
}

/** Ends the current or next wait of the reader of the channel in `row`, for any reason but a write. */
export function signalReader(row: number): void {
  // Counted first, so that the reader finds the count changed once it is awake.
  Atomics.add(words, row + ChannelRow.signals, 1)
  wakeReader(row)
}

/**
 * Wakes the reader for a frame, if it is parked. The writer publishes and then reads `readerParked`.
 * The reader sets `readerParked` and then looks for frames. So at least one of them sees the other.
 */
export function wakeIfParked(row: number): void {
  const parked = Atomics.load(words, row + ChannelRow.readerParked)
  if (parked === 0) return
  wakeReader(row)
  // Clearing the word spares later writes the system call. It comes last, so that a writer killed
  // here leaves the next one to wake the reader. It compares, so that a newer wait is left alone.
  Atomics.compareExchange(words, row + ChannelRow.readerParked, parked, 0)
}
