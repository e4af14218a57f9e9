import { isShareable } from "@log-shout/actor-core"
import type { Threshold } from "../record/levels.ts"
import { REDACTED } from "../record/marks.ts"
import type { Serializers } from "../record/policy.ts"
import type { RedactRule } from "../record/redaction.ts"

/** The long form of a child logger's `redact`, as in pino. */
export interface RedactOptions {
  /** Bare keys and dotted paths, as in the configuration's `redact`. */
  readonly paths: readonly string[]
  /**
   * What to write in place of a hidden value, or a function of the value and of the keys that lead
   * to it. Default `"[Redacted]"`.
   */
  readonly censor?: string | ((value: never, path: string[]) => unknown) | undefined
  /** Whether to leave the key out altogether. Default false. */
  readonly remove?: boolean | undefined
}

/** What a child logger may have of its own, besides fields. Its own children inherit all of it. */
export interface ChildOptions {
  /** Its level. Without one, it follows its parent's. */
  readonly level?: Threshold | (string & {}) | undefined
  /** Functions that replace the values of the fields they are named after, on top of the parent's. */
  readonly serializers?: Serializers | undefined
  /** What to hide, on top of what the configuration and the parent hide. */
  readonly redact?: readonly string[] | RedactOptions | undefined
  /** Text that starts each message, after the parent's prefix. */
  readonly msgPrefix?: string | undefined
}

/** The rule for a child's `redact` option. Throws a `TypeError` if the option is malformed. */
export function readRedact(redact: NonNullable<ChildOptions["redact"]>): RedactRule {
  const options = (Array.isArray(redact) ? { paths: redact } : redact) as RedactOptions
  const { paths, censor = REDACTED, remove } = options
  if (!Array.isArray(paths) || paths.some((path) => typeof path !== "string" || path === "")) {
    throw new TypeError(
      'The redact option of child() needs a list of keys or paths, as in ["password"] or { paths: ["req.headers.cookie"] }.',
    )
  }
  // In pino, a censor that is given as undefined removes the key.
  const hasNoCensor = "censor" in options && options.censor === undefined
  return { paths: [...paths], censor, remove: remove === true || hasNoCensor }
}

/** A rule as another thread can be given it. A censor that cannot go along becomes the usual mark. */
export function carryRule(rule: RedactRule): RedactRule {
  const { censor } = rule
  const canGo = typeof censor === "string" || (typeof censor === "function" && isShareable(censor))
  return canGo ? rule : { ...rule, censor: REDACTED }
}

export function readPrefix(prefix: unknown): string {
  if (typeof prefix === "string") return prefix
  throw new TypeError(`The msgPrefix option of child() is ${typeof prefix}. Give a string.`)
}

interface PinoOptions {
  readonly customProps?: unknown
  readonly customLevels?: unknown
  readonly formatters?: unknown
  readonly mixin?: unknown
  readonly hooks?: unknown
}

/**
 * Deals with the options of pino that do nothing here. pino-http hands `child` all of its own
 * options, so any other unknown option is ignored without a warning.
 */
export function checkPinoOptions(options: object): void {
  const { customProps, customLevels, formatters, mixin, hooks } = options as PinoOptions
  if (customProps) {
    throw new TypeError(
      "pino-http's customProps option needs pino's internals, and would end the process at the first response. Call addContext(fields) in a middleware instead, inside requestLogger() or withContext().",
    )
  }
  if (customLevels) warnOnce("customLevels", "Use the six standard levels, and add a field")
  if (formatters) warnOnce("formatters", "Set a handler's format, such as ecs, gcp, aws or datadog")
  if (mixin) warnOnce("mixin", "Use withContext() and addContext(), or the configuration's fields")
  if (hooks) warnOnce("hooks", "Use serializers, redact or a custom handler")
}

const warned = new Set<string>()

function warnOnce(option: string, remedy: string): void {
  if (warned.has(option)) return
  warned.add(option)
  process.emitWarning(`log-shout ignores pino's ${option} option. ${remedy} instead.`, {
    code: "LOG_SHOUT_PINO_OPTION",
  })
}
