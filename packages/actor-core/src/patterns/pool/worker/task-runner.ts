import type { Self } from "../../../actor/actor.ts"
import type { ActorContext } from "../../../actor/actor-context.ts"
import { isEffect, runEffect } from "../../../actor/returned-effect.ts"
import { ActorSelf, type Scope } from "../../../actor/self.ts"
import { type ContextSnapshot, runInContext } from "../../../context.ts"
import { now, setImmediate, setTimeout } from "../../../platform.ts"
import { fileOf } from "../../../sharing/sendable-code.ts"
import { BestEffort } from "../../../transport/codec/refusal.ts"
import type { Link, PostOptions } from "../../../transport/link.ts"
import { Queue } from "../../../transport/queue.ts"
import { isOverdue } from "../../../transport/scheduler.ts"
import { type Notice, type TaskBatch } from "../protocol.ts"
import type { SharedState } from "../shared-state.ts"
import { BodyModules } from "./modules.ts"
import type { Tracker } from "./tracker.ts"

/** How long a task gets to end after an uncaught error that may have been an earlier task's. */
const DOUBT_MS = 1000

const COPY: PostOptions = { root: "value" }
const MOVE: PostOptions = { root: "value", move: true }

/** One task in its thread. It is also the part of `self` that differs from task to task. */
class Call implements Scope {
  readonly batch: TaskBatch
  readonly ticket: number
  args: readonly unknown[]
  readonly context: ContextSnapshot | undefined
  body: Function | undefined
  startedAt = 0
  /** Most tasks never ask for their signal, so it is made on demand. */
  #controller: AbortController | undefined

  constructor(batch: TaskBatch, index: number, ticket: number) {
    const { args, arity, contexts } = batch
    this.batch = batch
    this.ticket = ticket
    this.args =
      arity === undefined
        ? (args[index] as unknown[])
        : args.slice(index * arity, (index + 1) * arity)
    this.context = contexts.at(index) as ContextSnapshot | undefined
  }

  get controller(): AbortController {
    return (this.#controller ??= new AbortController())
  }

  get signal(): AbortSignal {
    return this.controller.signal
  }

  get file(): string | undefined {
    return fileOf(this.body as Function)
  }
}

/** Runs the tasks that a pool offers to this thread, and answers each as soon as it ends. */
export class TaskRunner {
  readonly #context: ActorContext
  readonly #pool: Link
  readonly #shared: SharedState
  readonly #tracker: Tracker
  readonly #concurrency: number
  readonly #waiting = new Queue<Call>()
  /** The tasks that returned a promise that has not settled. */
  readonly #running = new Map<number, Call>()
  readonly #modules = new BodyModules<Call>(
    (calls) => {
      for (const call of calls) this.#waiting.push(call)
      this.advance()
    },
    () => this.notify({ is: "loadFailed" }),
  )
  /** The claimed task whose moved arguments are on their way. No later task starts before it. */
  #fetching: Call | undefined
  #isResuming = false
  #onIdle: (() => void) | undefined

  constructor(context: ActorContext, shared: SharedState, tracker: Tracker, concurrency: number) {
    this.#context = context
    this.#pool = context.actor.exitState.spawner
    this.#shared = shared
    this.#tracker = tracker
    this.#concurrency = concurrency
  }

  notify(notice: Notice): void {
    this.#pool.post("poolNotice", 0, notice)
  }

  /** Queues the tasks for the next {@link advance}. */
  add(batch: TaskBatch, firstTicket: number): void {
    const { body } = batch
    const isReady = typeof body === "function" || this.#modules.isLoaded(body)
    for (let index = 0; index < batch.count; index++) {
      const call = new Call(batch, index, firstTicket + index)
      if (isReady) this.#waiting.push(call)
      else this.#modules.wait(body, call)
    }
  }

  /** Fails tasks whose message arrived with a part missing, because a module would not load. */
  refuse(firstTicket: number, count: number, error: unknown): void {
    const tickets = Array.from({ length: count }, (_, index) => firstTicket + index)
    this.#failToLoad(
      tickets.filter((ticket) => this.#shared.claim(ticket)),
      error,
    )
  }

