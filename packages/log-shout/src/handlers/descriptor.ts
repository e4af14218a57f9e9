import { closeSync, constants, fstatSync, openSync, writeSync } from "node:fs"
import { isMainThread } from "node:worker_threads"

/** The most that one write puts into a pipe without mixing with another writer's bytes. */
export const PIPE_BUF = process.platform === "linux" ? 4096 : 512

/**
 * For stat calls that may meet a pipe. An inode number can exceed a double, and after a plain stat
 * of a pipe, Node 20 to 24 resolve the symbolic links of the thread's next import wrongly.
 */
export const EXACT = { bigint: true } as const

/** A reader that keeps up empties a pipe within the first; a stalled one costs 40 tries a second. */
const FIRST_NAP_MS = 0.05
const LONGEST_NAP_MS = 25

const neverNotified = new Int32Array(new SharedArrayBuffer(4))

/** Blocks the thread. Unlike a blocking system call, this lets the process end. */
export function sleepSync(milliseconds: number): void {
  Atomics.wait(neverNotified, 0, 0, milliseconds)
}

export function hasCode(error: unknown, code: string): boolean {
  return (error as NodeJS.ErrnoException | undefined)?.code === code
}

/** Writes some of the bytes and says how many. Waits for room while `keepWaiting` allows. */
export function writeSome(
  fd: number,
  bytes: Uint8Array,
  start: number,
  end: number,
  keepWaiting: () => boolean,
): number {
  for (let delay = FIRST_NAP_MS; ; delay = Math.min(2 * delay, LONGEST_NAP_MS)) {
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
 * Standard output or error, on which a full pipe fails a write instead of blocking it: a thread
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

/** A descriptor with flags of its own, which no child process can reset. A socket gives none. */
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

/** Node has no fcntl, but sets O_NONBLOCK on what it makes a stream of, and never closes 1 or 2. */
export function stopBlocking(fd: 1 | 2): void {
  if (isMainThread) {
    // A child process may have cleared the flag since the stream was made.
    const stream = (fd === 1 ? process.stdout : process.stderr) as StreamWithHandle
    stream._handle?.setBlocking?.(false)
    return
  }
  const { Socket } = process.getBuiltinModule("node:net")
  try {
    new Socket({ fd, readable: false, writable: true }).destroy()
  } catch {
    // A datagram socket makes no stream. It can be written to all the same.
  }
}
