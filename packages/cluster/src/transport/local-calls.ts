import type { Call, Cancel, Respond } from "../protocol.ts"

type Deliver = (call: Call, respond: Respond) => Cancel

/**
 * Delivers a node's calls to its own shards without Effect's RPC, which would cost several times
 * as much as the rest of the call. Effect then cannot know that a shard has calls to finish before
 * it moves, so they are counted here.
 */
export class LocalCalls {
  readonly #shards = new Map<number, Deliver>()
  readonly #unanswered: number[] = []

  /** Notes that Effect has started a shard on this node. */
  open(shard: number, deliver: Deliver): void {
    this.#shards.set(shard, deliver)
  }

  close(shard: number): void {
    this.#shards.delete(shard)
  }

  isOpen(shard: number): boolean {
    return this.#shards.has(shard)
  }

  hasUnanswered(shard: number): boolean {
    return (this.#unanswered[shard] ?? 0) > 0
  }

  /** The shard must be open. */
  call(shard: number, call: Call, respond: Respond): Cancel {
    let isCounted = true
    const uncount = (): void => {
      if (isCounted) this.#count(shard, -1)
      isCounted = false
    }
    this.#count(shard, 1)
    const cancel = (this.#shards.get(shard) as Deliver)(call, (reply) => {
      uncount()
      respond(reply)
    })
    return () => {
      uncount()
      cancel()
    }
  }

  #count(shard: number, change: number): void {
    this.#unanswered[shard] = (this.#unanswered[shard] ?? 0) + change
  }
}
