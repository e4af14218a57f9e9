import { inspect } from "node:util"
import type { Actor } from "../../actor/actor.ts"
import { RemoteError } from "../../actor/actor.ts"
import type { ActorContext } from "../../actor/actor-context.ts"
import { ActorError, CrashedError, invalidArgument, summarize } from "../../errors.ts"
import { findHandle, register } from "../../port/handles.ts"
import { currentOwner } from "../../port/owner.ts"
import { type WaitOptions, waitOptionNames } from "../../port/wait.ts"
import { type PortableForm, portable } from "../../sharing/portable.ts"
import { shareBuiltIns } from "../../sharing/shared-modules.ts"
import { Cell, type CellAddress } from "../../transport/memory/cell.ts"
import { knownOptions } from "../../warnings.ts"
import { type Address, advance, Phase, phaseOf } from "./address.ts"
import { Connection } from "./connection.ts"
import { fromClient, post } from "./protocol.ts"
import { createStub } from "./stub.ts"
import type { Stub, StubOf } from "./stub-type.ts"

/** `stopping` lasts from `stop()` until the accepted calls have finished. */
export type WrapperStatus = "running" | "stopping" | "stopped" | "crashed"

const warnOfUnknownOptions = knownOptions("A wrapper's join()", waitOptionNames)

const wrappers = new WeakMap<object, object>()
/** Keeps a wrapper that an actor has called from being collected, revived and connected anew. */
const connected = new WeakMap<Connection, object>()

/** The handle to a wrapped object. It can be sent to any actor, and arrives as the same object. */
export class Wrapper<T = unknown, Voided = never> {
  /** Has the object's methods and properties. */
  readonly stub: Stub<T, Voided>
  /** The actor that serves the object. For a local wrapper, that is the one that called `wrap`. */
  readonly actor: Actor
  readonly #address: Address
  readonly #connections = new WeakMap<ActorContext, Connection>()

  /** @internal */
  constructor(address: Address) {
    this.#address = address
    this.actor = address.host
    const form = { revive: stubOf, state: this }
    const stub = createStub(address, () => this.#connect(), form)
    this.stub = stub as Stub<T, Voided>
    wrappers.set(stub, this)
    register(address.cell.id, this, address.requests.home)
  }

  /** The state right now. It is up to date even in code that never yields to the event loop. */
  get status(): WrapperStatus {
    // The actor is read first, because a wrapper that stops sets its phase before its actor ends.
    const hasEnded = this.actor.status !== "running"
    const phase = phaseOf(this.#address)
    if (phase === Phase.stopped) return "stopped"
    if (hasEnded) return "crashed"
    return phase === Phase.running ? "running" : "stopping"
  }

  /** Lets the accepted calls finish, open streams too. Later calls reject with `StoppedError`. */
  stop(): this {
    if (this.actor.status === "running") advance(this.#address, Phase.stopping)
    post(this.#address.requests, fromClient, { kind: "stop" })
    return this
  }

  /** Waits until the wrapper has stopped or crashed. {@link status} says which. */
  async join(options?: WaitOptions): Promise<this> {
    warnOfUnknownOptions(options)
    await this.#connect().join(options)
    return this
  }

  /**
   * Waits until the wrapper has stopped, and gives the object. Rejects with `CrashedError` after a
   * crash, and with `ActorError` if the wrapper is local, the object cannot cross, or another actor
   * has recovered it.
   */
  async recover(options?: WaitOptions): Promise<T> {
    const { isLocal, label } = this.#address
    if (isLocal) {
      throw invalidArgument(
        `A local wrapper has no object to give back. Use the ${label} that you wrapped.`,
      )
    }
    try {
      return ((await this.actor.value(options)) as { object: T }).object
    } catch (failure) {
      throw this.#explainLoss(failure)
    }
  }

  /** Stops the wrapper and waits for that. */
  async [Symbol.asyncDispose](): Promise<void> {
    await this.stop().join()
  }

  /** For example `Wrapper of Calculator running`. */
  toString(): string {
    return `Wrapper of ${this.#address.label} ${this.status}`
  }

  /** @internal */
  [inspect.custom](): string {
    return this.toString()
  }

  /** A wrapper can be sent in a message. */
  [portable](): PortableForm {
    const { cell, ...rest } = this.#address
    return { revive: reviveWrapper, state: [cell.address, rest] }
  }

  /** @internal */
  get address(): Address {
    return this.#address
  }

  #connect(): Connection {
    const context = currentOwner() as ActorContext
    let connection = this.#connections.get(context)
    if (connection) return connection
    connection = new Connection(this.#address, context)
    this.#connections.set(context, connection)
    connected.set(connection, this)
    return connection
  }

  #explainLoss(failure: unknown): unknown {
    const lost = `Cannot recover the ${this.#address.label}`
    if (failure instanceof ActorError && failure.code === "ERR_ACTOR_NOT_OWNER") {
      return new ActorError(failure.code, `${lost}: another actor has. Ask that one for a copy.`)
    }
    if (!(failure instanceof RemoteError)) return failure
    const { cause } = failure
    // After a stop, all that can abort the actor is an object that cannot cross.
    if (this.status === "stopped") return cause
    const message = `${lost}: its actor aborted (${summarize(cause)}). Make a new one.`
    return new CrashedError(message, { cause })
  }
}

/**
 * The wrapper behind a stub, which has `stop`, `join` and `recover`.
 * @throws ActorError if `stub` is not one.
 */
export function wrapperOf<T, Voided>(stub: StubOf<T, Voided>): Wrapper<T, Voided> {
  const wrapper = wrappers.get(stub)
  if (wrapper) return wrapper as Wrapper<T, Voided>
  throw invalidArgument(`wrapperOf needs a stub from wrap() or actorize(), not ${summarize(stub)}.`)
}

/** @internal */
export function reviveWrapper([at, rest]: [CellAddress, Omit<Address, "cell">]): Wrapper {
  return (findHandle(at[0]) as Wrapper | undefined) ?? new Wrapper({ cell: Cell.at(at), ...rest })
}

function stubOf(wrapper: Wrapper): object {
  return wrapper.stub
}

shareBuiltIns({ reviveWrapper, stubOf })
