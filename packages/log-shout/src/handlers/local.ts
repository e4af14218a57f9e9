import type { DeliveryMetrics, Destination } from "./destination.ts"
import { FileDestination } from "./file/destination.ts"
import { MemoryDestination } from "./memory/destination.ts"
import type { FileSpec, HandlerSpec, MemorySpec, StreamSpec } from "./spec.ts"
import { StreamDestination } from "./stream/destination.ts"

/** The handlers whose writes are synchronous, so that any thread can do them in a log call. */
export type LocalSpec = StreamSpec | FileSpec | MemorySpec

export function isLocal(spec: HandlerSpec): spec is LocalSpec {
  return spec.type !== "otlp" && spec.type !== "custom"
}

/** Never throws: what is wrong with a destination shows at its first write. */
export function openLocal(
  spec: LocalSpec,
  metrics: DeliveryMetrics,
  contents?: Uint8Array,
): Destination {
  if (spec.type === "file") return new FileDestination(spec, metrics)
  if (spec.type === "memory") return new MemoryDestination(spec, metrics, contents)
  return new StreamDestination(spec, metrics)
}
