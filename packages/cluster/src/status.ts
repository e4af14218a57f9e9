/** One live node, as `status()` reports it. */
export interface NodeStatus {
  /** The address that the node advertises. */
  readonly address: string
  /** How many shards it holds now. */
  readonly shards: number
  /** Its fraction of all shards, from 0 to 1. The sum is below 1 while shards are moving. */
  readonly share: number
}
