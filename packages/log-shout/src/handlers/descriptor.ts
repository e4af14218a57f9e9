import { closeSync, constants, fstatSync, openSync, writeSync } from "node:fs"
import { isMainThread } from "node:worker_threads"
import { sleepSync } from "./clock.ts"

/** The most that one write puts into a pipe without mixing with another writer's bytes. */
export const PIPE_BUF = process.platform === "linux" ? 4096 : 512

/**
 * The options for every stat call. An inode number can be too large for a double. Also, after a
 * stat of a pipe without `bigint`, Node 20 to 24 miss symbolic links in the thread's next import.
 */
export const EXACT = { bigint: true } as const

/** The wait for room in a full pipe doubles from the first delay up to the maximum. */
const FIRST_DELAY_MS = 0.05
const MAX_DELAY_MS = 25

export function hasCode(error: unknown, code: string): boolean {
  return (error as NodeJS.ErrnoException | undefined)?.code === code
}

/** Writes some of the bytes and returns how many. It waits for room while `keepWaiting` allows. */
export function writeSome(
  fd: number,
  bytes: Uint8Array,
  start: number,
  end: number,
  keepWaiting: () => boolean,
): number {
  for (let delay = FIRST_DELAY_MS; ; delay = Math.min(2 * delay, MAX_DELAY_MS)) {
    try {
      return writeSync(fd, bytes, start, end - start)
    } catch (error) {
      if (!hasCode(error, "EAGAIN") || !keepWaiting()) throw error
    }
    sleepSync(delay)
  }
}

export interface Descriptor {
  readonly fd: number
  /** Whether it is a pipe or a socket. */
  readonly isPipe: boolean
  close(): void
}

/**
 * Opens standard output or error so that a write to a full pipe fails instead of blocking. A thread
 * that is blocked in write(2) cannot be stopped, and Node waits for every thread before it exits.
 */
export function openStandardStream(fd: 1 | 2): Descriptor {
  if (!isPipe(fd)) return { fd, isPipe: false, close() {} }
  const own = reopenWithoutBlocking(fd)
  if (own !== undefined) return { fd: own, isPipe: true, close: () => closeSync(own) }
  if (process.platform !== "win32") stopBlocking(fd)
  return { fd, isPipe: true, close() {} }
}

/** Whether it is a pipe or a socket. */
export function isPipe(fd: number): boolean {
  const kind = fstatSync(fd, EXACT)
  return kind.isFIFO() || kind.isSocket()
}

/** Opens the pipe again, with flags that no child process can reset. This fails for a socket. */
function reopenWithoutBlocking(fd: number): number | undefined {
  if (process.platform !== "linux") return undefined
  try {
    return openSync(`/proc/self/fd/${fd}`, constants.O_WRONLY | constants.O_NONBLOCK)
  } catch {
    return undefined
  }
}

interface StreamWithHandle {
  readonly _handle?: { setBlocking?(isBlocking: boolean): void }
}

/**
 * Sets O_NONBLOCK on standard output or error. Node has no fcntl, but it sets that flag on any
 * descriptor that it wraps in a stream, and destroying the stream never closes descriptor 1 or 2.
 */
export function stopBlocking(fd: 1 | 2): void {
  if (isMainThread) {
    // A child process may have cleared the flag since the stream was made.
    const stream = (fd === 1 ? process.stdout : process.stderr) as StreamWithHandle
    stream._handle?.setBlocking?.(false)
    return
  }
  // Deno does close the descriptor, for the whole process, so there writes stay blocking.
  if (process.versions.deno) return
  const { Socket } = process.getBuiltinModule("node:net")
  try {
    new Socket({ fd, readable: false, writable: true }).destroy()
  } catch {
    // Node cannot wrap a datagram socket in a stream, but it can still be written to.
  }
}
