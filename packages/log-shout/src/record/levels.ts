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
