import { ClosedError } from "../errors.ts"
import { setTimeout } from "../platform.ts"
import { Undeliverable } from "../transport/codec/decoder.ts"
import { isCaughtUp } from "../transport/exchange.ts"
import { isAnyoneSending } from "../transport/memory/thread-table.ts"
import { Queue } from "../transport/queue.ts"
import { catchUp } from "../transport/scheduler.ts"
import { recall } from "./handles.ts"
import type { Owner } from "./owner.ts"
import type { PortState } from "./port-state.ts"
import { type Attempt, PENDING, Waiters } from "./wait.ts"

/** The longest pause between two attempts at a recount. */
const MAX_RECOUNT_MS = 64

/** Receives a port's messages instead of the mailbox's queue. A supervisor uses one. */
interface Relay {
  readonly length: number
  push(message: unknown): void
}

/** The receiving side of a port: the messages that have arrived, and the waits for them. */
export class Mailbox<T> {
  readonly #state: PortState
  readonly #queue = new Queue<T | Undeliverable>()
  readonly waiters = new Waiters(() => this.isReady)
  /** Unknown for a default port until its actor arrives. */
  owner: Owner | undefined
  /** Set for a supervised actor, whose supervisor keeps each message until it is taken. */
  onTake: ((position: number) => void) | undefined
  /** Set for a supervisor, which passes each message on while it still counts as queued. */
  #relay: Relay | undefined
  #taken = 0
  /** Whether another thread may hold the port. */
  #isShared = false
  #closeListeners: Set<() => void> | undefined

  constructor(state: PortState, owner: Owner | undefined) {
    this.#state = state
    this.owner = owner
  }

  get length(): number {
    return this.#queue.length
  }

  /** Whether the port is closed and nothing is queued or on its way. */
  get isDrained(): boolean {
    if (this.#queue.length > 0) return false
    return this.owner?.hasEnded === true || (this.#state.isClosed && this.#state.count === 0)
  }

  /** Whether `next` would give a message or throw. */
  get isReady(): boolean {
    return this.#queue.length > 0 || this.isDrained
  }

  put(message: T | Undeliverable): void {
    if (this.owner?.hasEnded) return
    if (this.#relay) return this.#relay.push(message)
    this.#queue.push(message)
    this.waiters.notify()
  }

  /** From now on `relay` gets every message, starting with those that are queued. */
  divert(relay: Relay): void {
    this.#relay = relay
    while (this.#queue.length > 0) relay.push(this.#queue.remove())
  }

  /** Removes a message that is there, and gives it even if it is an `Undeliverable`. */
  remove(position = 0): T | Undeliverable {
    this.onTake?.(position)
    const message = this.#queue.remove(position)
    this.#taken++
    this.#state.leave()
    if (this.#queue.length === 0 && this.#state.isClosed) this.#afterChange()
    return message
  }

  take(position = 0): T {
    const message = this.remove(position)
    if (message instanceof Undeliverable) throw message.error
    return message
  }

  readonly next: Attempt<T> = () => (this.#queue.length > 0 ? this.take() : this.#nothing())

  /** A batch stops short of a message that failed to arrive, which the next call then reports. */
  batch(max: number): T[] | typeof PENDING {
    if (this.#queue.length === 0) return this.#nothing()
    const batch = [this.take()]
    while (batch.length < max && this.#queue.length > 0) {
      if (this.#queue.at(0) instanceof Undeliverable) break
      batch.push(this.take())
    }
    return batch
  }

  /** An attempt that tests each message once. It starts over if another receiver takes one. */
  matching(predicate: (message: T) => unknown): Attempt<T> {
    let position = 0
    let taken = this.#taken
    return () => {
      if (taken !== this.#taken) position = 0
      taken = this.#taken
      for (; position < this.#queue.length; position++) {
        const message = this.#queue.at(position) as T | Undeliverable
        if (message instanceof Undeliverable || predicate(message)) return this.take(position)
      }
      const isComplete = this.#state.isClosed && this.#state.count <= this.#queue.length
      if (!isComplete && !this.owner?.hasEnded) return PENDING
      throw new ClosedError("The port is closed, and none of the messages left in it matches.")
    }
  }

  setShared(isShared: boolean): void {
    this.#isShared = isShared
    this.#updateOwner()
  }

  /** Calls `listener` when the port closes or its owner ends. Returns a function that removes it. */
  onClose(listener: () => void): () => void {
    const listeners = (this.#closeListeners ??= new Set())
    listeners.add(listener)
    this.#updateOwner()
    return () => {
      listeners.delete(listener)
      this.#updateOwner()
    }
  }

  close(): void {
    this.#state.close()
    this.#notifyClose()
    this.#afterChange()
  }

  /** Takes off the count a message that a sender had counted and then could not send. */
  withdraw(): void {
    this.#state.leave()
    this.#afterChange()
  }

  /**
   * Called after a thread was killed, perhaps between counting a message and sending it. A message
   * that is counted and has not arrived may instead be on its way from a live sender. So it is taken
   * off the count only at a moment when nothing is on its way, and until then this tries again.
   */
  recount(retryMs = 1): void {
    const arrived = this.#relay?.length ?? this.#queue.length
    if (this.#state.count <= arrived || this.owner?.hasEnded) return
    // In this order: a live sender that is in the count has either still its mark, or has written.
    if (!isAnyoneSending(this.#state.cell.id) && isCaughtUp()) return this.withdraw()
    const retry = (): void => {
      catchUp()
      this.recount(Math.min(2 * retryMs, MAX_RECOUNT_MS))
    }
    setTimeout(retry, retryMs).unref()
  }

  /** Called when the owner ends. A supervised actor's port stays open for its replacement. */
  abandon(): void {
    if (!this.onTake) this.#state.close()
    this.#queue.clear()
    this.#notifyClose()
    this.#afterChange()
  }

  #nothing(): typeof PENDING {
    if (!this.isDrained) return PENDING
    throw new ClosedError("The port is closed and has no more messages. Stop receiving from it.")
  }

  #notifyClose(): void {
    for (const listener of this.#closeListeners ?? []) listener()
    this.#closeListeners = undefined
  }

  /** The owner holds only the mailboxes that must learn of its end. The rest can be collected. */
  #updateOwner(): void {
    const isNeeded = this.#isShared || (this.#closeListeners?.size ?? 0) > 0
    if (isNeeded && !this.isDrained) this.owner?.mailboxes.add(this)
    else this.owner?.mailboxes.delete(this)
  }

  /** Wakes the waiters, and lets go of a port that is closed and empty. */
  #afterChange(): void {
    this.waiters.notify()
    if (!this.isDrained) return
    this.owner?.mailboxes.delete(this)
    recall(this.#state.cell.id)
  }
}
