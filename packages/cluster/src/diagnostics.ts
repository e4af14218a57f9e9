import * as Cause from "effect/Cause"
import * as Logger from "effect/Logger"
import * as References from "effect/References"
import { rootMessage } from "./errors.ts"

type Level = "info" | "warn" | "error"

/** Reports something that no caller is told, such as a lost database connection. */
export type Report = (level: Level, message: string, fields: Record<string, unknown>) => void

/** Reports to log-shout's logger `cluster` if log-shout is installed, and otherwise to stderr. */
export async function defaultReport(): Promise<Report> {
  const toStderr: Report = (level, message, fields) => {
    if (level !== "info") console.error(`@log-shout/cluster: ${message}`, fields)
  }
  try {
    const { getLogger } = await import("log-shout")
    return (level, message, fields) => {
      try {
        getLogger("cluster").log(level, fields, message)
      } catch {
        // The first getLogger throws if the logging configuration is bad. The node must carry on.
        toStderr(level, message, fields)
      }
    }
  } catch {
    return toStderr
  }
}

const LEVELS: Readonly<Record<string, Level>> = { Warn: "warn", Error: "error", Fatal: "error" }

const REPEAT_INTERVAL_MS = 5000

/**
 * An Effect logger that passes Effect Cluster's own diagnostics to `report`. An outage repeats one
 * message for every shard and every call, so repeats are counted, and reported now and then.
 */
export function effectLogger(report: Report): Logger.Logger<unknown, void> {
  const recent = new Map<string, { readonly reportedAt: number; repeats: number }>()
  return Logger.make(({ logLevel, message, cause, fiber }) => {
    const text = [message].flat().join(" ")
    const last = recent.get(text)
    if (last && performance.now() - last.reportedAt < REPEAT_INTERVAL_MS) return void last.repeats++
    if (recent.size > 100) recent.clear()
    recent.set(text, { reportedAt: performance.now(), repeats: 0 })

    const annotations = Object.entries(fiber.getRef(References.CurrentLogAnnotations))
    const fields: Record<string, unknown> = Object.fromEntries(
      annotations.map(([name, value]) => [name, String(value)]),
    )
    if (cause.reasons.length > 0) fields.reason = rootMessage(Cause.squash(cause))
    if (last?.repeats) fields.repeats = last.repeats
    report(LEVELS[logLevel] ?? "info", text, fields)
  })
}
