import { ClosedError, PortFullError } from "../errors.ts"
import { copyLocally, type Link, type PostOptions } from "../transport/link.ts"
import { beginSending, endSending } from "../transport/memory/thread-table.ts"
import type { Mailbox } from "./mailbox.ts"
import type { PortState } from "./port-state.ts"
import { PENDING, until, Waiters, type WaitOptions } from "./wait.ts"

/** Outboxes with a sender waiting for room, to be told if the owner's thread dies. */
const blocked = new Set<Outbox>()

export function wakeSendersTo(link: Link): void {
  for (const outbox of blocked) if (outbox.home === link) outbox.retry()
}

function closedError(): ClosedError {
  return new ClosedError("The port is closed, or its owner has ended. Stop sending to it.")
}

/** The sending side of a port, in one thread. */
export class Outbox implements PostOptions {
  readonly home: Link
  /** Set when the port's home is this thread. */
  mailbox: Mailbox<unknown> | undefined
  readonly #state: PortState
  /** The senders that are waiting for room, which are served strictly in order. */
  #waiting: Waiters | undefined
  #isAwaitingRoom = false
  #notice: PostOptions | undefined

  constructor(state: PortState, home: Link) {
    this.#state = state
    this.home = home
  }

  send(message: unknown, move: boolean): void {
    if (this.#waiting?.isEmpty === false) {
      this.#waiting.serve()
      if (!this.#waiting.isEmpty) throw new PortFullError(this.#state.capacity)
    }
    this.#post(message, move ? this.#options(true, this.#state.capacity) : this)
  }

  /** For notices that must not be lost to a full port. Does nothing if the port is closed. */
  notify(message: unknown, root = "message"): void {
    if (this.#notice?.root !== root) this.#notice = { ...this.#options(false, Infinity), root }
    try {
      this.#post(message, this.#notice)
    } catch (failure) {
      if (!(failure instanceof ClosedError)) throw failure
    }
  }

  sendWhenReady(message: unknown, options: WaitOptions & { move?: boolean }): Promise<void> {
    const postOptions = this.#options(options.move === true, this.#state.capacity)
    const attempt = (): void | typeof PENDING => {
      if (this.home.isGone || this.#state.isClosed) throw closedError()
      try {
        if (this.#state.count < this.#state.capacity) return this.#post(message, postOptions)
      } catch (failure) {
        if (!(failure instanceof PortFullError)) throw failure
      }
      void this.#awaitRoom()
      return PENDING
    }
    this.#waiting ??= new Waiters((previousFinished) => previousFinished)
    const waiting = this.#waiting
    return until("sendWhenReady", attempt, [waiting], options).catch((failure: unknown) => {
      // A pending Atomics.waitAsync would keep the port and its messages alive for ever.
      if (waiting.isEmpty) this.#state.wakeSenders()
      throw failure
    })
  }

  retry(): void {
    blocked.delete(this)
    this.#waiting?.notify()
  }

  admit(limit = this.#state.capacity): void {
    if (!this.mailbox) beginSending(this.#state.cell.id)
    const result = this.#state.enter(limit)
    if (result === "closed") throw closedError()
    if (result === "full") throw new PortFullError(limit)
  }

  withdraw(): void {
    if (this.mailbox) this.mailbox.withdraw()
    else this.home.post("withdraw", this.#state.cell.id, undefined)
  }

  #options(move: boolean, limit: number): PostOptions {
    return { move, admit: () => this.admit(limit), withdraw: () => this.withdraw() }
  }

  #post(message: unknown, postOptions: PostOptions): void {
    if (this.mailbox?.owner?.hasEnded) throw closedError()
    if (this.mailbox) return this.mailbox.put(copyLocally(message, postOptions))
    try {
      if (!this.home.post("deliver", this.#state.cell.id, message, postOptions)) throw closedError()
    } finally {
      endSending()
    }
  }

  async #awaitRoom(): Promise<void> {
    if (this.#isAwaitingRoom) return
    this.#isAwaitingRoom = true
    blocked.add(this)
    await this.#state.awaitRoom()
    this.#isAwaitingRoom = false
    this.retry()
  }
}
