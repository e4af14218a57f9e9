/** Limits on the time and memory that loading can take. Real configurations stay far below them. */
export const configLimits = {
  /** Bytes in the file. */
  fileSize: 128 * 1024,
  /** Values, once aliases are replaced by what they stand for. */
  values: 100_000,
  /** Characters in keys and values, once aliases are replaced. */
  characters: 4 * 1024 * 1024,
  /** Levels of nesting. */
  depth: 64,
  /** Problems that one error lists. */
  problems: 100,
} as const

export const tooDeep = `This is nested deeper than the limit of ${configLimits.depth} levels.`
