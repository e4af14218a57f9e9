// Carries actor-core's context variables, and with them log-shout's context, along with a call.
import { type ContextSnapshot, captureContext, runInContext } from "@log-shout/actor-core"
import { decode, encode } from "./codec.ts"

export function encodeContext(): Uint8Array | undefined {
  const snapshot = captureContext()
  return snapshot && encode(snapshot, "bestEffort", () => "the context")
}

/** With `undefined`, `work` runs outside any context. */
export function runInEncodedContext<Result>(
  context: Uint8Array | undefined,
  work: () => Result,
): Result {
  return runInContext(context && (decode(context) as ContextSnapshot), work)
}
