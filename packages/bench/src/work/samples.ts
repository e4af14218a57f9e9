// Real data, which the build gathers from the installed packages. See samples.mjs.
import { readFileSync } from "node:fs"

export interface Samples {
  /** Package manifests of 1 to 5 KB. */
  readonly documents: readonly object[]
  /** 75 KB of the lock file. */
  readonly largeDocument: object
  /** 1,000 objects of one shape. */
  readonly rows: readonly object[]
  /** 100,000 characters from READMEs that are not all ASCII. */
  readonly text: string
  /** The first 4,000 characters of READMEs. */
  readonly longStrings: readonly string[]
}

let loaded: Samples | undefined

/** Reads the samples at the first call, so that a row which needs none does not load them. */
export function samples(): Samples {
  loaded ??= JSON.parse(readFileSync(new URL("../samples.json", import.meta.url), "utf8"))
  return loaded as Samples
}
