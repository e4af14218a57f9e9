// Which threads are alive. A killed thread cannot report its own end, so its parent does.
import {
  getEnvironmentData,
  setEnvironmentData,
  threadId,
  type Worker,
  workerData,
} from "node:worker_threads"
import { ChannelRow, channels, Seat, seats, usedRows, words } from "./arena.ts"
import { ringBell } from "./bell.ts"
import { claim, isLive, rowOf, vacate } from "./tokens.ts"

const PARENT_KEY = "@log-shout/actor-core/parent@1"

/** Takes a seat for a thread that ends no later than `parent` does. */
export function takeSeat(parent: number): number {
  const seat = claim(seats, "threads")
  Atomics.store(words, rowOf(seats, seat) + Seat.parent, parent)
  return seat
}

function takeOwnSeat(): number {
  const seat = takeSeat((getEnvironmentData(PARENT_KEY) as number | undefined) ?? 0)
  Atomics.store(words, rowOf(seats, seat) + Seat.threadId, threadId)
  return seat
}

/** This thread's seat. An actor's thread was given one by its spawner. */
export const ownSeat: number = workerData?.actorCore?.seat ?? takeOwnSeat()
setEnvironmentData(PARENT_KEY, ownSeat)

export const isSeated = (seat: number): boolean => isLive(seats, seat)

/** Makes `channel` end when the thread in `seat` does. */
export function setInbox(seat: number, channel: number): void {
  Atomics.store(words, rowOf(seats, seat) + Seat.inbox, channel)
}

export function countActors(seat: number, change: 1 | -1): void {
  if (isSeated(seat)) Atomics.add(words, rowOf(seats, seat) + Seat.actors, change)
}

/** The live actors on all threads, and the main one. */
export function liveActors(): number {
  let count = 1
  for (const row of usedRows(seats)) count += Atomics.load(words, row + Seat.actors)
  return count
}

/** Records that a thread has stopped, and with it every thread beneath it. */
export function reportEnd(seat: number): void {
  const inboxes = unseat(seat)
  // Others learn of a death from its inbox, so by now the count of actors has to be right.
  for (const inbox of inboxes) {
    Atomics.compareExchange(words, rowOf(channels, inbox) + ChannelRow.open, inbox, 0)
    vacate(channels, inbox)
  }
  // A thread may have died between publishing a frame and waking its reader.
  for (const row of usedRows(channels)) if (Atomics.load(words, row) > 0) ringBell(row)
}

/** Frees a seat and its descendants' seats, and gives their inboxes. */
function unseat(seat: number): number[] {
  if (!isSeated(seat)) return []
  const inboxes = seatsWhere(Seat.parent, seat).flatMap(unseat)
  const row = rowOf(seats, seat)
  const inbox = Atomics.load(words, row + Seat.inbox)
  for (const field of [Seat.actors, Seat.threadId, Seat.parent, Seat.inbox]) {
    Atomics.store(words, row + field, 0)
  }
  vacate(seats, seat)
  return inbox === 0 ? inboxes : [inbox, ...inboxes]
}

function seatsWhere(field: number, value: number): number[] {
  const found: number[] = []
  for (const row of usedRows(seats)) {
    // The token is read first: if the row changes hands meanwhile, it is merely a stale token.
    const seat = Atomics.load(words, row)
    if (seat > 0 && Atomics.load(words, row + field) === value) found.push(seat)
  }
  return found
}

// Plain workers, a pool's for example, seat themselves when they load this package.
process.on("worker", (worker: Worker) => {
  const id = worker.threadId
  worker.once("exit", () => {
    for (const seat of seatsWhere(Seat.threadId, id)) reportEnd(seat)
  })
})
