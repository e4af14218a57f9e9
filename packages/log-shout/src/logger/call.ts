import { threw } from "../record/marks.ts"
import type { RecordPolicy } from "../record/policy.ts"
import { snapshot } from "../record/record-encoder.ts"
import { isError, read, simplify } from "../record/simplify.ts"

/** A log call's arguments, sorted into what a record has. */
export interface Call {
  readonly message: string
  readonly fields: object | undefined
}

const placeholder = /%[sdifjoO%]/g

/** Whether `value` is written as `{...}` and can serve as a record's fields as it is. */
export function isPlainFields(value: unknown): value is object {
  try {
    if (typeof value !== "object" || value === null) return false
    return value.constructor === Object && !("toJSON" in value)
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
  const rest = [...args]
  while (rest.length > 0) {
    let argument = rest.shift()
    if (!call.hasMessage && typeof argument === "function") argument = evaluate(argument)
    if (!call.hasMessage && typeof argument === "string") call.addPattern(argument, rest)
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

  /** Fills in the placeholders, taking what they need off the front of `values`. */
  addPattern(pattern: string, values: unknown[]): void {
    if (values.length === 0 || !pattern.includes("%")) return this.#addText(pattern)
    let size = 0
    const filled = this.#clip(pattern).replace(placeholder, (spec) => {
      if (spec === "%%") return "%"
      if (values.length === 0 || !accepts(spec, values[0])) return spec
      const value = values.shift()
      if (size > this.#policy.limits.recordSize) return ""
      const text = this.#fill(spec, value)
      size += text.length
      return text
    })
    this.#addText(filled)
  }

  add(argument: unknown): void {
    try {
      if (isError(argument)) return this.#addField("err", argument)
      const simple = isObject(argument) ? simplify(argument) : argument
      if (!hasNamedProperties(simple)) return this.#addText(this.#show(simple))
      for (const key of Object.keys(simple)) this.#addField(key, read(simple, key))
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

  #fill(spec: string, value: unknown): string {
    try {
      if (spec === "%i" && typeof value === "number") return String(Math.trunc(value))
      if (spec === "%j") return JSON.stringify(snapshot(value, this.#policy))
      if (isError(value)) this.#addField("err", value)
      if (isError(value) || (spec === "%s" && hasOwnWords(value))) return this.#clip(String(value))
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
    return text.slice(0, this.#policy.limits.recordSize)
  }
}

/** Text such as `/caf%d0` is not to swallow the call's fields as a number. */
function accepts(spec: string, value: unknown): boolean {
  return !(isObject(value) && "dif".includes(spec.charAt(1)))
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
    return isError(error) ? String(error.message) : ""
  } catch (thrown) {
    return threw(thrown)
  }
}
