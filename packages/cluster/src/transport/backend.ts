import type * as Context from "effect/Context"
import type { Sharding } from "effect/cluster/Sharding"
import * as ShardingConfig from "effect/cluster/ShardingConfig"
import type { NodeStatus } from "../status.ts"
import type { Store } from "../store/store.ts"

/** What a node runs on: this process's memory, or PostgreSQL and sockets. */
export interface Backend {
  readonly address: string | undefined
  readonly store: Store
  /** Effect Cluster's services. */
  readonly cluster: Context.Context<Sharding | ShardingConfig.ShardingConfig>
  status(): Promise<NodeStatus[]>
  /** Whether this node holds exactly the shards that the present membership gives it. */
  isSettled(): Promise<boolean>
  /** Makes the other nodes take this node's shards, while it can still make calls. */
  announceLeaving(): Promise<void>
}

/** The settings of Effect Cluster that both backends share. */
export const SHARDING: ShardingConfig.ShardingConfig["Service"] = {
  ...ShardingConfig.defaults,
  // A silent node loses its shards after this time. Locks are renewed three times within it, and a
  // renewal that takes longer than a third of it makes a healthy node drop its entities.
  shardLockExpiration: 9000,
  refreshAssignmentsInterval: 500,
  runnerHealthCheckInterval: 1000,
  entityMessagePollInterval: 1000,
  // A shard waits this long for its running calls before it moves without them.
  entityTerminationTimeout: 30_000,
  // Every message is bytes already, so a local call has nothing to gain from being serialized.
  simulateRemoteSerialization: false,
}
