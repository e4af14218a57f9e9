import { inspect } from "node:util"
import { ActorError, checkCount, checkOptions } from "../errors.ts"
import { type PortableForm, portable } from "../sharing/portable.ts"
import { linkTo } from "../transport/exchange.ts"
import { here, type Link } from "../transport/link.ts"
import { Cell, type CellAddress } from "../transport/memory/cell.ts"
import { catchUp } from "../transport/scheduler.ts"
import { knownOptions } from "../warnings.ts"
import { borrow, findHandle, lend, lentHandles, pin, register } from "./handles.ts"
import { Mailbox } from "./mailbox.ts"
import { Outbox } from "./outbox.ts"
import { currentOwner, type Owner } from "./owner.ts"
import { PortState, Role } from "./port-state.ts"
import { Receiver } from "./receiver.ts"
import { type WaitOptions, waitOptionNames } from "./wait.ts"

/** Options of `send`. */
export interface SendOptions {
  /** Transfer buffers without copying, and leave the sender's objects unusable. Default: `false`. */
  readonly move?: boolean
}

const warnOfUnknownOptions = {
  port: knownOptions("new Port()", ["capacity"]),
  send: knownOptions("send()", ["move"]),
  sendWhenReady: knownOptions("sendWhenReady()", ["move", ...waitOptionNames]),
}

/** A private option of the constructor, which makes a handle to a port that already exists. */
const existing = Symbol("existing")
type Existing = { [existing]?: { state: PortState; home: Link } }

/**
 * A queue of messages that belongs to the actor that made it. Any holder may send; only the owner
 * may receive or close. Each sender's messages arrive in order.
 */
export class Port<Message = unknown> extends Receiver<Message> {
  readonly #state: PortState
  readonly #outbox: Outbox
  #mailbox: Mailbox<Message> | undefined
  /** Whether the home thread is known to have a mailbox for this port. */
  #isAnnounced = false

  /** @param options.capacity The most messages that may be queued. Default: no limit. */
  constructor(options: { readonly capacity?: number | undefined } = {}) {
    super()
    checkOptions(options, "{ capacity: 100 }")
    warnOfUnknownOptions.port(options)
    const known = (options as Existing)[existing]
    const capacity = checkCount("capacity", options.capacity ?? Infinity, 1)
    this.#state = known?.state ?? PortState.open(Cell.create(), Role.ordinary, capacity)
    this.#outbox = new Outbox(this.#state, known?.home ?? here)
    if (!known) this.#addMailbox(currentOwner())
  }

  /**
   * The default port of an actor that is about to start on the thread `home`.
   * @internal
   */
  static forActor(home: Link): Port {
    const port = Port.#at(PortState.open(Cell.create(), Role.awaited), home)
    port.#isAnnounced = true
    return port
  }

