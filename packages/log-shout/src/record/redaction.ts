/** The keys and array indexes that lead from a record's top to a value. */
export type Path = readonly (string | number)[]

const ANY_KEY = "*"

/** One step of a pattern: `["a.b"]`, `[0]` or a plain key. */
const step = /\[(["'])(.*?)\1\]|[^.[\]]+/g

/** Decides which values a `redact` list masks. Letter case never matters. */
export class Redaction {
  /** Masked wherever they stand. A dotted pattern is here too, for a flat key spelt like it. */
  readonly #keys = new Set<string>()
  readonly #paths: string[][] = []
  /** One bit for each length, modulo 32, that a masked key can have. Most keys end here. */
  #lengths = 0

  constructor(patterns: readonly string[]) {
    for (const pattern of patterns.map((text) => text.toLowerCase())) {
      const steps = Array.from(pattern.matchAll(step), (match) => match[2] ?? match[0])
      const last = steps.at(-1) ?? pattern
      this.#keys.add(pattern)
      if (steps.length > 1 || last === ANY_KEY) this.#paths.push(steps)
      else this.#keys.add(last)
      this.#lengths |= last === ANY_KEY ? -1 : (1 << last.length) | (1 << pattern.length)
    }
  }

  /** Whether to mask the value that the first `length` steps of `path` lead to. */
  masks(path: Path, length: number): boolean {
    const key = String(path[length - 1])
    if ((this.#lengths & (1 << key.length)) === 0) return false
    if (typeof path[length - 1] === "string" && this.#keys.has(key.toLowerCase())) return true
    return this.#paths.some((steps) => matches(steps, steps.length, path, length))
  }
}

/** Compares from the last step backwards. A pattern may leave out the index of an array. */
function matches(steps: readonly string[], count: number, path: Path, length: number): boolean {
  if (length === 0) return count === 0
  const wanted = steps[count - 1]
  const actual = path[length - 1]
  const isSame = wanted === ANY_KEY || wanted === String(actual).toLowerCase()
  if (count > 0 && isSame && matches(steps, count - 1, path, length - 1)) return true
  return typeof actual === "number" && matches(steps, count, path, length - 1)
}

const compiled = new WeakMap<readonly string[], Redaction>()

/** The compiled form of a list, or nothing if the list is empty. */
export function redactionOf(patterns: readonly string[]): Redaction | undefined {
  if (patterns.length === 0) return undefined
  if (!compiled.has(patterns)) compiled.set(patterns, new Redaction(patterns))
  return compiled.get(patterns)
}
