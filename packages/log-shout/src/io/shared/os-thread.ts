// Node reports the death of a thread only to its parent's event loop. On Linux, /proc tells any
// thread at any time, also one that is blocked in a log call.
import { readlinkSync, statSync } from "node:fs"
import { basename } from "node:path"

/** The system's id of the calling thread, or 0 if it is not available. */
export function currentThreadId(): number {
  try {
    return Number(basename(readlinkSync("/proc/thread-self")))
  } catch {
    return 0
  }
}

/** Whether this process has a thread with that id, or `undefined` if the system cannot tell. */
export function threadExists(id: number): boolean | undefined {
  if (id === 0) return undefined
  try {
    if (statSync(`/proc/self/task/${id}`, { throwIfNoEntry: false })) return true
    // This throws if /proc itself has gone, as it has after a chroot.
    statSync("/proc/self/task")
    return false
  } catch {
    return undefined
  }
}
