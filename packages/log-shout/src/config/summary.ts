import { typeOf } from "../handlers/spec.ts"
import type { Plan, Rule } from "../runtime/plan.ts"
import { printable } from "./error.ts"

/** Shows a person which logger goes where at which level. It shows no header and no password. */
export function summarize(plan: Plan): string {
  const row = (name: string, { level, handlers }: Rule): string[] => [
    name,
    level,
    handlers.join(", ") || "(none)",
  ]
  const loggers = table([
    ["LOGGER", "LEVEL", "HANDLERS"],
    ...plan.loggers.map((logger) => row(logger.name, logger)),
    row("(any other)", plan.defaults),
  ])
  const handlers = table([
    ["HANDLER", "TYPE", "FORMAT", "LEVEL", "DESTINATION"],
    ...plan.handlers.map((handler) => [
      handler.name,
      handler.type,
      handler.type === "otlp" ? "-" : handler.format,
      handler.level === "trace" ? "all" : handler.level,
      typeOf(handler).describe(handler),
    ]),
  ])
  const fields = Object.keys(plan.fields ?? {})
  const others = [
    plan.redact.length > 0 && `Redacted: ${plan.redact.join(", ")}`,
    // Only the names are shown, because a value may come from a variable that holds a secret.
    fields.length > 0 && `Fields: ${fields.join(", ")}`,
    plan.traceContext === false && "Trace context: off",
  ].flatMap((line) => (line ? printable(line) : []))
  return [loggers, handlers, others.join("\n")].join("\n\n").trimEnd()
}

function table(rows: readonly string[][]): string {
  const cells = rows.map((row) => row.map(printable))
  const widths = (cells[0] ?? []).map((_, column) =>
    cells.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0),
  )
  const line = (row: string[]): string =>
    row.map((cell, column) => cell.padEnd(Math.min(widths[column] ?? 0, 60))).join("  ")
  return cells.map((row) => line(row).trimEnd()).join("\n")
}
