import type { HandlerSpec } from "../handlers/spec.ts"
import type { Threshold } from "../record/levels.ts"
import type { RecordPolicy } from "../record/policy.ts"

/** Where one logger's records go, and from which level. */
export interface Rule {
  readonly level: Threshold
  readonly handlers: readonly string[]
}

/** A checked configuration with every default filled in. It is plain JSON. */
export interface Plan extends RecordPolicy {
  readonly defaults: Rule
  /** The configured loggers, each with what it inherits filled in. */
  readonly loggers: ReadonlyArray<Rule & { readonly name: string }>
  /** The handlers that some rule names. */
  readonly handlers: readonly HandlerSpec[]
  readonly flushOnSignals: boolean
  /** Milliseconds without progress after which a drain gives up on a handler. */
  readonly shutdownTimeout: number
}

/** The names that a logger inherits from, nearest first: `a.b::c` gives itself, `a.b` and `a`. */
export function lineage(name: string): string[] {
  const ancestors = [...name.matchAll(/\.|::/g)].map((separator) => name.slice(0, separator.index))
  return [name, ...ancestors.reverse()]
}

/** The rule of the nearest configured logger, or the defaults. */
export function ruleFor(plan: Pick<Plan, "loggers" | "defaults">, name: string): Rule {
  for (const candidate of lineage(name)) {
    const rule = plan.loggers.find((logger) => logger.name === candidate)
    if (rule) return rule
  }
  return plan.defaults
}
