import { randomBytes } from "node:crypto"
import { addAbortListener } from "node:events"
import { StoppedError, TimeoutError } from "@log-shout/actor-core"
import { decode, encode } from "../data/codec.ts"
import { encodeContext } from "../data/context.ts"
import { type EntityClass, entityTypeOf } from "../entity-type.ts"
import { checkName, MAX_TIMER_MS } from "../limits.ts"
import { addressOf, type Call, callIdOf, type Reply, type Transport } from "../protocol.ts"
import { type CallOptions, checkCallOptions } from "./call-options.ts"
import { type Execution, entityScope, ObservedPromise } from "./execution.ts"
import { Outbox, type OutgoingCall } from "./outbox.ts"

/** The entity that a stub stands for, and how to call it. */
export interface Target {
  readonly Class: EntityClass
  readonly id: string
  readonly options: CallOptions
  /** Changes what a method threw before the call rejects with it. */
  readonly mapThrown?: (thrown: unknown) => unknown
}

/** The caller's record of one call, from its start until its promise is settled. */
interface PendingCall extends OutgoingCall {
  readonly address: string
  reject(reason: unknown): void
}

/** Makes a node's calls: checks and encodes them, and settles their promises. */
export class Caller {
  /** Tells this node's calls from those of every other node, past or present. */
  readonly nodeId: string = randomBytes(12).toString("base64url")
  readonly #transport: Transport
  readonly #callTimeout: number
  readonly #outboxes = new Map<string, Outbox>()
  readonly #pending = new Set<PendingCall>()
  #lastSequence = 0
  #phase: "open" | "leaving" | "closed" = "open"

  constructor(transport: Transport, callTimeout: number) {
    this.#transport = transport
    this.#callTimeout = callTimeout
  }

  get isIdle(): boolean {
    return this.#pending.size === 0
  }

  /** Never throws. A bad argument rejects the promise. */
  call(target: Target, method: string, args: unknown[]): Promise<unknown> {
    const scope = entityScope.getStore()
    const execution =
      scope?.caller === this && scope.execution?.isRunning ? scope.execution : undefined
    try {
      // The entities of a leaving node may still call, so that their methods can finish.
      if (this.#phase === "closed" || (this.#phase === "leaving" && scope?.caller !== this)) {
        throw new StoppedError("This node has left the cluster. Join again to make calls.")
      }
      const call = this.#prepare(target, method, args, execution)
      return execution ? this.#startNested(target, call, execution) : this.#start(target, call)
    } catch (error) {
      return Promise.reject(error)
    }
  }

  /** From now on only this node's entities can make calls. */
  beginLeaving(): void {
    this.#phase = "leaving"
  }

  /** Rejects the calls that are still unanswered. */
  close(): void {
    this.#phase = "closed"
    for (const pending of [...this.#pending].reverse()) {
      const what = `${pending.address}.${pending.call.method}()`
      pending.reject(
        new StoppedError(`This node left before ${what} was answered. It may still take effect.`),
      )
    }
  }

  #prepare(
    { Class, id, options }: Target,
    method: string,
    args: unknown[],
    execution: Execution | undefined,
  ): Call {
    const type = entityTypeOf(Class).name
    checkName(`The id of an entity ${type}`, id)
    checkCallOptions(options)
    options.signal?.throwIfAborted()
    return {
      type,
      id,
      method,
      args: encode(args, "message", () => `${type}.${method}'s args`),
      context: encodeContext(),
      key: options.key === undefined ? execution?.deriveKey() : `key:${options.key}`,
      node: this.nodeId,
      sequence: ++this.#lastSequence,
      from: execution?.address ?? "",
      previous: 0,
      oldest: 0,
      madeAt: Date.now(),
      isDetached: false,
    }
  }

  #start(target: Target, call: Call): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.#send(this.#track(target, call, this.#callTimeout, resolve, reject))
    })
  }

  /** Starts a call that a running method makes, and tells its execution when it waits for it. */
  #startNested(target: Target, call: Call, execution: Execution): Promise<unknown> {
    const { durability } = execution
    // If a durable method gave up on a call that then took effect, it would store half a transfer.
    const timeout = durability ? Infinity : this.#callTimeout
    const wait = { address: addressOf(call), callId: callIdOf(call) }
    const afterWait = (settle: (value: unknown) => void) => (value: unknown) => {
      promise.onAwait = undefined
      execution.waits.delete(wait)
      settle(value)
    }
    let pending!: PendingCall
    const promise = new ObservedPromise((resolve, reject) => {
      pending = this.#track(target, call, timeout, afterWait(resolve), afterWait(reject))
    })
    promise.onAwait = () => execution.addWait(wait)

    const abandon = (error: unknown): void => {
      // The method will run again and repeat this call, so the rejection need not be handled.
      promise.catch(() => undefined)
      pending.reject(error)
    }
    if (durability) durability.begin().then(() => this.#send(pending), abandon)
    else this.#send(pending)
    return promise
  }

  #track(
    { options, mapThrown }: Target,
    call: Call,
    defaultTimeout: number,
    resolve: (result: unknown) => void,
    reject: (reason: unknown) => void,
  ): PendingCall {
    const { signal, timeout = defaultTimeout } = options
    let lastRetry: Reply | undefined

    const settle = (how: (value: unknown) => void, value: unknown): void => {
      clearTimeout(timer)
      abortListener?.[Symbol.dispose]()
      this.#forget(pending)
      how(value)
    }
    const pending: PendingCall = {
      call,
      address: addressOf(call),
      reject: (reason) => settle(reject, reason),
      onReply(reply) {
        if (reply.kind === "retry" || reply.kind === "detached") return void (lastRetry = reply)
        try {
          const value = decode(reply.body)
          if (reply.kind === "returned") settle(resolve, value)
          else settle(reject, reply.kind === "threw" && mapThrown ? mapThrown(value) : value)
        } catch (error) {
          settle(reject, error)
        }
      },
    }
    const expire = (): void => {
      const error = new TimeoutError(`${pending.address}.${call.method}()`, timeout)
      if (lastRetry) error.cause = decode(lastRetry.body)
      pending.reject(error)
    }
    // The node keeps the process alive, and an unreferenced timer is cheaper to clear.
    const timer = timeout > MAX_TIMER_MS ? undefined : setTimeout(expire, timeout).unref()
    const abortListener = signal && addAbortListener(signal, () => pending.reject(signal.reason))
    this.#pending.add(pending)
    return pending
  }

  #send(pending: PendingCall): void {
    if (!this.#pending.has(pending)) return
    const { address } = pending
    const route = pending.call.from + address
    let outbox = this.#outboxes.get(route)
    if (!outbox) this.#outboxes.set(route, (outbox = new Outbox(address, this.#transport)))
    outbox.add(pending)
  }

  #forget(pending: PendingCall): void {
    this.#pending.delete(pending)
    const route = pending.call.from + pending.address
    const outbox = this.#outboxes.get(route)
    outbox?.remove(pending)
    if (outbox?.isEmpty) this.#outboxes.delete(route)
  }
}
