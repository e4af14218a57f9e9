// A caller, as the wrapper sees it.
import { ClosedError, CrashedError } from "../../errors.ts"
import type { Port } from "../../port/port.ts"
import { BestEffort } from "../../transport/codec/refusal.ts"
import type { Crossing } from "./crossing.ts"
import { Lane } from "./lane.ts"
import { post, type Reply, restate, Tell } from "./protocol.ts"

/** A call that has gone on as a generator. */
export interface Stream {
  readonly iterator: AsyncIterator<unknown> | Iterator<unknown>
  readonly name: string
  readonly crossing: Crossing
}

interface Question {
  readonly lane: Lane
  readonly resolve: (value: unknown) => void
  readonly reject: (failure: unknown) => void
}

function callerEnded(): CrashedError {
  return new CrashedError("The actor that passed this callback has ended. Give up its call.")
}

/** What the wrapper keeps for one calling actor. */
export class Guest {
  /** Each by the id of its call. */
  readonly streams = new Map<number, Stream>()
  readonly visits = new Map<number, Visit>()
  stopWatching: (() => void) | undefined
  #replies: Port<Reply> | undefined
  readonly #questions = new Map<number, Question>()
  #lastQuestion = 0

  /** Without a port it stands for a caller that has ended, whose calls still have to run. */
  constructor(replies?: Port<Reply>) {
    this.#replies = replies
  }

  get hasLeft(): boolean {
    return this.#replies === undefined
  }

  tell(reply: Reply, move = false): boolean {
    return this.#replies !== undefined && post(this.#replies, reply, move)
  }

  fail(id: number, failure: unknown): void {
    this.tell([Tell.failure, id, new BestEffort(failure)])
  }

  /** Has the caller run a callback. The answer waits in `lane` behind the calls which that made. */
  ask(id: number, position: number, args: unknown[], move: boolean, lane: Lane): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const question = ++this.#lastQuestion
      try {
        const isHeard = this.tell([Tell.callback, id, position, question, args], move)
        if (isHeard) this.#questions.set(question, { lane, resolve, reject })
        else reject(callerEnded())
      } catch (refusal) {
        reject(restate(refusal, args, "the callback's args", move))
      }
    })
  }

  answer(id: number, failed: boolean, value: unknown): void {
    const question = this.#questions.get(id)
    this.#questions.delete(id)
    question?.lane.add(() => (failed ? question.reject(value) : question.resolve(value)))
  }

  leave(): void {
    this.#replies = undefined
    this.stopWatching?.()
    for (const id of this.#questions.keys()) this.answer(id, true, callerEnded())
  }
}

/** A promise that says when someone has taken an interest in it. */
class Answer extends Promise<unknown> {
  onHeed: (() => void) | undefined

  static override get [Symbol.species](): PromiseConstructor {
    return Promise
  }

  // oxlint-disable-next-line unicorn/no-thenable -- it is a promise
  override then<Value = unknown, Recovery = never>(
    onValue?: ((value: unknown) => Value | PromiseLike<Value>) | null,
    onFailure?: ((failure: unknown) => Recovery | PromiseLike<Recovery>) | null,
  ): Promise<Value | Recovery> {
    this.onHeed?.()
    return super.then(onValue, onFailure)
  }
}

/** A call that has callbacks, for as long as it lasts. */
export class Visit {
  /** Where the calls that its callbacks make take their turns, while this one holds up all others. */
  readonly lane: Lane
  readonly #guest: Guest
  readonly #id: number
  /** Answers that the method has not awaited, which are outstanding or have failed. */
  readonly #unheeded = new Set<Answer>()

  constructor(guest: Guest, id: number, concurrency: number) {
    this.lane = new Lane(concurrency)
    this.#guest = guest
    this.#id = id
    guest.visits.set(id, this)
  }

  /** Runs the callback that was the argument at `position` of the method `name`. */
  callBack(name: string, position: number, args: unknown[], move: boolean): Promise<unknown> {
    if (!this.#guest.visits.has(this.#id)) {
      const message = `A callback passed to ${name} was called after that call had finished.`
      return Promise.reject(new ClosedError(`${message} Pass a Port or a shareableFn to keep.`))
    }
    const asked = this.#guest.ask(this.#id, position, args, move, this.lane)
    const answer = new Answer((resolve, reject) => void asked.then(resolve, reject))
    const forget = (): void => void this.#unheeded.delete(answer)
    answer.then(forget, () => "It stays unheeded, for the method or `settle` to find.")
    answer.onHeed = forget
    this.#unheeded.add(answer)
    return answer
  }

  /**
   * Waits for the callbacks that the method did not await, as one written for plain use would not.
   * Their failure is the call's: left unhandled, one caller's mistake would crash the wrapper.
   */
  async settle(): Promise<void> {
    let first: { readonly failure: unknown } | undefined
    for (const answer of this.#unheeded) await answer.catch((failure) => (first ??= { failure }))
    await new Promise<void>((resolve) => this.lane.add(resolve))
    if (first) throw first.failure
  }
}
