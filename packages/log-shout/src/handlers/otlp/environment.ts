// Reads OpenTelemetry's environment variables. By its specification, a bad value gets a warning and
// is then ignored. No warning shows a value, because values may hold credentials.

type Warn = (message: string) => void

/** How to read one variable. `parse` returns undefined for a bad value. */
export interface Syntax<Value> {
  /** Completes the sentence "It must be ...". */
  readonly expected: string
  parse(value: string, name: string): Value | undefined
}

/** An empty variable counts as one that is not set. */
export function variable(name: string): string | undefined {
  return process.env[name]?.trim() || undefined
}

export function read<Value>(name: string, syntax: Syntax<Value>, warn: Warn): Value | undefined {
  const text = variable(name)
  if (text === undefined) return undefined
  const value = syntax.parse(text, name)
  if (value === undefined) warn(`${name} is ignored. It must be ${syntax.expected}.`)
  return value
}

/** Reads the exporter's variable for logs, or else the one for all signals. */
export function readExporter<Value>(
  suffix: string,
  syntax: Syntax<Value>,
  warn: Warn,
): Value | undefined {
  return (
    read(`OTEL_EXPORTER_OTLP_LOGS_${suffix}`, syntax, warn) ??
    read(`OTEL_EXPORTER_OTLP_${suffix}`, syntax, warn)
  )
}

/** One of these words, in any letter case. */
export function oneOf<const Word extends string>(...words: Word[]): Syntax<Word> {
  return {
    expected: words.join(" or "),
    parse: (value) => words.find((word) => word === value.toLowerCase()),
  }
}

export const endpoint: Syntax<string> = {
  expected: "an http or https address",
  parse(value, name) {
    if (!/^https?:\/\//i.test(value) || !URL.canParse(value)) return undefined
    const url = new URL(value)
    // The variable for all signals holds a base address.
    if (!name.includes("_LOGS_")) url.pathname = url.pathname.replace(/\/?$/, "/v1/logs")
    return url.href
  },
}

const MAX_TIMER_MS = 2 ** 31 - 1

/** A timeout of 0 means no limit. */
export const timeout: Syntax<number> = {
  expected: "a whole number of milliseconds",
  parse: (value) =>
    /^\d+$/.test(value) ? Math.min(Number(value) || Infinity, MAX_TIMER_MS) : undefined,
}

export type Pair = readonly [key: string, value: string]

/** `key=value,key=value`, with percent escapes. One bad member spoils the whole list. */
export function pairs(isValid: (pair: Pair) => boolean = () => true): Syntax<Pair[]> {
  return {
    expected: "a list of key=value, with commas between them and % escaped as %25",
    parse(value) {
      const members = value.split(",").filter((member) => member.trim() !== "")
      const parsed = members.map(parsePair).filter((pair) => pair !== undefined)
      return parsed.length === members.length && parsed.every(isValid) ? parsed : undefined
    },
  }
}

function parsePair(member: string): Pair | undefined {
  const equals = member.indexOf("=")
  if (equals < 1) return undefined
  try {
    const decode = (part: string): string => decodeURIComponent(part.trim())
    return [decode(member.slice(0, equals)), decode(member.slice(equals + 1))]
  } catch {
    return undefined
  }
}
