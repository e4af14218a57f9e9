// Carries actor-core's context variables, and with them log-shout's context, along with a call.
import { type ContextSnapshot, captureContext, runInContext } from "@log-shout/actor-core"
import type { Encoded } from "../protocol.ts"
import { decode, encode } from "./codec.ts"

export function encodeContext(): Encoded {
  return encode(captureContext(), "bestEffort", () => "the context")
}

export function runInEncodedContext<Result>(context: Encoded, work: () => Result): Result {
  return runInContext(decode(context) as ContextSnapshot | undefined, work)
}