  /** Starts the task that was waiting for its moved arguments. */
  supplyArguments(ticket: number, args: readonly unknown[]): void {
    const call = this.#endFetch(ticket)
    if (!call || this.#context.hasEnded) return
    call.args = args
    call.startedAt = now()
    this.#start(call)
  }

  /** Fails that task, because a module that its arguments need would not load. */
  refuseArguments(ticket: number, error: unknown): void {
    this.#failToLoad(this.#endFetch(ticket) ? [ticket] : [], error)
  }

  cancel(ticket: number, reason: unknown): void {
    this.#modules.cancel(ticket)
    if (this.#endFetch(ticket)) this.#sendError(ticket, undefined)
    const call = this.#running.get(ticket)
    if (!call) return
    const outer = this.#tracker.enter(ticket)
    runInContext(call.context, () => call.controller.abort(reason))
    this.#tracker.leave(outer)
  }

  /** Frees the place of a task that goes on running, and whose result nobody wants. */
  abandon(ticket: number): void {
    this.#finish(this.#running.get(ticket), true, undefined)
  }

  /** Fails the task that an uncaught error came from, and leaves the others to finish. */
  onUncaught(cause: unknown, promise: object | undefined): void {
    const { mark, isCertain } = this.#tracker.blame(promise)
    const call = this.#running.get(mark)
    const report = (ticket: number): void =>
      this.notify({ is: "uncaught", ticket, cause: new BestEffort(cause) })
    const fail = (): void => {
      if (!this.#running.has(mark)) return
      report(mark)
      this.cancel(mark, cause)
      this.abandon(mark)
    }
    const isFirstTask = this.#shared.waitTimes.count === 1
    if (call && (isCertain || isFirstTask)) return fail()
    report(0)
    // If the error was this task's own, its promise may now never settle.
    if (call) setTimeout(fail, DOUBT_MS)
  }

  /** Resolves when no task is running or waiting. */
  whenIdle(): Promise<void> {
    return new Promise((resolve) => {
      this.#onIdle = resolve
      this.advance()
    })
  }

  /** Starts what may start, with pauses for the thread's timers, light actors and commands. */
  advance(): void {
    let time = 0
    while (this.#waiting.length > 0 && this.#running.size < this.#concurrency && !this.#fetching) {
      if (isOverdue()) return this.#resumeSoon()
      const call = this.#waiting.remove()
      const calledAt = this.#shared.calledAt(call.ticket)
      if (this.#context.hasEnded || !this.#shared.claim(call.ticket)) continue
      // The clock costs as much as a tiny task, so the end of one serves as the start of the next.
      call.startedAt = time || now()
      this.#shared.waitTimes.record(Math.max(call.startedAt - calledAt, 0))
      if (call.batch.areArgumentsHeld) this.#fetchArguments(call)
      else time = this.#start(call)
    }
    if (this.#running.size === 0 && !this.#fetching) this.#onIdle?.()
  }

  /** The pool hears of the failure first, so that a caller who retries at once gets a new thread. */
  #failToLoad(tickets: readonly number[], error: unknown): void {
    this.#modules.reportFailure()
    for (const ticket of tickets) this.#sendError(ticket, error)
  }

  #fetchArguments(call: Call): void {
    this.#fetching = call
    this.notify({ is: "wantsArguments", ticket: call.ticket })
  }

  /** Gives the task that is waiting for its arguments, if it has this ticket. */
  #endFetch(ticket: number): Call | undefined {
    const call = this.#fetching
    if (call?.ticket !== ticket) return undefined
    this.#fetching = undefined
    return call
  }

  #resumeSoon(): void {
    if (this.#isResuming) return
    this.#isResuming = true
    setImmediate(() => {
      this.#isResuming = false
      this.advance()
    })
  }

  /** Returns the time at which the task ended, or 0 if it goes on. */
  #start(call: Call): number {
    const { ticket } = call
    if (this.#running.size > 0) this.#tracker.start()
    const outer = this.#tracker.enter(ticket)
    const endedAt = runInContext(call.context, () => this.#invoke(call))
    this.#tracker.leave(outer)
    if (endedAt === 0) this.#tracker.onSuspended(ticket)
    return endedAt
  }

  #invoke(call: Call): number {
    const { body } = call.batch
    try {
      const run = typeof body === "function" ? body : this.#modules.bodyOf(body)
      call.body = run
      const self = new ActorSelf(this.#context, call)
      const result = run(self, ...call.args)
      const isFinal = typeof result?.then !== "function" && !isEffect(result)
      if (isFinal) return this.#answer(call, true, result)
      this.#running.set(call.ticket, call)
      void this.#await(call, result, self)
      return 0
    } catch (error) {
      return this.#answer(call, false, error)
    }
  }

  async #await(call: Call, pending: unknown, self: Self): Promise<void> {
    try {
      const result = await pending
      this.#finish(call, true, isEffect(result) ? await runEffect(result, self) : result)
    } catch (error) {
      this.#finish(call, false, error)
    }
  }

  #finish(call: Call | undefined, hasSucceeded: boolean, result: unknown): void {
    if (!call || !this.#running.delete(call.ticket)) return
    this.#answer(call, hasSucceeded, result)
    this.#tracker.onFinished(call.ticket)
    this.advance()
  }

  /** Returns the time at which the task ended. */
  #answer({ ticket, startedAt, batch }: Call, hasSucceeded: boolean, result: unknown): number {
    const time = now()
    this.#shared.runTimes.record(time - startedAt)
    try {
      if (hasSucceeded) this.#pool.post("taskValue", ticket, result, batch.moveResult ? MOVE : COPY)
      else this.#sendError(ticket, result)
    } catch (cannotCross) {
      this.#sendError(ticket, cannotCross)
    }
    return time
  }

  #sendError(ticket: number, error: unknown): void {
    this.#pool.post("taskError", ticket, new BestEffort(error))
  }
}
