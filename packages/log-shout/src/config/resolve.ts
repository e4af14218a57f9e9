import { existsSync, fstatSync } from "node:fs"
import { homedir } from "node:os"
import { dirname, extname, isAbsolute, join, resolve, sep } from "node:path"
import { fileURLToPath, pathToFileURL } from "node:url"
import type { CustomSpec, FileSpec, HandlerSpec } from "../handlers/spec.ts"
import { defaultPolicy } from "../record/policy.ts"
import { lineage, type Plan, type Rule } from "../runtime/plan.ts"
import type { Finding } from "./finding.ts"
import { resolveOtlp } from "./otel.ts"
import { MB } from "./quantities.ts"
import { builtInHandlers, handlerName } from "./schema/references.ts"
import type { HandlerSettings, Settings } from "./schema/settings.ts"

interface Context {
  readonly settings: Settings
  /** The configuration file, if there is one. */
  readonly file: string | undefined
  readonly findings: Finding[]
}

/** Fills in every default and all that loggers inherit, and leaves out unused handlers. */
export function resolvePlan(context: Context): Plan {
  const { settings } = context
  const defaults: Rule = {
    level: settings.defaultLevel ?? "info",
    handlers: distinctHandlers(settings.defaultHandlers ?? ["stdout"]),
  }

  const configured = new Map(Object.entries(settings.loggers ?? {}))
  const loggers = [...configured.keys()].map((name) => {
    const line = lineage(name).map((ancestor) => configured.get(ancestor))
    const handlers = line.find((logger) => logger?.handlers)?.handlers
    return {
      name,
      level: line.find((logger) => logger?.level)?.level ?? defaults.level,
      handlers: handlers ? distinctHandlers(handlers) : defaults.handlers,
    }
  })

  const used = new Set([defaults, ...loggers].flatMap((rule) => rule.handlers))
  const handlers = [
    ...builtInHandlers.map((type) => [type, { type }] as const),
    ...Object.entries(settings.extraHandlers ?? {}),
  ]
  return {
    defaults,
    loggers,
    handlers: handlers
      .filter(([name]) => used.has(name))
      .map(([name, handler]) => resolveHandler(name, handler, context)),
    redact: settings.redact?.map((key) => key.trim()) ?? [],
    limits: { ...defaultPolicy.limits, ...settings.limits },
    flushOnSignals: settings.flushOnSignals ?? false,
    shutdownTimeout: settings.shutdownTimeout ?? 5000,
  }
}

function distinctHandlers(names: readonly string[]): string[] {
  return [...new Set(names.map(handlerName))]
}

function resolveHandler(name: string, handler: HandlerSettings, context: Context): HandlerSpec {
  const common = {
    name,
    format: handler.format ?? context.settings.defaultFormat ?? "text",
    level: handler.level ?? "trace",
    bufferSize: handler.bufferSize ?? MB,
    // A collector that is down for a while should not stop the application.
    overflow: handler.overflow ?? (handler.type === "otlp" ? "drop" : "block"),
    // A person at a terminal expects records to keep their order with `console.log`.
    sync: handler.sync ?? isTerminal(handler.type),
  } as const
  switch (handler.type) {
    case "stdout":
    case "stderr":
      return { ...common, type: handler.type }
    case "file":
      return { ...common, type: "file", ...resolveFile(handler) }
    case "memory":
      return { ...common, type: "memory", maxBytes: handler.maxBytes ?? MB }
    case "otlp":
      return { ...common, type: "otlp", ...resolveOtlp(name, handler, context.findings) }
    case "custom": {
      const module = resolveModule(handler.module, context.file)
      return { ...common, type: "custom", ...module, options: handler.options ?? {} }
    }
  }
}

function isTerminal(type: HandlerSettings["type"]): boolean {
  if (type !== "stdout" && type !== "stderr") return false
  const descriptor = type === "stdout" ? 1 : 2
  // After a plain fstat of a pipe, Node's next realpath stops short and an import can miss a
  // symbolic link. With bigint the result goes to another buffer than the one that realpath reads.
  const isDevice = fstatSync(descriptor, { bigint: true }).isCharacterDevice()
  // Loading node:tty takes milliseconds, which a pipe or a file need not pay.
  return isDevice && process.getBuiltinModule("node:tty").isatty(descriptor)
}

function resolveFile({
  path,
  rotate,
}: Extract<HandlerSettings, { type: "file" }>): Pick<FileSpec, "path" | "rotate"> {
  const rotates = rotate?.size !== undefined || rotate?.every !== undefined
  return {
    path: resolve(localPath(path)),
    ...(rotates && { rotate: { compress: false, ...rotate } }),
  }
}

/** Reads a file URL as its path, and `~/` as a shell does, which beats making a folder named `~`. */
function localPath(path: string): string {
  if (path.startsWith("file:")) return fileURLToPath(path)
  return /^~[/\\]/.test(path) ? join(homedir(), path.slice(2)) : path
}

function resolveModule(
  module: string,
  file: string | undefined,
): Pick<CustomSpec, "module" | "resolveFrom"> {
  const written = localPath(module)
  const path = resolve(file === undefined ? "." : dirname(file), written)
  // `sinks/db.js` could also be part of a package. It is a path if that file exists.
  const isPath =
    isAbsolute(written) || written.startsWith(".") || (extname(path) !== "" && existsSync(path))
  return {
    module: isPath ? pathToFileURL(path).href : module,
    resolveFrom: pathToFileURL(file ?? process.cwd() + sep).href,
  }
}
