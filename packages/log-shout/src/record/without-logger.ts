// Makes the frames that no logger makes: reports of dropped records, and the text of an `IOActor`.
import { noBindings } from "./bindings.ts"
import type { FrameSink } from "./frame.ts"
import { type Level, severities } from "./levels.ts"
import { defaultPolicy, type RecordPolicy } from "./policy.ts"
import { encodeRecord, encodeVerbatim } from "./record-encoder.ts"
import { redactionOf } from "./redaction.ts"

/** A record that does not come from a logger. */
export interface RecordInput {
  readonly level: Level
  readonly name: string
  readonly message: string
  readonly fields?: object | undefined
}

/** Encodes a record, stamped with the present time, and gives it to `sink`. */
export function emitRecord(
  sink: FrameSink,
  { level, name, message, fields }: RecordInput,
  policy: RecordPolicy = defaultPolicy,
): void {
  const origin = { name, policy, redaction: redactionOf(policy.redact), serializers: undefined }
  encodeRecord(sink, origin, noBindings, severities[level], message, fields)
}

/** Gives `sink` a frame of level info whose bytes every format passes on as they are. */
export function emitVerbatim(sink: FrameSink, data: string | Uint8Array): void {
  const bytes = typeof data === "string" ? Buffer.from(data) : data
  encodeVerbatim(sink, defaultPolicy, severities.info, bytes)
}

/** A record's frame, in a buffer of its own. */
export function frameOf(record: RecordInput, policy?: RecordPolicy): Buffer {
  let frame = Buffer.alloc(0)
  const write = (bytes: Uint8Array, length: number) => {
    frame = Buffer.from(bytes.subarray(0, length))
  }
  emitRecord({ write }, record, policy)
  return frame
}
