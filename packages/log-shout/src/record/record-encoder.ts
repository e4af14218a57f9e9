import type { Bindings } from "./bindings.ts"
import { decodeValue } from "./decode.ts"
import { acquireEncoder, releaseEncoder } from "./encoder-stack.ts"
import { type Capture, writeFields } from "./fields-encoder.ts"
import type { FrameSink } from "./frame.ts"
import type { RecordPolicy } from "./policy.ts"
import type { Redaction } from "./redaction.ts"

/** What all the records of one logger have in common. */
export interface Origin extends Capture {
  readonly name: string
}

/**
 * Encodes one record, with the `inherited` fields and then the call's own, and gives it to `sink`.
 * Throws only what the sink throws.
 */
export function encodeRecord(
  sink: FrameSink,
  origin: Origin,
  inherited: Bindings,
  severity: number,
  message: string,
  fields: object | undefined,
): void {
  const encoder = acquireEncoder(origin.policy)
  try {
    const { out } = encoder
    const inheritedSize = inherited.bytes.length
    out.header(severity, false)
    encoder.sizeLimit -= inheritedSize
    encoder.label(origin.name)
    // A message without fields is often built for the call, and then a look-up only costs time.
    if (fields === undefined) encoder.string(message, 0)
    else encoder.label(message)
    encoder.sizeLimit += inheritedSize
    let replaced: unknown
    if (fields !== undefined) replaced = writeFields(encoder, origin, inherited, fields, undefined)
    else if (inheritedSize > 0) out.append(inherited.bytes)
    if (inheritedSize > 0 && replaced === undefined) out.noteBindings(inherited.id, inheritedSize)
    sink.write(out.bytes, out.length, severity)
  } finally {
    releaseEncoder()
  }
}

/** Gives `sink` a frame whose bytes every format passes on as they are. */
export function encodeVerbatim(
  sink: FrameSink,
  policy: RecordPolicy,
  severity: number,
  data: Uint8Array,
): void {
  const { out } = acquireEncoder(policy)
  try {
    out.header(severity, true)
    out.append(data)
    sink.write(out.bytes, out.length, severity)
  } finally {
    releaseEncoder()
  }
}

/** A value as plain data, and whether any of it was redacted or cut. */
export interface Snapshot {
  readonly data: unknown
  readonly hasOmitted: boolean
}

/** Captures a value as it would be captured in a record's fields. */
export function snapshot(
  value: unknown,
  policy: RecordPolicy,
  redaction: Redaction | undefined,
): Snapshot {
  const encoder = acquireEncoder(policy)
  try {
    encoder.argument(value, redaction)
    return { data: decodeValue(encoder.out.bytes), hasOmitted: encoder.hasOmitted }
  } finally {
    releaseEncoder()
  }
}
