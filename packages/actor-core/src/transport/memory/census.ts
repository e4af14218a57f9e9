// Which threads are alive. A killed thread cannot report its own end, so its parent does.
import { getEnvironmentData, setEnvironmentData, threadId, type Worker } from "node:worker_threads"
import { threadInit } from "../../thread-init.ts"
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
export const ownSeat: number = threadInit?.slot ?? takeOwnSeat()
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
  // Seats go last: if this thread is killed half way, its parent still finds them and starts over.
  const ended = lineOf(seat)
  // Others learn of a death from its inbox, so by then the count of actors has to be right.
  for (const each of ended) Atomics.store(words, rowOf(seats, each) + Seat.actors, 0)
  ended.forEach(endInbox)
  ended.forEach(unseat)
  // A thread may have died between publishing a frame and waking its reader.
  for (const row of usedRows(channels)) if (Atomics.load(words, row) > 0) ringBell(row)
}

/** A seat and all those beneath it, children before their parents. */
function lineOf(seat: number): number[] {
  return isSeated(seat) ? [...seatsWhere(Seat.parent, seat).flatMap(lineOf), seat] : []
}

function endInbox(seat: number): void {
  const inbox = Atomics.load(words, rowOf(seats, seat) + Seat.inbox)
  if (inbox === 0) return
  Atomics.compareExchange(words, rowOf(channels, inbox) + ChannelRow.open, inbox, 0)
  vacate(channels, inbox)
}

function unseat(seat: number): void {
  for (const field of [Seat.threadId, Seat.inbox, Seat.parent]) {
    Atomics.store(words, rowOf(seats, seat) + field, 0)
  }
  vacate(seats, seat)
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
