/* What a reader of the log sees in place of a value that is not there. */

export const REDACTED = "[Redacted]"
export const CIRCULAR = "[Circular]"
export const TOO_DEEP = "[Truncated: too deep]"
export const TOO_LARGE = "[Truncated: too large]"
export const TOO_NESTED = "[Truncated: logged while logging]"

/** The key of the member that stands for those cut from an object. */
export const CUT_KEY = "[Truncated]"

/** Enough of a thrown message to recognise it. */
const THROWN_LENGTH = 200

/** Stands for a value whose getter, `toJSON`, serializer or proxy threw `thrown`. */
export function threw(thrown: unknown): string {
  try {
    return `[Threw: ${String(thrown).slice(0, THROWN_LENGTH)}]`
  } catch {
    return "[Threw]"
  }
}
