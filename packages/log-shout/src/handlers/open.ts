// What the IO actors call to run a handler, whatever its type.
import type { DeliveryMetrics, Destination } from "./destination.ts"
import type { OpenContext } from "./handler-type.ts"
import { type HandlerSpec, typeOf } from "./spec.ts"

/** Whether the handler's writes are synchronous, so that any thread can do them in a log call. */
export function writesSynchronously(spec: HandlerSpec): boolean {
  return typeOf(spec).execution === "synchronous"
}

/** Whether the handler's IO actor needs a supervisor, and the user's loaders and preloads. */
export function runsUserCode(spec: HandlerSpec): boolean {
  return typeOf(spec).execution === "supervised"
}

/**
 * Acquires what a new IO actor of this handler needs, on the configuring thread. Pass the result
 * to whoever opens the destination. Throws if the handler's file cannot be opened.
 */
export function prepareHandler(spec: HandlerSpec): SharedArrayBuffer | undefined {
  return typeOf(spec).prepare?.(spec)
}

/** Frees what `prepareHandler` acquired, unless a destination has done so. It can be repeated. */
export function releasePrepared(spec: HandlerSpec, prepared: SharedArrayBuffer | undefined): void {
  if (prepared) typeOf(spec).release?.(prepared)
}

/** Opens a handler of any type, in its IO actor. */
export async function openDestination(
  spec: HandlerSpec,
  context: OpenContext,
): Promise<Destination> {
  return typeOf(spec).open(spec, context)
}

/** Opens a handler for which `writesSynchronously` holds. It never throws: a fault shows at the first write. */
export function openSynchronous(
  spec: HandlerSpec,
  metrics: DeliveryMetrics,
  contents?: Uint8Array,
  prepared?: SharedArrayBuffer,
): Destination {
  const load = () => Promise.reject(new Error("Only an IO actor can load a module."))
  return typeOf(spec).open(spec, { metrics, contents, prepared, load }) as Destination
}
