import * as Effect from "effect/Effect"
import * as Exit from "effect/Exit"
import type * as Scope from "effect/Scope"
import type { Actor, Body } from "../actor/actor.ts"
import type { SpawnArguments, SpawnOptions } from "../actor/spawn-options.ts"
import type { IsolationError } from "../errors.ts"
import type { SuperviseOptions } from "../patterns/supervise.ts"
import type { Crossing } from "../patterns/wrap/crossing.ts"
import type { Instance, Methods, VoidedIn, WrapOptions } from "../patterns/wrap/wrap.ts"
import type { Wrapper } from "../patterns/wrap/wrapper.ts"
import {
  callSite,
  checkDuration,
  knownOptions,
  spawnAt,
  spawnOptionNames,
  superviseAt,
  superviseOptionNames,
  wrapAt,
  wrapOptionNames,
} from "./core.ts"
import {
  attempt,
  type EffectActor,
  expecting,
  type FailureOf,
  type GeneralError,
  type SuccessOf,
} from "./failure.ts"

/** The option that each scoped function adds to those of its plain form. */
export interface Grace {
  /** Milliseconds that the work gets to end by itself when its scope closes. Default: 100. */
  readonly grace?: number | undefined
}

/** An Effect that starts something, and ends it when the scope closes. */
export type Scoped<Started, Failure = never> = Effect.Effect<
  Started,
  Failure | IsolationError | GeneralError,
  Scope.Scope
>

/** The handle for a body that returns `Returned`. */
export type ActorFor<Returned, Message> = EffectActor<
  SuccessOf<Returned>,
  FailureOf<Returned>,
  Message
>

/** Rejects, at compile time, a body whose Effect needs any service other than a scope. */
export type Runnable<Returned> = [
  Effect.Services<Extract<Awaited<Returned>, Effect.Effect<unknown, unknown, unknown>>>,
] extends [Scope.Scope]
  ? unknown
  : 0 extends 1 & Awaited<Returned>
    ? unknown
    : "The body's Effect needs services that do not cross. Provide them in the body."

const GRACE_MS = 100
const whenStarting = expecting("IsolationError", "StoppedError")
const warnOfSpawnOptions = knownOptions("spawn()", [...spawnOptionNames, "grace"])
const warnOfSuperviseOptions = knownOptions("supervise()", [...superviseOptionNames, "grace"])
const warnOfWrapOptions = knownOptions("wrap()", [...wrapOptionNames, "grace"])

/** Spawns an actor, which is killed if it is still running when the scope closes. */
export function spawn<Args extends unknown[], Returned, Message = unknown>(
  body: Body<Args, Returned, Message> & Runnable<NoInfer<Returned>>,
  ...[options]: SpawnArguments<Args, SpawnOptions & Grace>
): Scoped<ActorFor<Returned, Message>> {
  warnOfSpawnOptions(options)
  const site = callSite(spawn)
  return scopedActor(() => spawnAt(site, body, options), options)
}

/** Like {@link spawn}, but the body is restarted when it aborts or its Effect fails. */
export function supervise<Args extends unknown[], Returned, Message = unknown>(
  body: Body<Args, Returned, Message> & Runnable<NoInfer<Returned>>,
  ...[options]: SpawnArguments<Args, SuperviseOptions & Grace>
): Scoped<ActorFor<Returned, Message>> {
  warnOfSuperviseOptions(options)
  const site = callSite(supervise)
  return scopedActor(() => superviseAt(site, body, options), options)
}

/**
 * Builds an object in a new actor. When the scope closes after a success, the calls that were
 * accepted finish. After a failure or an interrupt they get `grace`, and then the actor is killed.
 */
export function wrap<
  T extends object,
  Args extends unknown[],
  const Listed extends Methods<T> = {},
  const Defaults extends Crossing = {},
>(
  Class: new (...args: Args) => T,
  ...options: SpawnArguments<NoInfer<Args>, WrapOptions<NoInfer<T>, Listed, Defaults> & Grace>
): Scoped<Wrapper<T, VoidedIn<T, Listed, Defaults>>>
/** The same for an object that exists. A local wrapper is only ever stopped, and never killed. */
export function wrap<
  T extends object,
  const Listed extends Methods<T> = {},
  const Defaults extends Crossing = {},
>(
  object: Instance<T>,
  options?: WrapOptions<NoInfer<T>, Listed, Defaults> & Grace,
): Scoped<Wrapper<T, VoidedIn<T, Listed, Defaults>>>
export function wrap(target: object, options?: Grace): Scoped<unknown> {
  warnOfWrapOptions(options)
  const site = callSite(wrap)
  return acquire(() => wrapAt(site, target, options as WrapOptions), options, endWrapper)
}

async function endWrapper(wrapper: Wrapper, grace: number, hasSucceeded: boolean): Promise<void> {
  await Promise.allSettled([wrapper.stop().join({ timeout: hasSucceeded ? Infinity : grace })])
  if (!wrapper.address.isLocal) await wrapper.actor.kill({ grace: 0 })
}

/** @internal */
export function scopedActor<Handle extends Actor>(
  start: () => Actor,
  options: Grace | undefined,
): Scoped<Handle> {
  return acquire(start as () => Handle, options, (actor, grace) => actor.kill({ grace }))
}

/** @internal */
export function acquire<T>(
  start: () => T,
  options: Grace | undefined,
  end: (started: T, grace: number, hasSucceeded: boolean) => Promise<void>,
): Effect.Effect<T, never, Scope.Scope> {
  const grace = options?.grace ?? GRACE_MS
  const checked = (): T => {
    checkDuration("grace", grace)
    return start()
  }
  return Effect.acquireRelease(attempt(whenStarting, checked), (started, exit) =>
    Effect.promise(() => end(started, grace, Exit.isSuccess(exit))),
  )
}
