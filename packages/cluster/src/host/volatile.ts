import { DETACHED, STILL_RUNNING, threw } from "../data/replies.ts"
import type { Call, EntityRef, Reply } from "../protocol.ts"
import type { Store, StoredReply } from "../store/store.ts"
import { answerFrom, type Behavior, callKeyOf } from "./behavior.ts"
import type { Instance } from "./instance.ts"

/** An entity whose state is in memory only. The store sees just keyed and detached calls. */
export class VolatileBehavior implements Behavior {
  readonly #instance: Instance
  readonly #store: Store
  /** A reply that the store failed to take. The call's next attempt must not run the method again. */
  #unrecorded: StoredReply | undefined
  /** The running call, if its caller now asks the next node for the reply. */
  #detached: Call | undefined

  constructor(instance: Instance, store: Store) {
    this.#instance = instance
    this.#store = store
  }

  async run(call: Call): Promise<Reply> {
    let key = call.key === undefined && !call.isDetached ? undefined : callKeyOf(call)
    if (key) await this.#recordLastReply(call)
    const stored = key && (await this.#store.findReply(call, key.key))
    if (key && stored) return answerFrom(stored, call, key)
    if (call.isDetached) return STILL_RUNNING
    try {
      if (!this.#instance.exists) await this.#instance.create(undefined)
    } catch (thrown) {
      return threw(thrown)
    }
    const reply = await this.#instance.invoke(call)
    if (this.#detached === call) key ??= callKeyOf(call)
    this.#detached = undefined
    if (!key) return reply
    this.#unrecorded = { ...key, reply }
    return answerFrom((await this.#recordLastReply(call)) as StoredReply, call, key)
  }

  async refuse(call: Call, reply: Reply): Promise<Reply> {
    if (call.key === undefined) return reply
    const key = callKeyOf(call)
    return answerFrom(await this.#store.recordReply(call, { ...key, reply }), call, key)
  }

  /** A second run would repeat the method's calls to other entities, so this run's reply is stored. */
  detach(call: Call): Reply {
    this.#detached = call
    return DETACHED
  }

  async resume(): Promise<void> {}

  unload(): Promise<void> {
    return this.#instance.dispose()
  }

  async #recordLastReply(entity: EntityRef): Promise<StoredReply | undefined> {
    const stored = this.#unrecorded && (await this.#store.recordReply(entity, this.#unrecorded))
    this.#unrecorded = undefined
    return stored
  }
}
