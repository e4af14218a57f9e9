import { isNestedTooDeeply } from "./encoder-stack.ts"
import { FrameReader } from "./frame-reader.ts"
import type { FrameWriter } from "./frame-writer.ts"
import { CUT_KEY, TOO_NESTED, threw, UNREADABLE_KEY } from "./marks.ts"
import type { RecordPolicy, Serializers } from "./policy.ts"
import { type HasRenamedKeys, ORIGINAL_KEYS, type Redaction } from "./redaction.ts"
import type { ValueEncoder } from "./value-encoder.ts"

/** What is done to fields as they are captured. */
export interface Capture {
  readonly policy: RecordPolicy
  /** The state at the top of a record, for the policy's `redact` and that of any child logger. */
  readonly redaction: Redaction | undefined
  /** Has no prototype. */
  readonly serializers: Serializers | undefined
}

/** Top-level members that are already encoded. */
export interface EncodedFields {
  readonly bytes: Uint8Array
  /** The members' keys, in order. */
  readonly keys: readonly string[]
  has(key: string): boolean
}

/**
 * Writes the members of `inherited`, less those that `fields` replace, and then `fields`. Returns
 * the keys that were replaced, if any. The keys that it writes for `fields` are added to `written`.
 */
export function writeFields(
  encoder: ValueEncoder,
  { redaction, serializers }: Capture,
  inherited: EncodedFields,
  fields: object,
  written: string[] | undefined,
): ReadonlySet<string> | undefined {
  const { out } = encoder
  const start = out.length
  const hasInherited = inherited.keys.length > 0
  if (hasInherited) out.append(inherited.bytes)
  let replaced: Set<string> | undefined
  let complete = out.length
  encoder.setRoot(fields)
  try {
    if (isNestedTooDeeply()) fields = { fields: TOO_NESTED }
    const renamed = (redaction ?? serializers) && (fields as HasRenamedKeys)[ORIGINAL_KEYS]
    // V8 turns this loop, with this very check, into loads by position: keep it in one piece.
    for (const key in fields) {
      if (!Object.prototype.hasOwnProperty.call(fields, key)) continue
      const originalKey = renamed?.get(key)
      let value: unknown
      try {
        value = fields[key as keyof object]
        const serialize = serializers?.[originalKey ?? key]
        if (serialize !== undefined && value !== undefined) value = serialize(value as never)
      } catch (thrown) {
        value = threw(thrown)
      }
      if (value === undefined) continue
      const fits = encoder.member(key, value, 0, redaction, originalKey)
      const writtenKey = fits ? key : CUT_KEY
      if (out.length > complete) written?.push(writtenKey)
      complete = out.length
      if (hasInherited && inherited.has(writtenKey)) {
        replaced = (replaced ?? new Set<string>()).add(writtenKey)
      }
      if (!fits) break
    }
  } catch (thrown) {
    // Only a proxy gets here, by refusing to list its keys.
    out.length = complete
    encoder.member(UNREADABLE_KEY, threw(thrown), 0, undefined)
    written?.push(UNREADABLE_KEY)
  }
  encoder.setRoot(undefined)
  if (replaced !== undefined) removeMembers(out, start, inherited.keys, replaced)
  return replaced
}

const reader = new FrameReader()

/** In one pass, removes the `unwanted` ones of the members that begin at `start` and have `keys`. */
export function removeMembers(
  out: FrameWriter,
  start: number,
  keys: readonly string[],
  unwanted: { has(key: string): boolean },
): void {
  const { bytes } = out
  reader.seek(bytes, start, out.length)
  let keptEnd = start
  for (const key of keys) {
    const from = reader.position
    reader.string()
    reader.skipValue()
    if (unwanted.has(key)) continue
    if (keptEnd < from) bytes.copyWithin(keptEnd, from, reader.position)
    keptEnd += reader.position - from
  }
  bytes.copyWithin(keptEnd, reader.position, out.length)
  out.length -= reader.position - keptEnd
}
