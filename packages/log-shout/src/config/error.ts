/** One thing that is wrong with a configuration. */
export interface ConfigProblem {
  /** The absolute path of the file. Absent when the configuration was given as an object. */
  readonly file?: string
  /** Counted from 1. Absent when the problem has no position in a file. */
  readonly line?: number
  /** Counted from 1. Absent when the problem has no position in a file. */
  readonly column?: number
  /** The dotted path of the key, such as `loggers.app.level`. Empty for the file as a whole. */
  readonly key: string
  /** What is wrong, and what to write instead. */
  readonly message: string
  /** The nearest valid word, when the problem looks like a typing mistake. */
  readonly suggestion?: string
}

/** A configuration that cannot be used. Its message lists every problem, one on each line. */
export class ConfigError extends Error {
  /** Lets `Effect.catchTag` select this error. */
  readonly _tag = "ConfigError"
  /** The code stays the same across versions, while the message may change. */
  readonly code = "ERR_LOG_SHOUT_CONFIG"
  /** The problems, in the order of the file. */
  declare readonly problems: readonly ConfigProblem[]

  constructor(problems: readonly ConfigProblem[], options?: ErrorOptions) {
    const count = problems.length === 1 ? "1 problem" : `${problems.length} problems`
    const lines = problems.map((problem) => `\n  ${describe(problem)}`)
    super(`The log-shout configuration has ${count}:${lines.join("")}`, options)
    // Not enumerable, or Node would print the list a second time under an uncaught error.
    Object.defineProperty(this, "problems", { value: problems })
  }

  static {
    // On the prototype, so that the stack trace, which is taken in `super`, has it too.
    this.prototype.name = "ConfigError"
  }
}

function describe({ file, line, column, key, message, suggestion }: ConfigProblem): string {
  const place = [file, line, column].filter((part) => part !== undefined).join(":")
  const hint = suggestion === undefined ? "" : ` Did you mean "${suggestion}"?`
  return printable([place, key, message + hint].filter((part) => part !== "").join(": "))
}

/** Escapes control characters, which a terminal would obey, and spaces that are hard to see. */
export function printable(text: string): string {
  return text.replace(/(?! )[\p{Cc}\p{Cf}\p{Z}]/gu, (character) => {
    const code = character.codePointAt(0) ?? 0
    return `\\u${code.toString(16).padStart(4, "0")}`
  })
}
