import { notice } from "../io/notice.ts"
import type { Plan } from "../runtime/plan.ts"
import { configError, type Finding, type Origin } from "./finding.ts"
import type { ConfigSource } from "./input.ts"
import { resolvePlan } from "./resolve.ts"
import { withoutExtensions } from "./schema/extensions.ts"
import { normalize } from "./schema/normalize.ts"
import { checkReferences } from "./schema/references.ts"
import { validate } from "./schema/validate.ts"
import { decodeText } from "./source/decode.ts"
import { findConfigFile } from "./source/find.ts"
import { treeFromObject } from "./source/from-object.ts"
import { treeFromYaml } from "./source/from-yaml.ts"
import { expandVariables } from "./source/variables.ts"
import { suspectLoggers, suspectPatterns } from "./suspect-names.ts"
import { isSection } from "./tree.ts"

export interface LoadedConfig {
  readonly plan: Plan
  /** Lets a later problem, such as a file that cannot be opened, be reported with its line. */
  readonly origin: Origin
  /** Remarks that only `log-shout check` shows. */
  readonly notes: readonly string[]
}

/** The warnings that this thread has printed. */
const printed = new Set<string>()

function noticeOnce(warning: string): void {
  if (!printed.has(warning)) notice(warning)
  printed.add(warning)
}

/**
 * Reads, checks and resolves a configuration. Throws one `ConfigError` that lists every problem.
 * `warn` gets what does not make the configuration invalid, such as a bad `OTEL_*` variable.
 */
export function loadConfig(source: ConfigSource = {}, warn = noticeOnce): LoadedConfig {
  const readFindings: Finding[] = []
  const notes: string[] = []
  const origin = read(source, readFindings)
  const tree = origin.tree && expandVariables(withoutExtensions(origin.tree, notes), readFindings)
  if (!tree) throw configError(origin, readFindings)

  const data = normalize(tree)
  const findings: Finding[] = []
  const warnings = new Set<string>()
  const settings = validate(data, findings)
  checkReferences(data, findings)
  const plan = settings && resolvePlan(settings, { file: origin.file, findings, warnings })
  if (!plan || readFindings.length + findings.length > 0) {
    throw configError(origin, [...readFindings, ...withoutConsequences(findings, readFindings)])
  }
  const names = plan.loggers.map(({ name }) => name)
  for (const warning of [...warnings, ...suspectPatterns(plan.redact), ...suspectLoggers(names)]) {
    warn(warning)
  }
  return { plan, origin, notes }
}

/** A value that could not be read, such as an unset variable, is not also reported as invalid. */
function withoutConsequences(findings: Finding[], readFindings: Finding[]): Finding[] {
  const unread = new Set(readFindings.map(({ path }) => path.join("\0")))
  return findings.filter(({ path }) => {
    // A single value that stands for a list is checked as that list's first item.
    const isUnreadList = path.at(-1) === 0 && unread.has(path.slice(0, -1).join("\0"))
    return !isUnreadList && !unread.has(path.join("\0"))
  })
}

function read(source: ConfigSource, findings: Finding[]): Origin {
  if (!isSource(source)) {
    const message = "Pass { path } for a file, { config } for an object, or nothing."
    throw configError({}, [{ path: [], message }])
  }
  const file = source.config === undefined ? findConfigFile(source.path) : undefined
  if (!file) return { tree: treeFromObject(source.config, findings) }
  return { file: file.path, tree: treeFromYaml(decodeText(file.bytes), findings) }
}

/** Refuses settings that lack `{ config }` around them, which would otherwise be ignored. */
function isSource(source: unknown): boolean {
  if (!isSection(source) || source instanceof URL) return false
  const { path, config, ...others } = source
  if (Object.keys(others).length > 0) return false
  return path === undefined || (config === undefined && (typeof path === "string" || isUrl(path)))
}

function isUrl(value: unknown): boolean {
  return isSection(value) && value.protocol === "file:"
}
