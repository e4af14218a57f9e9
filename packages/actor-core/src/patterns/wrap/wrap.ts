import { inspect } from "node:util"
import type { Actor, Self } from "../../actor/actor.ts"
import type { ActorContext } from "../../actor/actor-context.ts"
import { spawnThread } from "../../actor/spawn.ts"
import { checkNotLoading } from "../../actor/spawn-loop.ts"
import type { SpawnArguments } from "../../actor/spawn-options.ts"
import type { ThreadOptions } from "../../actor/worker.ts"
import { threadOptionNames } from "../../actor/worker.ts"
import { checkCount, checkOptions, invalidArgument, summarize } from "../../errors.ts"
import { currentOwner } from "../../port/owner.ts"
import { Port } from "../../port/port.ts"
import { callSite, type Site } from "../../sharing/call-site.ts"
import { classOf, isNative } from "../../sharing/kind.ts"
import { isPortable } from "../../sharing/portable.ts"
import { makeClassSendable } from "../../sharing/sendable-code.ts"
import { makeShareable } from "../../sharing/shareable.ts"
import { shareBuiltIns } from "../../sharing/shared-modules.ts"
import { Cell, type CellAddress } from "../../transport/memory/cell.ts"
import { knownOptions } from "../../warnings.ts"
import { type Crossing, type Crossings, checkCrossings } from "./crossing.ts"
import { Server } from "./server.ts"
import { methodNamesOf } from "./stub.ts"
import type { Stub } from "./stub-type.ts"
import { reviveWrapper, type Wrapper } from "./wrapper.ts"

/** A {@link Crossing} for some of the methods of `T`. */
export type Methods<T> = { readonly [Key in keyof T]?: Crossing }

/** Options of {@link wrap} and {@link actorize}, besides `args`. */
export interface WrapOptions<T = unknown, Listed = Methods<T>, Defaults = Crossing>
  extends ThreadOptions {
  /** Serve the object from the current actor, and leave it where it is. Default: `false`. */
  readonly local?: boolean | undefined
  /** How many calls may be unfinished at once. Default: 1. */
  readonly concurrency?: number | undefined
  /** How the values of the named methods cross. */
  readonly methods?: (Listed & Record<Exclude<keyof Listed, keyof T>, never>) | undefined
  /** The same for every method that `methods` does not name. */
  readonly defaults?: Defaults | undefined
  /** Shown in errors, and the name of the new actor. Default: the name of the class. */
  readonly name?: string | undefined
}

/** The methods whose result is `"void"`. */
export type VoidedIn<T, Listed, Defaults> =
  | { [Key in keyof Listed]: Listed[Key] extends { result: "void" } ? Key : never }[keyof Listed]
  | (Defaults extends { result: "void" } ? Exclude<keyof T, keyof Listed> : never)

/** An object, as opposed to its class. */
export type Instance<T> = T & (T extends Function ? never : unknown)

/** @internal */
export const wrapOptionNames = [
  "args",
  "local",
  "concurrency",
  "methods",
  "defaults",
  "name",
  ...threadOptionNames,
] as const
const warnOfWrapOptions = knownOptions("wrap()", wrapOptionNames)
const warnOfActorizeOptions = knownOptions("actorize()", wrapOptionNames)

type Constructor = new (...args: unknown[]) => object
type Options = WrapOptions & { readonly args?: readonly unknown[] | undefined }

/**
 * Builds `new Class(...args)` in a new actor, and serves it to whoever has the stub. The class is
 * self-contained, or listed in `shareModule`. An idle wrapper does not keep the process alive.
 *
 * @throws IsolationError if an unlisted class uses an outer variable.
 * @throws ActorError if an argument cannot cross, or an option is wrong.
 */
export function wrap<
  T extends object,
  Args extends unknown[],
  const Listed extends Methods<T> = {},
  const Defaults extends Crossing = {},
>(
  Class: new (...args: Args) => T,
  ...options: SpawnArguments<NoInfer<Args>, WrapOptions<NoInfer<T>, Listed, Defaults>>
): Wrapper<T, VoidedIn<T, Listed, Defaults>>
/**
 * Moves `object` to a new actor, after which touching it here throws `MovedError`. With
 * `{ local: true }` it stays, and the current actor serves it.
 */
export function wrap<
  T extends object,
  const Listed extends Methods<T> = {},
  const Defaults extends Crossing = {},
>(
  object: Instance<T>,
  options?: WrapOptions<NoInfer<T>, Listed, Defaults>,
): Wrapper<T, VoidedIn<T, Listed, Defaults>>
export function wrap(target: object, options?: object): unknown {
  warnOfWrapOptions(options)
  return wrapAt(callSite(wrap), target, options)
}

/** Gives a class whose `new` builds the object in an actor of its own and returns its stub. */
export function actorize<
  T extends object,
  Args extends unknown[],
  const Listed extends Methods<T> = {},
  const Defaults extends Crossing = {},
