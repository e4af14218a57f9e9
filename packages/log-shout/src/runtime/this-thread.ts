import { storeMemory } from "./config-store.ts"
import { connectionsFor } from "./connections.ts"
import { watchProcess } from "./exit-and-signals.ts"
import { LoggingRuntime } from "./logging-runtime.ts"

/** Made at import, so that every thread which starts from now on inherits the same store. */
export const connections = connectionsFor(storeMemory())
export const runtime = new LoggingRuntime(connections)

watchProcess(runtime, connections)
