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
  let { bindings, span } = scope ?? {}

  const annotations = fiber.getRef(References.CurrentLogAnnotations)
  if (Object.keys(annotations).length > 0) bindings = extend(bindings, annotations)

  // Where tracing is turned off, a span has the word "noop" for its ids.
  const own = fiber.cache.span
  if (own !== undefined && own.traceId !== "noop") {
    span = { traceId: own.traceId, spanId: own.spanId, traceFlags: own.sampled ? 1 : 0 }
  }
  return (bindings ?? span) && { bindings, span }
}
