import * as Cause from "effect/Cause"
import { forEachDetail, isError, typeOfError } from "../record/errors.ts"
import { read } from "../record/marks.ts"
import { hasNamedProperties, hasOwnForm, ownForm } from "../record/own-form.ts"
import { tagOf } from "../record/summaries.ts"

/**
 * The error to log for a `Cause`. Effect's own rendering prints a failure that is no error into
 * the message and the stack, where redaction cannot reach, and it drops an aggregate's members. So
 * only its stack frames are used, since they name the spans that led to the failure.
 */
export function errorOfCause(cause: Cause.Cause<unknown>): unknown {
  const failures = cause.reasons.filter((reason) => !Cause.isInterruptReason(reason))
  if (failures.length === 0) return Cause.prettyErrors(cause)[0]
  const errors = failures.map(errorOfReason)
  return errors.length === 1 ? errors[0] : new AggregateError(errors, `${errors.length} failures`)
}

function errorOfReason(reason: Cause.Reason<unknown>): unknown {
  const cause = Cause.fromReasons([reason])
  const failure = Cause.squash(cause)
  try {
    const rendered = Cause.prettyErrors(cause)[0] as Error
    if (failure === null || typeof failure !== "object") return rendered
    const frames = rendered.stack?.slice(`${rendered.name}: ${rendered.message}`.length) ?? ""
    return isError(failure) ? fromError(failure, frames) : fromObject(failure, frames)
  } catch {
    // A getter threw, and a logger that throws would kill the fiber. The encoder copes with it.
    return failure
  }
}

function fromError(error: Error, frames: string): Error {
  const details: Record<string, unknown> = Object.create(null)
  forEachDetail(error, (key, value) => {
    details[key] = value
  })
  const shown = standIn(String(typeOfError(error)), error.message, frames, details)
  // With these, the encoder gives it the type and the name that it would give the error itself.
  return Object.assign(shown, { constructor: error.constructor, name: error.name })
}

function fromObject(failure: object, frames: string): Error {
  const form = hasOwnForm(failure) ? ownForm(failure) : failure
  // A failure that is not data goes under `value` unchanged, so that the encoder can redact it. The
  // result of its `toJSON` is not used, because for a URL that is text with the password in it.
  const details = isData(form) && !ArrayBuffer.isView(failure) ? form : { value: failure }
  const message = read(details, "message")
  const name = read(details, "name")
  const tag = read(details, "_tag")
  if (typeof message === "string" || message === undefined) {
    const type = typeof name === "string" ? name : "Error"
    return standIn(type, message ?? (typeof tag === "string" ? tag : "Failure"), frames, details)
  }
  return standIn("Error", "Failure", frames, { value: details })
}

/** Whether a value is a plain object or an instance that the encoder shows by its properties. */
function isData(value: unknown): value is object {
  return (
    hasNamedProperties(value) && tagOf(value) === "Object" && !("pipe" in value && "on" in value)
  )
}

/** An error that shows `details` besides its type, message and stack. */
function standIn(name: string, message: unknown, frames: string, details: object): Error {
  const stack = `${name}: ${typeof message === "string" ? message : ""}${frames}`
  return Object.assign(Object.create(Error.prototype), {
    name,
    message,
    stack,
    toJSON: () => details,
  })
}
