// Importing this module makes a fiber's log annotations and span follow the work that the fiber
// hands to other threads.
import * as Fiber from "effect/Fiber"
import * as References from "effect/References"
import { hooks, type Scope } from "../logger/context/scope.ts"
import { extend } from "../logger/context/with-context.ts"

hooks.fromFiber ??= withFiberContext

function withFiberContext(scope: Scope | undefined): Scope | undefined {
  const fiber = Fiber.getCurrent()
  if (fiber === undefined) return scope
  let bindings = scope?.bindings

  const annotations = fiber.getRef(References.CurrentLogAnnotations)
  if (Object.keys(annotations).length > 0) bindings = extend(bindings, annotations)

  const span = spanOf(fiber) ?? scope?.span
  return (bindings ?? span) && { bindings, span }
}

export function spanOf(fiber: Fiber.Fiber<unknown, unknown>): Scope["span"] {
  const { span } = fiber.cache
  // Where tracing is turned off, a span has the word "noop" for its ids.
  if (span === undefined || span.traceId === "noop") return undefined
  return { traceId: span.traceId, spanId: span.spanId, traceFlags: span.sampled ? 1 : 0 }
}
