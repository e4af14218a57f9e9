import { spawn } from "@log-shout/actor-core"
import { sleepSync } from "../../handlers/clock.ts"
import { describe } from "../handler-error.ts"
import type { ControlBlock } from "../shared/control-block.ts"
import type { HandlerMetrics } from "../shared/handler-metrics.ts"
import { backOff, LONGEST_REMOTE_MS } from "./backoff.ts"

/** A supervisor that has not reacted to a crash within this time is taken to be blocked. */
const SUPERVISOR_MS = 250

interface Thread {
  /** The thread's own arguments, with which a replacement is started. */
  readonly args: { readonly body?: (self: never, args: never) => unknown }
  readonly control: ControlBlock
  readonly metrics: HandlerMetrics
  readonly isReplaced: () => boolean
}

/**
 * Runs a handler made of users' code. If that throws, leaves an error uncaught or calls
 * `process.exit`, the cause is recorded, the phase becomes `crashed`, and the thread ends.
 */
export async function guardUserCode(thread: Thread, run: () => Promise<void>): Promise<void> {
  const { control, metrics, isReplaced } = thread
  const failures = metrics.consecutiveFailures
  if (failures > 0) await backOff(control, failures, LONGEST_REMOTE_MS)

  const crash = (cause: unknown): void => {
    if (control.phase !== "running" || isReplaced()) return
    metrics.failed(describe(cause) + placeOf(cause))
    if (control.crash()) restartIfSupervisorIsBlocked(thread)
  }
  const onExit = (code: number) => crash(`it called process.exit(${code})`)
  process.prependListener("exit", onExit)
  await Promise.race([strayError(), run()]).catch(crash)
  process.off("exit", onExit)
}

/**
 * The supervisor shares its thread with the application, which may be blocked for any length of
 * time. The crashed thread then starts the replacement itself. It has to outlive that child, so it
 * sleeps meanwhile, which also keeps the crashed code from running.
 */
function restartIfSupervisorIsBlocked({ args: { body, ...args }, control, metrics }: Thread): void {
  while (body) {
    control.waitWhile("crashed", SUPERVISOR_MS)
    if (!control.requestThread()) return
    metrics.restarted()
    const child = spawn(body as () => unknown, { args: [args] as never, daemon: true })
    child.join().catch(() => {})
    while (child.status === "running") sleepSync(50)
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
