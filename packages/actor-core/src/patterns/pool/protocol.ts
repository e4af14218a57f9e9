/** What a pool tells one of its threads, through that thread's default port. */
export type Order =
  | RunOrder
  /** Abort the signal of a task that has started. */
  | { readonly is: "cancel"; readonly ticket: number; readonly reason: unknown }
  /** Stop counting a cancelled task that has not ended, and answer for it. */
  | { readonly is: "drop"; readonly ticket: number }
  | { readonly is: "ping" }
  /** End once all work here has. With `dismiss`, first close the light actors' mailboxes. */
  | { readonly is: "stop"; readonly dismiss: boolean }

export interface RunOrder {
  readonly is: "run"
  readonly body: Function
  /** For each task in turn: its ticket, how many arguments it has, and those arguments. */
  readonly calls: unknown[]
}

/** What the thread answers. */
export type Reply =
  | { readonly is: "value" | "error"; readonly ticket: number; readonly value: unknown }
  | { readonly is: "pong" }

/** How long a cancelled task gets to end by itself. */
export const GRACE_MS = 100
