import { runInContext } from "@log-shout/actor-core"
import { type Durability, Execution, entityScope } from "../caller/execution.ts"
import { decode, encode } from "../data/codec.ts"
import { runInEncodedContext } from "../data/context.ts"
import { failed, threw } from "../data/replies.ts"
import type { Report } from "../diagnostics.ts"
import type { EntityType } from "../entity-type.ts"
import { addressOf, type Call, type Encoded, type Reply } from "../protocol.ts"
import { loadFields } from "./fields.ts"

/** What an instance needs from its node. */
export interface Surroundings {
  /** The node's `Caller`, which `entity()` uses inside a method. */
  readonly caller: object
  readonly report: Report
}

/** The parts of a call that its method needs. They are what is stored of an unfinished call. */
export type Invocation = Pick<Call, "method" | "args" | "context">

type Members = Record<string | symbol, ((...args: unknown[]) => unknown) | undefined>

/** Holds the user's object for one entity. All of the user's code is called from here. */
export class Instance {
  readonly address: string
  readonly #type: EntityType
  readonly #id: string
  readonly #node: Surroundings
  readonly #onWait: () => void
  #object: Members | undefined
  #execution: Execution | undefined

  /** @param onWait Called when a method starts to wait for another entity. */
  constructor(type: EntityType, id: string, node: Surroundings, onWait: () => void) {
    this.address = addressOf({ type: type.name, id })
    this.#type = type
    this.#id = id
    this.#node = node
    this.#onWait = onWait
  }

  get exists(): boolean {
    return this.#object !== undefined
  }

  /** The method that is running, if one is. */
  get execution(): Execution | undefined {
    return this.#execution
  }

  /** Constructs the object and gives it the stored state. Throws what the user's code throws. */
  async create(state: Encoded | undefined): Promise<void> {
    const object = this.#outsideCall(() => new this.#type.Class(this.#id)) as Members
    this.#object = object
    if (state === undefined) return
    try {
      const data = decode(state)
      if (this.#type.hasSnapshot) await this.#outsideCall(() => object.restore?.(data))
      else loadFields(object, data, this.address)
    } catch (error) {
      await this.dispose()
      throw error
    }
  }

  /** Runs a method to its end. Never rejects. */
  async invoke({ method, args, context }: Invocation, durability?: Durability): Promise<Reply> {
    const object = this.#object as Members
    const execution = new Execution(this.address, durability, this.#onWait)
    const scope = { caller: this.#node.caller, execution }
    const run = (): unknown => Reflect.apply(object[method] as Function, object, decode(args) as [])
    let result: unknown
    this.#execution = execution
    try {
      result = await runInEncodedContext(context, () => entityScope.run(scope, run))
    } catch (thrown) {
      return threw(thrown)
    } finally {
      execution.end()
      this.#execution = undefined
    }
    try {
      const root = (): string => `${this.#type.name}.${method}'s result`
      return { kind: "returned", body: encode(result, "message", root) }
    } catch (error) {
      return failed(error)
    }
  }

  /** Encodes the state. Throws if it is not data or is too large. */
  async encodeState(): Promise<Encoded> {
    const object = this.#object as Members
    const state = this.#type.hasSnapshot
      ? await this.#outsideCall(() => object.snapshot?.())
      : { ...object }
    return encode(state, "state", () => `${this.address}'s state`)
  }

  /** Runs the object's disposer and lets go of it. Never rejects. */
  async dispose(): Promise<void> {
    const object = this.#object
    this.#object = undefined
    try {
      const disposer = object?.[Symbol.asyncDispose] ?? object?.[Symbol.dispose]
      await this.#outsideCall(() => disposer?.call(object))
    } catch (err) {
      this.#node.report("error", `The disposer of ${this.address} threw.`, { err })
    }
  }

  #outsideCall<Result>(work: () => Result): Result {
    return runInContext(undefined, () => entityScope.run({ caller: this.#node.caller }, work))
  }
}
