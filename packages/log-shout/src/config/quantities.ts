/** What each unit of some quantity multiplies by. The empty unit is that of a bare number. */
export type Units = ReadonlyMap<string, number>

const KB = 1024
export const MB = 1024 * KB
const GB = 1024 * MB

function unitsOf(...groups: Array<[names: string, factor: number]>): Units {
  const spellings = groups.flatMap(([names, factor]) =>
    names.split(" ").map((name) => [name, factor] as const),
  )
  return new Map([["", 1], ...spellings])
}

/** In bytes. As in logrotate and most loggers, every multiple is a power of 1024. */
export const sizeUnits: Units = unitsOf(
  ["b byte bytes", 1],
  ["k kb kib", KB],
  ["m mb mib", MB],
  ["g gb gib", GB],
  ["t tb tib", 1024 * GB],
)

/** In milliseconds. */
export const durationUnits: Units = unitsOf(
  ["ms millis millisecond milliseconds", 1],
  ["s sec secs second seconds", 1000],
  ["m min mins minute minutes", 60_000],
  ["h hour hours", 3_600_000],
)

/** Reads `10MB`, `1.5 s` or `65_536` as a whole number of the base unit. Anything else is NaN. */
export function amountOf(text: string, units: Units): number {
  const [, digits = "", unit = "?"] = /^(\d[\d_]*(?:\.\d+)?)\s*([a-z]*)$/i.exec(text.trim()) ?? []
  const number = Number(digits.replaceAll("_", ""))
  // `10.000` is ten thousand to some people, and nobody means a fraction of a byte.
  if (unit === "" && digits.includes(".")) return Number.NaN
  return Math.round(number * (units.get(unit.toLowerCase()) ?? Number.NaN))
}

/** Writes bytes in the largest unit that keeps the number exact. */
export function formatSize(bytes: number): string {
  const [unit, factor] = Object.entries({ GB, MB, KB }).find(([, f]) => bytes % f === 0) ?? ["B", 1]
  return `${bytes / factor}${unit}`
}
