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
export function nap(milliseconds: number): void {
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
    nap(delay)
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
  const kind = fstatSync(fd, EXACT)
  const isPipe = kind.isFIFO() || kind.isSocket()
  const own = kind.isFIFO() ? reopenWithoutBlocking(fd) : undefined
  if (own !== undefined) return { fd: own, isPipe, close: () => closeSync(own) }
  if (isPipe && process.platform !== "win32") stopBlocking(fd)
  return { fd, isPipe, close() {} }
}

/** A descriptor with flags of its own, which no child process that inherits `fd` can reset. */
function reopenWithoutBlocking(fd: number): number | undefined {
  if (process.platform !== "linux") return undefined
  try {
    return openSync(`/proc/self/fd/${fd}`, constants.O_WRONLY | constants.O_NONBLOCK)
  } catch {
    return undefined
  }
}

/** Node has no fcntl, but sets O_NONBLOCK on what it makes a stream of, and never closes 1 or 2. */
function stopBlocking(fd: 1 | 2): void {
  if (isMainThread) {
    void (fd === 1 ? process.stdout : process.stderr)
    return
  }
  const { Socket } = process.getBuiltinModule("node:net")
  try {
    new Socket({ fd, readable: false, writable: true }).destroy()
  } catch {
    // A datagram socket makes no stream. It can be written to all the same.
  }
}
