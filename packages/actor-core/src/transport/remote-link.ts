import { MessageChannel, type MessagePort } from "node:worker_threads"
import { MIN_CLONED_BYTES, suitsClone } from "./codec/cloneable.ts"
import type { Encoder, Mode, Recipient } from "./codec/encoder.ts"
import { returnEncoder, takeEncoder } from "./codec/encoder-pool.ts"
import { explain, transferFailed } from "./codec/refusal.ts"
import { SentConstants } from "./constants.ts"
import { here, type Link, type PostOptions } from "./link.ts"
import { type Channel, disposeOfWriters } from "./memory/channel.ts"
import { codes, Envelope, type Kind, type Payloads, TARGET_SPLIT } from "./protocol.ts"
import { Routes } from "./routes.ts"

/**
 * The check for structured clone is a walk of its own, which small and regular messages should not
 * pay for. So it is made only for this many messages after one that held irregular data.
 */
const CLONE_CHECKS = 16

/** The sending half of a link to another thread. */
export class RemoteLink implements Link, Recipient {
  readonly id: number
  readonly isLocal = false
  readonly routes: Routes
  readonly #introduced = new WeakSet<Link>()
  #constants: SentConstants | undefined
  #sequence = 0
  /** The size of the last message sent. */
  #lastSize = 0
  /** How many calls of `post` are under way. A getter can post while its owner is being encoded. */
  #posting = 0
  #cloneChecksLeft = CLONE_CHECKS

  constructor(inbox: Channel, port: MessagePort | undefined) {
    this.id = inbox.address
    this.routes = new Routes(inbox, port)
  }

  get isGone(): boolean {
    return this.routes.inbox.closed
  }

  post<K extends Kind>(
    kind: K,
    target: number,
    payload: Payloads[K],
    options?: PostOptions,
  ): boolean {
    if (this.isGone) return false
    if (this.#cloneChecksLeft > 0 && !options?.move) {
      this.#cloneChecksLeft--
      if (suitsClone(payload)) return this.#sendClone(kind, target, payload, options)
    }
    this.#posting++
    try {
      return this.#send(kind, target, payload, options?.move ? "move" : "copy", options)
    } catch (failure) {
      throw explain(failure, options?.root)
    } finally {
      if (--this.#posting === 0) this.#constants?.expire()
    }
  }

  constant(value: object): number {
    this.#constants ??= new SentConstants((kind, target, payload) => {
      this.#send(kind, target, payload, kind === "define" ? "define" : "copy")
      return this.#lastSize
    })
    return this.#constants.idOf(value)
  }

  introduce(other: Link): void {
    if (!(other instanceof RemoteLink) || other === this || this.#introduced.has(other)) return
    if (this.isGone || other.isGone) return
    this.#introduced.add(other)
    other.#introduced.add(this)
    const { port1, port2 } = new MessageChannel()
    this.routes.present({ peer: other.id, port: port1, isMutual: false })
    other.routes.present({ peer: this.id, port: port2, isMutual: true })
    this.routes.confirm()
  }

  /** Lets go of what was kept for the thread, once it is gone. */
  dispose(): void {
    this.#constants?.dispose()
    disposeOfWriters()
  }

  #sendClone(kind: Kind, target: number, payload: unknown, options?: PostOptions): true {
    options?.admit?.()
    try {
      this.routes.post([this.#sequence, codes[kind], target, payload])
    } catch (cause) {
      options?.withdraw?.()
      throw transferFailed(cause)
    }
    this.#sequence = (this.#sequence + 1) | 0
    this.#cloneChecksLeft = CLONE_CHECKS
    return true
  }

  #send(kind: Kind, target: number, payload: unknown, mode: Mode, options?: PostOptions): boolean {
    const encoder = takeEncoder()
    try {
      encoder.encode(payload, this, mode, Envelope.size)
      if (encoder.documentBytes >= MIN_CLONED_BYTES) this.#cloneChecksLeft = CLONE_CHECKS
      options?.admit?.()
      const { attachments } = encoder
      if (attachments) for (const depart of attachments.departures) depart(this as never)
      if (!this.#transmit(encoder, codes[kind], target, options)) return false
      attachments?.giveUp()
      return true
    } finally {
      returnEncoder(encoder)
    }
  }

  /** The message is numbered only now, because encoding it may have posted other messages. */
  #transmit(
    { out, attachments }: Encoder,
    code: number,
    target: number,
    options?: PostOptions,
  ): boolean {
    out.view.setInt32(Envelope.sender, here.id, true)
    out.view.setInt32(Envelope.sequence, this.#sequence, true)
    out.view.setInt32(Envelope.target, target % TARGET_SPLIT, true)
    out.view.setInt32(Envelope.target + 4, target / TARGET_SPLIT, true)
    out.bytes[Envelope.kind] = code
    this.#lastSize = out.totalSize
    try {
      if (!this.routes.send(out, attachments, this.#sequence)) return false
    } catch (cause) {
      options?.withdraw?.()
      throw transferFailed(cause)
    }
    this.#sequence = (this.#sequence + 1) | 0
    return true
  }
}
