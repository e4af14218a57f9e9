// Test runners replace timers, `Date`, `performance` and `hrtime`. Nothing here depends on those,
// so timeouts still pass and waits still end while the application's clock is frozen.
import { MessageChannel } from "node:worker_threads"

const { uptime } = process

/** Milliseconds since the process started, on a monotonic clock that all threads share. */
export function now(): number {
  return uptime() * 1000
}

/** Keeps this thread alive until `work` has settled. A wait on shared memory does not do that. */
export async function keepAlive<T>(work: () => Promise<T>): Promise<T> {
  const { port1 } = new MessageChannel()
  port1.on("message", () => {})
  try {
    return await work()
  } finally {
    port1.close()
  }
}
