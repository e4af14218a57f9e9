import { type MessagePort, receiveMessageOnPort } from "node:worker_threads"
import { isLoaded, load, type SharedName } from "../sharing/shared-modules.ts"
import { Decoder, type Sender } from "./codec/decoder.ts"
import { adoptConstant } from "./constants.ts"
import { ownInbox } from "./inbox.ts"
import { dispatch } from "./link.ts"
import { Channel } from "./memory/channel.ts"
import { SheetReader } from "./overflow.ts"
import {
  CONFIRMATION,
  Envelope,
  type Introduction,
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
  /** Whether the thread said farewell, and so was not stopped in the middle of a send. */
  leftCleanly = false
  /** Two threads may each have introduced this one, so there can be several. */
  readonly #ports: MessagePort[] = []
  readonly #posted = new Queue<PostedMessage>()
  #sheets: SheetReader | undefined
  readonly #constants = new Map<number, unknown>()
  #lastIntroduction: Introduction | undefined
  #expected = 0
  #isLoading = false
  /** Until it is admitted, what a thread sends waits for the older threads' messages. */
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

  /** Empties the ports. Parcels and sheets wait for their turn; introductions need none. */
  collect(meet: (introduction: Introduction) => void): void {
    for (const port of this.#ports) {
      for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) {
        const { message } = next
        if (Array.isArray(message)) this.#posted.push(message as unknown as PostedMessage)
        else if (message === CONFIRMATION)
          meet({ ...(this.#lastIntroduction as Introduction), isMutual: true })
        else if ("sheet" in message) (this.#sheets ??= new SheetReader()).add(message.sheet)
        else meet((this.#lastIntroduction = message))
      }
    }
  }

  /** Whether a frame with this number has nothing to come before it by another route. */
  isNext(sequence: number): boolean {
    return sequence === this.#expected
  }

  /** Acts on what was held back, then on what came by other routes. Gives how many messages. */
  catchUp(most = Infinity): number {
    let taken = 0
    for (; !this.#isLoading && !this.#isNewcomer && this.#heldBack.length > 0; taken++) {
      const [, bytes, extras] = this.#heldBack.remove()
      this.#act(asBuffer(bytes), 0, bytes.length, extras)
    }
    while (taken < most && (this.#takeFromSheet() || this.#takePosted())) taken++
    return taken
  }

  /** Takes the next message in the sequence. */
  accept(bytes: Buffer, start: number, end: number, extras?: readonly unknown[]): void {
    this.#expected = (this.#expected + 1) | 0
    if (!this.isBehind && !this.#isNewcomer) this.#act(bytes, start, end, extras)
    else this.#heldBack.push([0, new Uint8Array(bytes.subarray(start, end)), extras ?? []])
  }

  dispose(): void {
    for (const port of this.#ports) port.close()
    this.#constants.clear()
    this.link.dispose()
  }

  #takeFromSheet(): boolean {
    if (this.#sheets?.peek() !== this.#expected) return false
    this.#sheets.take(this)
    return true
  }

  #takePosted(): boolean {
    if (this.#posted.at(0)?.[0] !== this.#expected) return false
    const [, bytes, extras] = this.#posted.remove()
    this.accept(asBuffer(bytes), 0, bytes.length, extras)
    return true
  }

  #act(bytes: Buffer, start: number, end: number, extras: readonly unknown[] | undefined): void {
    const code = bytes[start + Envelope.kind] as number
    const target = targetAt(bytes, start + Envelope.target)
    const payload = decoder.decode(bytes, start + Envelope.size, end, this, extras)
    const kind = kinds[code]
    if (kind === "define") this.#constants.set(target, adoptConstant(target, payload))
    else if (kind === "forget") this.#constants.delete(target)
    else if (kind === "load") this.#load(payload as SharedName)
    else if (kind === "farewell") this.leftCleanly = true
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

function asBuffer({ buffer, byteOffset, length }: Uint8Array): Buffer {
  return Buffer.from(buffer, byteOffset, length)
}
