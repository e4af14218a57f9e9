import { toLocalTime } from "../../record/time-zone.ts"
import { DAY, HOUR } from "../quantities.ts"
import type { RotationSpec } from "./options.ts"

/**
 * The start of the local hour or day that `time` falls in, as a local time (see `toLocalTime`).
 * Without `every`, all times are in one period.
 */
export function periodOf(time: number, every: RotationSpec["every"]): number {
  if (!every) return 0
  const length = every === "hour" ? HOUR : DAY
  return Math.floor(toLocalTime(time) / length) * length
}

/** Writes a local time as `20251004T105055`. */
export function formatLocalTime(localTime: number): string {
  return new Date(localTime).toISOString().slice(0, 19).replace(/[-:]/g, "")
}
