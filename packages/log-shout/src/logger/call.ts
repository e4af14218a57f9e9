import { threw } from "../record/marks.ts"
import type { RecordPolicy } from "../record/policy.ts"
import { snapshot } from "../record/record-encoder.ts"
import { isError, read, simplify } from "../record/simplify.ts"

/** A log call's arguments, sorted into what a record has. */
export interface Call {
  readonly message: string
  readonly fields: object | undefined
}

/** Whether `value` is written as `{...}` and can serve as a record's fields as it is. */
export function isPlainFields(value: unknown): value is object {
  try {
    if (typeof value !== "object" || value === null) return false
    return value.constructor === Object && (value as { toJSON?: unknown }).toJSON === undefined
  } catch {
    return false
  }
}

/**
 * Sorts any arguments, dropping none. The first string is the message, and its placeholders take
 * the arguments after it. Of the others, errors go under `err`, objects with named properties
 * become fields, and the rest join the message.
 */
export function readCall(args: readonly unknown[], policy: RecordPolicy): Call {
  const call = new CallBuilder(policy)
  let next = 0
  while (next < args.length) {
    let argument = args[next++]
    if (!call.hasMessage && typeof argument === "function") argument = evaluate(argument)
    if (!call.hasMessage && typeof argument === "string")
      next = call.addPattern(argument, args, next)
    // A missing optional argument, as in `info(message, undefined)`, says nothing.
    else if (argument !== undefined || args.length !== 2) call.add(argument)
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

class CallBuilder {
  readonly #policy: RecordPolicy
  #message: string | undefined
  #fields: Record<string, unknown> | undefined

  constructor(policy: RecordPolicy) {
    this.#policy = policy
  }

  get hasMessage(): boolean {
    return this.#message !== undefined
  }

  /** Fills in the placeholders from `args`, starting at `next`. Returns the first one left. */
  addPattern(pattern: string, args: readonly unknown[], next: number): number {
    let text = ""
    let copied = 0
    // A message with nothing after it is no pattern, so its `%%` stays.
    let at = next < args.length ? pattern.indexOf("%") : -1
    while (at >= 0 && text.length <= this.#policy.limits.recordSize) {
      const kind = pattern.charAt(at + 1)
      if (kind === "%" || (next < args.length && accepts(kind, args[next]))) {
        text += pattern.slice(copied, at) + (kind === "%" ? "%" : this.#fill(kind, args[next++]))
        copied = at + 2
      }
      at = pattern.indexOf("%", Math.max(copied, at + 1))
    }
    this.#message = text + this.#clip(pattern.slice(copied))
    return next
  }

  add(argument: unknown): void {
    try {
      if (isError(argument)) return this.#addField("err", argument)
      const simple = isObject(argument) ? simplify(argument) : argument
      if (!hasNamedProperties(simple)) return this.#addText(this.#show(simple))
      const keys = Object.keys(simple)
      for (const key of keys) this.#addField(key, read(simple, key))
      // An instance that shows nothing of itself is at least named.
      const className = keys.length === 0 ? simple.constructor?.name : undefined
      if (className && className !== "Object") this.#addText(`[${className}]`)
    } catch (thrown) {
      this.#addText(threw(thrown))
    }
  }

  /** A record with an error and no message of its own takes the error's. */
  finish(): Call {
    return { message: this.#message ?? messageOf(this.#fields?.err), fields: this.#fields }
  }

  #addText(text: string): void {
    if (this.#message === undefined) this.#message = text
    else if (this.#message.length <= this.#policy.limits.recordSize) {
      this.#message += ` ${this.#clip(text)}`
    }
  }

  /** A key that an earlier argument has taken gets a number: `err`, `err2`. */
  #addField(key: string, value: unknown): void {
    this.#fields ??= Object.setPrototypeOf({}, null) as Record<string, unknown>
    let free = key
    for (let count = 2; this.#fields[free] !== undefined; count++) free = `${key}${count}`
    this.#fields[free] = value
  }

  #fill(kind: string, value: unknown): string {
    try {
      if (kind === "i" && typeof value === "number") return String(Math.trunc(value))
      if (kind === "j") return JSON.stringify(snapshot(value, this.#policy))
      if (isError(value)) this.#addField("err", value)
      if (isError(value) || (kind === "s" && hasOwnWords(value))) return this.#clip(String(value))
      return this.#show(value)
    } catch (thrown) {
      return threw(thrown)
    }
  }

  /** Objects pass through the encoder, so that redaction and limits hold in a message too. */
  #show(value: unknown): string {
    const data =
      isObject(value) || typeof value === "function" ? snapshot(value, this.#policy) : value
    return this.#clip(isObject(data) ? JSON.stringify(data) : String(data))
  }

  /** Keeps a huge string from being copied whole. What is left is still long enough to be cut. */
  #clip(text: string): string {
    const { recordSize } = this.#policy.limits
    return text.length > recordSize ? text.slice(0, recordSize) : text
  }
}

/** Whether `%` and `kind` is a placeholder for `value`. `/caf%d0` is not to swallow the fields. */
function accepts(kind: string, value: unknown): boolean {
  if (kind === "d" || kind === "i" || kind === "f") return !isObject(value)
  return kind === "s" || kind === "j" || kind === "o" || kind === "O"
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null
}

function hasNamedProperties(value: unknown): value is object {
  return isObject(value) && !(Symbol.iterator in value)
}

/** Whether an object's class says how to show it, as `URL` does. */
function hasOwnWords(value: unknown): boolean {
  if (!hasNamedProperties(value) || value instanceof Date) return false
  return typeof value.toString === "function" && String(value) !== "[object Object]"
}

function messageOf(error: unknown): string {
  try {
    return isError(error) ? String(error.message || error.name) : ""
  } catch (thrown) {
    return threw(thrown)
  }
}
