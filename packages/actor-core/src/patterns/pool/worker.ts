// The body of a pool's thread.

import type { Self } from "../../actor/actor.ts"
import type { ActorContext } from "../../actor/actor-context.ts"
import { hostedActors } from "../../actor/hosted-actors.ts"
import { isEffect, runEffect } from "../../actor/returned-effect.ts"
import { ActorSelf, type Scope } from "../../actor/self.ts"
import { setImmediate } from "../../platform.ts"
import { currentOwner } from "../../port/owner.ts"
import type { Port } from "../../port/port.ts"
import { fileOf } from "../../sharing/sendable-code.ts"
import { shareBuiltIns } from "../../sharing/shared-modules.ts"
import { Undeliverable } from "../../transport/codec/decoder.ts"
import { BestEffort } from "../../transport/codec/refusal.ts"
import { Queue } from "../../transport/queue.ts"
import { isOverdue } from "../../transport/scheduler.ts"
import { forEachCall } from "./batch.ts"
import { Claims } from "./claims.ts"
import type { Order, Reply, RunOrder } from "./protocol.ts"

interface Call {
  readonly ticket: number
  readonly body: Function
  readonly args: unknown[]
}

/** One task's part of its `self`. Most tasks use neither member, so both are made on demand. */
class TaskScope implements Scope {
  readonly #body: Function
  #controller: AbortController | undefined

  constructor(body: Function) {
    this.#body = body
  }

  get controller(): AbortController {
    return (this.#controller ??= new AbortController())
  }

  get signal(): AbortSignal {
    return this.controller.signal
  }

  get file(): string | undefined {
    return fileOf(this.#body)
  }
}

class TaskRunner {
  readonly #context = currentOwner() as ActorContext
  readonly #replies: Port<Reply>
  readonly #claims: Claims
  readonly #concurrency: number
  readonly #waiting = new Queue<Call>()
  /** The tasks that returned a promise that has not settled. */
  readonly #running = new Map<number, TaskScope>()
  #isResuming = false
  #onIdle: (() => void) | undefined

  constructor(replies: Port<Reply>, claims: Claims, concurrency: number) {
    this.#replies = replies
    this.#claims = claims
    this.#concurrency = concurrency
  }

  add(order: RunOrder): void {
    forEachCall(order, (ticket, args) => this.#waiting.push({ ticket, body: order.body, args }))
    this.#advance()
  }

  /** For tasks whose body or arguments could not be loaded here. */
  refuse(order: RunOrder, error: unknown): void {
    forEachCall(
      order,
      (ticket) => this.#claims.claim(ticket) && this.#reply("error", ticket, error),
    )
  }

  cancel(ticket: number, reason: unknown): void {
    this.#running.get(ticket)?.controller.abort(reason)
  }

  finish(is: "value" | "error", ticket: number, value: unknown): void {
    if (!this.#running.delete(ticket)) return
    this.#reply(is, ticket, value)
    this.#advance()
  }

  idle(): Promise<void> {
    return new Promise((resolve) => {
      this.#onIdle = resolve
      this.#advance()
    })
  }

  /** Starts what may start, with pauses for the thread's timers, light actors and orders. */
  #advance(): void {
    while (this.#waiting.length > 0 && this.#running.size < this.#concurrency) {
      if (isOverdue()) return this.#resumeSoon()
      this.#start(this.#waiting.remove())
    }
    if (this.#running.size === 0) this.#onIdle?.()
  }

  #resumeSoon(): void {
    if (this.#isResuming) return
    this.#isResuming = true
    setImmediate(() => {
      this.#isResuming = false
      this.#advance()
    })
  }

  #start({ ticket, body, args }: Call): void {
    if (this.#context.hasEnded || !this.#claims.claim(ticket)) return
    const scope = new TaskScope(body)
    try {
      const self = new ActorSelf(this.#context, scope)
      const result = body(self, ...args)
      const isFinal = typeof result?.then !== "function" && !isEffect(result)
      if (isFinal) return this.#reply("value", ticket, result)
      this.#running.set(ticket, scope)
      void this.#await(ticket, result, self)
    } catch (error) {
      this.#reply("error", ticket, error)
    }
  }

  async #await(ticket: number, pending: unknown, self: Self): Promise<void> {
    try {
      const result = await pending
      this.finish("value", ticket, isEffect(result) ? await runEffect(result, self) : result)
    } catch (error) {
      this.finish("error", ticket, error)
    }
  }

  #reply(is: "value" | "error", ticket: number, value: unknown): void {
    try {
      this.#replies.notify(
        { is, ticket, value: is === "error" ? new BestEffort(value) : value },
        "",
      )
    } catch (cannotCross) {
      this.#reply("error", ticket, cannotCross)
    }
  }
}

export async function poolWorker(
  self: Self<Order>,
  replies: Port<Reply>,
  claims: SharedArrayBuffer,
  concurrency: number,
): Promise<void> {
  const runner = new TaskRunner(replies, new Claims(claims), concurrency)
  const dismiss = await new Promise<boolean>((stop) => {
    self.listen((message) => {
      const order = (message instanceof Undeliverable ? message.partial : message) as Order
      if (order.is === "run") {
        if (message instanceof Undeliverable) runner.refuse(order, message.error)
        else runner.add(order)
      } else if (order.is === "cancel") runner.cancel(order.ticket, order.reason)
      else if (order.is === "drop") runner.finish("value", order.ticket, undefined)
      else if (order.is === "ping") replies.notify({ is: "pong" })
      else stop(order.dismiss)
    })
  })

  await runner.idle()
  const lightActors = [...hostedActors()].filter((context) => context.self !== self)
  const ends = lightActors.map((context) => new Promise((resolve) => context.onEnd(resolve)))
  if (dismiss) for (const context of lightActors) context.mailbox.close()
  await Promise.all(ends)
}
shareBuiltIns({ poolWorker })
