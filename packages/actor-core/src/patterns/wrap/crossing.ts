import { invalidArgument, summarize } from "../../errors.ts"

/** Whether the values of one method's calls are copied or moved. Each is `"copy"` by default. */
export interface Crossing {
  readonly args?: "copy" | "move" | undefined
  /** Also what a generator yields. With `"void"` the call resolves to `undefined`. */
  readonly result?: "copy" | "move" | "void" | undefined
  readonly callbackArgs?: "copy" | "move" | undefined
  readonly callbackResult?: "copy" | "move" | "void" | undefined
}

/** A wrapper's `methods` and `defaults`, checked and copied. */
export interface Crossings {
  readonly methods: ReadonlyMap<string, Crossing>
  readonly defaults: Crossing
}

const choices = new Map([
  ["args", ["copy", "move"]],
  ["result", ["copy", "move", "void"]],
  ["callbackArgs", ["copy", "move"]],
  ["callbackResult", ["copy", "move", "void"]],
])

export function checkCrossings(methods: unknown = {}, defaults: unknown = {}): Crossings {
  const listed = entriesOf("methods", methods).map(
    ([name, crossing]) => [name, checkCrossing(`methods.${name}`, crossing ?? {})] as const,
  )
  return { methods: new Map(listed), defaults: checkCrossing("defaults", defaults) }
}

export function crossingOf({ methods, defaults }: Crossings, name: string): Crossing {
  return methods.get(name) ?? defaults
}

function checkCrossing(path: string, crossing: unknown): Crossing {
  const entries = entriesOf(path, crossing)
  for (const [key, choice] of entries) {
    const allowed = choices.get(key)
    if (!allowed) {
      throw invalidArgument(
        `${path}.${key} is not a setting. Use ${[...choices.keys()].join(", ")}.`,
      )
    }
    if (choice === undefined || allowed.includes(choice as string)) continue
    const list = allowed.map(summarize).join(" or ")
    throw invalidArgument(`${path}.${key} must be ${list}, not ${summarize(choice)}.`)
  }
  return Object.fromEntries(entries)
}

function entriesOf(path: string, value: unknown): Array<[string, unknown]> {
  if (typeof value === "object" && value !== null) return Object.entries(value)
  throw invalidArgument(`${path} must be an object, not ${summarize(value)}.`)
}
