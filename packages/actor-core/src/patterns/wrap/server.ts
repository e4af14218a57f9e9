import { types } from "node:util"
import { Actor } from "../../actor/actor.ts"
import { invalidArgument, summarize } from "../../errors.ts"
import { currentOwner, runAs } from "../../port/owner.ts"
import type { Port } from "../../port/port.ts"
import { isPortable } from "../../sharing/portable.ts"
import type { Undeliverable } from "../../transport/codec/decoder.ts"
import { type Address, advance, Phase } from "./address.ts"
import { type Crossing, crossingOf } from "./crossing.ts"
import { Guest, type Stream, Visit } from "./guest.ts"
import { Lane } from "./lane.ts"
import {
  Ask,
  CALL_ARGS_START,
  type Call,
  type Job,
  listenTo,
  type Reply,
  type Request,
  restate,
  type Step,
  Tell,
  TOP_LEVEL,
} from "./protocol.ts"

/** Runs callers' requests on the object, in the actor that has it. */
export class Server {
  /** Called once the wrapper has stopped, or was halted and has nothing left running. */
  onFinish: (() => void) | undefined
  readonly #object: Record<string, unknown>
  readonly #stub: object
  readonly #address: Address
  readonly #concurrency: number
  readonly #lane: Lane
  readonly #guests = new Map<number, Guest>()
  /** Jobs that are waiting or running, and streams that are open. */
  #unfinished = 0
  #state: "serving" | "stopping" | "halted" | "finished" = "serving"

  constructor(object: object, stub: object, address: Address, concurrency: number) {
    this.#object = object as Record<string, unknown>
    this.#stub = stub
    this.#address = address
    this.#concurrency = concurrency
    this.#lane = new Lane(concurrency)
    listenTo(address.requests, (request, loss) => {
      this.#onRequest(request, loss)
      this.#review()
    })
  }

