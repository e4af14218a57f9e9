// Fits the inbox into the event loop: read while there is traffic, spin briefly when an answer is
// likely, and otherwise sleep until a writer rings.
import { availableParallelism } from "node:os"
import { keepAliveHandle, now, setImmediate, setTimeout } from "../platform.ts"
import { hasNews, isReading, reader, readInbox } from "./exchange.ts"

/** Longer than a sleeping thread takes to wake, or two threads would never catch each other up. */
const SPIN_MS = 0.15
/** After spins in vain, up to this many chances to spin are passed over. */
const MAX_SPIN_BACKOFF = 64
/** How long promises may go on resolving from queued messages before the event loop gets a turn. */
const SLICE_MS = 2
/** Overflowed messages decoded at a time, where any will do. More would outlive the young generation. */
const SHARE = 1024
const QUICK_MS = 0.05
const MAX_STRIDE = 16

const canSpin = availableParallelism() > 1

let isScheduled = false
let isAsleep = false
let holds = 0
let keepAlive: ReturnType<typeof keepAliveHandle> | undefined
let sliceEnd = 0
let lastLook = 0
let stride = 1
let untilNextLook = 0
let spinBackoff = 0
let spinsToSkip = 0

/** Work that became possible while the inbox was being read, or after the slice ran out. */
const due: Array<() => void> = []
let isRunningDue = false

/** Keeps this thread alive and reading until the matching {@link release}. */
export function hold(): void {
  holds++
  schedule()
}

export function release(): void {
  if (--holds === 0) keepAlive?.unref()
}

/** Makes sure that the inbox is being watched, without keeping the thread alive. */
export function listen(): void {
  schedule()
}

/** Acts, now, on everything that has been sent to this thread. */
export function catchUp(): void {
  readInbox()
  runDue()
}

/** Like {@link catchUp}, for a caller that will wait if this is not enough. */
export function readSome(): void {
  readInbox(SHARE)
  runDue()
}

/** Runs `work` now if that is safe and fair to the event loop, and soon if not. */
export function whenFair(work: () => void): void {
  due.push(work)
  runDue()
}

/** Whether the event loop has been kept waiting long enough. The first question starts the clock. */
export function isOverdue(): boolean {
  if (--untilNextLook > 0) return false
  const time = now()
  if (sliceEnd === 0) {
    sliceEnd = time + SLICE_MS
    schedule()
  } else if (time > sliceEnd) return true
  // The clock costs as much as a message does, so it is read less often while questions come fast.
  stride = time - lastLook < QUICK_MS ? Math.min(2 * stride, MAX_STRIDE) : 1
  lastLook = time
  untilNextLook = stride
  return false
}

function runDue(): void {
  if (due.length === 0) return
  if (isRunningDue || isReading() || isOverdue()) return schedule()
  isRunningDue = true
  try {
    for (const work of due) work()
  } finally {
    due.length = 0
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
  const busy = readInbox(SHARE) || due.length > 0 || (holds > 0 && spin())
  runDue()
  if (busy && holds > 0) schedule()
  else if (!isScheduled) sleep()
}

/** Says whether something came. A bell alone does not count: it may be for a frame already read. */
function spin(): boolean {
  if (!canSpin || spinsToSkip-- > 0) return false
  for (const end = now() + SPIN_MS; now() < end; ) {
    if (!readInbox(SHARE)) continue
    spinBackoff >>= 1
    return true
  }
  spinsToSkip = spinBackoff = Math.min(2 * spinBackoff + 1, MAX_SPIN_BACKOFF)
  return false
}

function sleep(): void {
  // Atomics.waitAsync keeps nothing alive, so a handle of its own does.
  if (holds > 0) (keepAlive ??= keepAliveHandle()).ref()
  if (!hasNews()) void awaitBell()
  else if (holds > 0) schedule()
  // Traffic that nobody waits for must neither hold the process nor starve the event loop.
  else setTimeout(turn, 1).unref()
}

async function awaitBell(): Promise<void> {
  if (isAsleep) return
  isAsleep = true
  await reader.waitAsync()
  isAsleep = false
  if (!isScheduled) turn()
}
