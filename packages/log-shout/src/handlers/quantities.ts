import type { QuantityRule } from "./option.ts"

type Quantity = QuantityRule["quantity"]

/** The factor of each unit, by its lower-case name. The empty name stands for a bare number. */
type Units = ReadonlyMap<string, number>

const KB = 1024
export const MB = 1024 * KB
const GB = 1024 * MB

const SECOND = 1000
const MINUTE = 60 * SECOND
export const HOUR = 60 * MINUTE
export const DAY = 24 * HOUR

/** Takes factors under lists of names that are separated by spaces. */
function unitsOf(factors: Record<string, number>): Units {
  return new Map(
    Object.entries(factors).flatMap(([names, factor]) =>
      names.split(" ").map((name) => [name, factor] as const),
    ),
  )
}

/** The units of each quantity, and an example that completes the sentence "Expected ...". */
export const quantities: Record<Quantity, { readonly units: Units; readonly example: string }> = {
  size: {
    // As in logrotate and most loggers, every multiple is a power of 1024.
    units: unitsOf({
      "": 1,
      "b byte bytes": 1,
      "k kb kib": KB,
      "m mb mib": MB,
      "g gb gib": GB,
      "t tb tib": 1024 * GB,
    }),
    example: "a size such as 10MB",
  },
  duration: {
    units: unitsOf({
      "": 1,
      "ms millis millisecond milliseconds": 1,
      "s sec secs second seconds": SECOND,
      "m min mins minute minutes": MINUTE,
      "h hour hours": HOUR,
    }),
    example: "a time such as 5s",
  },
  // An age decides what is deleted, so nothing ambiguous is accepted: neither a bare 14, which
  // would be milliseconds, nor 6m, which may be meant as months.
  age: {
    units: unitsOf({
      "s sec secs second seconds": SECOND,
      "min mins minute minutes": MINUTE,
      "h hour hours": HOUR,
      "d day days": DAY,
      "w week weeks": 7 * DAY,
    }),
    example: "an age with the unit s, min, h, d or w, such as 14d",
  },
}

/** Reads `10MB`, `1.5 s` or `65_536` as whole bytes or milliseconds. Anything else gives NaN. */
export function parseQuantity(text: string, quantity: Quantity): number {
  const [, digits = "", unit = "?"] = /^(\d[\d_]*(?:\.\d+)?)\s*([a-z]*)$/i.exec(text.trim()) ?? []
  // `10.000` is ten thousand to some people, and nobody means a fraction of a byte.
  if (unit === "" && digits.includes(".")) return Number.NaN
  const factor = quantities[quantity].units.get(unit.toLowerCase()) ?? Number.NaN
  return Math.round(Number(digits.replaceAll("_", "")) * factor)
}

export function formatSize(bytes: number): string {
  return inLargestUnit(bytes, { GB, MB, KB, B: 1 })
}

export function formatAge(milliseconds: number): string {
  return inLargestUnit(milliseconds, { d: DAY, h: HOUR, min: MINUTE, s: SECOND, ms: 1 })
}

/** Uses the first unit in which the amount is a whole number. */
function inLargestUnit(amount: number, factors: Record<string, number>): string {
  const [unit, factor] = Object.entries(factors).find(([, one]) => amount % one === 0) ?? ["", 1]
  return `${amount / factor}${unit}`
}
