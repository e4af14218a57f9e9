import { CrashedError } from "../../errors.ts"
import type { Port } from "../../port/port.ts"
import { BestEffort } from "../../transport/codec/refusal.ts"
import { type Blockage, PendingReply, type Probe } from "./activity.ts"
import type { JobQueue } from "./deadlock.ts"
import { type CallbackRequest, fromServer, post, restate, type ServerMessage } from "./protocol.ts"

interface Outstanding {
  readonly reply: PendingReply
  /** A callback's result waits here behind the calls that the callback made. */
  readonly queue?: JobQueue
}

function clientEnded(): CrashedError {
  return new CrashedError("The actor that passed this callback has ended. Give up its call.")
}

/** The server's end of a connection: it sends to one client, and awaits that client's responses. */
export class ClientSession {
  #replies: Port | undefined
  readonly #outstanding = new Map<number, Outstanding>()
  #lastId = 0

  /** Without a port it stands for a client that has ended, whose calls still have to run. */
  constructor(replies?: Port) {
    this.#replies = replies
  }

  get isClosed(): boolean {
    return this.#replies === undefined
  }

  /** Returns false if the client has ended. */
  send(message: ServerMessage, move = false): boolean {
    return this.#replies !== undefined && post(this.#replies, fromServer, message, move)
  }

  fail(id: number, failure: unknown): void {
    this.send({ kind: "failure", id, value: new BestEffort(failure) })
  }

  /** Has the client run a callback, and gives its result. */
  runCallback(
    callback: Omit<CallbackRequest, "kind" | "id">,
    move: boolean,
    queue: JobQueue,
  ): Promise<unknown> {
    const id = ++this.#lastId
    try {
      if (this.send({ kind: "callback", id, ...callback }, move)) return this.#expect(id, queue)
      return Promise.reject(clientEnded())
    } catch (refusal) {
      return Promise.reject(restate(refusal, callback.args, "the callback's args", move))
    }
  }

  onResponse(id: number, isFailure: boolean, value: unknown): void {
    const outstanding = this.#outstanding.get(id)
    if (!outstanding) return
    this.#outstanding.delete(id)
    const settle = (): void => outstanding.reply.settle(isFailure, value)
    if (outstanding.queue) outstanding.queue.afterJobs(settle)
    else settle()
  }

  close(): void {
    this.#replies = undefined
    for (const id of this.#outstanding.keys()) this.onResponse(id, true, clientEnded())
  }

  #expect(id: number, queue?: JobQueue): Promise<unknown> {
    const reply = new PendingReply(id, this.#sendProbe)
    this.#outstanding.set(id, queue ? { reply, queue } : { reply })
    return reply.promise
  }

  readonly #sendProbe = async (targetId: number, probe: Probe): Promise<Blockage | undefined> => {
    const id = ++this.#lastId
    if (!this.send({ kind: "probe", id, targetId, probe })) return undefined
    // A client that ends blocks nothing any more.
    return (await this.#expect(id).catch(() => undefined)) as Blockage | undefined
  }
}
