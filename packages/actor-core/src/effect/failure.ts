// Classifies what the plain API throws as an expected failure or as a defect.
import * as Effect from "effect/Effect"
import type { Actor } from "../actor/actor.ts"
import type * as errors from "../errors.ts"
import { ActorError } from "./core.ts"

/** An `ActorError` of no narrower class, such as a value that cannot cross. `code` says which. */
export type GeneralError = errors.ActorError<"ActorError">

/** The `timeout` of a wait, in milliseconds. To give a wait up at any other time, interrupt it. */
export interface Limit {
  readonly timeout?: number | undefined
}

/** `TimeoutError`, if the options can have a timeout. */
export type TimedOut<Options> = "timeout" extends keyof Options ? errors.TimeoutError : never

/** The result of a body, whether it returns a value, a promise or an Effect. */
export type SuccessOf<Returned> = Unwrapped<Awaited<Returned>>[0]

/** The typed failure of the Effect that a body returns. */
export type FailureOf<Returned> = Unwrapped<Awaited<Returned>>[1]

type Unwrapped<Value> = 0 extends 1 & Value
  ? [Value, never]
  : Value extends Effect.Effect<infer Success, infer Failure, unknown>
    ? [Success, Failure]
    : [Value, never]

declare const fails: unique symbol

/** An actor whose body may end with a typed failure, which `join`, `value` and `select` then have. */
export interface EffectActor<Value = unknown, Failure = never, Message = unknown>
  extends Actor<Value, Message> {
  /** Carries the type of the failure. It does not exist at run time. */
  readonly [fails]: Failure
}

/** The typed failure of an actor, however it was spawned. */
export type FailureOfActor<Source> = Source extends { readonly [fails]: infer Failure }
  ? Failure
  : Source extends Actor<infer Value>
    ? FailureOf<Value>
    : never

/** Turns a thrown value into a failed Effect. Each public signature declares the real error type. */
export type Classifier = (thrown: unknown) => Effect.Effect<never, never>

/** Errors with these tags, general ones and a body's typed failure are expected. The rest are defects. */
export function expecting(...tags: string[]): Classifier {
  const fail = Effect.fail as Classifier
  return (thrown) => {
    if (!(thrown instanceof ActorError)) return Effect.die(thrown)
    const reason = thrown._tag === "RemoteError" ? thrown.cause : thrown
    const isTyped = reason instanceof ActorError && reason.code === "ERR_ACTOR_EFFECT_FAILED"
    if (isTyped) return fail(reason.cause)
    return thrown._tag === "ActorError" || tags.includes(thrown._tag)
      ? fail(thrown)
      : Effect.die(thrown)
  }
}

export function attempt<T>(classify: Classifier, work: () => T): Effect.Effect<T> {
  return Effect.suspend(() => {
    try {
      return Effect.succeed(work())
    } catch (thrown) {
      return classify(thrown)
    }
  })
}

/** `wait` calls `succeed` with its result. An interrupt aborts its signal. */
export function waitFor<T>(
  classify: Classifier,
  wait: (succeed: (value: T) => void, signal: AbortSignal) => Promise<void>,
): Effect.Effect<T> {
  return Effect.callback<T>((resume, signal) => {
    wait((value) => resume(Effect.succeed(value)), signal).catch((thrown) =>
      resume(classify(thrown)),
    )
  })
}
