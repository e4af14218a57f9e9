import { withCallerStack } from "../../caller-stack.ts"
import { type ContextSnapshot, captureContext } from "../../context.ts"
import { now } from "../../platform.ts"
import { isFlatRecord } from "../../transport/codec/cloneable.ts"
import { Snapshot, snapshot } from "../../transport/snapshot.ts"
import type { RunOptions } from "./options.ts"

/** A string up to this length is not worth counting toward the size of a message. */
const SHORT_STRING = 256

function isSmallPrimitive(value: unknown): boolean {
  if (typeof value === "string") return value.length <= SHORT_STRING
  return typeof value === "number" || typeof value === "boolean"
}

/**
 * A copy of arguments that are small primitives and at most one flat object, or `undefined` for any
 * others. It is much cheaper than a snapshot. Two objects might be the same, and would arrive as two.
 */
function copyIfFlat(args: readonly unknown[]): unknown[] | undefined {
  const copy = args.slice()
  let hasObject = false
  for (let index = 0; index < copy.length; index++) {
    const argument = copy[index]
    if (isSmallPrimitive(argument)) continue
    if (hasObject || !isFlatRecord(argument)) return undefined
    copy[index] = { ...argument }
    hasObject = true
  }
  return copy
}

/** A copy of the caller's context variables as they are now, or `undefined` if there are none. */
export function snapshotContext(): Snapshot<ContextSnapshot> | undefined {
  const context = captureContext()
  return context && snapshot(context, { root: "context" })
}

/** Where a task is for the moment: the pool's queue, or a thread. */
export interface TaskHolder {
  /** The task has been rejected, and is no longer to run. */
  withdraw(task: Task, reason: unknown): void
}

/** One call of `pool.run`, from the call until its promise settles. */
export class Task {
  readonly body: Function
  readonly context: Snapshot<ContextSnapshot> | undefined
  /** The arguments as they were at the call, so that the task can be sent later, or again. */
  args: Snapshot<readonly unknown[]> | readonly unknown[]
  readonly byteLength: number = 0
  /** Whether the arguments are only data, which is certain to cross and loads no module. */
  readonly isPlain: boolean = true
  /**
   * Moved arguments can be sent only once. They are `held` here until a thread has claimed the task,
   * unless they go out with it, which leaves the task `pinned` to that thread.
   */
  moved: "none" | "held" | "pinned" = "none"
  readonly moveResult: boolean
  readonly priority: number
  readonly calledAt: number = now()
  /** The task's place in the order of the calls. */
  sequence = 0
  holder: TaskHolder | undefined
  /** The task's number on the thread that it was last offered to, and the time of that offer. */
  ticket = 0
  offeredAt = 0
  /** How many times the task was taken back from a thread that was slow to start it. */
  timesOverdue = 0
  isSettled = false
  /** Cancels the timeout and stops listening to the signal. */
  unwatch: (() => void) | undefined
  readonly promise: Promise<unknown>
  #resolve!: (value: unknown) => void
  #reject!: (reason: unknown) => void
  readonly #onSettled: (hasSucceeded: boolean) => void

  /** @throws ActorError with the path of an argument that cannot cross. */
  constructor(
    body: Function,
    { args = [], move, moveResult, priority = 0 }: RunOptions,
    context: Snapshot<ContextSnapshot> | undefined,
    onSettled: (hasSucceeded: boolean) => void,
  ) {
    this.body = body
    this.context = context
    this.moveResult = moveResult === true
    this.priority = priority
    this.#onSettled = onSettled
    const flat = move && !args.every(isSmallPrimitive) ? undefined : copyIfFlat(args)
    if (flat) this.args = flat
    else {
      // A move empties all that it is given, and the caller's array is not one of the arguments.
      const captured = snapshot(move ? [...args] : args, { root: "args", move: move === true })
      this.args = captured
      this.byteLength = captured.byteLength
      if (captured.isMoved) this.moved = "held"
      this.isPlain = captured.isPlain
    }
    if (context && !context.isPlain) this.isPlain = false
    this.promise = new Promise((resolve, reject) => {
      this.#resolve = resolve
      this.#reject = reject
    })
  }

  /**
   * Makes moved arguments go out with the task, so that an idle thread can start it even if the
   * caller blocks. Arguments that include a stream stay held: a stream needs the caller's event loop
   * in any case, and only the pool can cancel it if the task never starts.
   */
  pinIfMoved(): void {
    if (this.moved === "held" && !(this.args as Snapshot).hasStreams) this.moved = "pinned"
  }

  /** Gives the arguments to the thread that has claimed the task, which then owns them. */
  handOverArguments(send: (args: unknown) => void): void {
    if (this.isSettled) return
    try {
      send(this.args)
      this.args = NO_ARGUMENTS
    } catch (cannotCross) {
      this.cancel(cannotCross)
    }
  }

  resolve(value: unknown): void {
    if (this.#settle(true)) this.#resolve(value)
  }

  /** Rejects with an error that belongs to this task alone, and adds the caller to its stack. */
  fail(error: unknown): void {
    if (this.#settle(false)) this.#resolve(withCallerStack(error))
  }

  /** Rejects with a reason that others may share, such as a signal's, and leaves it unchanged. */
  reject(reason: unknown): void {
    if (this.#settle(false)) this.#reject(reason)
  }

  /** Gives the task up. If it has not started it never will, and otherwise its signal aborts. */
  cancel(reason: unknown, isOwnError = false): void {
    if (this.isSettled) return
    if (isOwnError) this.fail(reason)
    else this.reject(reason)
    this.holder?.withdraw(this, reason)
  }

  #settle(hasSucceeded: boolean): boolean {
    if (this.isSettled) return false
    this.isSettled = true
    // A pinned task's arguments have been sent, and belong to its thread.
    if (this.args instanceof Snapshot && this.moved !== "pinned") this.args.discard()
    this.args = NO_ARGUMENTS
    this.unwatch?.()
    this.#onSettled(hasSucceeded)
    return true
  }
}

const NO_ARGUMENTS: readonly unknown[] = []
