/* Values as text in a message. Objects pass through the encoder, so redaction and limits hold. */
import { isError } from "../record/errors.ts"
import type { Capture } from "../record/fields-encoder.ts"
import { REDACTED } from "../record/marks.ts"
import { hasNamedProperties, hasOwnForm, isRedactable } from "../record/own-form.ts"
import { snapshot } from "../record/record-encoder.ts"
import type { Redaction } from "../record/redaction.ts"

export function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null
}

/** Whether `%` and `kind` is a placeholder for `value`. `/caf%d0` must not swallow the fields. */
export function accepts(kind: string, value: unknown): boolean {
  if (kind === "d" || kind === "i" || kind === "f") return !isObject(value)
  if (kind === "c") return typeof value === "string" && /^$|^\s*[a-z-]+\s*:(?!\/\/)/.test(value)
  return kind === "s" || kind === "j" || kind === "o" || kind === "O"
}

/** The text for the placeholder `kind`. It runs the value's own code, so it may throw. */
export function fillPlaceholder(kind: string, value: unknown, capture: Capture): string {
  // In `console.log`, %c takes a CSS style, which only a browser can show.
  if (kind === "c") return ""
  if (kind === "i" && typeof value === "number") return String(Math.trunc(value))
  if (kind === "i" && typeof value === "string") return value.replace(/^(-?\d+)\.\d*$/, "$1")
  const { policy, redaction } = capture
  if (isError(value)) {
    const atError = redaction?.union(redaction.key("err"))
    if (kind === "j") return JSON.stringify(snapshot(value, policy, atError).data)
    return errorText(value, capture, atError)
  }
  if (kind === "j") return JSON.stringify(snapshot(value, policy, redaction).data)
  return kind === "s" && hasOwnText(value) ? ownText(value, capture) : show(value, capture)
}

/** An object as JSON, and anything else as text. */
export function show(value: unknown, capture: Capture, at = capture.redaction): string {
  const needsCapture = isObject(value) || typeof value === "function"
  return textOf(needsCapture ? snapshot(value, capture.policy, at).data : value, capture)
}

/** Keeps a huge string from being copied whole. What is left is still long enough to be cut. */
export function clip(text: string, { policy }: Capture): string {
  const { recordSize } = policy.limits
  return text.length > recordSize ? text.slice(0, recordSize) : text
}

function textOf(data: unknown, capture: Capture): string {
  return clip(isObject(data) ? JSON.stringify(data) : String(data), capture)
}

/** Whether an object's class says how to show it, as `URL` does. */
function hasOwnText(value: unknown): value is object {
  if (!hasNamedProperties(value) || value instanceof Date) return false
  if (isRedactable(value) || typeof value.toString !== "function") return false
  return value.toString !== Object.prototype.toString && String(value) !== "[object Object]"
}

/** A `toString` may print every field, so it is used only if the object has nothing to hide. */
function ownText(object: object, capture: Capture): string {
  if (capture.redaction !== undefined) {
    const { data, hasOmitted } = snapshot(object, capture.policy, capture.redaction)
    const mayHide = hasOmitted || object instanceof URL || (hasOwnForm(object) && isObject(data))
    if (mayHide || (typeof data === "string" && data.includes(REDACTED))) {
      return textOf(data, capture)
    }
  }
  return clip(String(object), capture)
}

/** An error's `toString` may print its fields too, so it is used only if nothing is ever hidden. */
function errorText(error: Error, capture: Capture, at: Redaction | undefined): string {
  if (at === undefined && !isRedactable(error)) return clip(String(error), capture)
  const { data } = snapshot(error, capture.policy, at)
  if (!isObject(data)) return textOf(data ?? REDACTED, capture)
  const { type, message } = data as { type?: unknown; message?: unknown }
  return `${textOf(type, capture)}: ${textOf(message ?? REDACTED, capture)}`
}
