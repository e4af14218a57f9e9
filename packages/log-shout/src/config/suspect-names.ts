// A redaction pattern or a logger's name that matches nothing fails silently. Any text is a valid
// key or name, so the marks of a slip in typing or pasting get a warning and not an error.
import { quote } from "./finding.ts"

type Slip = readonly [sign: RegExp, advice: string]

const pastingSlips: readonly Slip[] = [
  [/[‘’“”„]/, "It holds typographic quotes. Remove them, or type plain ones."],
  [/[\u200b\u2060\u00ad\ufeff]/, "It holds an invisible character. Type it again."],
]

const patternSlips: readonly Slip[] = [
  ...pastingSlips,
  [/^-\S+\s+-/, "Put a space after each dash of a list."],
  [/[\n;]/, "It counts as one key. Write several as a list: [a, b]."],
]

/** A warning for each pattern of `redact` that looks mistyped. Keys in `["..."]` are not examined. */
export function suspectPatterns(patterns: readonly string[]): string[] {
  return patterns.flatMap((pattern) => {
    const advice = adviceFor(withoutQuotedKeys(pattern.trim()), patternSlips)
    return advice ? `The redact pattern ${show(pattern)} probably masks nothing. ${advice}` : []
  })
}

/** A warning for each name under `loggers` that looks mistyped. */
export function suspectLoggers(names: readonly string[]): string[] {
  return names.flatMap((name) => {
    const advice = adviceFor(name, pastingSlips)
    return advice ? `The name ${show(name)} probably matches no logger. ${advice}` : []
  })
}

/** A pattern without its steps of the form `["key"]`, in which any character is meant. */
export function withoutQuotedKeys(pattern: string): string {
  return pattern.replace(/\[(["']).*?\1\]/g, "")
}

function adviceFor(text: string, slips: readonly Slip[]): string | undefined {
  return slips.find(([sign]) => sign.test(text))?.[1]
}

function show(text: string): string {
  return quote(text.trim().replaceAll("\n", "\\n"))
}
