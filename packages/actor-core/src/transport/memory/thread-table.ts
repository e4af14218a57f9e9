// Which threads are alive. A killed thread cannot report its own end, so its parent does.
import { getEnvironmentData, setEnvironmentData, threadId, type Worker } from "node:worker_threads"
import { threadInit } from "../../thread-init.ts"
import { ChannelRow, channels, slots, ThreadRow, usedRows, words } from "./arena.ts"
import { claim, isLive, rowOf, vacate } from "./tokens.ts"
import { wakeReader } from "./wake.ts"

const PARENT_KEY = "@log-shout/actor-core/parent@1"

/** Takes a slot for a thread that ends no later than `parent` does. */
export function claimSlot(parent: number): number {
  const slot = claim(slots, "threads")
  Atomics.store(words, rowOf(slots, slot) + ThreadRow.parent, parent)
  return slot
}

function claimOwnSlot(): number {
  const slot = claimSlot((getEnvironmentData(PARENT_KEY) as number | undefined) ?? 0)
  Atomics.store(words, rowOf(slots, slot) + ThreadRow.threadId, threadId)
  return slot
}

/** This thread's slot. An actor's thread was given one by its spawner. */
export const ownSlot: number = threadInit?.slot ?? claimOwnSlot()
setEnvironmentData(PARENT_KEY, ownSlot)

export const isThreadAlive = (slot: number): boolean => isLive(slots, slot)

/** Makes `channel` end when the thread in `slot` does. */
export function setInbox(slot: number, channel: number): void {
  Atomics.store(words, rowOf(slots, slot) + ThreadRow.inbox, channel)
}

export function countActors(slot: number, change: 1 | -1): void {
  if (isThreadAlive(slot)) Atomics.add(words, rowOf(slots, slot) + ThreadRow.actors, change)
}

/** The live actors on all threads, and the main one. */
export function liveActors(): number {
  let count = 1
  for (const row of usedRows(slots)) count += Atomics.load(words, row + ThreadRow.actors)
  return count
}

/** Records that a thread has stopped, and with it every thread beneath it. */
export function recordExit(slot: number): void {
  // Seats go last: if this thread is killed half way, its parent still finds them and starts over.
  const ended = lineOf(slot)
  // Others learn of a death from its inbox, so by then the count of actors has to be right.
  for (const each of ended) Atomics.store(words, rowOf(slots, each) + ThreadRow.actors, 0)
  ended.forEach(endInbox)
  ended.forEach(freeSlot)
  // A thread may have died between publishing a frame and waking its reader.
  for (const row of usedRows(channels)) if (Atomics.load(words, row) > 0) wakeReader(row)
}

/** A slot and all those beneath it, children before their parents. */
function lineOf(slot: number): number[] {
  return isThreadAlive(slot) ? [...slotsWhere(ThreadRow.parent, slot).flatMap(lineOf), slot] : []
}

function endInbox(slot: number): void {
  const inbox = Atomics.load(words, rowOf(slots, slot) + ThreadRow.inbox)
  if (inbox === 0) return
  Atomics.compareExchange(words, rowOf(channels, inbox) + ChannelRow.open, inbox, 0)
  vacate(channels, inbox)
}

function freeSlot(slot: number): void {
  for (const field of [ThreadRow.threadId, ThreadRow.inbox, ThreadRow.parent]) {
    Atomics.store(words, rowOf(slots, slot) + field, 0)
  }
  vacate(slots, slot)
}

function slotsWhere(field: number, value: number): number[] {
  const found: number[] = []
  for (const row of usedRows(slots)) {
    // The token is read first: if the row changes hands meanwhile, it is merely a stale token.
    const slot = Atomics.load(words, row)
    if (slot > 0 && Atomics.load(words, row + field) === value) found.push(slot)
  }
  return found
}

// Plain workers, a pool's for example, slot themselves when they load this package.
process.on("worker", (worker: Worker) => {
  const id = worker.threadId
  worker.once("exit", () => {
    for (const slot of slotsWhere(ThreadRow.threadId, id)) recordExit(slot)
  })
})

/**
 * Treats a thread that is being terminated, but is stuck, as gone for everyone who talks to it. It
 * may still run a few instructions, so it keeps its slot and its queues until {@link recordExit}.
 */
export function writeOff(slot: number): void {
  for (const each of lineOf(slot)) {
    Atomics.store(words, rowOf(slots, each) + ThreadRow.actors, 0)
    const inbox = Atomics.load(words, rowOf(slots, each) + ThreadRow.inbox)
    if (inbox !== 0)
      Atomics.compareExchange(words, rowOf(channels, inbox) + ChannelRow.open, inbox, 0)
  }
  for (const row of usedRows(channels)) if (Atomics.load(words, row) > 0) wakeReader(row)
}
