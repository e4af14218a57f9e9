import { copyLocally } from "../../transport/link.ts"
import { hold, release } from "../../transport/scheduler.ts"

const SHORT_STRING = 1024

function isSimple(value: unknown): boolean {
  if (typeof value === "string") return value.length <= SHORT_STRING
  return typeof value === "number" || typeof value === "boolean"
}

/** One call of `pool.run`, until its promise settles. */
export class Task {
  readonly body: Function
  /** A private copy, so that the task can be sent later, or again. */
  readonly args: unknown[]
  /** Whether the arguments are small primitives, which are certain to cross. */
  readonly isSimple: boolean
  isSettled = false
  /** Set while the task is with a thread: tells that thread that nobody waits any more. */
  recall: ((reason: unknown) => void) | undefined
  /** Calls off the timeout and the signal. */
  unwatch: (() => void) | undefined
  readonly promise: Promise<unknown>
  #resolve!: (value: unknown) => void
  #reject!: (reason: unknown) => void
  readonly #onSettled: () => void

  constructor(body: Function, args: readonly unknown[], onSettled: () => void) {
    this.body = body
    this.isSimple = args.every(isSimple)
    this.args = this.isSimple ? args.slice() : (copyLocally(args, { root: "args" }) as unknown[])
    this.promise = new Promise((resolve, reject) => {
      this.#resolve = resolve
      this.#reject = reject
    })
    this.#onSettled = onSettled
    hold()
  }

  resolve(value: unknown): void {
    if (this.#settle()) this.#resolve(value)
  }

  reject(reason: unknown): void {
    if (this.#settle()) this.#reject(reason)
  }

  #settle(): boolean {
    if (this.isSettled) return false
    this.isSettled = true
    this.unwatch?.()
    release()
    this.#onSettled()
    return true
  }
}
