import { closeSync, openSync, rmSync, statSync } from "node:fs"
import { hasCode, sleepSync } from "../descriptor.ts"

/** A lock is held for one write. One that stands this long was left by a process that was killed. */
const STALE_MS = 2000

/**
 * Runs `action` while no other process or handler does so for the same lock file. Where that file
 * cannot be made, as on a full disk, it runs without: records matter more than an exact size.
 */
export function withFileLock(path: string, onWait: () => void, action: () => void): void {
  const locked = acquire(path, onWait)
  try {
    action()
  } finally {
    if (locked) rmSync(path, { force: true })
  }
}

function acquire(path: string, onWait: () => void): boolean {
  // Age is taken on our own monotonic clock, because the wall clock may be set at any time.
  let holder = { stamp: "", since: 0 }
  for (;;) {
    try {
      closeSync(openSync(path, "wx"))
      return true
    } catch (error) {
      if (!hasCode(error, "EEXIST")) return false
    }
    const lock = statSync(path, { throwIfNoEntry: false })
    const stamp = `${lock?.ino} ${lock?.ctimeMs}`
    if (stamp !== holder.stamp) holder = { stamp, since: performance.now() }
    const age = performance.now() - holder.since
    if (age > STALE_MS) rmSync(path, { force: true })
    onWait()
    sleepSync(Math.min(0.1 + age / 4, 25))
  }
}
