import { decodeFields, decodeKeys } from "./decode.ts"
import { acquireEncoder, releaseEncoder } from "./encoder-stack.ts"
import { type Capture, type EncodedFields, removeMembers, writeFields } from "./fields-encoder.ts"
import { threw, UNREADABLE_KEY } from "./marks.ts"
import { hasNamedProperties } from "./own-form.ts"
import type { RecordPolicy } from "./policy.ts"
import { noRules, type RedactRule, redactionOf } from "./redaction.ts"
import { isPlain, simplify } from "./simplify.ts"
import { fieldNameOf } from "./summaries.ts"

/** Each thread counts from a random start, so that no two of them give out the same id. */
let lastId = Math.floor(Math.random() * 2 ** 52)

/** Up to this many keys, comparing them one by one is quicker than a set. */
const FEW_KEYS = 12

/**
 * The fields of a child logger or of a context: captured, redacted and encoded once. The fields
 * never change. The private members are caches.
 */
export class Bindings implements EncodedFields {
  /** Lets a formatter reuse what it has written for these bytes before. */
  readonly id = ++lastId
  /** A run of members, as in a frame. It may be a view of a larger buffer. */
  readonly bytes: Uint8Array
  readonly keys: readonly string[]
  /** The policy that the fields were captured under, unless that was in another thread. */
  readonly #policy: RecordPolicy | undefined
  #keySet: Set<string> | undefined
  #lastRedacted: { policy: RecordPolicy; rules: readonly RedactRule[]; to: Bindings } | undefined
  #lastOverlay: { underId: number; to: Bindings } | undefined

  constructor(bytes: Uint8Array, keys: readonly string[], policy: RecordPolicy | undefined) {
    this.bytes = bytes
    this.keys = keys
    this.#policy = policy
  }

  has(key: string): boolean {
    const { keys } = this
    if (keys.length > FEW_KEYS) {
      this.#keySet ??= new Set(keys)
      return this.#keySet.has(key)
    }
    for (let i = 0; i < keys.length; i++) if (keys[i] === key) return true
    return false
  }

  /** The same fields under the redaction and limits of `policy`, and also under `rules`. */
  redacted(policy: RecordPolicy, rules = noRules): Bindings {
    if ((policy === this.#policy && rules.length === 0) || this.keys.length === 0) return this
    if (this.#lastRedacted?.policy !== policy || this.#lastRedacted.rules !== rules) {
      this.#lastRedacted = { policy, rules, to: recapture(this, policy, rules) }
    }
    return this.#lastRedacted.to
  }

  /** The fields of `under` and then these, which replace those of the same name. */
  over(under: Bindings, policy: RecordPolicy): Bindings {
    if (under.keys.length === 0) return this
    if (this.keys.length === 0) return under
    if (this.#lastOverlay?.underId !== under.id) {
      this.#lastOverlay = { underId: under.id, to: overlay(under, this, policy) }
    }
    return this.#lastOverlay.to
  }
}

export const noBindings = new Bindings(new Uint8Array(), [], undefined)

/** The bindings whose `bytes` another thread has sent. The array is not copied. */
export function bindingsFrom(bytes: Uint8Array): Bindings {
  return new Bindings(bytes, decodeKeys(bytes), undefined)
}

/** `inherited` with `fields` added as they are now, under the configuration's redaction. */
export function bind(inherited: Bindings, fields: object, policy: RecordPolicy): Bindings {
  const capture = { policy, redaction: redactionOf(policy.redact), serializers: undefined }
  return bindWith(inherited.redacted(policy), fields, capture)
}

/** `inherited` with `fields` added as they are now. A later field replaces one of the same name. */
export function bindWith(inherited: Bindings, fields: object, capture: Capture): Bindings {
  const encoder = acquireEncoder(capture.policy)
  try {
    // The other half is for each record's own message and fields.
    encoder.sizeLimit >>= 1
    const added: string[] = []
    const replaced = writeFields(encoder, capture, inherited, asFields(fields, capture), added)
    if (added.length === 0 && replaced === undefined) return inherited
    const kept = replaced ? inherited.keys.filter((key) => !replaced.has(key)) : inherited.keys
    const keys = kept.length === 0 ? added : kept.concat(added)
    return new Bindings(encoder.out.copy(), keys, capture.policy)
  } finally {
    releaseEncoder()
  }
}

/** Treats an error, a request or an object with `toJSON` as a log call treats such an argument. */
function asFields(object: object, { redaction }: Capture): object {
  try {
    if (isPlain(object)) return object
    const name = fieldNameOf(object)
    if (name !== undefined) return { [name]: object }
    const simple = simplify(object, redaction)
    return hasNamedProperties(simple) ? simple : { value: simple }
  } catch (thrown) {
    return { [UNREADABLE_KEY]: threw(thrown) }
  }
}

/** Compiling rules is slow, and the children of one logger all have the same list. */
const captures = new WeakMap<readonly RedactRule[], Capture>()

function recapture(from: Bindings, policy: RecordPolicy, rules: readonly RedactRule[]): Bindings {
  let capture = captures.get(rules)
  if (capture?.policy !== policy) {
    capture = { policy, redaction: redactionOf(policy.redact, rules), serializers: undefined }
    captures.set(rules, capture)
  }
  return bindWith(noBindings, decodeFields(from.bytes), capture)
}

function overlay(under: Bindings, over: Bindings, policy: RecordPolicy): Bindings {
  const { out } = acquireEncoder(policy)
  try {
    const kept = under.keys.filter((key) => !over.has(key))
    out.append(under.bytes)
    if (kept.length < under.keys.length) removeMembers(out, 0, under.keys, over)
    out.append(over.bytes)
    const both = new Bindings(out.copy(), kept.concat(over.keys), policy)
    return out.length > policy.limits.recordSize >> 1 ? recapture(both, policy, noRules) : both
  } finally {
    releaseEncoder()
  }
}
