import type { MessagePort } from "node:worker_threads"
import { ActorError } from "../errors.ts"
import type { Attachments } from "./codec/attachments.ts"
import type { ByteWriter } from "./codec/byte-writer.ts"
import type { Channel, WriteResult } from "./memory/channel.ts"
import { MAX_OVERFLOW_MESSAGE, SheetWriter } from "./overflow.ts"
import { CONFIRMATION, type Introduction } from "./protocol.ts"

/**
 * The three ways to one thread, none of which blocks: its inbox, an overflow sheet while the inbox
 * is full, and a `MessagePort` for the rest. The receiver restores the order from sequence numbers.
 */
export class Routes {
  readonly inbox: Channel
  /** A link has none until its introduction is mutual, or if the thread was already gone. */
  #port: MessagePort | undefined
  #sheet: SheetWriter | undefined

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

  /** False if the thread is gone. Throws what `postMessage` throws for the attachments's extras. */
  send(out: ByteWriter, attachments: Attachments | undefined, sequence: number): boolean {
    const isBytesOnly = !attachments?.extras.length
    const isSmall = isBytesOnly && out.length <= MAX_OVERFLOW_MESSAGE
    // The ring is tried again only when a sheet is full and the reader has got that far. A frame
    // in the ring would make it decode everything before that frame at once.
    if (!isSmall || !this.#sheet?.append(out.words, out.length)) {
      const isBehind = isSmall && this.#sheet?.isReached === false
      const result = isBytesOnly && !isBehind ? this.#tryInbox(out) : "full"
      if (isSmall) this.#sheet = undefined
      if (result !== "full") return result === "written"
      if (isSmall) this.#beginSheet(out)
      else this.#post(out.detach(), attachments, sequence)
    } else if (!this.#sheet.isReached) {
      // The reader was woken for this sheet. It marks the sheet and then looks for messages, and
      // this added a message and then looked for the mark, so it cannot miss this one.
      return true
    }
    this.inbox.wake()
    return true
  }

  present(introduction: Introduction): void {
    this.#port?.postMessage(introduction, [introduction.port])
    this.inbox.wake()
  }

  confirm(): void {
    this.#port?.postMessage(CONFIRMATION)
  }

  #tryInbox({ bytes, length }: ByteWriter): WriteResult {
    try {
      return this.inbox.tryWrite(bytes, length)
    } catch (failure) {
      // With no memory left for a ring, the other routes still work.
      if (failure instanceof ActorError && failure.code === "ERR_ACTOR_LIMIT") return "full"
      throw failure
    }
  }

  #beginSheet({ words, length }: ByteWriter): void {
    this.#sheet = new SheetWriter()
    this.#sheet.append(words, length)
    this.#port?.postMessage({ sheet: this.#sheet.memory })
  }

  #post(
    bytes: Uint8Array<ArrayBuffer>,
    attachments: Attachments | undefined,
    sequence: number,
  ): void {
    const transfers = [
      bytes.buffer,
      ...(attachments?.transfers ?? []),
      ...(attachments?.copies ?? []),
    ]
    this.#port?.postMessage([sequence, bytes, attachments?.extras], transfers)
  }
}
