/* The texts that a reader of the log sees in place of a value that was left out. */

export const REDACTED = "[Redacted]"
export const CIRCULAR = "[Circular]"
export const TOO_DEEP = "[Truncated: too deep]"
export const TOO_LARGE = "[Truncated: too large]"
export const TOO_NESTED = "[Truncated: logged while logging]"

/** The key of the member that stands for the members that were cut from an object. */
export const CUT_KEY = "[Truncated]"

/** The key of the member that stands for fields whose keys could not be listed. */
export const UNREADABLE_KEY = "[Unreadable]"

/** Enough of a thrown message to recognise it. */
const THROWN_LENGTH = 200

/** Stands for a value whose getter, `toJSON`, serializer or proxy threw `thrown`. */
export function threw(thrown: unknown): string {
  try {
    // An object's own `toString` may print fields that are redacted, so that of `Error` is used.
    const text = Object(thrown) === thrown ? Error.prototype.toString.call(thrown) : String(thrown)
    return `[Threw: ${text.slice(0, THROWN_LENGTH)}]`
  } catch {
    return "[Threw]"
  }
}

/** A property's value, or a mark if reading it throws. */
export function read(object: object, key: PropertyKey): unknown {
  try {
    return (object as Record<PropertyKey, unknown>)[key]
  } catch (thrown) {
    return threw(thrown)
  }
}
