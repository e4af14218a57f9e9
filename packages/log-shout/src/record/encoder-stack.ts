/* A getter, a serializer or a sink may log, so each level of nesting has an encoder to itself. */
import type { RecordPolicy } from "./policy.ts"
import { ValueEncoder } from "./value-encoder.ts"

/** A getter that logs its own object would never end. Past this depth, fields are not read. */
export const MAX_NESTING = 3

const encoders: ValueEncoder[] = []
let nesting = 0

/** An empty encoder that nobody else is using. Call `releaseEncoder` in a `finally` block. */
export function acquireEncoder(policy: RecordPolicy): ValueEncoder {
  encoders[nesting] ??= new ValueEncoder()
  const encoder = encoders[nesting] as ValueEncoder
  encoder.reset(policy)
  nesting++
  return encoder
}

export function releaseEncoder(): void {
  nesting--
}

export function isNestedTooDeeply(): boolean {
  return nesting > MAX_NESTING
}
