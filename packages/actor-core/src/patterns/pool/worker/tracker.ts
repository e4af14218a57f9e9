import { createHook, executionAsyncResource } from "node:async_hooks"
import type { Mark, SharedState } from "../shared-state.ts"

const MARK = Symbol("pool task")
type Marked = { [MARK]?: Mark }

/**
 * Keeps track of whose code a pool's thread is running, in shared memory. That lets the pool tell
 * a long task from an endless loop that was given up, and lets an uncaught error fail only the task
 * that it came from.
 *
 * Following callbacks and promises needs an async hook, which slows every promise in the thread.
 * So it starts only when the thread has more than one thing to run. Until then, whatever runs is
 * taken to belong to the thread's one task.
 */
export class Tracker {
  readonly #shared: SharedState
  #isTracking = false
  /** The task that started while the hook was off, until it ends. Unmarked code counts as its own. */
  #untracked: Mark = 0

  constructor(shared: SharedState) {
    this.#shared = shared
  }

  /** Starts to mark each new callback and promise with the code that made it. */
  start(): void {
    if (this.#isTracking) return
    this.#isTracking = true
    const shared = this.#shared
    const outer: Mark[] = []
    createHook({
      init(_id, _type, _triggerId, resource: Marked) {
        if (Object.isExtensible(resource)) resource[MARK] = shared.running
      },
      before: () => {
        outer.push(shared.running)
        shared.running = (executionAsyncResource() as Marked)[MARK] ?? this.#untracked
      },
      after: () => {
        const mark = outer.pop()
        shared.running = outer.length > 0 ? (mark as Mark) : this.#untracked
      },
    }).enable()
  }

  /** Says that the code of a task or light actor starts. Pass the result to {@link leave}. */
  enter(mark: Mark): Mark {
    const outer = this.#shared.running
    this.#shared.running = mark
    return outer
  }

  leave(outer: Mark): void {
    this.#shared.running = outer
  }

  /** A task has returned a promise, and its code will go on later. */
  onSuspended(ticket: number): void {
    if (!this.#isTracking) this.#shared.running = this.#untracked = ticket
  }

  onFinished(ticket: number): void {
    if (this.#untracked === ticket) this.#shared.running = this.#untracked = 0
  }

  /** Whose code threw or made `promise`. Without the hook, that is only a guess. */
  blame(promise: object | undefined): { readonly mark: Mark; readonly isCertain: boolean } {
    const resource: Marked = promise ?? executionAsyncResource()
    return { mark: resource[MARK] ?? this.#untracked, isCertain: resource[MARK] !== undefined }
  }
}
