import type { ActorContext } from "../../actor/actor-context.ts"
import { captureContext } from "../../context.ts"
import { CrashedError, StoppedError, summarize } from "../../errors.ts"
import { defer } from "../../platform.ts"
import { Port } from "../../port/port.ts"
import { PENDING, until, Waiters, type WaitOptions } from "../../port/wait.ts"
import type { Undeliverable } from "../../transport/codec/decoder.ts"
import { BestEffort } from "../../transport/codec/refusal.ts"
import { copyLocally } from "../../transport/link.ts"
import { hold, release } from "../../transport/scheduler.ts"
import { type Blockage, PendingReply, type Probe } from "./activity.ts"
import { type Address, Phase, phaseOf } from "./address.ts"
import { ClientCallbacks } from "./client-callbacks.ts"
import type { Crossing } from "./crossing.ts"
import {
  type ClientMessage,
  fromClient,
  fromServer,
  type JobHeader,
  type JobRequest,
  listenTo,
  NO_PARENT,
  post,
  restate,
  type ServerMessage,
  type Step,
} from "./protocol.ts"
import { RemoteStream } from "./remote-stream.ts"

/** The client's end of a connection: one actor's calls to one wrapper. */
export class Connection {
  readonly #address: Address
  readonly #actorContext: ActorContext
  readonly #replies = new Port()
  readonly #clientId = this.#replies.state.cell.id
  readonly #pending = new Map<number, PendingReply>()
  readonly #callbacks: ClientCallbacks
  readonly #joiners = new Waiters(() => this.#hasEnded)
  readonly #stopWatching: Array<() => void> = []
  #lastId = NO_PARENT
  #hasEnded = false

  /** @param actorContext The actor that is running, and that all calls will come from. */
  constructor(address: Address, actorContext: ActorContext) {
    const clientId = this.#clientId
    this.#address = address
    this.#actorContext = actorContext
    this.#callbacks = new ClientCallbacks(address.label, (response, move) => {
      this.#send({ ...response, clientId }, move)
    })
    const mailbox = this.#replies.mailbox()
    listenTo(this.#replies, fromServer, (message, loss) => this.#onMessage(message, loss))
    // News of the host's end can overtake its last replies. So that news only closes the port for
    // replies, and the connection ends when that port is empty.
    mailbox.waiters.add(() => {
      if (mailbox.isDrained) defer(() => this.#end())
      return false
    })
    const closePort = (): void => mailbox.close()
    if (address.host !== actorContext.actor) {
      this.#stopWatching.push(
        address.host.exitState.onEnd(closePort),
        actorContext.onEnd(() => this.#close()),
      )
    }
    const { actor } = actorContext
    const isSent = this.#send({ kind: "connect", clientId, replies: this.#replies, actor })
    if (!isSent && address.isLocal && phaseOf(address) === Phase.stopped) closePort()
  }

  call(name: string, args: unknown[], crossing: Crossing): Promise<unknown> {
    const move = crossing.args === "move"
    const { clientId, id, parentId, context } = this.#nextHeader(move)
    const callbacks = this.#callbacks.extract(id, name, args, crossing)
    const request: JobRequest = {
      kind: "call",
      clientId,
      id,
      parentId,
      context,
      name,
      args,
      callbacks,
    }
    return this.#request(request, args, move)
  }

  read(path: readonly string[]): Promise<unknown> {
    return this.#request({ kind: "read", ...this.#nextHeader(), path })
  }

  join(options: WaitOptions | undefined): Promise<void> {
    return until("join", () => (this.#hasEnded ? undefined : PENDING), [this.#joiners], options)
  }

  #nextHeader(move = false): JobHeader {
    const snapshot = captureContext()
    // A move takes the whole message from this thread, and the caller must keep its context.
    const context = move && snapshot ? copyLocally(snapshot, { root: "context" }) : snapshot
    const parentId = this.#callbacks.enclosingCall
    return { clientId: this.#clientId, id: ++this.#lastId, parentId, context }
  }

  #send(message: ClientMessage, move = false): boolean {
    return post(this.#address.requests, fromClient, message, move)
  }

  /** @param args The user's values in `request`, for the path in the error if one cannot be sent. */
  #request(request: JobRequest, args?: unknown[], move = false): Promise<unknown> {
    // Steps and a callback's calls belong to a call that was accepted, which a stop lets finish.
    const isNew = request.kind !== "step" && request.parentId === NO_PARENT
    const isOpen = !this.#hasEnded && (!isNew || phaseOf(this.#address) === Phase.running)
    try {
      if (!isOpen) throw this.#refusal()
      this.#send(request, move)
    } catch (failure) {
      this.#callbacks.release(request.id)
      return Promise.reject(isOpen ? restate(failure, args, "args", move) : failure)
    }
    return this.#expect(request.id)
  }

  #expect(id: number): Promise<unknown> {
    const reply = new PendingReply(id, this.#sendProbe)
    if (this.#pending.size === 0) this.#setBusy(true)
    this.#pending.set(id, reply)
    return reply.promise
  }

  readonly #sendProbe = async (targetId: number, probe: Probe): Promise<Blockage | undefined> => {
    if (!this.#pending.has(targetId)) return undefined
    const id = ++this.#lastId
    this.#send({ kind: "probe", clientId: this.#clientId, id, targetId, probe })
    // A wrapper that ends blocks nothing any more.
    return (await this.#expect(id).catch(() => undefined)) as Blockage | undefined
  }

  #onMessage(message: ServerMessage, loss: Undeliverable | undefined): void {
    switch (message.kind) {
      case "value":
      case "failure":
        this.#callbacks.release(message.id)
        if (loss) return this.#settle(message.id, true, loss.error)
        return this.#settle(message.id, message.kind === "failure", message.value)
      case "stream":
        return this.#settle(message.id, false, this.#openStream(message.id))
      case "callback":
        if (loss) return this.#callbacks.fail(message.id, loss.error)
        return void this.#callbacks.run(message)
      case "probe":
        return void this.#callbacks.answerProbe(message)
      case "stopped":
        return this.#replies.close()
    }
  }

  #settle(id: number, isFailure: boolean, value: unknown): void {
    const reply = this.#pending.get(id)
    if (!reply) return
    this.#pending.delete(id)
    if (this.#pending.size === 0) this.#setBusy(false)
    reply.settle(isFailure, value)
  }

  #openStream(streamId: number): RemoteStream {
    const takeStep = (step: Step, given: unknown): Promise<IteratorResult<unknown>> => {
      const value = step === "throw" ? new BestEffort(given) : given
      const request: JobRequest = { kind: "step", ...this.#nextHeader(), streamId, step, value }
      return this.#request(request, [value]) as Promise<IteratorResult<unknown>>
    }
    return new RemoteStream(takeStep, () => this.#callbacks.release(streamId))
  }

  /** While a call is pending, the process stays alive, and that call reports a crash of the host. */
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
    if (this.#hasEnded || this.#actorContext.hasEnded) return
    this.#hasEnded = true
    for (const reply of this.#pending.values()) reply.settle(true, this.#refusal())
    this.#close()
    this.#joiners.notify()
  }

  #close(): void {
    if (this.#pending.size > 0) this.#setBusy(false)
    for (const reply of this.#pending.values()) reply.abandon()
    this.#pending.clear()
    this.#callbacks.releaseAll()
    for (const stop of this.#stopWatching.splice(0)) stop()
  }
}
