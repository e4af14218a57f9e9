// Finds a ring for a thread to write to. Nothing here is ever handed back: a ring is free when its
// owner has died, so a thread can be killed at any step and leave nothing locked.
import {
  addPages,
  addRow,
  ChannelRow,
  channels,
  checkRows,
  PAGE,
  RingRow,
  rings,
  rowAt,
  usedRows,
  words,
} from "./arena.ts"
import { isThreadAlive, ownSlot } from "./thread-table.ts"
import { isLive, rowOf } from "./tokens.ts"

/** The rows of the rings that carry frames to `channel`. */
export function ringsOf(channel: number): number[] {
  return [...usedRows(rings)].filter((row) => channelOf(row) === channel)
}

/** The row of a ring that only this thread writes to, and that the reader of `channel` reads. */
export function acquireRing(channel: number, capacity: number): number {
  // Sizes are rounded up so that rings of different channels fit one another.
  const pages = 2 ** Math.ceil(Math.log2(Math.ceil(capacity / PAGE)))
  const isSpare = (row: number): boolean =>
    Atomics.load(words, row + RingRow.pages) === pages && !isLive(channels, channelOf(row))

  // A dead writer's ring is continued where its last whole frame ends.
  let row = takeOver((row) => channelOf(row) === channel)
  if (row === undefined) {
    row = takeOver(isSpare) ?? addRing(pages)
    Atomics.store(words, row + RingRow.written, 0)
    Atomics.store(words, row + RingRow.released, 0)
    // Publishes the empty ring to anyone who scans the table.
    Atomics.store(words, row + RingRow.channel, channel)
  }
  // Tells the reader to scan. A dead writer may not have got this far, so its heir does it too.
  Atomics.add(words, rowOf(channels, channel) + ChannelRow.roster, 1)
  return row
}

function channelOf(row: number): number {
  return Atomics.load(words, row + RingRow.channel)
}

/** A ring that `fits`, and that is this thread's already or a dead thread's. */
function takeOver(fits: (row: number) => boolean): number | undefined {
  for (const row of usedRows(rings)) {
    // The owner is read, and found dead, before the rest: a dead owner changes nothing more, and
    // the exchange fails if anyone else has come in between.
    const owner = Atomics.load(words, row + RingRow.owner)
    const isFree = owner === ownSlot || (owner !== 0 && !isThreadAlive(owner))
    if (!isFree || !fits(row)) continue
    if (Atomics.compareExchange(words, row + RingRow.owner, owner, ownSlot) === owner) return row
  }
  return undefined
}

function addRing(pages: number): number {
  // Pages cannot be given back, so none are taken for a ring that will get no row.
  checkRows(rings, "rings")
  const firstPage = addPages(pages)
  const row = rowAt(rings, addRow(rings, "rings"))
  Atomics.store(words, row + RingRow.firstPage, firstPage)
  Atomics.store(words, row + RingRow.pages, pages)
  // Publishes the row as complete.
  Atomics.store(words, row + RingRow.owner, ownSlot)
  return row
}
