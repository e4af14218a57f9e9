import { withoutColon } from "../names.ts"
import { nearestWord } from "../nearest.ts"
import type { Entry, Tree } from "../tree.ts"
import { settings } from "./settings.ts"

/**
 * A top-level key of any unknown name may hold a YAML anchor. These settings are newer than that
 * rule, so existing files may use their names that way. Every future top-level key belongs here.
 */
const newerSettings = ["fields", "inline", "traceContext"]

/**
 * Removes the top-level keys that are not settings: `$schema`, `x-*`, and keys that hold an anchor.
 * `notes` gets a sentence for each removed key that has the name of a setting.
 */
export function withoutExtensions(root: Tree, notes: string[]): Tree {
  if (root.kind !== "mapping") return root
  const entries = new Map<string, Entry>()
  for (const [written, entry] of root.entries) {
    const key = withoutColon(written)
    if (written === "$schema" || written.startsWith("x-")) continue
    if (!entry.setsAnchor || resemblesOlderSetting(key)) entries.set(written, entry)
    else if (newerSettings.includes(key)) {
      const remedy = `To make it one, move the anchor to a key such as x-${key} and refer to it.`
      notes.push(
        `The key ${key} on line ${entry.position?.line} holds an anchor, so it is not a setting. ${remedy}`,
      )
    }
  }
  return { ...root, entries }
}

/**
 * A misspelt setting must be reported even if it holds an anchor. The lengths are compared so that
 * `defaults`, a common name for an anchor, does not count as a misspelling.
 */
function resemblesOlderSetting(key: string): boolean {
  const older = Object.keys(settings).filter((name) => !newerSettings.includes(name))
  const nearest = nearestWord(key, older)
  return nearest !== undefined && Math.abs(nearest.length - key.length) <= 2
}
