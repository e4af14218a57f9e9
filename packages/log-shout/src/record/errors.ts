import { types } from "node:util"
import { REDACTED, read, threw } from "./marks.ts"
import { hasNamedProperties, hasOwnForm, ownForm } from "./own-form.ts"
import { type HasRenamedKeys, noteRenamed, type Redaction } from "./redaction.ts"

/** Also true of an error from another realm, such as a `vm` context. */
export function isError(value: unknown): value is Error {
  if (value instanceof Error) return true
  if (typeof value !== "object" || value === null || value.constructor === Object) return false
  return types.isNativeError(value)
}

/** The name of an error's class. For a plain `Error`, it is the error's `name`. */
export function typeOfError(error: Error): unknown {
  const className = error.constructor?.name
  return className && className !== "Error" ? className : read(error, "name")
}

type Details = Record<string, unknown> & HasRenamedKeys

/** What is written for an error: its type, message and stack, then its details and its cause. */
export function errorFields(error: Error, redaction: Redaction | undefined): object {
  const type = typeOfError(error)
  const { name, message, stack } = mainParts(error)
  const fields: Details = { type, message, stack }
  if (redaction !== undefined && typeof stack === "string") {
    // A name that only repeats the class is no secret, and `type` shows it anyway.
    const ownName = name === error.constructor?.name ? undefined : name
    fields.stack = maskStack(stack, ownName, message, redaction)
  }
  if (name !== type && name !== "Error") fields.name = name
  if (redaction !== undefined && type !== error.constructor?.name)
    noteRenamed(fields, "type", "name")
  forEachDetail(error, (key, value) => {
    if (key !== "type" && key !== "__proto__") {
      fields[key] = value
    } else if (value !== type) {
      fields[`_${key}`] = value
      noteRenamed(fields, `_${key}`, key)
    }
  })
  return fields
}

/** A stack begins with the error's name and message, so it must hide them if their keys are hidden. */
function maskStack(stack: string, name: unknown, message: unknown, redaction: Redaction): string {
  const isHidden = (key: string, value: unknown): value is string =>
    typeof value === "string" && value !== "" && redaction.key(key).rule !== undefined
  const masked = isHidden("message", message) ? stack.replaceAll(message, REDACTED) : stack
  if (!isHidden("name", name) || !masked.startsWith(name)) return masked
  return REDACTED + masked.slice(name.length)
}

function mainParts(error: Error): Record<"name" | "message" | "stack", unknown> {
  try {
    return { name: error.name, message: error.message, stack: error.stack }
  } catch {
    // `read` is several times slower, so it is used only once a getter has thrown.
    return {
      name: read(error, "name"),
      message: read(error, "message"),
      stack: read(error, "stack"),
    }
  }
}

/** Constants such as those of `DOMException` are inherited and enumerable, but are not details. */
const CONSTANT_NAME = /^[A-Z_\d]+$/

/** Visits all that an error has to show besides its name, message and stack. */
export function forEachDetail(error: Error, visit: (key: string, value: unknown) => void): void {
  const shown = hasOwnForm(error) ? chosenDetails(error) : error
  const parts = error as Error & Details
  for (const key in shown) {
    if (key === "name" || key === "message" || key === "stack" || key === "cause") continue
    const value = read(shown, key)
    const isOwn = Object.prototype.hasOwnProperty.call(shown, key)
    if (isOwn || (typeof value !== "function" && !CONSTANT_NAME.test(key))) visit(key, value)
  }
  // These are often getters of the class or not enumerable, and then the loop has missed them.
  if (shown === error) {
    if ("code" in parts) visit("code", read(error, "code"))
    if ("status" in parts) visit("status", read(error, "status"))
    if ("statusCode" in parts) visit("statusCode", read(error, "statusCode"))
    if ("error" in parts) visit("error", read(error, "error"))
    if ("suppressed" in parts) visit("suppressed", read(error, "suppressed"))
  }
  if ("cause" in parts) visit("cause", causeOf(error))
  else if ("cause" in shown) visit("cause", read(shown, "cause"))
  if ("errors" in parts && (shown === error || error instanceof AggregateError)) {
    visit("errors", read(error, "errors"))
  }
}

/** What an error's `toJSON` chooses to show. It may be hiding secrets, so a failure shows nothing. */
function chosenDetails(error: Error): object {
  try {
    const form = ownForm(error)
    return hasNamedProperties(form) ? form : { details: form }
  } catch {
    return {}
  }
}

/** In libraries that are older than ES2022, such as VError, `cause` is a method. */
function causeOf(error: Error): unknown {
  try {
    const { cause } = error
    return typeof cause === "function" && isMethod(error, cause) ? cause.call(error) : cause
  } catch (thrown) {
    return threw(thrown)
  }
}

/** A function that was given as `new Error(message, { cause })` is data, and is not to be run. */
function isMethod(error: Error, cause: { readonly length: number }): boolean {
  return cause.length === 0 && Object.getOwnPropertyDescriptor(error, "cause")?.enumerable !== false
}