  /** @internal */
  static revive([homeId, ...address]: [number, ...CellAddress]): Port {
    const home = linkTo(homeId)
    const port = (findHandle(address[0]) as Port) ?? Port.#at(new PortState(Cell.at(address)), home)
    if (port.#state.role === Role.ordinary) borrow(port.#id, port, home)
    // Messages may reach a light actor's thread before the actor does.
    else if (home.isLocal && !port.#mailbox && !port.#state.isClosed) port.openMailbox(undefined)
    return port
  }

  static #at(state: PortState, home: Link): Port {
    const port = new Port({ [existing]: { state, home } } as {})
    register(port.#id, port, home)
    return port
  }

  /** @internal */
  static mailboxAt(id: number): Mailbox<unknown> | undefined {
    const port = findHandle(id)
    return port instanceof Port ? port.#mailbox : undefined
  }

  /**
   * Corrects the counts of this thread's ports after a sender was stopped in the middle of a send.
   * @internal
   */
  static recountAll(): void {
    for (const [port] of lentHandles()) if (port instanceof Port) port.#mailbox?.recount()
  }

  /** How many messages are queued. In any thread but the owner's, those on their way count too. */
  get size(): number {
    if (!this.#mailbox) return this.home.isGone ? 0 : this.#state.count
    catchUp()
    return this.#mailbox.length
  }

  /** Whether `send` would throw `ClosedError`. Queued messages can still be received. */
  get closed(): boolean {
    return this.#state.isClosed || this.home.isGone || this.#mailbox?.owner?.hasEnded === true
  }

  /**
   * Sends a copy of `message`, taken now. It never blocks.
   *
   * @throws ClosedError if the port is closed or its owner has ended.
   * @throws PortFullError if the port is at its capacity.
   * @throws ActorError with the path of a part that cannot cross. Nothing is sent or moved then.
   */
  send(message: Message, options?: SendOptions): this {
    if (options !== undefined) warnOfUnknownOptions.send(options)
    this.announce()
    this.#outbox.send(message, options?.move === true)
    return this
  }

  /** Like {@link send}, but waits for room. The copy is taken when there is some. */
  async sendWhenReady(message: Message, options: SendOptions & WaitOptions = {}): Promise<this> {
    warnOfUnknownOptions.sendWhenReady(options)
    this.announce()
    await this.#outbox.sendWhenReady(message, options)
    return this
  }

  /** Closes the port. */
  [Symbol.dispose](): void {
    this.close()
  }

  /** A port can be sent in a message, and arrives as the same object each time. */
  [portable](): PortableForm {
    return {
      revive: Port.revive,
      state: [this.home.id, ...this.#state.cell.address],
      depart: (to: Link) => {
        // An actor's result is sent after its end, and may hold a port that was never sent before.
        if (this.#mailbox?.owner?.hasEnded) this.#mailbox.abandon()
        this.home.introduce(to)
        register(this.#id, this, this.home)
        if (this.#state.role === Role.ordinary && !this.#mailbox?.isDrained) this.#lend(to)
      },
    }
  }

  /** @internal */
  [inspect.custom](): string {
    return `Port #${this.#id} ${this.closed ? "closed" : "open"}`
  }

  /** @internal */
  get state(): PortState {
    return this.#state
  }

  /**
   * The thread that messages go to.
   * @internal
   */
  get home(): Link {
    return this.#outbox.home
  }

  /** @internal */
  mailbox(): Mailbox<Message> {
    if (this.#mailbox?.owner === currentOwner()) return this.#mailbox
    throw new ActorError(
      "ERR_ACTOR_NOT_OWNER",
      "Only the actor that made a port may receive from it or close it. Make a port of your own, " +
        "and have messages sent there.",
    )
  }

  /**
   * Makes this thread the one that receives a default port's messages.
   * @internal
   */
  openMailbox(owner: Owner | undefined): Mailbox<Message> {
    const mailbox = this.#mailbox ?? this.#addMailbox(owner)
    mailbox.owner = owner
    mailbox.setShared(true)
    pin(this.#id, this)
    this.#state.role = Role.default
    return mailbox
  }

  /**
   * Sends even to a full port, and does nothing if it is closed. `root` names the message in errors.
   * @internal
   */
  notify(message: Message, root?: string): void {
    this.announce()
    this.#outbox.notify(message, root)
  }

  /**
   * Lets the home thread know of a default port before anything else about it is posted there.
   * @internal
   */
  announce(): void {
    if (this.#isAnnounced) return
    this.#isAnnounced = true
    if (this.#state.role === Role.awaited) this.home.post("announce", 0, this)
  }

  /**
   * Whether this is an open default port in its home thread, whose actor has not arrived yet.
   * @internal
   */
  get isUnclaimed(): boolean {
    return this.#mailbox !== undefined && this.#mailbox.owner === undefined && !this.closed
  }

  /**
   * Calls `listener` when the port closes. Only for an open port, in its home thread.
   * @returns A function that removes the listener.
   * @internal
   */
  onClose(listener: () => void): () => void {
    return this.#mailbox?.onClose(listener) ?? (() => {})
  }

  get #id(): number {
    return this.#state.cell.id
  }

  #addMailbox(owner: Owner | undefined): Mailbox<Message> {
    this.#mailbox = new Mailbox(this.#state, owner)
    if (this.home.isLocal) this.#outbox.mailbox = this.#mailbox as Mailbox<unknown>
    return this.#mailbox
  }

  /** While another thread holds the port, the owner keeps track of it, to close it at its end. */
  #lend(to: Link): void {
    const mailbox = this.#mailbox
    mailbox?.setShared(true)
    lend(this.#id, this, this.home, to, () => mailbox?.setShared(false))
  }
}
