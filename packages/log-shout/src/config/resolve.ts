// This file imports neither Effect nor yaml, so that a program without a configuration file can
// get its plan without evaluating them.
import type { ValuesOf } from "../handlers/option.ts"
import { type CheckedHandler, type HandlerSpec, resolveHandler } from "../handlers/spec.ts"
import { defaultPolicy } from "../record/policy.ts"
import { lineage, type Plan, type Rule } from "../runtime/plan.ts"
import type { Finding } from "./finding.ts"
import { builtInHandlers, handlerName } from "./names.ts"
import type { settings } from "./schema/settings.ts"

/** A configuration with its keys checked, and without the keys that the user left out. */
export type CheckedSettings = Omit<ValuesOf<typeof settings>, "extraHandlers"> & {
  readonly extraHandlers?: Readonly<Record<string, CheckedHandler>>
}

interface Context {
  /** The absolute path of the configuration file, if there is one. */
  readonly file: string | undefined
  readonly findings: Finding[]
  /** Gets what the user should know although the configuration is valid. */
  readonly warnings: Set<string>
}

/** The plan of a program that has no configuration. */
export function defaultPlan(): Plan {
  return resolvePlan({}, { file: undefined, findings: [], warnings: new Set() })
}

/** Fills in the defaults and what loggers inherit. Unused and switched-off handlers are left out. */
export function resolvePlan(settings: CheckedSettings, context: Context): Plan {
  const { defaults, loggers } = resolveRules(settings)
  const used = new Set([defaults, ...loggers].flatMap((rule) => rule.handlers))
  const handlers = resolveHandlers(settings, used, context)
  const active = new Set(handlers.map(({ name }) => name))
  const activeIn = (rule: Rule) => rule.handlers.filter((name) => active.has(name))
  return {
    defaults: { ...defaults, handlers: activeIn(defaults) },
    loggers: loggers.map((logger) => ({ ...logger, handlers: activeIn(logger) })),
    handlers,
    redact: settings.redact?.map((key) => key.trim()) ?? [],
    limits: { ...defaultPolicy.limits, ...settings.limits },
    fields: settings.fields,
    traceContext: settings.traceContext,
    flushOnSignals: settings.flushOnSignals ?? false,
    shutdownTimeout: settings.shutdownTimeout ?? 5000,
  }
}

function resolveRules(settings: CheckedSettings): Pick<Plan, "defaults" | "loggers"> {
  const distinct = (names: readonly string[]) => [...new Set(names.map(handlerName))]
  const defaults: Rule = {
    level: settings.defaultLevel ?? "info",
    handlers: distinct(settings.defaultHandlers ?? ["stdout"]),
  }
  const configured = new Map(Object.entries(settings.loggers ?? {}))
  const loggers = [...configured.keys()].map((name) => {
    const nearestFirst = lineage(name).map((ancestor) => configured.get(ancestor))
    const handlers = nearestFirst.find((logger) => logger?.handlers)?.handlers
    return {
      name,
      level: nearestFirst.find((logger) => logger?.level)?.level ?? defaults.level,
      handlers: handlers ? distinct(handlers) : defaults.handlers,
    }
  })
  return { defaults, loggers }
}

function resolveHandlers(
  { inline, extraHandlers = {}, defaultFormat: format = "text" }: CheckedSettings,
  used: ReadonlySet<string>,
  { file, findings, warnings }: Context,
): HandlerSpec[] {
  const builtIn = builtInHandlers.map(
    (type) => [type, inline === undefined ? { type } : { type, inline }] as const,
  )
  return [...builtIn, ...Object.entries(extraHandlers)].flatMap(([name, handler]) => {
    if (!used.has(name)) return []
    const report = (key: string, message: string) =>
      findings.push({ path: ["extraHandlers", name, key], message })
    const warn = (message: string) => warnings.add(message)
    return resolveHandler(handler, { name, format }, { file, report, warn }) ?? []
  })
}
