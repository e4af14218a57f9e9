// What a pool and its threads say to each other, apart from results. transport/protocol.ts has the
// kinds of message that carry these.
import type { SharedName } from "../../sharing/shared-modules.ts"

/** Tasks that have a body in common, in one message. */
export interface TaskBatch {
  /** A body from `shareModule` goes by name, so that its import holds up no other message. */
  readonly body: Function | SharedName
  readonly moveResult: boolean
  /** For each task in turn, the items that {@link CallItem} names. */
  readonly calls: unknown[]
}

/** The positions of one task's items in `calls`. A flat array crosses faster than objects do. */
export const CallItem = { ticket: 0, calledAt: 1, args: 2, context: 3, count: 4 } as const

/** What a pool tells one of its threads. */
export type Command =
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
  /** A module failed to load or is stuck. Only a new thread can try it again. */
  | { readonly is: "loadFailed" }
  /** Nothing caught this error. `ticket` is the task that fails because of it, or 0. */
  | { readonly is: "uncaught"; readonly ticket: number; readonly cause: unknown }

/** The most tasks that are sent to a thread beyond those that it can run now. */
export const MAX_PREFETCH = 256

/** How long a cancelled task gets to end by itself. */
export const GRACE_MS = 100

/** How long a thread may fail to start, to import or to respond before it counts as stuck. */
export const STUCK_MS = 3000
