import type { Destination, Ledger } from "./destination.ts"
import { FileDestination } from "./file.ts"
import { MemoryDestination } from "./memory.ts"
import type { FileSpec, HandlerSpec, MemorySpec, StreamSpec } from "./spec.ts"
import { StreamDestination } from "./stream.ts"

/** The handlers whose writes are synchronous, so that any thread can do them in a log call. */
export type LocalSpec = StreamSpec | FileSpec | MemorySpec

export function isLocal(spec: HandlerSpec): spec is LocalSpec {
  return spec.type !== "otlp" && spec.type !== "custom"
}

/** Never throws: what is wrong with a destination shows at its first write. */
export function openLocal(spec: LocalSpec, ledger: Ledger, contents?: Uint8Array): Destination {
  if (spec.type === "file") return new FileDestination(spec, ledger)
  if (spec.type === "memory") return new MemoryDestination(spec, ledger, contents)
  return new StreamDestination(spec, ledger)
}
