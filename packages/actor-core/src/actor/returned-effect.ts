// Runs the Effect that a body returns. Effect is loaded only then, as the body's file resolves it.
import { captureContext } from "../context.ts"
import { ActorError, summarize } from "../errors.ts"
import type { Self } from "./actor.ts"

/** The part of `effect/Effect` that is used here. */
interface EffectModule {
  scoped(effect: object): object
  annotateLogs(effect: object, annotations: object): object
  withParentSpan(effect: object, span: object): object
  runPromiseExit(effect: object, options: { signal: AbortSignal }): Promise<Exit>
}

/** The context variable in which the Effect entry sends a {@link FiberContext}. */
export const FIBER_CONTEXT = "@log-shout/actor-core/fiber"

/** The log annotations and the span of the fiber that asked for the work. */
export interface FiberContext {
  readonly annotations: Readonly<Record<string, unknown>>
  readonly span: { traceId: string; spanId: string; sampled: boolean } | undefined
}

type Exit =
  | { _tag: "Success"; value: unknown }
  | {
      _tag: "Failure"
      cause: { reasons: Array<{ _tag: string; error?: unknown; defect?: unknown }> }
    }

export function isEffect(value: unknown): value is object {
  return typeof value === "object" && value !== null && "~effect/Effect" in value
}

/**
 * Gives the Effect's value, and interrupts it when `self.signal` aborts. A defect is thrown as it
 * is. A typed failure is thrown as the cause of an error whose code tells the caller that it is one.
 */
export async function runEffect(effect: object, self: Self): Promise<unknown> {
  const { scoped, runPromiseExit } = await loadEffect(self)
  const program = await inCallersContext(scoped(effect), self)
  self.signal.throwIfAborted()
  const exit = await runPromiseExit(program, { signal: self.signal })
  if (exit._tag === "Success") return exit.value
  const { reasons } = exit.cause
  const died = reasons.find(({ _tag }) => _tag === "Die")
  if (died) throw died.defect
  const failed = reasons.find(({ _tag }) => _tag === "Fail")
  if (!failed) throw new ActorError("ERR_ACTOR_KILLED", "The body's Effect was interrupted.")
  const what = (failed.error as { _tag?: unknown } | undefined)?._tag ?? failed.error
  const message = `The body's Effect failed with ${summarize(what)}, which is this error's cause.`
  throw new ActorError("ERR_ACTOR_EFFECT_FAILED", message, { cause: failed.error })
}

async function inCallersContext(effect: object, self: Self): Promise<object> {
  const caller = captureContext()?.[FIBER_CONTEXT] as FiberContext | undefined
  if (!caller) return effect
  const { annotateLogs, withParentSpan } = await loadEffect(self)
  const annotated = annotateLogs(effect, caller.annotations)
  if (!caller.span) return annotated
  const tracer = await self.import<{ externalSpan(ids: object): object }>("effect/Tracer")
  return withParentSpan(annotated, tracer.externalSpan(caller.span))
}

async function loadEffect(self: Self): Promise<EffectModule> {
  try {
    return await self.import<EffectModule>("effect/Effect")
  } catch (cause) {
    throw new ActorError(
      "ERR_ACTOR_LOAD",
      `The body returned an Effect, and its file cannot import effect (${summarize(cause)}). Keep ` +
        "that package out of the bundle, or run the Effect in the body.",
      { cause },
    )
  }
}