>(
  Class: new (...args: Args) => T,
  options?: WrapOptions<NoInfer<T>, Listed, Defaults>,
): new (
  ...args: Args
) => Stub<T, VoidedIn<T, Listed, Defaults>>
/** Short for `wrap(object, options).stub`. */
export function actorize<
  T extends object,
  const Listed extends Methods<T> = {},
  const Defaults extends Crossing = {},
>(
  object: Instance<T>,
  options?: WrapOptions<NoInfer<T>, Listed, Defaults>,
): Stub<T, VoidedIn<T, Listed, Defaults>>
export function actorize(target: object, options: object = {}): unknown {
  const site = callSite(actorize)
  warnOfActorizeOptions(options)
  if (typeof target !== "function") return wrapAt(site, target, options).stub
  checkTarget(target, options)
  if (!(options as Options).local) makeClassSendable(target, site)
  // A constructor that returns an object gives that object to `new`.
  function Actorized(...args: unknown[]): object {
    return wrapAt(site, target, { ...options, args }).stub
  }
  return Object.defineProperty(Actorized, "name", { value: target.name })
}

/** @internal */
export function wrapAt(site: Site, target: object, options: Options = {}): Wrapper {
  checkTarget(target, options)
  const Class = typeof target === "function" ? target : classOf(target)
  const { args = [], name = (Class ?? target.constructor)?.name || "Object" } = options
  const concurrency = checkCount("concurrency", options.concurrency ?? 1, 1)
  const crossings = checkCrossings(options.methods, options.defaults)
  // Shareable, so that it is neither moved with the object nor copied with each stub.
  const settings = makeShareable({
    at: Cell.create().address,
    crossings,
    methodNames: methodNamesOf(typeof target === "function" ? target.prototype : target),
    label: name,
    concurrency,
  })

  if (options.local) {
    const object = build(target, args)
    const wrapper = wrapperFor(settings, (currentOwner() as ActorContext).actor, new Port())
    void new Server(object, wrapper, concurrency)
    return wrapper
  }

  if (Class) {
    makeClassSendable(Class, site)
    checkNotLoading(Class)
  }
  const thread = Object.fromEntries(threadOptionNames.map((key) => [key, options[key]]))
  const launch = { ...thread, name, daemon: true, movesArgs: target !== Class }
  // The constructor's arguments come first, so that an error gives their path as the user knows it.
  const start = { ...launch, args: [...args, target, settings] }
  // The object outlives the request that made it, so only its calls get a caller's context.
  return wrapperFor(
    settings,
    spawnThread(site, serveObject, start, { inheritsContext: false }).actor,
  )
}

/** What is known about a wrapper before its actor exists. */
interface Settings {
  readonly at: CellAddress
  readonly crossings: Crossings
  readonly methodNames: readonly string[]
  readonly label: string
  readonly concurrency: number
}

/** A local wrapper has a port of its own, since its host receives its own messages on the default port. */
function wrapperFor(settings: Settings, host: Actor, ownPort?: Port): Wrapper {
  const { at, crossings, methodNames, label } = settings
  const requests = (ownPort ?? host.defaultPort) as Port
  const isLocal = ownPort !== undefined
  return reviveWrapper([at, { crossings, methodNames, label, host, requests, isLocal }])
}

function checkTarget(target: unknown, options: Options): void {
  checkOptions(options, "{ args: [1, 2] }")
  const { args, local } = options
  if (typeof target === "function" ? !isConstructor(target) : Object(target) !== target) {
    throw invalidArgument(`Only a class or an object can be wrapped, not ${summarize(target)}.`)
  }
  if (typeof target === "function" && isNative(target) && !local) {
    throw invalidArgument(`${target.name} is built in or bound. Wrap an instance of it instead.`)
  }
  if (typeof target === "object" && isPortable(target as object)) {
    throw invalidArgument(`${inspect(target)} is a handle already. Send it as it is.`)
  }
  if (args !== undefined && (typeof target !== "function" || !Array.isArray(args))) {
    throw invalidArgument("args must be an array of arguments, and needs a class to pass them to.")
  }
}

function isConstructor(fn: Function): boolean {
  try {
    return Boolean(Reflect.construct(Object, [], fn))
  } catch {
    return false
  }
}

function build(target: object, args: readonly unknown[]): object {
  return typeof target === "function" ? new (target as Constructor)(...args) : target
}

/** The body of a wrapper's actor. Its value is what `recover` gives. */
async function serveObject(self: Self, ...args: unknown[]): Promise<{ object: object }> {
  const settings = args.pop() as Settings
  const wrapper = wrapperFor(settings, self.actor)
  const object = build(args.pop() as object, args)
  const server = new Server(object, wrapper, settings.concurrency)
  self.signal.addEventListener("abort", () => server.halt())
  await new Promise<void>((resolve) => (server.onFinish = resolve))
  // An object that cannot cross aborts the actor, which concerns nobody but `recover`.
  if (wrapper.status === "stopped") self.actor.exitState.observe(1)
  return { object }
}
shareBuiltIns({ serveObject })
