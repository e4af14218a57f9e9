import { AsyncResource } from "node:async_hooks"
import type { ActorContext } from "../../actor/actor-context.ts"
import { CrashedError, StoppedError, summarize } from "../../errors.ts"
import { Port } from "../../port/port.ts"
import { PENDING, until, Waiters, type WaitOptions } from "../../port/wait.ts"
import { isSendable } from "../../sharing/sendable-code.ts"
import type { Undeliverable } from "../../transport/codec/decoder.ts"
import { BestEffort } from "../../transport/codec/refusal.ts"
import { hold, release } from "../../transport/scheduler.ts"
import { type Address, Phase, phaseOf } from "./address.ts"
import type { Crossing } from "./crossing.ts"
import { enclosingCall, runWithin } from "./nesting.ts"
import {
  Ask,
  type Call,
  type Job,
  listenTo,
  post,
  type Reply,
  restate,
  type Step,
  Tell,
  TOP_LEVEL,
} from "./protocol.ts"
import { RemoteStream } from "./remote-stream.ts"

interface Pending {
  readonly resolve: (value: unknown) => void
  readonly reject: (failure: unknown) => void
}

/** The function arguments of one call, by position, and the context that the call was made in. */
interface Callbacks {
  readonly functions: Map<number, Function>
  readonly scope: AsyncResource
  readonly name: string
  readonly crossing: Crossing
}

/** One actor's calls to one wrapper. */
export class Connection {
  readonly #address: Address
  readonly #context: ActorContext
  readonly #replies = new Port<Reply>()
  readonly #id = this.#replies.state.cell.id
  readonly #pending = new Map<number, Pending>()
  readonly #callbacks = new Map<number, Callbacks>()
  readonly #joiners = new Waiters(() => this.#hasEnded)
  readonly #stopWatching: Array<() => void> = []
  #lastId = TOP_LEVEL
  #hasEnded = false

