import type { MessagePort } from "node:worker_threads"
import { ActorError } from "../errors.ts"
import type { Attachments } from "./codec/attachments.ts"
import type { ByteWriter } from "./codec/byte-writer.ts"
import type { Channel, WriteResult } from "./memory/channel.ts"
import { CONFIRMATION, type Introduction, type PostedMessage } from "./protocol.ts"

/** Up to this size, a `postMessage` would cost several times as much as the message itself. */
const SMALL_MESSAGE_BYTES = 1024
/**
 * A larger message goes to the inbox only if it leaves the backlog below this. Shared memory cannot
 * be returned to the system, whereas the memory of a posted message is.
 */
const LARGE_BACKLOG_BYTES = 2 ** 20
/** Finding the inbox full takes a search of the whole pool, so this many messages then skip it. */
const SKIPS_WHEN_FULL = 256

/**
 * The two ways to one thread, neither of which blocks: its inbox, and a `MessagePort` for what the
 * inbox cannot take. The receiver restores the order from sequence numbers.
 */
export class Routes {
  readonly inbox: Channel
  /** A link has none until its introduction is mutual, or if the thread was already gone. */
  #port: MessagePort | undefined
  #skips = 0

  constructor(inbox: Channel, port: MessagePort | undefined) {
    this.inbox = inbox
    this.#port = port
  }

  get hasPort(): boolean {
    return this.#port !== undefined
  }

  /** Only the first port is used, since two would not keep posted messages in order. */
  offerPort(port: MessagePort): void {
    this.#port ??= port
  }

  /** False if the thread is gone. Throws what `postMessage` throws for the extras. */
  send(out: ByteWriter, attachments: Attachments | undefined, sequence: number): boolean {
    const result = attachments?.extras.length ? "full" : this.#tryInbox(out)
    if (result !== "full") return result === "written"
    this.#postFrame(out, attachments, sequence)
    return true
  }

  post(message: PostedMessage, transfers?: ArrayBuffer[]): void {
    this.#port?.postMessage(message, transfers)
    this.inbox.wake()
  }

  present(introduction: Introduction): void {
    this.#port?.postMessage(introduction, [introduction.port])
    this.inbox.wake()
  }

  confirm(): void {
    this.#port?.postMessage(CONFIRMATION)
  }

  #tryInbox({ bytes, length }: ByteWriter): WriteResult {
    if (this.#skips > 0) {
      this.#skips--
      return "full"
    }
    const { inbox } = this
    if (length > SMALL_MESSAGE_BYTES && inbox.ownBacklog + length > LARGE_BACKLOG_BYTES)
      return "full"
    try {
      const result = inbox.tryWrite(bytes, length)
      if (result !== "full") return result
    } catch (failure) {
      // The port still works when no shared memory is left.
      if (!(failure instanceof ActorError && failure.code === "ERR_ACTOR_LIMIT")) throw failure
    }
    this.#skips = SKIPS_WHEN_FULL
    return "full"
  }

  #postFrame(out: ByteWriter, attachments: Attachments | undefined, sequence: number): void {
    const transfers = attachments ? [...attachments.transfers, ...attachments.copies] : []
    // A short string is much cheaper to post than a buffer.
    const bytes =
      out.length <= SMALL_MESSAGE_BYTES ? out.bytes.toString("latin1", 0, out.length) : out.detach()
    if (typeof bytes !== "string") transfers.push(bytes.buffer)
    this.post([sequence, bytes, attachments?.extras], transfers)
  }
}
