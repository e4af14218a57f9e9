import { type BigIntStats, closeSync, fstatSync, futimesSync, openSync, rmSync } from "node:fs"
import { now, sleepSync } from "../clock.ts"
import { EXACT, hasCode } from "../descriptor.ts"
import { isSameFile, statAt } from "./file-system.ts"

/** A lock is held for one write. One that is unchanged for this long was left by a killed process. */
const STALE_MS = 2000

/**
 * A lock file through which the processes that rotate one log take turns. Where that file cannot
 * be created, as on a full disk, the caller goes on without it: records matter more than an exact
 * file size.
 */
export class FileLock {
  readonly #path: string
  /** Kept open, so that the file system cannot give the inode number to another process's lock. */
  readonly #fd: number | undefined

  /** Blocks until the lock is acquired, and calls `onWait` again and again meanwhile. */
  constructor(path: string, onWait: () => void) {
    this.#path = path
    this.#fd = acquire(path, onWait)
  }

  /** Whether another process has broken the lock as stale, because this one was too slow. */
  get isLost(): boolean {
    return this.#fd !== undefined && !isSameFile(statAt(this.#path), fstatSync(this.#fd, EXACT))
  }

  /** Shows waiting processes that the holder is alive. Long work must call this as it goes. */
  refresh(): void {
    if (this.#fd !== undefined) futimesSync(this.#fd, new Date(), new Date())
  }

  /** Removes the lock file, unless it is another process's by now. */
  release(): void {
    if (this.#fd === undefined) return
    try {
      if (!this.isLost) rmSync(this.#path, { force: true })
    } finally {
      closeSync(this.#fd)
    }
  }
}

function acquire(path: string, onWait: () => void): number | undefined {
  let seen: BigIntStats | undefined
  // The lock's age is measured on our monotonic clock, because the wall clock may be set.
  let seenSince = 0
  for (;;) {
    try {
      return openSync(path, "wx")
    } catch (error) {
      if (!hasCode(error, "EEXIST")) return undefined
    }
    const lock = statAt(path)
    if (!lock || !isSameFile(seen, lock) || seen?.ctimeNs !== lock.ctimeNs) {
      seen = lock
      seenSince = now()
    }
    const age = now() - seenSince
    if (age > STALE_MS && !tryToRemove(path)) return undefined
    onWait()
    sleepSync(Math.min(0.1 + age / 4, 25))
  }
}

/** Another user's lock cannot be removed from a folder such as /tmp. */
function tryToRemove(path: string): boolean {
  try {
    rmSync(path, { force: true })
    return true
  } catch {
    return false
  }
}
