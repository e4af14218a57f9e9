import { storeMemory } from "./config-store.ts"
import { connectionsFor } from "./connections.ts"

/** Made at import, so that every thread which starts from now on inherits the same store. */
export const connections = connectionsFor(storeMemory())
