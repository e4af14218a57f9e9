// Makes a fiber's log annotations and current span follow the work that it hands to another thread.
// There, actor/returned-effect.ts applies them to the Effect that the body returns.
import * as Fiber from "effect/Fiber"
import * as References from "effect/References"
import type { FiberContext } from "../actor/returned-effect.ts"
import { BestEffort, contextVariable, FIBER_CONTEXT } from "./core.ts"

export function carryFiberContext(): void {
  contextVariable<FiberContext, unknown>(FIBER_CONTEXT, { capture })
}

/** Outside a fiber, what came from another thread is passed on. */
function capture(inherited: FiberContext | undefined): unknown {
  const fiber = Fiber.getCurrent()
  if (fiber === undefined) return inherited
  const annotations = fiber.getRef(References.CurrentLogAnnotations)
  const current = fiber.cache.span
  // Where tracing is turned off, a span has the word "noop" for its ids.
  const span =
    current === undefined || current.traceId === "noop"
      ? inherited?.span
      : { traceId: current.traceId, spanId: current.spanId, sampled: current.sampled }
  if (span === undefined && Object.keys(annotations).length === 0) return inherited
  // An annotation that cannot cross becomes a description of itself, and does not fail the work.
  return { span, annotations: new BestEffort({ ...inherited?.annotations, ...annotations }) }
}
