import { MessageChannel } from "node:worker_threads"

/**
 * Keeps this thread alive until `work` has settled, which a wait on shared memory does not do. It
 * uses a port, because a test runner may have replaced the timers.
 */
export async function keepAlive<T>(work: () => Promise<T>): Promise<T> {
  const { port1 } = new MessageChannel()
  port1.on("message", () => {})
  try {
    return await work()
  } finally {
    port1.close()
  }
}
