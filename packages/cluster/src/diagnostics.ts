import * as Cause from "effect/Cause"
import * as Logger from "effect/Logger"
import * as References from "effect/References"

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

/** An Effect logger that passes Effect Cluster's own diagnostics to `report`. */
export function effectLogger(report: Report): Logger.Logger<unknown, void> {
  return Logger.make(({ logLevel, message, cause, fiber }) => {
    const fields: Record<string, unknown> = { ...fiber.getRef(References.CurrentLogAnnotations) }
    if (cause.reasons.length > 0) fields.err = Cause.squash(cause)
    report(LEVELS[logLevel] ?? "info", [message].flat().join(" "), fields)
  })
}
