import { decodeFields, decodeValue } from "./decode.ts"
import type { FrameSink } from "./frame.ts"
import { CUT_KEY, TOO_NESTED, threw } from "./marks.ts"
import type { RecordPolicy, Serializers } from "./policy.ts"
import { ValueEncoder } from "./value-encoder.ts"

const { hasOwnProperty } = Object.prototype

/** A child logger's fields, encoded once. It is plain data, so it can go to another thread. */
export interface Bindings {
  readonly id: number
  /** A run of members. */
  readonly bytes: Uint8Array
  readonly keys: readonly string[]
  /** Where each key's member ends in `bytes`. */
  readonly ends: readonly number[]
}

export const noBindings: Bindings = { id: 0, bytes: new Uint8Array(), keys: [], ends: [] }

/** Each thread counts from a random start, so that no two of them give out the same id. */
let lastBindingsId = Math.floor(Math.random() * 2 ** 52)

/** What all the records of one logger have in common. */
export interface Origin {
  readonly name: string
  readonly policy: RecordPolicy
  readonly bindings: Bindings
  /** Has no prototype. */
  readonly serializers: Serializers | undefined
}

/** A getter that logs its own object would never end. Past this, fields are no longer read. */
export const MAX_NESTING = 3

/** A getter, a serializer or a sink may log, so each level of nesting has an encoder to itself. */
const encoders: ValueEncoder[] = []
let nesting = 0

function acquire(policy: RecordPolicy): ValueEncoder {
  encoders[nesting] ??= new ValueEncoder()
  const encoder = encoders[nesting] as ValueEncoder
  encoder.reset(policy)
  nesting++
  return encoder
}

/** Encodes one record and gives it to `sink`. Throws only what the sink throws. */
export function encodeRecord(
  sink: FrameSink,
  origin: Origin,
  severity: number,
  message: string,
  fields: object | undefined,
): void {
  const encoder = acquire(origin.policy)
  try {
    const { out } = encoder
    const boundSize = origin.bindings.bytes.length
    out.header(severity, false)
    encoder.sizeLimit -= boundSize
    encoder.string(origin.name, 0)
    encoder.string(message, 0)
    encoder.sizeLimit += boundSize
    let isWhole = true
    if (fields !== undefined) isWhole = writeFields(encoder, origin, fields, undefined)
    else if (boundSize > 0) out.append(origin.bindings.bytes)
    if (boundSize > 0 && isWhole) out.noteBindings(origin.bindings.id, boundSize)
    sink.write(out.bytes, out.length, severity)
  } finally {
    nesting--
  }
}

/** Gives `sink` a frame whose bytes every format passes on as they are. */
export function encodeVerbatim(
  sink: FrameSink,
  policy: RecordPolicy,
  severity: number,
  data: Uint8Array,
): void {
  const { out } = acquire(policy)
  try {
    out.header(severity, true)
    out.append(data)
    sink.write(out.bytes, out.length, severity)
  } finally {
    nesting--
  }
}

/** The origin's bindings with `fields` added, as those are now. */
export function bind(origin: Origin, fields: object): Bindings {
  const encoder = acquire(origin.policy)
  try {
    // The other half is for each record's own message and fields.
    encoder.sizeLimit >>= 1
    const index: Index = { keys: origin.bindings.keys.slice(), ends: origin.bindings.ends.slice() }
    writeFields(encoder, origin, fields, index)
    return { id: ++lastBindingsId, bytes: encoder.out.copy(), keys: index.keys, ends: index.ends }
  } finally {
    nesting--
  }
}

/** The same captured values, under another policy's redaction and limits. */
export function rebind(bindings: Bindings, policy: RecordPolicy): Bindings {
  if (bindings.keys.length === 0) return noBindings
  const origin = { name: "", policy, bindings: noBindings, serializers: undefined }
  return bind(origin, decodeFields(bindings.bytes))
}

/** A value as plain data, redacted and cut as it would be in a record's fields. */
export function snapshot(value: unknown, policy: RecordPolicy): unknown {
  const encoder = acquire(policy)
  try {
    encoder.fieldsAsValue(value)
    return decodeValue(encoder.out.bytes)
  } finally {
    nesting--
  }
}

interface Index {
  readonly keys: string[]
  readonly ends: number[]
}

/**
 * Writes the origin's bindings, less those that `fields` replace, and then `fields`.
 * Returns whether all the bindings stayed.
 */
function writeFields(
  encoder: ValueEncoder,
  { bindings, serializers }: Origin,
  fields: object,
  index: Index | undefined,
): boolean {
  const { out } = encoder
  const start = out.length
  const hasBindings = bindings.keys.length > 0
  if (hasBindings) out.append(bindings.bytes)
  let replaced: string[] | undefined
  let complete = out.length
  encoder.setRoot(fields)
  try {
    if (nesting > MAX_NESTING) fields = { fields: TOO_NESTED }
    // V8 turns this loop, with this very check, into loads by position: keep it in one piece.
    for (const key in fields) {
      if (!hasOwnProperty.call(fields, key)) continue
      let value: unknown
      try {
        value = fields[key as keyof object]
        const serialize = serializers?.[key]
        if (serialize !== undefined && value !== undefined) value = serialize(value as never)
      } catch (thrown) {
        value = threw(thrown)
      }
      if (value === undefined) continue
      const fits = encoder.member(key, value, 0)
      const written = fits ? key : CUT_KEY
      complete = out.length
      index?.keys.push(written)
      index?.ends.push(complete)
      if (hasBindings && bindings.keys.includes(written)) replaced = [...(replaced ?? []), written]
      if (!fits) break
    }
  } catch (thrown) {
    // Only a proxy gets here, by refusing to list its keys.
    out.length = complete
    encoder.member("[Unreadable]", threw(thrown), 0)
  }
  encoder.setRoot(undefined)
  if (replaced !== undefined) removeBound(encoder, start, bindings, replaced, index)
  return replaced === undefined
}

/** Closes the frame over the bound members named by `keys`. The bindings begin at `start`. */
function removeBound(
  { out }: ValueEncoder,
  start: number,
  bindings: Bindings,
  keys: readonly string[],
  index: Index | undefined,
): void {
  // Backwards, so that the offsets of those still to be removed hold.
  for (let i = bindings.keys.length - 1; i >= 0; i--) {
    if (!keys.includes(bindings.keys[i] as string)) continue
    const from = start + (bindings.ends[i - 1] ?? 0)
    const to = start + (bindings.ends[i] as number)
    out.bytes.copyWithin(from, to, out.length)
    out.length -= to - from
    if (index === undefined) continue
    index.keys.splice(i, 1)
    index.ends.splice(i, Infinity, ...index.ends.slice(i + 1).map((end) => end - (to - from)))
  }
}
