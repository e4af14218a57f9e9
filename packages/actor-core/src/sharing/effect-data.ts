// Effect's data types keep their behaviour on prototypes that no class owns. Each is sent as a call
// of the Effect function that makes it. This file imports nothing of Effect, so a thread loads it
// only when such a value arrives.
import { Module } from "node:module"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { ActorError, summarize } from "../errors.ts"
import { callSite } from "./call-site.ts"
import type { PortableForm } from "./portable.ts"
import { shareExport } from "./shared-modules.ts"

type Data = Readonly<Record<string, unknown>> & Iterable<unknown>

/** A function, as `Module.name`, and its arguments in order. Errors use their keys in a path. */
type Recipe = readonly [maker: string, args: Readonly<Record<string, unknown>>]

/** How to make each type again, by the key that marks its values. */
const recipes: Readonly<Record<string, (data: Data) => Recipe>> = {
  "~effect/Option": ({ _tag, value }) => [
    _tag === "Some" ? "Option.some" : "Option.none",
    { value },
  ],
  "~effect/Result": ({ _tag, success, failure }) =>
    _tag === "Success" ? ["Result.succeed", { success }] : ["Result.fail", { failure }],
  "~effect/Exit": ({ _tag, value, cause }) =>
    _tag === "Success" ? ["Exit.succeed", { value }] : ["Exit.failCause", { cause }],
  "~effect/Cause": ({ reasons }) => ["Cause.fromReasons", { reasons }],
  "~effect/Cause/Reason": ({ _tag, error, defect, fiberId }) => {
    if (_tag === "Fail") return ["Cause.makeFailReason", { error }]
    if (_tag === "Die") return ["Cause.makeDieReason", { defect }]
    return ["Cause.makeInterruptReason", { fiberId }]
  },
  "~effect/Duration": ({ value }) => {
    const { _tag, millis, nanos } = value as Data
    if (_tag === "Nanos") return ["Duration.nanos", { nanos }]
    return ["Duration.millis", { millis: millis ?? (_tag === "Infinity" ? Infinity : -Infinity) }]
  },
  "~effect/DateTime": ({ epochMilliseconds, zone }) =>
    zone
      ? ["DateTime.makeZonedUnsafe", { epochMilliseconds, options: { timeZone: zone } }]
      : ["DateTime.makeUnsafe", { epochMilliseconds }],
  "~effect/DateTime/TimeZone": ({ _tag, id, offset }) =>
    _tag === "Named"
      ? ["DateTime.zoneMakeNamedUnsafe", { id }]
      : ["DateTime.zoneMakeOffset", { offset }],
  "~effect/BigDecimal": ({ value, scale }) => ["BigDecimal.make", { value, scale }],
  "~effect/Chunk": (chunk) => ["Chunk.fromIterable", { values: [...chunk] }],
  "~effect/HashMap": (map) => ["HashMap.fromIterable", { entries: [...map] }],
  "~effect/HashSet": (set) => ["HashSet.fromIterable", { values: [...set] }],
  "~effect/Redacted": (redacted) => [
    "Redacted.make",
    {
      value: effectFunction("Redacted.value", redacted)(redacted),
      options: { label: redacted.label },
    },
  ],
}
const markers = Object.keys(recipes)
const functions = new Map<string, Function>()
/** Whether a prototype is one of Effect's, and if so the key that marks its values. */
const markerByPrototype = new WeakMap<object, string | undefined>()

/**
 * How to send `value` if it is one of Effect's data types. It must have a prototype.
 * @throws ActorError if the `effect` package is not installed where other threads can load it.
 */
export function effectFormOf(value: object): PortableForm | undefined {
  const prototype: object = Object.getPrototypeOf(value)
  if (!markerByPrototype.has(prototype))
    markerByPrototype.set(
      prototype,
      markers.find((key) => key in value),
    )
  const recipe = recipes[markerByPrototype.get(prototype) ?? ""]
  if (!recipe) return undefined
  const [maker, args] = recipe(value as Data)
  return { revive: reviveEffectData, state: { make: effectFunction(maker, value), ...args } }
}

export function reviveEffectData({ make, ...args }: { make: Function }): unknown {
  return make(...Object.values(args))
}

/** A sendable function that calls `Module.name`, in the copy of Effect that `sample` came from. */
function effectFunction(path: string, sample: object): Function {
  let fn = functions.get(path)
  if (fn) return fn
  const [module, name] = path.split(".") as [string, string]
  const require = Module.createRequire(fileOfPackage(sample))
  let file: string
  try {
    file = require.resolve(`effect/${module}`)
  } catch (cause) {
    throw new ActorError(
      "ERR_ACTOR_CANNOT_CROSS",
      `Cannot send Effect's ${module}, because another thread could not load effect ` +
        `(${summarize(cause)}). Keep that package out of the bundle, or send plain data.`,
      { cause },
    )
  }
  let original: Function | undefined
  fn = (...args: unknown[]): unknown => (original ??= require(file)[name] as Function)(...args)
  shareExport(pathToFileURL(file).href, name, fn)
  functions.set(path, fn)
  return fn
}

let packageFile: string | undefined

/** A value's `pipe` method is Effect's own code, so the stack beneath it names one of its files. */
function fileOfPackage(sample: { pipe?: (step: () => string) => string }): string {
  const caller = (): string => callSite(caller).file
  return (packageFile = sample.pipe?.(caller) ?? packageFile) ?? join(process.cwd(), "index.js")
}
