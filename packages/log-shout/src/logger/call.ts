import { isError } from "../record/errors.ts"
import type { Capture } from "../record/fields-encoder.ts"
import { REDACTED, read, threw } from "../record/marks.ts"
import { hasNamedProperties } from "../record/own-form.ts"
import { type HasRenamedKeys, noteRenamed, ORIGINAL_KEYS } from "../record/redaction.ts"
import { isPlain, simplify } from "../record/simplify.ts"
import { fieldNameOf } from "../record/summaries.ts"
import { accepts, clip, fillPlaceholder, isObject, show } from "./placeholders.ts"

/** A log call's arguments, sorted into what a record has. */
export interface Call {
  readonly message: string
  readonly fields: object | undefined
}

/** Whether `value` is written as `{...}` and can serve as a record's fields as it is. */
export function isPlainFields(value: unknown): value is object {
  try {
    return isObject(value) && isPlain(value)
  } catch {
    return false
  }
}

/**
 * Sorts any arguments, dropping none. The first string is the message, and its placeholders take
 * the arguments after it. Of the others, errors go under `err`, objects with named properties
 * become fields, and the rest join the message.
 */
export function readCall(args: readonly unknown[], capture: Capture): Call {
  const call = new CallBuilder(capture)
  // pino's callers pass null or undefined first when they have no fields.
  let next = args.length > 1 && (args[0] === null || args[0] === undefined) ? 1 : 0
  while (next < args.length) {
    let argument = args[next++]
    if (!call.hasMessage && typeof argument === "function") argument = evaluate(argument)
    if (!call.hasMessage && typeof argument === "string") {
      next = call.addPattern(argument, args, next)
    } else if (argument !== undefined || args.length !== 2) {
      // A missing optional argument, as in `info(message, undefined)`, is left out.
      call.add(argument)
    }
  }
  return call.finish()
}

function evaluate(lazy: CallableFunction): unknown {
  try {
    return (lazy as () => unknown)()
  } catch (thrown) {
    return threw(thrown)
  }
}

/** An error that a serializer or `JSON.parse` has made plain. */
function isSerializedError(value: unknown): value is Pick<Error, "name" | "message"> {
  if (!isPlainFields(value)) return false
  const { message } = value as { message?: unknown }
  return typeof message === "string" && message !== ""
}

/** An object that inherits nothing, so that any key can be used. `Object.create(null)` is slower. */
class MergedFields {
  [key: string]: unknown
}
Object.setPrototypeOf(MergedFields.prototype, null)
Reflect.deleteProperty(MergedFields.prototype, "constructor")

class CallBuilder {
  readonly #capture: Capture
  #message: string | undefined
  #fields: (MergedFields & HasRenamedKeys) | undefined
  /** For each key that has clashed, the last number that it was given. */
  #suffixes: Map<string, number> | undefined

  constructor(capture: Capture) {
    this.#capture = capture
  }

  get hasMessage(): boolean {
    return this.#message !== undefined
  }

  /** Fills in the placeholders from `args`, starting at `next`. Returns the first one left. */
  addPattern(pattern: string, args: readonly unknown[], next: number): number {
    let text = ""
    let copied = 0
    // A message with no argument after it has no placeholders, so its `%%` stays.
    let at = next < args.length ? pattern.indexOf("%") : -1
    while (at >= 0 && text.length <= this.#capture.policy.limits.recordSize) {
      const kind = pattern.charAt(at + 1)
      if (kind === "%" || (next < args.length && accepts(kind, args[next]))) {
        text += pattern.slice(copied, at) + (kind === "%" ? "%" : this.#fill(kind, args[next++]))
        copied = at + 2
      }
      at = pattern.indexOf("%", Math.max(copied, at + 1))
    }
    this.#message = text + clip(pattern.slice(copied), this.#capture)
    return next
  }

  add(argument: unknown): void {
    try {
      if (!isObject(argument)) return this.#addText(show(argument, this.#capture))
      if (isPlain(argument)) return this.#addFields(argument)
      const name = fieldNameOf(argument)
      if (name !== undefined) return this.#addField(name, argument)
      const simple = simplify(argument, this.#capture.redaction)
      if (hasNamedProperties(simple)) this.#addFields(simple)
      else this.#addText(show(simple, this.#capture))
    } catch (thrown) {
      this.#addText(threw(thrown))
    }
  }

  finish(): Call {
    return { message: this.#message ?? this.#messageFromFields(), fields: this.#fields }
  }

  /** A call with no message takes that of its `msg` field, as in pino, or else that of its error. */
  #messageFromFields(): string {
    const fields = this.#fields
    if (fields === undefined) return ""
    const { redaction, serializers } = this.#capture
    const { msg, err } = fields
    if (msg !== undefined && !isObject(msg) && serializers?.msg === undefined) {
      fields.msg = undefined
      return redaction?.key("msg").rule ? REDACTED : show(msg, this.#capture)
    }
    try {
      if (!isError(err) && !isSerializedError(err)) return ""
      const atError = redaction?.key("err")
      const key = err.message ? "message" : "name"
      const at = atError?.key(key)
      return atError?.rule || at?.rule ? REDACTED : show(err[key], this.#capture, at)
    } catch (thrown) {
      return threw(thrown)
    }
  }

  #addText(text: string): void {
    if (this.#message === undefined) this.#message = text
    else if (this.#message.length <= this.#capture.policy.limits.recordSize) {
      this.#message += ` ${text}`
    }
  }

  #addFields(object: HasRenamedKeys): void {
    const keys = Object.keys(object)
    const renamed = object[ORIGINAL_KEYS]
    for (const key of keys) this.#addField(key, read(object, key), renamed?.get(key))
    // An instance with no enumerable properties is shown by the name of its class.
    const className = keys.length === 0 ? object.constructor?.name : undefined
    if (className && className !== "Object") this.#addText(`[${className}]`)
  }

  /** A key that an earlier argument has taken gets a number: `err`, `err2`. */
  #addField(key: string, value: unknown, originalKey = key): void {
    this.#fields ??= new MergedFields()
    let free = key
    while (this.#fields[free] !== undefined) {
      this.#suffixes ??= new Map()
      const suffix = (this.#suffixes.get(key) ?? 1) + 1
      this.#suffixes.set(key, suffix)
      free = `${key}${suffix}`
    }
    this.#fields[free] = value
    if (free !== originalKey) noteRenamed(this.#fields, free, originalKey)
  }

  #fill(kind: string, value: unknown): string {
    try {
      // The text of an error has no stack, so the error is kept as a field too.
      if (kind !== "j" && isError(value)) this.#addField("err", value)
      return fillPlaceholder(kind, value, this.#capture)
    } catch (thrown) {
      return threw(thrown)
    }
  }
}
