import { ClosedError, checkCount, invalidArgument, summarize } from "../errors.ts"
import { deferDetached } from "../platform.ts"
import type { Undeliverable } from "../transport/codec/decoder.ts"
import { catchUp, isOverdue, listen, readSome } from "../transport/scheduler.ts"
import { knownOptions } from "../warnings.ts"
import type { Mailbox } from "./mailbox.ts"
import { type Owner, runAs } from "./owner.ts"
import { Selectable, type Source } from "./select.ts"
import { type Attempt, until, type WaitOptions, waitOptionNames } from "./wait.ts"

const warnOfUnknownOptions = {
  receive: knownOptions("receive()", waitOptionNames),
  receiveAll: knownOptions("receiveAll()", [...waitOptionNames, "max"]),
  receiveIf: knownOptions("receiveIf()", waitOptionNames),
}

/**
 * The receiving side of a port, which a `Port` and an actor's `self` share. Only the port's owner
 * may use it; anyone else gets an `ActorError`.
 */
export abstract class Receiver<Message> extends Selectable<Message> {
  /**
   * The mailbox, after checking that the caller owns it.
   * @internal
   */
  abstract mailbox(): Mailbox<Message>

  /** How many messages are queued. */
  abstract get size(): number

  /** Whether the port refuses new messages. Queued ones can still be received. */
  abstract get closed(): boolean

  /** Whether no message is queued. */
  get isEmpty(): boolean {
    return this.size === 0
  }

  /** The next message. Rejects with `ClosedError` once the port is closed and drained. */
  receive<T extends Message = Message>(options?: WaitOptions): Promise<NoInfer<T>> {
    return this.#receive(options) as Promise<T>
  }

  /** The next message as `{ value }`, or `undefined` if none is queued. It never waits. */
  tryReceive<T extends Message = Message>(): { value: NoInfer<T> } | undefined {
    const mailbox = this.mailbox()
    if (mailbox.length === 0) catchUp()
    return mailbox.length > 0 ? { value: mailbox.take() as T } : undefined
  }

  /**
   * Waits for one message, then gives all that are queued.
   * @param options.max The most to give at once. Default: no limit.
   */
  async receiveAll<T extends Message = Message>(
    options: WaitOptions & { readonly max?: number | undefined } = {},
  ): Promise<Array<NoInfer<T>>> {
    const max = checkCount("max", options.max ?? Infinity, 1)
    const mailbox = this.mailbox()
    return (await this.#wait("receiveAll", () => mailbox.batch(max), options)) as T[]
  }

  /** The first message that `predicate` accepts. The others stay queued, in order. */
  receiveIf<T extends Message>(
    predicate: (message: Message) => message is T,
    options?: WaitOptions,
  ): Promise<T>
  receiveIf<T extends Message = Message>(
    predicate: (message: T) => unknown,
    options?: WaitOptions,
  ): Promise<T>
  async receiveIf(
    predicate: (message: Message) => unknown,
    options?: WaitOptions,
  ): Promise<Message> {
    if (typeof predicate !== "function") {
      throw invalidArgument(`receiveIf needs a function, not ${summarize(predicate)}.`)
    }
    return this.#wait("receiveIf", this.mailbox().matching(predicate), options)
  }

  /** Refuses further messages. Those already sent can still be received. */
  close(): void {
    this.mailbox().close()
  }

  /** Gives each message, and ends when the port is closed and drained. */
  [Symbol.asyncIterator](): AsyncIterableIterator<Message> {
    const more = (value: Message): IteratorResult<Message> => ({ done: false, value })
    const end = (failure: unknown): IteratorResult<Message> => {
      if (failure instanceof ClosedError) return { done: true, value: undefined }
      throw failure
    }
    let mailbox: Mailbox<Message> | undefined
    let isLeaving = false
    const attempt = (): ReturnType<Attempt<Message>> => {
      if (isLeaving) throw new ClosedError("The loop over this port has ended.")
      return (mailbox as Mailbox<Message>).next()
    }
    const attemptOn = (owned: Mailbox<Message>): Attempt<Message> => {
      mailbox = owned
      return attempt
    }
    return {
      next: () => this.#receive(undefined, attemptOn).then(more, end),
      // A read that is pending would otherwise take a message, and keep the process alive until then.
      return: async () => {
        isLeaving = true
        mailbox?.waiters.retryAll()
        isLeaving = false
        return { done: true, value: undefined }
      },
      [Symbol.asyncIterator]() {
        return this
      },
    }
  }

  /** @internal */
  source(): Source {
    const { waiters, next } = this.mailbox()
    return { waiters, attempt: next }
  }

  /**
   * Calls `onMessage` with every message, as code of the port's owner. Unlike a pending `receive`,
   * it does not keep the process alive, which suits a server that is idle.
   * @internal
   */
  listen(onMessage: (message: Message | Undeliverable) => void): void {
    const mailbox = this.mailbox()
    let isPending = false
    const drain = (): void => {
      isPending = false
      while (mailbox.length > 0 && !isOverdue()) onMessage(mailbox.remove())
      if (mailbox.length > 0) mailbox.waiters.notify()
    }
    // Deferred, because waiters are also served from inside `size` and `tryReceive`.
    mailbox.waiters.add(() => {
      if (!isPending) deferDetached(() => runAs(mailbox.owner as Owner, drain))
      isPending = true
      return false
    })
    mailbox.waiters.notify()
    listen()
  }

  /** @param attemptOn Gives what to try in the place of `mailbox.next`, if the call has to wait. */
  #receive(
    options: WaitOptions | undefined,
    attemptOn?: (mailbox: Mailbox<Message>) => Attempt<Message>,
  ): Promise<Message> {
    try {
      const mailbox = this.mailbox()
      if (mailbox.length === 0) readSome()
      const isFirstInLine = mailbox.length > 0 && mailbox.waiters.isEmpty
      if (isFirstInLine && !options && !isOverdue()) return Promise.resolve(mailbox.take())
      warnOfUnknownOptions.receive(options)
      return until("receive", attemptOn?.(mailbox) ?? mailbox.next, [mailbox.waiters], options)
    } catch (failure) {
      return Promise.reject(failure)
    }
  }

  #wait<T>(
    what: "receiveAll" | "receiveIf",
    attempt: Attempt<T>,
    options: WaitOptions | undefined,
  ): Promise<T> {
    warnOfUnknownOptions[what](options)
    catchUp()
    return until(what, attempt, [this.mailbox().waiters], options)
  }
}
