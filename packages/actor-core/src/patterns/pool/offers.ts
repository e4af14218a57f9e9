import { sharedNameOf } from "../../sharing/shared-modules.ts"
import type { Link } from "../../transport/link.ts"
import { MAX_PREFETCH, type TaskBatch } from "./protocol.ts"
import { MAX_TICKET, SharedState } from "./shared-state.ts"
import type { Task } from "./task.ts"

/** Tasks are sent ahead until the thread has about this much work, or this many bytes. */
const PREFETCH_MS = 4
const PREFETCH_BYTES = 2 ** 20
/** A batch is sent once it is this large, so that the thread need not wait for the rest. */
const BATCH_BYTES = 32 * 1024

/**
 * The tasks that one thread has been offered and has not answered. They are sent in batches, since
 * a tiny task costs less than a message and the wake-up that follows it.
 */
export class Offers {
  readonly shared: SharedState
  readonly #concurrency: number
  readonly #tasks = new Map<number, Task>()
  #lastTicket = 0
  #byteLength = 0
  /** How many of the tasks have been rejected while the thread was running them. */
  #givenUp = 0
  /** How many tasks to send beyond those that the thread can run now. */
  #prefetch = 0
  /** The thread's run times when `#prefetch` was last set. */
  #seenCount = 0
  #seenSum = 0
  #unsent: Task[] = []

  constructor(concurrency: number) {
    this.#concurrency = concurrency
    this.shared = SharedState.create(concurrency + MAX_PREFETCH)
  }

  get size(): number {
    return this.#tasks.size
  }

  /** How many of the tasks somebody still waits for. */
  get wanted(): number {
    return this.#tasks.size - this.#givenUp
  }

  get canStartAnother(): boolean {
    return this.#tasks.size < this.#concurrency
  }

  get canPrefetch(): boolean {
    const isFew = this.#tasks.size < this.#concurrency + this.#prefetch
    return isFew && this.#byteLength < PREFETCH_BYTES
  }

  /** Whether it is time to send more. Waiting until then is what lets batches form. */
  get isRunningLow(): boolean {
    return this.canStartAnother || this.#tasks.size < this.#concurrency + this.#prefetch / 2
  }

  at(ticket: number): Task | undefined {
    return this.#tasks.get(ticket)
  }

  all(): Task[] {
    return [...this.#tasks.values()]
  }

  unstarted(): Task[] {
    return this.all().filter((task) => this.shared.isUnclaimed(task.ticket))
  }

  add(task: Task, time: number): void {
    let ticket = this.#lastTicket
    do ticket = (ticket % MAX_TICKET) + 1
    while (this.#tasks.has(ticket) || !this.shared.tryOffer(ticket))
    task.ticket = this.#lastTicket = ticket
    task.offeredAt = time
    this.#tasks.set(ticket, task)
    this.#byteLength += task.byteLength
    this.#unsent.push(task)
  }

  /** Forgets a task that has been answered, and gives it if somebody still waits for it. */
  remove(ticket: number): Task | undefined {
    const task = this.#tasks.get(ticket)
    if (!task) return undefined
    this.#tasks.delete(ticket)
    this.#byteLength -= task.byteLength
    if (!task.isSettled) return task
    this.#givenUp--
    return undefined
  }

  /** Records that one of the tasks has been rejected without an answer. */
  countGivenUp(): void {
    this.#givenUp++
  }

  /** Removes the task unless the thread has started it, and says whether it did. */
  tryTakeBack({ ticket }: Task): boolean {
    if (!this.shared.claim(ticket)) return false
    this.remove(ticket)
    return true
  }

  /** Lets the prefetch grow while tasks are quick. Long tasks get none, and so keep their order. */
  adaptPrefetch(): void {
    const { count, sum } = this.shared.runTimes
    const finished = count - this.#seenCount
    if (finished === 0) return
    const fitting = Math.floor((PREFETCH_MS * finished) / Math.max(sum - this.#seenSum, 1e-6))
    this.#prefetch = Math.min(this.#prefetch + finished, fitting, MAX_PREFETCH)
    this.#seenCount = count
    this.#seenSum = sum
  }

  resetPrefetch(): void {
    this.#prefetch = 0
  }

  /** Sends the tasks that were added since the last call, and says whether there were any. */
  send(link: Link): boolean {
    const tasks = this.#unsent
    if (tasks.length === 0) return false
    this.#unsent = []
    for (let start = 0, end = 0; start < tasks.length; start = end) {
      end = endOfBatch(tasks, start)
      this.#sendBatch(link, tasks.slice(start, end))
    }
    return true
  }

  #sendBatch(link: Link, tasks: readonly Task[]): void {
    const { body, moveResult, ticket } = tasks[0] as Task
    const calls: unknown[] = []
    for (const task of tasks) calls.push(task.ticket, task.calledAt, task.args, task.context)
    const batch: TaskBatch = { body: sharedNameOf(body) ?? body, moveResult, calls }
    try {
      link.post("tasks", ticket, batch, { root: "" })
    } catch (cannotCross) {
      for (const task of tasks) task.cancel(cannotCross)
    }
  }
}

/** Only tasks with plain arguments share a message, so that none can fail because of another. */
function endOfBatch(tasks: readonly Task[], start: number): number {
  const { isPlain, body, moveResult, byteLength } = tasks[start] as Task
  let end = start + 1
  for (let bytes = byteLength; isPlain && end < tasks.length; end++) {
    const next = tasks[end] as Task
    bytes += next.byteLength
    const isAlike = next.body === body && next.moveResult === moveResult
    if (!isAlike || !next.isPlain || bytes > BATCH_BYTES) break
  }
  return end
}
