import type { Plan } from "../runtime/plan.ts"
import { configError, type Finding, type Origin } from "./finding.ts"
import type { ConfigSource } from "./input.ts"
import { resolvePlan } from "./resolve.ts"
import { tidy, withoutExtensions } from "./schema/normalize.ts"
import { checkReferences } from "./schema/references.ts"
import { isSection, validate } from "./schema/validate.ts"
import { decodeText } from "./source/decode.ts"
import { findConfigFile } from "./source/find.ts"
import { treeFromObject } from "./source/from-object.ts"
import { treeFromYaml } from "./source/from-yaml.ts"
import { expandVariables } from "./source/variables.ts"

export interface LoadedConfig {
  readonly plan: Plan
  /** For placing a problem that only shows later, such as a file that cannot be opened. */
  readonly origin: Origin
}

/** Reads, checks and resolves a configuration. Throws one `ConfigError` with every problem. */
export function loadConfig(source: ConfigSource = {}): LoadedConfig {
  const findings: Finding[] = []
  const origin = read(source, findings)
  const tree = origin.tree && expandVariables(withoutExtensions(origin.tree), findings)
  if (!tree) throw configError(origin, findings)

  const data = tidy(tree)
  const ofMeaning: Finding[] = []
  const settings = validate(data, ofMeaning)
  checkReferences(data, ofMeaning)
  const plan = settings && resolvePlan({ settings, file: origin.file, findings: ofMeaning })
  if (plan && findings.length + ofMeaning.length === 0) return { plan, origin }

  // A value that could not be read, such as an unset variable, is not blamed again for its meaning.
  const unread = new Set(findings.map(({ path }) => path.join("\0")))
  const isNews = ({ path }: Finding): boolean =>
    !unread.has(path.join("\0")) && !(path.at(-1) === 0 && unread.has(path.slice(0, -1).join("\0")))
  throw configError(origin, [...findings, ...ofMeaning.filter(isNews)])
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

/** Settings passed without `{ config }` around them must not be taken for no settings at all. */
function isSource(source: unknown): boolean {
  if (!isSection(source) || source instanceof URL) return false
  const { path, config, ...others } = source
  if (Object.keys(others).length > 0) return false
  return path === undefined || (config === undefined && (typeof path === "string" || isUrl(path)))
}

function isUrl(value: unknown): boolean {
  return isSection(value) && value.protocol === "file:"
}
