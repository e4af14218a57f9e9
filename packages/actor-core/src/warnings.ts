// Process warnings, for mistakes and failures that must not go unnoticed and must not throw.

/** The `code` of each warning that this package emits. */
export type WarningCode = "ACTOR_EXIT_HOOK" | "ACTOR_THREAD_STUCK" | "ACTOR_UNKNOWN_OPTION"

/** Limits the output, and the memory, when a program passes data in the place of options. */
const MAX_WARNINGS = 100
const warned = new Set<string>()

export function warn(code: WarningCode, message: string, detail?: string): void {
  process.emitWarning(message, { type: "ActorWarning", code, ...(detail && { detail }) })
}

/** Like {@link warn}, but each thread emits the same message only once. */
export function warnOnce(code: WarningCode, message: string): void {
  if (warned.has(message) || warned.size >= MAX_WARNINGS) return
  warned.add(message)
  warn(code, message)
}

/**
 * Makes a function that warns once about each option that is not among `names`. It never throws,
 * and it accepts `undefined`.
 *
 * @param what How the warning names the function that got the option, such as `pool.run()`.
 */
export function knownOptions(what: string, names: readonly string[]): (options: unknown) => void {
  /** The known names, and the unknown ones that have had their warning. */
  const seen = new Set(names)
  return (options) => {
    if (typeof options !== "object" || Array.isArray(options)) return
    for (const key in options) {
      if (seen.has(key) || !Object.hasOwn(options, key) || warned.size >= MAX_WARNINGS) continue
      seen.add(key)
      const message = `${what} has no option "${key}", and ignores it. ${adviceFor(key, names)}`
      warnOnce("ACTOR_UNKNOWN_OPTION", message)
    }
  }
}

function adviceFor(key: string, names: readonly string[]): string {
  if (key === "transfer" || key === "transferList") {
    return names.includes("move")
      ? "Pass { move: true } to transfer buffers without copying them."
      : "To transfer buffers without copying them, send them with { move: true }."
  }
  const distances = names.map((name) => editDistance(key.toLowerCase(), name.toLowerCase()))
  const least = Math.min(...distances)
  const nearest = names[distances.indexOf(least)]
  if (least <= Math.max(2, key.length / 3)) return `Did you mean "${nearest}"?`
  return `The nearest is "${nearest}". Its options are: ${names.join(", ")}.`
}

/** The Levenshtein distance: how many letters must be added, removed or replaced. */
function editDistance(from: string, to: string): number {
  let previous = Array.from({ length: to.length + 1 }, (_, column) => column)
  for (let row = 0; row < from.length; row++) {
    const current = [row + 1]
    for (let column = 0; column < to.length; column++) {
      const replace = (previous[column] as number) + (from[row] === to[column] ? 0 : 1)
      const addOrRemove = Math.min(previous[column + 1] as number, current[column] as number) + 1
      current.push(Math.min(replace, addOrRemove))
    }
    previous = current
  }
  return previous[to.length] as number
}
