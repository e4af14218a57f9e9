import { EARLY } from "../data/replies.ts"
import type { Call, Cancel, Reply, Respond } from "../protocol.ts"

/** An entity remembers the recent calls of this many callers. Forgetting one costs it a resend. */
const MAX_CALLERS = 1024

/** A call that an entity has accepted. */
export interface Delivery {
  readonly call: Call
  /** `undefined` once the caller has been answered, has given up or has lost its connection. */
  respond: Respond | undefined
  reply: Reply | undefined
}

/**
 * The calls that one entity has accepted. It keeps each caller's order, and recognises a call that
 * arrives again after a lost connection, so that it does not run twice on this node.
 */
export class Inbox {
  /** The calls that have not started, oldest first. */
  readonly #queue = new Set<Delivery>()
  /** For each caller, the calls whose reply it may not have yet, by their sequence numbers. */
  readonly #callers = new Map<string, Map<number, Delivery>>()

  get queued(): ReadonlySet<Delivery> {
    return this.#queue
  }

  accept(call: Call, respond: Respond): Cancel {
    const recent = this.#recentCallsOf(call)
    let delivery = recent.get(call.sequence)
    const isEarly = !delivery && call.previous !== 0 && !recent.has(call.previous)
    const answer = isEarly ? EARLY : delivery?.reply
    if (answer) {
      respond(answer)
      return () => undefined
    }
    if (!delivery) {
      delivery = { call, respond, reply: undefined }
      recent.set(call.sequence, delivery)
      this.#queue.add(delivery)
    }
    const accepted = delivery
    accepted.respond = respond
    return () => {
      if (accepted.respond !== respond) return
      accepted.respond = undefined
      if (this.#queue.delete(accepted)) this.#forget(accepted)
    }
  }

  /** Takes a call out of the queue: the given one, or else the oldest. */
  take(delivery = this.#queue.values().next().value): Delivery | undefined {
    return delivery && this.#queue.delete(delivery) ? delivery : undefined
  }

  answer(delivery: Delivery, reply: Reply): void {
    if (reply.kind === "retry") this.#forget(delivery)
    else delivery.reply = reply
    this.detach(delivery, reply)
  }

  /** Answers the caller for now, but still remembers the call's real reply when that comes. */
  detach(delivery: Delivery, reply: Reply): void {
    const { respond } = delivery
    delivery.respond = undefined
    respond?.(reply)
  }

  /** Answers every queued call with `reply`, which asks their callers to send them again. */
  returnQueued(reply: Reply): void {
    const deliveries = [...this.#queue]
    this.#queue.clear()
    for (const delivery of deliveries) this.answer(delivery, reply)
  }

  #recentCallsOf(call: Call): Map<number, Delivery> {
    const caller = call.node + call.from
    let recent = this.#callers.get(caller)
    if (!recent) {
      const [first] = this.#callers.keys()
      if (first && this.#callers.size >= MAX_CALLERS) this.#callers.delete(first)
      this.#callers.set(caller, (recent = new Map()))
    }
    for (const sequence of recent.keys()) {
      if (sequence >= call.oldest) break
      recent.delete(sequence)
    }
    return recent
  }

  #forget({ call }: Delivery): void {
    this.#callers.get(call.node + call.from)?.delete(call.sequence)
  }
}
