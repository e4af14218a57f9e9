import { types } from "node:util"
import { invalidArgument, summarize } from "../../errors.ts"
import { isPortable } from "../../sharing/portable.ts"
import type { Activity } from "./activity.ts"
import type { Address } from "./address.ts"
import { CallbackScope } from "./callback-scope.ts"
import type { ClientSession } from "./client-session.ts"
import { type Crossing, crossingOf } from "./crossing.ts"
import type { JobQueue } from "./deadlock.ts"
import {
  type CallRequest,
  type JobRequest,
  type ReadRequest,
  restate,
  type StepRequest,
} from "./protocol.ts"

/** The object that a server serves. */
export interface Target {
  readonly object: Record<string, unknown>
  /** Sent in the place of `object`, where a method returns or yields `this`. */
  readonly stub: object
  readonly address: Address
}

/** A generator or other async iterable that a call has returned. */
interface Stream {
  readonly iterator: AsyncIterator<unknown> | Iterator<unknown>
  readonly name: string
  readonly crossing: Crossing
}

const AS_COPY: Crossing = {}

/** Runs one client's requests on the object, and sends that client the results. */
export class Invoker {
  readonly #target: Target
  readonly #session: ClientSession
  readonly #createQueue: (callId: number) => JobQueue
  /** These two are keyed by the id of the call. */
  readonly #streams = new Map<number, Stream>()
  readonly #scopes = new Map<number, CallbackScope>()

  /** @param createQueue Makes the queue for the calls that the callbacks of one call make. */
  constructor(target: Target, session: ClientSession, createQueue: (callId: number) => JobQueue) {
    this.#target = target
    this.#session = session
    this.#createQueue = createQueue
  }

  get openStreams(): ReadonlyMap<number, unknown> {
    return this.#streams
  }

  /** The queue for what the callbacks of `callId` ask for, as long as that call is unfinished. */
  queueOf(callId: number): JobQueue | undefined {
    return this.#scopes.get(callId)?.queue
  }

  /** The member of the object that a request is about. */
  nameOf(request: JobRequest): string {
    if (request.kind === "step") return this.#streams.get(request.streamId)?.name ?? "next"
    return request.kind === "call" ? request.name : request.path.join(".")
  }

  /** Returns a promise, which never rejects, only if the method is asynchronous. */
  run(request: JobRequest, activity: Activity): Promise<void> | void {
    if (request.kind === "step") return activity.track(this.#step(request))
    const { id } = request
    try {
      const name = this.nameOf(request)
      const isRead = request.kind === "read"
      const crossing = isRead ? AS_COPY : crossingOf(this.#target.address.crossings, name)
      const result = isRead ? this.#read(request) : this.#call(request, crossing)
      if (!isThenable(result)) return this.#conclude(id, name, crossing, result)
      return activity
        .track(result)
        .then((value) => this.#conclude(id, name, crossing, value))
        .catch((failure) => this.#fail(id, failure))
    } catch (failure) {
      this.#fail(id, failure)
    }
  }

  #read({ path }: ReadRequest): unknown {
    let value: unknown = this.#target.object
    for (const [depth, key] of path.entries()) {
      if (value === undefined || value === null) {
        const parent = [this.#target.address.label, ...path.slice(0, depth)].join(".")
        throw invalidArgument(`Cannot read ${parent}.${key}, because ${parent} is ${value}.`)
      }
      value = (value as Record<string, unknown>)[key]
    }
    return value
  }

  #call({ id, name, args, callbacks }: CallRequest, crossing: Crossing): unknown {
    const { object, address } = this.#target
    const method = object[name]
    if (typeof method !== "function") {
      const what = `${address.label}.${name} is ${summarize(method)}, not a method`
      throw invalidArgument(`${what}. Check the name; a property is read with await stub.${name}.`)
    }
    if (!callbacks) return method.apply(object, args)

    const scope = new CallbackScope(this.#session, id, this.#createQueue(id))
    this.#scopes.set(id, scope)
    const move = crossing.callbackArgs === "move"
    for (const position of callbacks) {
      args[position] = (...given: unknown[]) =>
        scope.callBack(name, position, given.map(this.#replaceSelf), move)
    }
    return scope.run(() => method.apply(object, args))
  }

  #conclude(id: number, name: string, crossing: Crossing, given: unknown): void {
    const result = crossing.result === "void" ? undefined : this.#replaceSelf(given)
    const iterator = iteratorOf(result, crossing)
    if (iterator && !this.#session.isClosed) {
      this.#streams.set(id, { iterator, name, crossing })
      this.#session.send({ kind: "stream", id })
    } else {
      if (this.#scopes.size > 0) this.#closeScope(id)
      this.#reply(id, name, crossing, result)
    }
  }

  #fail(id: number, failure: unknown): void {
    this.#closeScope(id)
    this.#session.fail(id, failure)
  }

  #reply(id: number, name: string, crossing: Crossing, value: unknown): void {
    const move = crossing.result === "move"
    try {
      this.#session.send({ kind: "value", id, value }, move)
    } catch (refusal) {
      this.#session.fail(id, restate(refusal, value, `${name}'s result`, move))
    }
  }

  /** Each step is a job of its own, so the body of a `for await` may call the same stub. */
  async #step(request: StepRequest): Promise<void> {
    const { id, streamId, step } = request
    const stream = this.#streams.get(streamId)
    if (!stream) return this.#reply(id, step, AS_COPY, { done: true, value: undefined })
    let done = true
    try {
      const scope = this.#scopes.get(streamId)
      const take = () => takeStep(stream, request)
      const result = await (scope ? scope.run(take) : take())
      done = result.done === true || (this.#session.isClosed && step === "return")
      this.#reply(id, stream.name, stream.crossing, {
        done,
        value: this.#replaceSelf(result.value),
      })
    } catch (failure) {
      this.#session.fail(id, failure)
    }
    if (!done) return
    this.#streams.delete(streamId)
    this.#closeScope(streamId)
  }

  #closeScope(callId: number): void {
    this.#scopes.get(callId)?.close()
    this.#scopes.delete(callId)
  }

  readonly #replaceSelf = (value: unknown): unknown =>
    value === this.#target.object ? this.#target.stub : value
}

/** An iterator need not have `return` or `throw`. */
function takeStep(
  { iterator }: Stream,
  { step, value }: StepRequest,
): IteratorResult<unknown> | Promise<IteratorResult<unknown>> {
  if (iterator[step]) return iterator[step](value)
  if (step === "throw") throw value
  return { done: true, value }
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null)?.then === "function"
}

/** Ports and moved streams are iterable too, but they are sent as they are. */
function iteratorOf(value: unknown, crossing: Crossing): Stream["iterator"] | undefined {
  if (typeof value !== "object" || value === null || isPortable(value)) return undefined
  if (crossing.result === "move" && value instanceof ReadableStream) return undefined
  if (Symbol.asyncIterator in value) {
    return (value as AsyncIterable<unknown>)[Symbol.asyncIterator]()
  }
  return Symbol.iterator in value && types.isGeneratorObject(value)
    ? (value as Generator)
    : undefined
}
