// The table of live threads. A killed thread cannot record its own exit, so another thread does.
// Recording an exit can be repeated, also by two threads at once, and a thread may die in it.
import { readlinkSync, statSync } from "node:fs"
import { getEnvironmentData, setEnvironmentData, threadId, type Worker } from "node:worker_threads"
import { defer } from "../../platform.ts"
import { threadInit } from "../../thread-init.ts"
import { ChannelRow, channels, slots, ThreadRow, usedRows, words } from "./arena.ts"
import { claim, isLive, rowOf, vacate } from "./tokens.ts"
import { signalReader } from "./wake.ts"

const PARENT_KEY = "@log-shout/actor-core/parent@2"

/** Takes a slot for a thread that ends no later than `parent` does. */
export function claimSlot(parent: number, workerId = 0, kernelId = 0): number {
  const slot = claim(slots, "threads")
  const row = rowOf(slots, slot)
  Atomics.store(words, row + ThreadRow.parent, parent)
  Atomics.store(words, row + ThreadRow.actors, 0)
  Atomics.store(words, row + ThreadRow.inbox, 0)
  Atomics.store(words, row + ThreadRow.threadId, workerId)
  Atomics.store(words, row + ThreadRow.kernelId, kernelId)
  Atomics.store(words, row + ThreadRow.sendingTo, 0)
  // Publishes the words above, which held the values of the row's last thread until now.
  Atomics.store(words, row + ThreadRow.state, slot)
  return slot
}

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
  for (const row of usedRows(slots)) {
    if (Atomics.load(words, row + ThreadRow.state) <= 0) continue
    count += Atomics.load(words, row + ThreadRow.actors)
  }
  return count
}

/** Records that a thread has stopped, and with it every thread beneath it. */
export function recordExit(slot: number): void {
  const ended = withDescendants(slot)
  for (const inbox of closeInboxes(ended)) vacate(channels, inbox)
  // The slots go last. If this thread is killed before then, its parent finds them and starts over.
  for (const each of ended) vacate(slots, each)
  signalAllReaders()
}

/**
 * Treats a thread that is being terminated, but is stuck, as gone for everyone who talks to it. It
 * may still run a few instructions, so it keeps its slot and its buffers until {@link recordExit}.
 */
export function writeOff(slot: number): void {
  closeInboxes(withDescendants(slot))
  signalAllReaders()
}

function closeInboxes(ended: readonly number[]): number[] {
  // Others learn of an exit from the closed inbox, so the count of actors must be right by then.
  for (const slot of ended) {
    Atomics.compareExchange(words, rowOf(slots, slot) + ThreadRow.state, slot, -slot)
  }
  const inboxes = ended.map((slot) => fieldOf(slot, ThreadRow.inbox)).filter((inbox) => inbox > 0)
  for (const inbox of inboxes) {
    Atomics.compareExchange(words, rowOf(channels, inbox) + ChannelRow.open, inbox, 0)
  }
  return inboxes
}

/** A thread may have died between publishing a frame and waking its reader. */
function signalAllReaders(): void {
  for (const row of usedRows(channels)) if (Atomics.load(words, row) > 0) signalReader(row)
}

/** A slot and all those beneath it, children before their parents. */
function withDescendants(slot: number): number[] {
  if (!isThreadAlive(slot)) return []
  const children = slotsWhere(ThreadRow.parent, (parent) => parent === slot)
  return [...children.flatMap(withDescendants), slot]
}

/** One word of a slot's row, or zero if the row is not filled in or has gone to another thread. */
function fieldOf(slot: number, field: number): number {
  const row = rowOf(slots, slot)
  if (Math.abs(Atomics.load(words, row + ThreadRow.state)) !== slot) return 0
  const value = Atomics.load(words, row + field)
  return isThreadAlive(slot) ? value : 0
}

function slotsWhere(field: number, matches: (value: number) => boolean): number[] {
  const all = Array.from(usedRows(slots), (row) => Atomics.load(words, row))
  return all.filter((slot) => slot > 0 && matches(fieldOf(slot, field)))
}

/** Linux's id for this thread, or zero where there is none or it may not be read. */
function ownKernelId(): number {
  if (process.platform !== "linux") return 0
  try {
    return Number(readlinkSync("/proc/thread-self").split("/").at(-1))
  } catch {
    return 0
  }
}

function hasLeftKernel(kernelId: number): boolean {
  return kernelId !== 0 && !statSync(`/proc/self/task/${kernelId}`, { throwIfNoEntry: false })
}

/** The main thread and plain Workers take a slot when they load this package. */
function claimOwnSlot(): number {
  const parent = (getEnvironmentData(PARENT_KEY) as number | undefined) ?? 0
  const kernelId = parent === 0 || threadId === 0 ? 0 : ownKernelId()
  // A Worker's parent may not have loaded this package, and then nobody saw the Worker exit.
  if (kernelId !== 0) slotsWhere(ThreadRow.kernelId, hasLeftKernel).forEach(recordExit)
  return claimSlot(parent, threadId, kernelId)
}

/** This thread's slot. An actor's thread was given one by its spawner. */
export const ownSlot: number = threadInit?.slot ?? claimOwnSlot()
setEnvironmentData(PARENT_KEY, ownSlot)

const ownSendingTo = rowOf(slots, ownSlot) + ThreadRow.sendingTo

/** The counting of the message, which comes next, publishes this. Two ports may share a mark. */
export function beginSending(portId: number): void {
  words[ownSendingTo] = portId | 1
}

/** Whoever sees this has also seen the message, or its withdrawal. */
export function endSending(): void {
  Atomics.store(words, ownSendingTo, 0)
}

/** Whether a live thread may be between counting a message for this port and sending it. */
export function isAnyoneSending(portId: number): boolean {
  return slotsWhere(ThreadRow.sendingTo, (mark) => mark === (portId | 1)).length > 0
}

/** Records the exit of a plain Worker, also if the application removes the Worker's listeners. */
function watchWorker(worker: Worker): void {
  const id = worker.threadId
  const onExit = (): void =>
    slotsWhere(ThreadRow.threadId, (each) => each === id).forEach(recordExit)
  const onRemoval = (_event: string, listener: unknown): void => {
    if (listener === onExit) defer(listen)
  }
  const listen = (): void => {
    worker.on("exit", onExit).off("removeListener", onRemoval).on("removeListener", onRemoval)
  }
  listen()
}

process.on("worker", watchWorker)
