// The options of the public `IOActor`, which are given in code and not in a configuration.
import { commonOptions } from "./common-options.ts"
import { handlerTypes, type OptionsOf } from "./handler-types.ts"
import {
  choice,
  type InputOf,
  integer,
  type Options,
  type Rule,
  required,
  type ValuesOf,
} from "./option.ts"
import { parseQuantity } from "./quantities.ts"
import { type CheckedHandler, type HandlerSpec, resolveHandler } from "./spec.ts"

/** An `IOActor` writes text. The other types of handler need log records. */
const types = ["stdout", "stderr", "file", "memory", "custom"] as const
type Type = (typeof types)[number]

/** The keys of a configuration that only have a meaning for log records. */
const keysForRecords = ["format", "level", "inline"] as const

/** The checked form of each key, in which sizes and times are numbers. A path may be a URL. */
type DirectInputOf<O extends Options> = Omit<
  {
    [Key in keyof ValuesOf<O>]: URL extends InputOf<O>[Key & keyof InputOf<O>]
      ? ValuesOf<O>[Key] | URL
      : ValuesOf<O>[Key]
  },
  (typeof keysForRecords)[number]
>

/**
 * What an `IOActor` writes to, and how. The keys are those of a handler, with sizes as numbers of
 * bytes and times as numbers of milliseconds.
 */
export type IOActorOptions = {
  /** The name that errors and notices show. Default: the type. */
  readonly name?: string
  /** Milliseconds without progress after which `flush`, `close` and exit give up. Default: 5000. */
  readonly shutdownTimeout?: number
} & DirectInputOf<typeof commonOptions> &
  { [T in Type]: { readonly type: T } & DirectInputOf<OptionsOf<T>> }[Type]

/** @internal Checks the options and fills in their defaults. Throws a `TypeError` for a bad one. */
export function specFrom(options: IOActorOptions): HandlerSpec {
  const general = { type: required(choice(types)), shutdownTimeout: integer(0, Infinity) }
  const { type } = readSection(general, options, "") as { type: Type }
  const keys = Object.entries({ ...commonOptions, ...handlerTypes[type].options }).filter(
    ([key]) => !keysForRecords.some((other) => other === key),
  )
  const settings = readSection(Object.fromEntries(keys), options, "")
  // An IOActor always has a thread, and does not wait for it unless asked to.
  const handler = { sync: false, inline: false, ...settings, type } as CheckedHandler
  const report = (key: string, message: string): never => {
    throw new TypeError(`An IOActor's ${key} cannot be used. ${message}`)
  }
  const defaults = { name: options.name ?? type, format: "text" } as const
  return resolveHandler(handler, defaults, { file: undefined, report, warn() {} }) as HandlerSpec
}

/** Reads the declared keys of `section`, and ignores any others. */
function readSection(options: Options, section: unknown, prefix: string): object {
  const entries = Object.entries(options).flatMap(([key, { rule, isRequired }]) => {
    const value: unknown = Reflect.get(Object(section), key) ?? undefined
    return value === undefined && !isRequired ? [] : [[key, read(rule, value, prefix + key)]]
  })
  return Object.fromEntries(entries)
}

/** Upper limits are there to catch typing mistakes in a file, so they do not apply here. */
function read(rule: Rule, value: unknown, key: string): unknown {
  const refuse = (expected: string): never => {
    throw new TypeError(`An IOActor's ${key} must be ${expected}, but it is ${String(value)}.`)
  }
  const wholeNumber = (min: number): unknown =>
    Number.isSafeInteger(value) && Number(value) >= min
      ? value
      : refuse(`a whole number from ${min} up`)

  switch (rule.kind) {
    case "boolean":
      return Boolean(value)
    case "choice":
      return rule.words.find((word) => word === value) ?? refuse(`one of ${rule.words.join(", ")}`)
    case "integer":
      return wholeNumber(rule.min)
    case "quantity":
      return wholeNumber(parseQuantity(rule.min, rule.quantity))
    case "text": {
      const text = value instanceof URL ? value.href : value
      if (typeof text !== "string" || text === "") return refuse("a string")
      return rule.isValid?.(text) === false ? refuse(rule.expected) : text
    }
    case "section":
      return readSection(rule.options, value, `${key}.`)
    default:
      return value
  }
}
