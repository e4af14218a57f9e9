import { failed, MOVING } from "../data/replies.ts"
import type { EntityType } from "../entity-type.ts"
import { ClusterError } from "../errors.ts"
import {
  addressOf,
  type Call,
  type Cancel,
  type EntityRef,
  type Progress,
  type Receiver,
  type Reply,
  type Respond,
  type Wait,
} from "../protocol.ts"
import { Activation, type Services } from "./activation.ts"

/** The entities that are in this node's memory, by shard and address. */
export class Host implements Receiver {
  readonly #types: ReadonlyMap<string, EntityType>
  readonly #services: Services
  readonly #shards = new Map<string, Map<string, Activation>>()
  #accepts: (call: Call) => boolean = () => true
  #isClosed = false

  constructor(types: ReadonlyMap<string, EntityType>, services: Omit<Services, "busy">) {
    this.#types = types
    this.#services = { ...services, busy: new Set() }
  }

  get isIdle(): boolean {
    return this.#services.busy.size === 0
  }

  call(shard: string, call: Call, respond: Respond): Cancel {
    const refusal = this.#refusalOf(call)
    if (!refusal) return this.#activate(shard, call).accept(call, respond)
    respond(refusal)
    return () => undefined
  }

  probe(shard: string, { address, callId }: Wait): Progress {
    const activation = this.#shards.get(shard)?.get(address)
    return activation?.progressOf(callId) ?? { state: "absent", waits: [] }
  }

  resume(shard: string, entity: EntityRef): void {
    if (this.#types.has(entity.type)) this.#activate(shard, entity).resume()
  }

  async release(shard: string): Promise<void> {
    const activations = [...(this.#shards.get(shard)?.values() ?? [])]
    await Promise.all(activations.map((activation) => activation.unload()))
  }

  /** Accepts only what lets running work finish: calls from methods, and this node's own calls. */
  beginLeaving(nodeId: string): void {
    this.#accepts = (call) => call.from !== "" || call.node === nodeId
  }

  /** Disposes of every entity, and then of those that the disposers' own calls brought back. */
  async drain(): Promise<void> {
    while (!this.#isClosed) {
      const all = [...this.#shards.values()].flatMap((shard) => [...shard.values()])
      const loaded = all.filter((activation) => activation.isLoaded)
      if (loaded.length === 0) return
      await Promise.all(loaded.map((activation) => activation.unload()))
    }
  }

  /** Accepts no more calls, and disposes of every entity after its running method. */
  async close(): Promise<void> {
    this.#isClosed = true
    await Promise.all(Array.from(this.#shards.keys(), (shard) => this.release(shard)))
    for (const shard of this.#shards.values()) for (const each of shard.values()) each.stop()
    this.#shards.clear()
  }

  #refusalOf(call: Call): Reply | undefined {
    if (this.#isClosed || !this.#accepts(call)) return MOVING
    const type = this.#types.get(call.type)
    if (!type) {
      const hosted = [...this.#types.keys()].join(", ")
      const message = `The node that has ${addressOf(call)} does not host the class ${call.type}, only ${hosted}. Add the class to entities on every node.`
      return failed(new ClusterError("ERR_CLUSTER_NOT_HOSTED", message))
    }
    if (type.methods.has(call.method)) return undefined
    const methods = [...type.methods].join(", ") || "none"
    const message = `${call.type} has no method "${call.method}" that a stub can call. Fields and getters cannot be called. Its methods are: ${methods}.`
    return failed(new ClusterError("ERR_CLUSTER_NO_METHOD", message))
  }

  #activate(shard: string, entity: EntityRef): Activation {
    const activations = this.#shards.get(shard) ?? new Map<string, Activation>()
    const address = addressOf(entity)
    let activation = activations.get(address)
    if (!activation) {
      const type = this.#types.get(entity.type) as EntityType
      activation = new Activation(type, entity.id, this.#services, () =>
        activations.delete(address),
      )
      this.#shards.set(shard, activations.set(address, activation))
    }
    return activation
  }
}
