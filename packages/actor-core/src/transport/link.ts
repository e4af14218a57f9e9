import { MessageChannel, type MessagePort } from "node:worker_threads"
import { ActorError, summarize } from "../errors.ts"
import type { Cargo } from "./codec/cargo.ts"
import { Decoder, type Undeliverable } from "./codec/decoder.ts"
import { Encoder, type Mode, type Recipient } from "./codec/encoder.ts"
import { Refusal } from "./codec/refusal.ts"
import { SentConstants } from "./constants.ts"
import { ownInbox } from "./inbox.ts"
import type { Channel } from "./memory/channel.ts"
import { Envelope, type Introduction, type Kind, kinds, type Payloads } from "./protocol.ts"

/** What a sender may add to a message. */
export interface Terms {
  readonly move?: boolean
  /** What errors call the payload. Default: `message`. */
  readonly root?: string
  /** Runs when the payload is known to be sendable. It may throw, and then nothing is sent. */
  admit?(): void
  /** Runs if the message is refused after it was admitted. */
  withdraw?(): void
}

/** The way to one thread. Messages on it arrive in the order they were posted. */
export interface Link {
  /** The address of the thread's inbox. */
  readonly id: number
  readonly isLocal: boolean
  /** Whether the thread has stopped. Its last messages may still be unread. */
  readonly isGone: boolean
  /**
   * Never blocks. Gives false if the thread is gone.
   * @throws ActorError with the path of a part that cannot cross.
   */
  post<K extends Kind>(kind: K, target: number, payload: Payloads[K], terms?: Terms): boolean
  /** Gives this thread and `other` a link of their own, so that they need no go-between. */
  introduce(other: Link): void
}

type Handler<K extends Kind> = (payload: Payloads[K], target: number, from: Link) => void

const handlers: Array<Handler<Kind>> = []
const codes = Object.fromEntries(kinds.map((kind, code) => [kind, code])) as Record<Kind, number>

/**
 * Sets what this thread does with one kind of message. Handlers run while the inbox is being read,
 * so they leave users' code for later. A payload that holds users' values may be `Undeliverable`.
 */
export function on<K extends Kind>(kind: K, handler: Handler<K>): void {
  handlers[codes[kind]] = handler as Handler<Kind>
}

export function dispatch(code: number, payload: unknown, target: number, from: Link): void {
  handlers[code]?.(payload as Undeliverable, target, from)
}

/** A getter can send while its owner is being encoded, so one encoder is not enough. */
const spareEncoders: Encoder[] = []

function explain(failure: unknown, root = "message"): unknown {
  return failure instanceof Refusal ? failure.toError(root) : failure
}

function transferFailed(cause: unknown): ActorError {
  const message = `Cannot send the message (${summarize(cause)}). Leave that part out, or copy it.`
  return new ActorError("ERR_ACTOR_CANNOT_CROSS", message, { cause })
}

/** A copy of `value` in this thread, made as a message's is. Handles and constants are not copied. */
export function copyLocally<T>(value: T, terms: Terms = {}): T {
  const encoder = spareEncoders.pop() ?? new Encoder()
  const kept: object[] = []
  try {
    const recipient = { isLocal: true, constant: (constant: object) => kept.push(constant) - 1 }
    encoder.encode(value, recipient, terms.move ? "move" : "copy", 0)
    terms.admit?.()
    const { out, cargo } = encoder
    const extras = cargo && cloneExtras(cargo, terms)
    const copy = localDecoder.decode(out.bytes, 0, out.length, { pinned: (id) => kept[id] }, extras)
    cargo?.giveUp()
    return copy as T
  } catch (failure) {
    throw explain(failure, terms.root)
  } finally {
    encoder.clear()
    spareEncoders.push(encoder)
  }
}

const localDecoder = new Decoder()

function cloneExtras({ extras, transfers }: Cargo, terms: Terms): unknown[] {
  try {
    return extras.length === 0 ? extras : structuredClone(extras, { transfer: transfers })
  } catch (cause) {
    terms.withdraw?.()
    throw transferFailed(cause)
  }
}

