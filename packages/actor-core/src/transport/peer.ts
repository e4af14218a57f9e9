import { type MessagePort, receiveMessageOnPort } from "node:worker_threads"
import { isLoaded, load, type SharedName } from "../sharing/shared-modules.ts"
import { Decoder, type Sender } from "./codec/decoder.ts"
import { adoptConstant } from "./constants.ts"
import { ownInbox } from "./inbox.ts"
import { dispatch } from "./link.ts"
import { Channel } from "./memory/channel.ts"
import {
  CONFIRMATION,
  Envelope,
  type Introduction,
  isCloned,
  kinds,
  type PostedMessage,
  targetAt,
} from "./protocol.ts"
import { Queue } from "./queue.ts"
import { RemoteLink } from "./remote-link.ts"

const decoder = new Decoder()

/** The receiving half of a link: puts one thread's messages back in order, and acts on them. */
export class Peer implements Sender {
  readonly link: RemoteLink
  /** Whether the thread announced its exit, and so was not stopped in the middle of a send. */
  leftCleanly = false
  /** Two threads may each have introduced this one, so there can be several. */
  readonly #ports: MessagePort[] = []
  readonly #posted = new Queue<PostedMessage>()
  readonly #constants = new Map<number, unknown>()
  #lastIntroduction: Introduction | undefined
  #expected = 0
  #isLoading = false
  /** A new thread's first messages wait until those that older threads sent have been read. */
  #isNewcomer = true
  /** Messages that came while a module was loading, or before the thread was admitted. */
  readonly #heldBack = new Queue<PostedMessage>()

  constructor(id: number, port: MessagePort | undefined) {
    this.link = new RemoteLink(Channel.at(id), port)
    if (port) this.#ports.push(port)
  }

  /** Whether anything that has arrived is still to be acted on. */
  get isBehind(): boolean {
    return this.#isLoading || this.#heldBack.length > 0
  }

  /** Whether a posted message has been collected, and still waits for its turn. */
  get hasPosted(): boolean {
    return this.#posted.length > 0
  }

  get awaitsAdmission(): boolean {
    return this.#isNewcomer && this.#heldBack.length > 0
  }

  admit(): void {
    if (!this.awaitsAdmission) return
    this.#isNewcomer = false
    this.catchUp()
  }

  addPort({ port, isMutual }: Introduction): void {
    if (!this.#ports.includes(port)) this.#ports.push(port)
    if (isMutual) this.link.routes.offerPort(port)
  }

  pinned(id: number): unknown {
    return this.#constants.get(id)
  }

  /** Empties the ports. Posted messages are queued until their turn. Introductions act at once. */
  collect(meet: (introduction: Introduction) => void): void {
    for (const port of this.#ports) {
      for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) {
        const { message } = next
        if (Array.isArray(message)) this.#posted.push(message as unknown as PostedMessage)
        else if (message === CONFIRMATION)
          meet({ ...(this.#lastIntroduction as Introduction), isMutual: true })
        else meet((this.#lastIntroduction = message))
      }
    }
  }

  /** Whether a frame with this number is next, so that no posted message comes before it. */
  isNext(sequence: number): boolean {
    return sequence === this.#expected
  }

  /** Acts on what was held back, then on the posted messages that are next. Gives how many. */
  catchUp(most = Infinity): number {
    let taken = 0
    for (; !this.#isLoading && !this.#isNewcomer && this.#heldBack.length > 0; taken++) {
      this.#actOnPosted(this.#heldBack.remove())
    }
    while (taken < most && this.#takePosted()) taken++
    return taken
  }

  /** Takes a frame from the inbox, which is the next message in the sequence. */
  accept(bytes: Buffer, start: number, end: number): void {
    if (this.#advance()) this.#act(bytes, start, end, undefined)
    else this.#heldBack.push([0, new Uint8Array(bytes.subarray(start, end))])
  }

  dispose(): void {
    for (const port of this.#ports) port.close()
    this.#constants.clear()
    this.link.dispose()
  }

  #takePosted(): boolean {
    if (this.#posted.at(0)?.[0] !== this.#expected) return false
    const message = this.#posted.remove()
    if (this.#advance()) this.#actOnPosted(message)
    else this.#heldBack.push(message)
    return true
  }

  /** Counts one message as taken, and says whether it may be acted on now. */
  #advance(): boolean {
    this.#expected = (this.#expected + 1) | 0
    return !this.isBehind && !this.#isNewcomer
  }

  #actOnPosted(message: PostedMessage): void {
    if (isCloned(message)) dispatch(message[1], message[3], message[2], this.link)
    else this.#act(asBuffer(message[1]), 0, message[1].length, message[2])
  }

  #act(bytes: Buffer, start: number, end: number, extras: readonly unknown[] | undefined): void {
    const code = bytes[start + Envelope.kind] as number
    const target = targetAt(bytes, start + Envelope.target)
    const payload = decoder.decode(bytes, start + Envelope.size, end, this, extras)
    const kind = kinds[code]
    if (kind === "define") this.#constants.set(target, adoptConstant(target, payload))
    else if (kind === "forget") this.#constants.delete(target)
    else if (kind === "load") this.#load(payload as SharedName)
    else if (kind === "exiting") this.leftCleanly = true
    else dispatch(code, payload, target, this.link)
  }

  #load(name: SharedName): void {
    if (isLoaded(name)) return
    this.#isLoading = true
    void load(name).then(() => {
      this.#isLoading = false
      ownInbox.wake()
    })
  }
}

function asBuffer(bytes: Uint8Array | string): Buffer {
  if (typeof bytes === "string") return Buffer.from(bytes, "latin1")
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
}
