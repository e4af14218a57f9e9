import { existsSync } from "node:fs"
import { fileURLToPath } from "node:url"
import type { HandlerSpec, RotationSpec } from "../handlers/spec.ts"
import type { Plan, Rule } from "../runtime/plan.ts"
import { printable } from "./error.ts"
import { formatSize } from "./quantities.ts"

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
      destinationOf(handler),
    ]),
  ])
  const redacted = plan.redact.length > 0 ? [printable(`Redacted: ${plan.redact.join(", ")}`)] : []
  return [loggers, handlers, ...redacted].join("\n\n")
}

function destinationOf(handler: HandlerSpec): string {
  switch (handler.type) {
    case "stdout":
      return "standard output"
    case "stderr":
      return "standard error"
    case "file":
      return handler.rotate ? `${handler.path} (${rotation(handler.rotate)})` : handler.path
    case "memory":
      return `the last ${formatSize(handler.maxBytes)}`
    case "otlp": {
      const { origin, pathname } = new URL(handler.url)
      return origin + pathname
    }
    case "custom":
      return handler.module.startsWith("file:")
        ? moduleFile(fileURLToPath(handler.module))
        : handler.module
  }
}

/** Not an error, since a build may still make the file, or a loader may find another in its place. */
function moduleFile(path: string): string {
  return existsSync(path) ? path : `${path} (NOT FOUND)`
}

function rotation({ size, every, keep, compress }: RotationSpec): string {
  const when = [size && `at ${formatSize(size)}`, every && `every ${every}`].filter(Boolean)
  return `rotated ${when.join(" and ")}, keeping ${keep ?? "all"}${compress ? ", compressed" : ""}`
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