/** This thread's link to itself. */
export const here: Link = {
  id: ownInbox.address,
  isLocal: true,
  isGone: false,
  post(kind, target, payload, terms) {
    dispatch(codes[kind], copyLocally(payload, terms), target, here)
    return true
  },
  introduce() {},
}

/** The sending half of a link to another thread. */
export class RemoteLink implements Link, Recipient {
  readonly id: number
  readonly isLocal = false
  readonly #inbox: Channel
  /** The route for what the ring cannot take. A link to a thread long gone has none. */
  readonly #port: MessagePort | undefined
  readonly #introduced = new WeakSet<Link>()
  #constants: SentConstants | undefined
  #sequence = 0

  constructor(inbox: Channel, port: MessagePort | undefined) {
    this.id = inbox.address
    this.#inbox = inbox
    this.#port = port
  }

  get isGone(): boolean {
    return this.#inbox.closed
  }

  post<K extends Kind>(kind: K, target: number, payload: Payloads[K], terms?: Terms): boolean {
    if (this.isGone) return false
    try {
      return this.#send(kind, target, payload, terms?.move ? "move" : "copy", terms)
    } catch (failure) {
      throw explain(failure, terms?.root)
    }
  }

  constant(value: object): number {
    this.#constants ??= new SentConstants((kind, target, payload) => {
      this.#send(kind, target, payload, kind === "define" ? "define" : "copy")
    })
    return this.#constants.idOf(value)
  }

  introduce(other: Link): void {
    if (!(other instanceof RemoteLink) || other === this || this.#introduced.has(other)) return
    if (this.isGone || other.isGone) return
    this.#introduced.add(other)
    other.#introduced.add(this)
    const { port1, port2 } = new MessageChannel()
    this.#present({ peer: other.id, port: port1 })
    other.#present({ peer: this.id, port: port2 })
  }

  /** Lets go of what was kept for the thread, once it is gone. */
  dispose(): void {
    this.#constants?.dispose()
  }

  #present(introduction: Introduction): void {
    this.#port?.postMessage(introduction, [introduction.port])
    this.#inbox.wake()
  }

  #send(kind: Kind, target: number, payload: unknown, mode: Mode, terms?: Terms): boolean {
    const encoder = spareEncoders.pop() ?? new Encoder()
    try {
      encoder.encode(payload, this, mode, Envelope.size)
      terms?.admit?.()
      const { out, cargo } = encoder
      if (cargo) for (const depart of cargo.departures) depart(this as never)

      // Numbered last, because encoding and departures may have posted messages of their own.
      out.view.setInt32(Envelope.sender, here.id, true)
      out.view.setInt32(Envelope.sequence, this.#sequence, true)
      out.view.setFloat64(Envelope.target, target, true)
      out.bytes[Envelope.kind] = codes[kind]
      const result = cargo?.extras.length ? "full" : this.#tryRing(out.bytes, out.length)
      if (result === "closed") return false
      if (result === "full") this.#postParcel(out.detach(), cargo, terms)
      this.#sequence = (this.#sequence + 1) | 0
      cargo?.giveUp()
      return true
    } finally {
      encoder.clear()
      spareEncoders.push(encoder)
    }
  }

  #tryRing(bytes: Uint8Array, length: number): string {
    try {
      return this.#inbox.tryWrite(bytes, length)
    } catch (failure) {
      // With no memory left for a ring, the other route still works.
      if (failure instanceof ActorError && failure.code === "ERR_ACTOR_LIMIT") return "full"
      throw failure
    }
  }

  #postParcel(bytes: Uint8Array<ArrayBuffer>, cargo: Cargo | undefined, terms?: Terms): void {
    try {
      const transfers = [bytes.buffer, ...(cargo?.transfers ?? [])]
      this.#port?.postMessage([this.#sequence, bytes, cargo?.extras], transfers)
    } catch (cause) {
      terms?.withdraw?.()
      throw transferFailed(cause)
    }
    this.#inbox.wake()
  }
}