  /** @param context The actor that is running, and that all calls will come from. */
  constructor(address: Address, context: ActorContext) {
    this.#address = address
    this.#context = context
    const mailbox = this.#replies.mailbox()
    listenTo(this.#replies, (reply, loss) => this.#onReply(reply, loss))
    // Word of the end can overtake the last replies, so it only closes the port that they come to.
    mailbox.waiters.add(() => {
      if (mailbox.isDrained) void Promise.resolve().then(() => this.#end())
      return false
    })
    const close = (): void => mailbox.close()
    if (address.host !== context.actor) {
      this.#stopWatching.push(
        address.host.exitState.onEnd(close),
        context.onEnd(() => this.#leave()),
      )
    }
    const isHeard = post(address.requests, [Ask.hello, this.#id, this.#replies, context.actor])
    if (!isHeard && address.isLocal && phaseOf(address) === Phase.stopped) close()
  }

  call(name: string, args: unknown[], crossing: Crossing): Promise<unknown> {
    const id = ++this.#lastId
    const positions = args.some(isCallback)
      ? this.#keepCallbacks(id, name, args, crossing)
      : undefined
    const request: Call = [Ask.call, this.#id, id, enclosingCall(this), name, positions, ...args]
    return this.#request(request, args, crossing.args === "move")
  }

  read(name: string): Promise<unknown> {
    return this.#request([Ask.read, this.#id, ++this.#lastId, enclosingCall(this), name])
  }

  join(options: WaitOptions | undefined): Promise<void> {
    return until("join", () => (this.#hasEnded ? undefined : PENDING), [this.#joiners], options)
  }

  /** Takes the callbacks out of `args`, and gives their positions. */
  #keepCallbacks(id: number, name: string, args: unknown[], crossing: Crossing): number[] {
    const functions = new Map<number, Function>()
    for (const [position, arg] of args.entries()) {
      if (!isCallback(arg)) continue
      functions.set(position, arg)
      args[position] = undefined
    }
    this.#callbacks.set(id, { functions, scope: new AsyncResource("StubCall"), name, crossing })
    return [...functions.keys()]
  }

  #request(job: Job, args?: unknown[], move = false): Promise<unknown> {
    const [kind, , id, within] = job
    return new Promise((resolve, reject) => {
      // Steps and nested calls belong to a call that was accepted, which a stop lets finish.
      const isNew = kind !== Ask.step && within === TOP_LEVEL
      const isOpen = !this.#hasEnded && (!isNew || phaseOf(this.#address) === Phase.running)
      try {
        if (!isOpen) throw this.#refusal()
        post(this.#address.requests, job, move)
      } catch (failure) {
        this.#callbacks.delete(id)
        return reject(isOpen ? restate(failure, args, "args", move) : failure)
      }
      if (this.#pending.size === 0) this.#setBusy(true)
      this.#pending.set(id, { resolve, reject })
    })
  }

  #onReply(reply: Reply, loss: Undeliverable | undefined): void {
    if (reply[0] === Tell.farewell) return this.#replies.close()
    if (reply[0] === Tell.callback) return void this.#runCallback(reply, loss)
    const id = reply[1]
    const pending = this.#pending.get(id)
    if (!pending) return
    this.#pending.delete(id)
    if (this.#pending.size === 0) this.#setBusy(false)

    if (reply[0] === Tell.stream) return pending.resolve(this.#openStream(id))
    if (this.#callbacks.size > 0) this.#callbacks.delete(id)
    if (loss) pending.reject(loss.error)
    else if (reply[0] === Tell.value) pending.resolve(reply[2])
    else pending.reject(reply[2])
  }

  #openStream(stream: number): RemoteStream {
    const takeStep = (step: Step, given: unknown): Promise<IteratorResult<unknown>> => {
      const value = step === "throw" ? new BestEffort(given) : given
      const job: Job = [
        Ask.step,
        this.#id,
        ++this.#lastId,
        enclosingCall(this),
        stream,
        step,
        value,
      ]
      return this.#request(job, [value]) as Promise<IteratorResult<unknown>>
    }
    return new RemoteStream(takeStep, () => this.#callbacks.delete(stream))
  }

  async #runCallback(
    [, id, position, question, args]: Extract<Reply, { 0: typeof Tell.callback }>,
    loss: Undeliverable | undefined,
  ): Promise<void> {
    const { requests } = this.#address
    try {
      if (loss) throw loss.error
      const { functions, scope, name, crossing } = this.#callbacks.get(id) as Callbacks
      const run = (): unknown => functions.get(position)?.(...args)
      const result = await scope.runInAsyncScope(() => runWithin(this, id, run))
      const value = crossing.callbackResult === "void" ? undefined : result
      const move = crossing.callbackResult === "move"
      try {
        post(requests, [Ask.answer, this.#id, question, false, value], move)
      } catch (refusal) {
        throw restate(refusal, value, `the result of ${name}'s callback`, move)
      }
    } catch (failure) {
      post(requests, [Ask.answer, this.#id, question, true, new BestEffort(failure)])
    }
  }

  /** A pending call keeps the process alive, and will be there to report a crash. */
  #setBusy(isBusy: boolean): void {
    if (isBusy) hold()
    else release()
    if (!this.#address.isLocal) this.#address.host.exitState.observe(isBusy ? 1 : -1)
  }

  #refusal(): Error {
    const { host, label, isLocal } = this.#address
    const phase = phaseOf(this.#address)
    if (phase === Phase.stopped || !this.#hasEnded) {
      return new StoppedError(
        `The wrapper of ${label} was stopped. Wrap the object anew to use it.`,
      )
    }
    const { outcome } = host.exitState
    const lost = `The wrapper of ${label} is gone, since its actor`
    if (outcome?.status !== "aborted") {
      return new CrashedError(`${lost} has ended. Have that actor await the wrapper's join().`)
    }
    if (!isLocal) host.exitState.observe(1)
    const { cause } = outcome
    return new CrashedError(`${lost} aborted (${summarize(cause)}). Make a new one.`, { cause })
  }

  #end(): void {
    if (this.#hasEnded || this.#context.hasEnded) return
    this.#hasEnded = true
    for (const { reject } of this.#pending.values()) reject(this.#refusal())
    this.#leave()
    this.#joiners.notify()
  }

  #leave(): void {
    if (this.#pending.size > 0) this.#setBusy(false)
    this.#pending.clear()
    this.#callbacks.clear()
    for (const stop of this.#stopWatching.splice(0)) stop()
  }
}

function isCallback(arg: unknown): arg is Function {
  return typeof arg === "function" && !isSendable(arg)
}
