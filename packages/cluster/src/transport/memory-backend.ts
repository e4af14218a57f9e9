import * as MessageStorage from "effect/cluster/MessageStorage"
import * as RunnerHealth from "effect/cluster/RunnerHealth"
import * as RunnerStorage from "effect/cluster/RunnerStorage"
import * as Runners from "effect/cluster/Runners"
import * as Sharding from "effect/cluster/Sharding"
import * as ShardingConfig from "effect/cluster/ShardingConfig"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import type { Scope } from "effect/Scope"
import { MemoryStore } from "../store/memory.ts"
import { DEFAULT_SHARDS } from "../store/tables.ts"
import { type Backend, SHARDING } from "./backend.ts"

const ADDRESS = "memory"

const layer = Sharding.layer.pipe(
  Layer.provide(Runners.layerNoop),
  Layer.provide([MessageStorage.layerNoop, RunnerStorage.layerMemory, RunnerHealth.layerNoop]),
  Layer.provideMerge(
    ShardingConfig.layer({ ...SHARDING, shardsPerGroup: DEFAULT_SHARDS, sendRetryInterval: 1 }),
  ),
)

/** A cluster of one node, which opens no socket. */
export const memoryBackend: Effect.Effect<Backend, never, Scope> = Effect.map(
  Layer.build(layer),
  (cluster) => ({
    address: ADDRESS,
    store: new MemoryStore(),
    cluster,
    status: async () => [{ address: ADDRESS, shards: DEFAULT_SHARDS, share: 1 }],
    isSettled: async () => true,
    announceLeaving: async () => undefined,
  }),
)
