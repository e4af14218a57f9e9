import { ConfigError, type ConfigProblem } from "./error.ts"
import { configLimits } from "./limits.ts"
import { nearestWord } from "./nearest.ts"
import { type KeyPath, type Position, positionOf, type Tree } from "./tree.ts"

/** A problem that a step of loading has found, before its line and column are looked up. */
export interface Finding {
  readonly path: KeyPath
  readonly message: string
  /** Points at the entry's key or at an exact position, instead of at the entry's value. */
  readonly at?: "key" | Position | undefined
  /** A word that is not valid here, and the words that are. */
  readonly typo?: { readonly word: string; readonly valid: readonly string[] }
}

/** Where a configuration came from, as far as loading got. */
export interface Origin {
  readonly file?: string | undefined
  readonly tree?: Tree | undefined
}

/** Makes the one error that lists these findings, in the order of the file. */
export function configError(
  { file, tree }: Origin,
  findings: readonly Finding[],
  options?: ErrorOptions,
): ConfigError {
  const inFile = file === undefined ? {} : { file }
  const placed = findings
    .map(({ at, ...finding }) => ({
      ...finding,
      position: typeof at === "object" ? at : tree && positionOf(tree, finding.path, at === "key"),
    }))
    .sort((a, b) => compare(a.position, b.position))

  const problems = placed.slice(0, configLimits.problems).map((finding): ConfigProblem => {
    const { position, path, message, typo } = finding
    const suggestion = typo && nearestWord(typo.word, typo.valid)
    return { ...inFile, ...position, key: dotted(path), message, ...(suggestion && { suggestion }) }
  })
  const unlisted = placed.length - problems.length
  if (unlisted > 0) problems.push({ ...inFile, key: "", message: `And ${unlisted} more.` })
  return new ConfigError(problems, options)
}

/** Quotes a user's text for a message, cut short if it is long. */
export function quote(text: string): string {
  return `"${shorten(text)}"`
}

/** Joins words as a sentence would: `a, b or c`. */
export function oneOf(words: readonly string[]): string {
  return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} or ${words.at(-1)}`
}

function compare(a: Position | undefined, b: Position | undefined): number {
  return (a?.line ?? 0) - (b?.line ?? 0) || (a?.column ?? 0) - (b?.column ?? 0)
}

function dotted(path: KeyPath): string {
  const steps = path.map((step) => (typeof step === "number" ? `[${step}]` : `.${shorten(step)}`))
  return steps.join("").replace(/^\./, "")
}

function shorten(text: string): string {
  return text.length > 80 ? `${text.slice(0, 77)}...` : text
}
