import { age, boolean, choice, integer, required, section, size, type ValuesOf } from "../option.ts"
import { filePath } from "../path-option.ts"

const rotation = {
  /** Rotate before the file would grow past this size. */
  size: size("1B", "1TB"),
  /** Rotate when the local hour or day changes. */
  every: choice(["hour", "day"]),
  /** How many archives are kept. Default: all. */
  keep: integer(0, 1_000_000),
  /** Delete an archive once its last record is older than this, such as `14d`. Default: never. */
  maxAge: age(),
  /** Whether archives are compressed with gzip. Default: `false`. */
  compress: boolean(),
}

export const options = {
  /** The file, relative to the working directory. Missing folders are created. */
  path: required(filePath()),
  /** When the file becomes an archive and a new file is started. Default: never. */
  rotate: section(rotation),
}

export interface FileSpec {
  /** An absolute path. */
  readonly path: string
  readonly rotate?: RotationSpec
}

/** The size is in bytes and the age in milliseconds. */
export type RotationSpec = ValuesOf<typeof rotation>
