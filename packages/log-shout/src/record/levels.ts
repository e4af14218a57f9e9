/** The number that stands for each level in a record. They are pino's, so its tools read them. */
export const severities = {
  trace: 10,
  debug: 20,
  info: 30,
  warn: 40,
  error: 50,
  fatal: 60,
} as const

/** How much a record matters, from `trace` up to `fatal`. */
export type Level = keyof typeof severities

/** The least level that a logger or handler passes. `off` passes nothing. */
export type Threshold = Level | "off"

const levels = Object.keys(severities) as Level[]

/** The least severity that a threshold passes. That of `off` is above every level's. */
export function severityOf(threshold: Threshold): number {
  return threshold === "off" ? 100 : severities[threshold]
}

/** The level that a severity stands for, if any. */
export function levelOf(severity: number): Level | undefined {
  return levels[severity / 10 - 1]
}

const otherNames = new Map<string, Threshold>([
  ["off", "off"],
  ["silent", "off"],
  ["warning", "warn"],
])

/** Reads a level's name in any letter case, also pino's `silent` and the usual `warning`. */
export function parseThreshold(name: unknown): Threshold | undefined {
  if (typeof name !== "string") return undefined
  const lowerCase = name.toLowerCase()
  return levels.find((level) => level === lowerCase) ?? otherNames.get(lowerCase)
}

/** As `parseThreshold`, but throws a `TypeError` for an unknown name. */
export function requireThreshold(name: unknown): Threshold {
  const threshold = parseThreshold(name)
  if (threshold !== undefined) return threshold
  throw new TypeError(
    `"${String(name)}" is not a log level. Use one of ${levels.join(", ")} or off.`,
  )
}
