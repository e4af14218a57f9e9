import { Composer, type CST, type Document, LineCounter, Parser, type YAMLError } from "yaml"
import type { Finding } from "../finding.ts"
import { tooDeep } from "../limits.ts"
import type { Position } from "../tree.ts"

export interface ParsedYaml {
  readonly documents: readonly Document.Parsed[]
  readonly positionAt: (offset: number) => Position
}

/** Parses YAML. If the syntax is broken, it adds findings and returns undefined. */
export function parseYaml(content: string, findings: Finding[]): ParsedYaml | undefined {
  const lines = new LineCounter()
  const positionAt = (offset: number): Position => {
    const { line, col } = lines.linePos(offset)
    return { line, column: col }
  }
  const composer = new Composer({
    // This keeps the level `off` a word, and not `false`, even under a `%YAML 1.1` line.
    schema: "core",
    resolveKnownTags: false,
    // The library's own check takes quadratic time.
    uniqueKeys: false,
  })
  const tokens = untilFirstError(new Parser(lines.addNewLine).parse(content))
  const documents = [...composer.compose(tokens, true, content.length)]

  const mistakes = errorsToReport(documents)
  if (mistakes.length === 0) return { documents, positionAt }
  // The parser may stumble on any later line, so the fence is looked for in the whole file.
  const fence = /^[^\S\n]*(```|~~~)/m.exec(content)
  if (fence) {
    const message = "This line is a Markdown fence, which is not valid YAML. Remove it."
    findings.push({ path: [], at: positionAt(fence.index), message })
    return undefined
  }
  const linesSeen = new Set<number>()
  for (const mistake of mistakes) {
    const at = positionAt(mistake.pos[0])
    if (linesSeen.has(at.line)) continue
    linesSeen.add(at.line)
    const line = content.slice(lines.lineStarts[at.line - 1], lines.lineStarts[at.line])
    findings.push({ path: [], at, message: explain(mistake, line) })
  }
  return undefined
}

/** Once the parser has lost its place, it calls every further token an error. */
function* untilFirstError(tokens: Iterable<CST.Token>): Generator<CST.Token> {
  for (const token of tokens) {
    yield token
    if (token.type === "error") return
  }
}

/** Tabs make the lines around them look wrong too, so they are reported alone. */
function errorsToReport(documents: readonly Document.Parsed[]): YAMLError[] {
  const mistakes = documents.flatMap(({ errors, warnings }) => [...errors, ...warnings])
  const tabs = mistakes.filter(({ code }) => code === "TAB_AS_INDENT")
  return tabs.length > 0 ? tabs : mistakes
}

/** Causes of a syntax error that are hard to see, each with a pattern for the line and a hint. */
const commonCauses: ReadonlyArray<readonly [RegExp, string]> = [
  [/(?! )\p{Zs}/u, "The line holds a special space, as web pages do. Type plain spaces."],
  [/[[{].*\$\{/, "Inside [ ] or { }, put a variable in quotes."],
  [/^\s*[\w.]+[:=]\S/, "Write key: value, with a colon and a space."],
]

function explain({ code, message }: YAMLError, line: string): string {
  if (code === "TAB_AS_INDENT") return "YAML does not allow tabs as indentation. Use spaces."
  if (code === "RESOURCE_EXHAUSTION") return tooDeep
  if (code === "BAD_DQ_ESCAPE") return `${message}. Put text with backslashes in single quotes.`
  const hint = commonCauses.find(([pattern]) => pattern.test(line.slice(0, 200)))?.[1]
  return `This is not valid YAML: ${message.slice(0, 200)}. ${hint ?? ""}`.trimEnd()
}
