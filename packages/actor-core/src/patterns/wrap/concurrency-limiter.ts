import { Queue } from "../../transport/queue.ts"

export interface Work {
  /** Returns a promise, which never rejects, only if the work is unfinished when it returns. */
  start(): Promise<void> | void
}

/** Starts work in the order in which it was added, with at most `concurrency` unfinished at once. */
export class ConcurrencyLimiter {
  /** The work that has returned a promise which is still pending. */
  readonly running = new Set<Work>()
  readonly #concurrency: number
  readonly #onQueue: () => void
  readonly #queue = new Queue<Work>()
  #free: number
  #started = 0

  /** @param onQueue Called whenever work has to wait. */
  constructor(concurrency: number, onQueue: () => void) {
    this.#concurrency = concurrency
    this.#free = concurrency
    this.#onQueue = onQueue
  }

  /** How much work has been started so far, which shows whether the queue is moving. */
  get started(): number {
    return this.#started
  }

  /** Whether work is queued that can start only when something in {@link running} has finished. */
  get isBackedUp(): boolean {
    return this.#queue.length > 0 && this.running.size === this.#concurrency
  }

  add(work: Work): void {
    this.#queue.push(work)
    this.#startQueued()
    if (this.#queue.length > 0) this.#onQueue()
  }

  #startQueued(): void {
    while (this.#free > 0 && this.#queue.length > 0) {
      const work = this.#queue.remove()
      this.#free--
      this.#started++
      const unfinished = work.start()
      if (unfinished) {
        this.running.add(work)
        void unfinished.then(() => this.#finish(work))
      } else this.#free++
    }
  }

  #finish(work: Work): void {
    this.running.delete(work)
    this.#free++
    this.#startQueued()
  }
}
