import { ActorError, CrashedError } from "@log-shout/actor-core"
import { areEqual, decode, encodeUnchecked } from "../data/codec.ts"
import { failed, MOVING, threw } from "../data/replies.ts"
import { MAX_LOST_ATTEMPTS, MAX_UNKEYED_AGE_MS } from "../limits.ts"
import type { Call, Encoded, EntityRef, Reply } from "../protocol.ts"
import type { Store } from "../store/store.ts"
import { answerFrom, type Behavior, type CallKey, callKeyOf } from "./behavior.ts"
import type { Instance, Invocation } from "./instance.ts"

/** A call that is older than this may be a replay, so its reply is looked for before it runs. */
const FRESH_CALL_MS = 1000

/** What is stored of a call before its method first calls another entity. */
type UnfinishedCall = Invocation & CallKey

/** Another node has written the entity, or the call has a reply already. Nothing was stored. */
const CONFLICT = Symbol("conflict")

/**
 * An entity whose state is stored. A call runs on the state in memory, and then one statement
 * stores the new state and the reply, if the version is unchanged and the call has no reply yet.
 *
 * A method that calls other entities has effects before that statement. So its call is stored first,
 * as unfinished, and whichever node loads the entity next runs it again before any other. The replay
 * sees the same state and derives the same keys, so the other entities answer from their replies.
 */
export class DurableBehavior implements Behavior {
  readonly #entity: EntityRef
  readonly #instance: Instance
  readonly #store: Store
  /** What this node believes to be stored. `undefined` when that has to be read. */
  #stored: { version: number; state: Encoded | undefined } | undefined
  #unfinished: UnfinishedCall | undefined

  constructor(entity: EntityRef, instance: Instance, store: Store) {
    this.#entity = entity
    this.#instance = instance
    this.#store = store
  }

  async run(call: Call): Promise<Reply> {
    const obstacle = await this.#load()
    if (obstacle) return obstacle
    const key = callKeyOf(call)
    const age = Date.now() - call.madeAt
    if (call.key !== undefined || age > FRESH_CALL_MS) {
      const stored = await this.#store.findReply(call, key.key)
      if (stored) return answerFrom(stored, call, key)
    }
    if (call.key === undefined && age > MAX_UNKEYED_AGE_MS) return failed(this.#tooOld(call))

    const { method, args, context } = call
    const outcome = await this.#execute({ method, args, context, ...key })
    if (outcome !== CONFLICT) return outcome
    const stored = await this.#store.findReply(call, key.key)
    return stored ? answerFrom(stored, call, key) : MOVING
  }

  async refuse(call: Call, reply: Reply): Promise<Reply> {
    const key = callKeyOf(call)
    return answerFrom(await this.#store.recordReply(call, { ...key, reply }), call, key)
  }

  /** The next node may run the call as well, since only one run is stored and both derive the same keys. */
  detach(): Reply {
    return MOVING
  }

  async resume(): Promise<void> {
    // What is in memory is out of date if the store has an unfinished call that this node lacks.
    if (this.#stored && (await this.#store.load(this.#entity)).unfinishedCall) await this.unload()
    await this.#load()
  }

  unload(): Promise<void> {
    this.#stored = this.#unfinished = undefined
    return this.#instance.dispose()
  }

  /** Makes the instance ready for a call. If it cannot, it gives the reply that says why. */
  async #load(): Promise<Reply | undefined> {
    if (!this.#stored) {
      const { version, state, unfinishedCall } = await this.#store.load(this.#entity)
      this.#stored = { version, state }
      this.#unfinished = decode(unfinishedCall ?? "") as UnfinishedCall | undefined
    }
    try {
      if (!this.#instance.exists) await this.#instance.create(this.#stored.state)
    } catch (thrown) {
      return threw(thrown)
    }
    if (!this.#unfinished) return undefined
    // A method that throws may leave no instance, so loading starts over after it.
    return (await this.#finish(this.#unfinished)) === CONFLICT ? MOVING : this.#load()
  }

  async #finish(call: UnfinishedCall): Promise<Reply | typeof CONFLICT> {
    const stored = await this.#store.findReply(this.#entity, call.key)
    if (stored) return this.#commit(undefined, stored.reply, undefined)
    const resumptions = await this.#store.countResumption(this.#entity)
    if (resumptions <= MAX_LOST_ATTEMPTS) return this.#execute(call)
    const error = new CrashedError(
      `${this.#instance.address}.${call.method}() was cut off ${resumptions} times and is given up. Its calls to other entities may have taken effect.`,
    )
    return this.#commit(call, failed(error), undefined)
  }

  async #execute(call: UnfinishedCall): Promise<Reply | typeof CONFLICT> {
    let begun = this.#unfinished && Promise.resolve()
    const begin = (): Promise<void> => (begun ??= this.#begin(call))
    let reply = await this.#instance.invoke(call, { key: call.key, begin })
    try {
      await begun
    } catch (error) {
      await this.unload()
      if (error instanceof StaleStateError) return CONFLICT
      throw error
    }

    let state: Encoded | undefined
    try {
      state = await this.#instance.encodeState()
    } catch (error) {
      if (reply.kind === "returned") reply = failed(error)
    }
    if (state !== undefined && areEqual(state, this.#stored?.state)) {
      return this.#commit(call, reply, undefined)
    }
    if (reply.kind === "returned") return this.#commit(call, reply, state)
    // The method failed after it may have changed the object. The next call makes a new one.
    await this.#instance.dispose()
    return this.#commit(call, reply, undefined)
  }

  async #begin(call: UnfinishedCall): Promise<void> {
    const stored = this.#stored as { version: number }
    if (!(await this.#store.begin(this.#entity, stored.version, call.key, encodeUnchecked(call)))) {
      throw new StaleStateError(`${this.#instance.address} has moved, and this call runs again.`)
    }
    stored.version++
  }

  async #commit(
    call: CallKey | undefined,
    reply: Reply,
    state: Encoded | undefined,
  ): Promise<Reply | typeof CONFLICT> {
    const before = this.#stored as { version: number; state: Encoded | undefined }
    const record = call && { key: call.key, fingerprint: call.fingerprint, reply }
    let isCommitted = false
    try {
      isCommitted = await this.#store.commit(this.#entity, before.version, state, record)
    } finally {
      // After an error it is unknown what is stored, so the next call reads it.
      if (!isCommitted) await this.unload()
    }
    if (!isCommitted) return CONFLICT
    this.#stored = { version: before.version + 1, state: state ?? before.state }
    this.#unfinished = undefined
    return reply
  }

  #tooOld({ method }: Call): ActorError {
    return new ActorError(
      "ERR_ACTOR_LIMIT",
      `${this.#instance.address}.${method}() was made over an hour ago, so it is not started. Give it a key to let it wait longer, or check the clocks of the two machines.`,
    )
  }
}

/** What a method's call to another entity rejects with when the method runs on outdated state. */
class StaleStateError extends CrashedError {}
