// Fits the inbox into the event loop. While messages come in quick succession, the thread waits a
// moment for the next one without going to sleep. Otherwise it sleeps until a writer wakes it.
import { availableParallelism } from "node:os"
import { keepAliveHandle, now, setImmediate, setTimeout } from "../platform.ts"
import { hasUnread, isReading, reader, readInbox } from "./exchange.ts"
import { Queue } from "./queue.ts"

/** How long to poll for the next message. It is longer than a sleeping thread takes to wake. */
const POLL_MS = 0.15
/** The same on one CPU, where the thread blocks. A shorter timeout makes each wait cost more. */
const BLOCK_MS = 1
/** After a poll that found nothing, up to this many of the next polls are skipped. */
const MAX_BACKOFF = 64
/** Traffic is busy once this many reads in a row have each come within `BUSY_GAP_MS` of the last. */
const BUSY_READS = 4
const BUSY_GAP_MS = 1
/** How long promises may go on resolving from queued messages before the event loop gets a turn. */
const SLICE_MS = 2
/** Bytes to decode at a time, where any message will do. More would outlive the young generation. */
const BATCH_BYTES = 64 * 1024
/** Calls of `isOverdue` that are this close together share one reading of the clock. */
const QUICK_MS = 0.05
const MAX_STRIDE = 16

const canSpin = availableParallelism() > 1

let isScheduled = false
let isAsleep = false
let holds = 0
let keepAlive: ReturnType<typeof keepAliveHandle> | undefined
/** Whether `keepAlive` is referenced. Asking the handle, or telling it again, is a native call. */
let isKeptAlive = false
let sliceEnd = 0
let lastLook = 0
let stride = 1
let untilNextLook = 0
let lastRead = 0
let quickReads = 0
let backoff = 0
let pollsToSkip = 0

/** Work that became possible while the inbox was being read, or after the slice ran out. */
const due = new Queue<() => void>()
let isRunningDue = false

/** Keeps this thread alive and reading until the matching {@link release}. */
export function hold(): void {
  holds++
  if (isAsleep && !isWorthPolling()) keepThreadAlive()
  else schedule()
}

export function release(): void {
  if (--holds > 0 || !isKeptAlive) return
  isKeptAlive = false
  keepAlive?.unref()
}

/** Makes sure that the inbox is being watched, without keeping the thread alive. */
export function listen(): void {
  if (!isAsleep) schedule()
}

/** Acts, now, on everything that has been sent to this thread. */
export function catchUp(): void {
  readInbox()
  runDue()
}

/** Like {@link catchUp}, but leaves the waits that can now finish for the next turn. */
export function readWithoutServing(): void {
  readInbox()
  if (due.length > 0) schedule()
}

/** Like {@link catchUp}, for a caller that will wait if this is not enough. */
export function readSome(): void {
  readInbox(BATCH_BYTES)
  runDue()
}

/** Runs `work` now if that is safe and fair to the event loop, and soon if not. */
export function whenFair(work: () => void): void {
  due.push(work)
  runDue()
}

/**
 * Whether the event loop has been kept waiting long enough, in which case a turn is scheduled. The
 * first question after a turn starts the clock.
 */
export function isOverdue(): boolean {
  if (--untilNextLook > 0) return false
  const time = now()
  if (sliceEnd === 0) sliceEnd = time + SLICE_MS
  else if (time > sliceEnd) {
    schedule()
    return true
  }
  // The clock costs as much as a message does, so it is read less often while questions come fast.
  stride = time - lastLook < QUICK_MS ? Math.min(2 * stride, MAX_STRIDE) : 1
  lastLook = time
  untilNextLook = stride
  return false
}

function runDue(): void {
  // Whoever is reading the inbox sees to the due work afterwards.
  if (due.length === 0 || isRunningDue || isReading() || isOverdue()) return
  isRunningDue = true
  try {
    while (due.length > 0) due.remove()()
  } finally {
    isRunningDue = false
  }
}

function schedule(): void {
  if (isScheduled) return
  isScheduled = true
  setImmediate(turn)
}

function turn(): void {
  isScheduled = false
  sliceEnd = 0
  const hasRead = readInbox(BATCH_BYTES) || (due.length === 0 && isWorthPolling() && poll())
  if (hasRead) noteRead()
  runDue()
  if (hasRead && isWorthPolling()) schedule()
  else if (!isScheduled) sleep()
}

function noteRead(): void {
  const time = now()
  quickReads = time - lastRead < BUSY_GAP_MS ? quickReads + 1 : 0
  lastRead = time
}

/** Occasional messages are not waited for, so that an idle program uses no CPU time on that. */
function isWorthPolling(): boolean {
  return holds > 0 && quickReads >= BUSY_READS
}

/** Waits a moment, and says whether something came. */
function poll(): boolean {
  if (pollsToSkip-- > 0) return false
  for (const end = now() + POLL_MS; now() < end; ) {
    // On one CPU the sender cannot run while this thread spins. Blocking hands the CPU over.
    if (!canSpin) reader.wait(BLOCK_MS)
    if (!readInbox(BATCH_BYTES)) continue
    backoff >>= 1
    return true
  }
  pollsToSkip = backoff = Math.min(2 * backoff + 1, MAX_BACKOFF)
  return false
}

function sleep(): void {
  if (holds > 0) keepThreadAlive()
  if (!hasUnread()) void awaitWake()
  else if (holds > 0) schedule()
  // Traffic that nobody waits for must neither hold the process nor starve the event loop.
  else setTimeout(turn, 1).unref()
}

/** `Atomics.waitAsync` keeps nothing alive, so a handle of its own does. */
function keepThreadAlive(): void {
  if (isKeptAlive) return
  isKeptAlive = true
  keepAlive ??= keepAliveHandle()
  keepAlive.ref()
}

async function awaitWake(): Promise<void> {
  if (isAsleep) return
  isAsleep = true
  await reader.waitAsync()
  isAsleep = false
  if (!isScheduled) turn()
}
