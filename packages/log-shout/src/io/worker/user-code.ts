import { describe } from "../handler-error.ts"
import type { ControlBlock } from "../shared/control-block.ts"
import type { HandlerMetrics } from "../shared/handler-metrics.ts"
import { backOff, LONGEST_REMOTE_MS } from "./backoff.ts"

/** Runs users' code, which may end the thread in any way, and sees that each crash is on record. */
export async function asSupervised(
  status: ControlBlock,
  accounts: HandlerMetrics,
  work: () => Promise<void>,
) {
  if (status.running.get() === 1) accounts.failed("it ran out of memory, or its thread was stopped")
  if (status.failures.get() > 0) {
    status.restarts.add()
    await backOff(status, LONGEST_REMOTE_MS)
  }

  const crashed = (cause: unknown) => {
    if (status.running.swap(1, 0)) accounts.failed(describe(cause) + placeOf(cause))
  }
  process.prependListener("exit", (code) => crashed(`it called process.exit(${code})`))

  accounts.resumeAnnouncement()
  status.running.set(1)
  try {
    await Promise.race([strayError(), work()])
    status.running.set(0)
  } catch (error) {
    crashed(error)
    throw error
  }
}

/** The innermost line of users' code in an error's stack. */
function placeOf(cause: unknown): string {
  try {
    const frames = String((cause as Error).stack).match(/(?<=^ +)at .*[/\\].*:\d+:\d+\)?$/gm) ?? []
    const frame = frames.find((text) => !/\bnode:|node_modules/.test(text))
    return frame ? `, ${frame}` : ""
  } catch {
    return ""
  }
}

/** Rejects with the first error that nothing catches, unless users' code listens for those itself. */
function strayError(): Promise<never> {
  return new Promise((_, reject) => {
    for (const event of ["uncaughtException", "unhandledRejection"]) {
      const withOurs = process.listenerCount(event) + 1
      process.on(event, (cause) => process.listenerCount(event) === withOurs && reject(cause))
    }
  })
}
