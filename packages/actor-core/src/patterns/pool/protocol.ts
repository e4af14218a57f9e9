// What a pool and its threads say to each other, apart from results. transport/protocol.ts has the
// kinds of message that carry these.
import type { SharedName } from "../../sharing/shared-modules.ts"

/** Tasks with one body and consecutive tickets, in one message. Its target is the first ticket. */
export interface TaskBatch {
  /** A body from `shareModule` goes by name, so that its import holds up no other message. */
  readonly body: Function | SharedName
  readonly moveResult: boolean
  /** If set, the batch is one task, whose moved arguments stay with the pool until it starts. */
  readonly areArgumentsHeld: boolean
  readonly count: number
  /**
   * If set, each task has this many flat arguments, and they follow each other in `args`.
   * Otherwise `args` holds an array for each task.
   */
  readonly arity: number | undefined
  readonly args: readonly unknown[]
  /** Each task's context variables. It is empty if none has any. */
  readonly contexts: readonly unknown[]
}

/** What a pool tells one of its threads. */
export type Command =
  /** The answer to `wantsArguments`. A task that has been given up gets `cancel` instead. */
  | { readonly is: "arguments"; readonly ticket: number; readonly args: unknown }
  /** Abort the signal of a task that nobody waits for any more. */
  | { readonly is: "cancel"; readonly ticket: number; readonly reason: unknown }
  /** Stop counting a cancelled task that has not ended, and answer in its place. */
  | { readonly is: "abandon"; readonly ticket: number }
  /** Answer with `pong`. */
  | { readonly is: "ping" }
  /** From now on, keep track of which task each callback belongs to. */
  | { readonly is: "track" }
  /** End once all work here has ended. */
  | { readonly is: "stop"; readonly closesMailboxes: boolean }

/** What a thread tells its pool. */
export type Notice =
  /** The thread is up, and takes tasks. */
  | { readonly is: "started" }
  | { readonly is: "pong" }
  /** The thread has claimed a task whose arguments were moved, and starts it when they come. */
  | { readonly is: "wantsArguments"; readonly ticket: number }
  /** A module failed to load or is stuck. Only a new thread can try it again. */
  | { readonly is: "loadFailed" }
  /** Nothing caught this error. `ticket` is the task that fails because of it, or 0. */
  | { readonly is: "uncaught"; readonly ticket: number; readonly cause: unknown }

/** The most tasks that are sent to a thread beyond those that it can run now. */
export const MAX_PREFETCH = 1024

/** How long a cancelled task gets to end by itself. */
export const GRACE_MS = 100

/** How long a thread may fail to start, to import or to respond before it counts as stuck. */
export const STUCK_MS = 3000
