import { carryFiberContext } from "./effect/fiber-context.ts"

export type { EffectActor } from "./effect/failure.ts"
export { join, receive, select, send, sendWhenReady, stream, value } from "./effect/messages.ts"
export { ActorPool, type PoolService } from "./effect/pool.ts"
export { spawn, supervise, wrap } from "./effect/scoped.ts"

carryFiberContext()
