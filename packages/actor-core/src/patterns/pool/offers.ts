import type { Link } from "../../transport/link.ts"
import { sendInBatches } from "./batch.ts"
import { MAX_PREFETCH } from "./protocol.ts"
import { MAX_TICKET, SharedState } from "./shared-state.ts"
import type { Task } from "./task.ts"

/** Tasks are sent ahead until the thread has about this much work, or this many bytes. */
const PREFETCH_MS = 4
const PREFETCH_BYTES = 4 * 2 ** 20
/** Each quick task that ends lets this many more be sent ahead. */
const PREFETCH_GROWTH = 3

/** The tasks that one thread has been offered and has not answered. */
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

  /** The task that has waited longest for the thread to start it, among those that can leave. */
  oldestUnstarted(): Task | undefined {
    for (const task of this.#tasks.values()) {
      if (task.moved !== "pinned" && this.shared.isUnclaimed(task.ticket)) return task
    }
    return undefined
  }

  add(task: Task, time: number): void {
    let ticket = this.#lastTicket
    do ticket = (ticket % MAX_TICKET) + 1
    while (this.#tasks.has(ticket) || !this.shared.tryOffer(ticket, task.calledAt))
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
    this.#prefetch = Math.min(this.#prefetch + PREFETCH_GROWTH * finished, fitting, MAX_PREFETCH)
    this.#seenCount = count
    this.#seenSum = sum
  }

  /** Sends the tasks that were added since the last call, and says whether there were any. */
  send(link: Link): boolean {
    const tasks = this.#unsent
    if (tasks.length === 0) return false
    this.#unsent = []
    sendInBatches(link, tasks)
    return true
  }
}
