import type { HandlerType } from "../handler-type.ts"
import { size } from "../option.ts"
import { formatSize, MB } from "../quantities.ts"
import { MemoryDestination } from "./destination.ts"

const options = {
  /** How much text is kept. Beyond it, the oldest records are discarded. Default: `1MB`. */
  maxBytes: size("1B", "256MB"),
}

export type MemoryType = HandlerType<typeof options, { readonly maxBytes: number }>

export const memory: MemoryType = {
  options,
  resolve: ({ maxBytes = MB }) => ({ maxBytes }),
  identify: ({ name }) => name,
  describe: ({ maxBytes }) => `the last ${formatSize(maxBytes)}`,
  execution: "synchronous",
  open: (spec, { metrics, contents }) => new MemoryDestination(spec, metrics, contents),
}