  /** For an actor that is being killed: starts no more jobs. */
  halt(): void {
    if (this.#state !== "finished") this.#state = "halted"
    this.#review()
  }

  #onRequest(request: Request, loss: Undeliverable | undefined): void {
    if (request[0] === Ask.hello) return this.#welcome(request[1], request[2], request[3])
    if (request[0] === Ask.stop) {
      if (this.#state === "serving") this.#state = "stopping"
      return
    }
    const guest = this.#guests.get(request[1]) ?? new Guest()
    if (request[0] === Ask.answer) {
      return guest.answer(request[2], request[3] || !!loss, loss ? loss.error : request[4])
    }
    if (loss) guest.fail(request[2], loss.error)
    else this.#accept(guest, request)
  }

  #welcome(id: number, replies: Port<Reply>, actor: Actor): void {
    const guest = new Guest(replies)
    if (this.#state === "finished") return this.#seeOff(guest)
    this.#guests.set(id, guest)
    if (actor === Actor.current) return
    const owner = currentOwner()
    guest.stopWatching = actor.exitState.onEnd(() => {
      void Promise.resolve().then(() => runAs(owner, () => this.#dismiss(id, guest)))
    })
  }

  /** The caller has ended, so nobody will answer its callbacks or finish its streams. */
  #dismiss(id: number, guest: Guest): void {
    this.#guests.delete(id)
    guest.leave()
    for (const stream of guest.streams.keys()) {
      this.#accept(guest, [Ask.step, id, TOP_LEVEL, TOP_LEVEL, stream, "return", undefined])
    }
  }

  #accept(guest: Guest, job: Job): void {
    const within = job[3]
    const lane = (within !== TOP_LEVEL && guest.visits.get(within)?.lane) || this.#lane
    this.#unfinished++
    lane.add(() => {
      const isWanted = this.#state === "serving" || this.#state === "stopping"
      const running = isWanted ? this.#run(guest, job) : undefined
      return running ? running.then(this.#onJobDone) : this.#onJobDone()
    })
  }

  readonly #onJobDone = (): void => {
    this.#unfinished--
    this.#review()
  }

  /** A synchronous method costs no promise. */
  #run(guest: Guest, job: Job): Promise<void> | void {
    const id = job[2]
    try {
      if (job[0] === Ask.step) return this.#step(guest, id, job[4], job[5], job[6])
      const name = job[4]
      const isRead = job[0] === Ask.read
      const crossing = isRead ? AS_COPY : crossingOf(this.#address.crossings, name)
      const result = isRead ? this.#object[name] : this.#call(guest, job, crossing)
      if (!isThenable(result)) return this.#conclude(guest, id, name, crossing, result)
      return Promise.resolve(result)
        .then((value) => this.#conclude(guest, id, name, crossing, value))
        .catch((failure) => this.#fail(guest, id, failure))
    } catch (failure) {
      this.#fail(guest, id, failure)
    }
  }

  #call(guest: Guest, call: Call, crossing: Crossing): unknown {
    const [, , id, , name, callbacks] = call
    const method = this.#object[name]
    if (typeof method !== "function") {
      const what = `${this.#address.label}.${name} is ${summarize(method)}, not a method`
      throw invalidArgument(`${what}. Check the name; a property is read with await stub.${name}.`)
    }
    const args = call.slice(CALL_ARGS_START)
    if (!callbacks) return method.apply(this.#object, args)

    const visit = new Visit(guest, id, this.#concurrency)
    const move = crossing.callbackArgs === "move"
    for (const position of callbacks) {
      args[position] = (...given: unknown[]) =>
        visit.callBack(name, position, given.map(this.#outward), move)
    }
    return attend(visit, () => method.apply(this.#object, args))
  }

  #conclude(guest: Guest, id: number, name: string, crossing: Crossing, given: unknown): void {
    const result = crossing.result === "void" ? undefined : this.#outward(given)
    const iterator = iteratorOf(result, crossing)
    if (iterator && !guest.hasLeft) {
      this.#unfinished++
      guest.streams.set(id, { iterator, name, crossing })
      guest.tell([Tell.stream, id])
    } else {
      if (guest.visits.size > 0) guest.visits.delete(id)
      this.#reply(guest, id, name, crossing, result)
    }
  }

  #fail(guest: Guest, id: number, failure: unknown): void {
    guest.visits.delete(id)
    guest.fail(id, failure)
  }

  #reply(guest: Guest, id: number, name: string, crossing: Crossing, result: unknown): void {
    const move = crossing.result === "move"
    try {
      guest.tell([Tell.value, id, result], move)
    } catch (refusal) {
      guest.fail(id, restate(refusal, result, `${name}'s result`, move))
    }
  }

  /** Each step takes a turn of its own, so the body of a `for await` may call the same stub. */
  async #step(guest: Guest, id: number, of: number, step: Step, given: unknown): Promise<void> {
    const stream = guest.streams.get(of)
    if (!stream) return void guest.tell([Tell.value, id, { done: true, value: undefined }])
    let isOver = true
    try {
      const { done, value } = await attend(guest.visits.get(of), () =>
        takeStep(stream, step, given),
      )
      isOver = done === true || (guest.hasLeft && step === "return")
      this.#reply(guest, id, stream.name, stream.crossing, {
        done: isOver,
        value: this.#outward(value),
      })
    } catch (failure) {
      guest.fail(id, failure)
    }
    if (!isOver || !guest.streams.delete(of)) return
    guest.visits.delete(of)
    this.#unfinished--
  }

  readonly #outward = (value: unknown): unknown => (value === this.#object ? this.#stub : value)

  #review(): void {
    if (this.#state === "serving" || this.#state === "finished" || this.#unfinished > 0) return
    const { requests } = this.#address
    if (this.#state === "stopping") {
      // A call that another thread made before the stop may have arrived after it.
      if (requests.size > 0) return
      advance(this.#address, Phase.stopped)
    }
    this.#state = "finished"
    requests.close()
    for (const guest of this.#guests.values()) this.#seeOff(guest)
    this.#guests.clear()
    this.onFinish?.()
  }

  #seeOff(guest: Guest): void {
    if (this.#address.isLocal) guest.tell([Tell.farewell])
    guest.leave()
  }
}

const AS_COPY: Crossing = {}

async function attend<T>(visit: Visit | undefined, work: () => T): Promise<Awaited<T>> {
  try {
    return await work()
  } finally {
    await visit?.settle()
  }
}

/** An iterator need not have `return` or `throw`. */
function takeStep(
  { iterator }: Stream,
  step: Step,
  value: unknown,
): IteratorResult<unknown> | Promise<IteratorResult<unknown>> {
  if (iterator[step]) return iterator[step](value)
  if (step === "throw") throw value
  return { done: true, value }
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | null)?.then === "function"
}

/** Ports and movable streams are iterable too, but cross as they are. */
function iteratorOf(value: unknown, crossing: Crossing): Stream["iterator"] | undefined {
  if (typeof value !== "object" || value === null || isPortable(value)) return undefined
  if (crossing.result === "move" && value instanceof ReadableStream) return undefined
  if (Symbol.asyncIterator in value)
    return (value as AsyncIterable<unknown>)[Symbol.asyncIterator]()
  return Symbol.iterator in value && types.isGeneratorObject(value)
    ? (value as Generator)
    : undefined
}
