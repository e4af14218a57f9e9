// Finds out which replies a running method or callback is waiting for.
//
// A call that was made but is not awaited blocks nothing, and only the engine knows the difference.
// V8's async stack trace lists the async functions that wait for the running one. So each reply is
// awaited by an async function that can be woken to take such a trace, and each activity is awaited
// by an async function that can be recognised in it.
import { runInNewContext } from "node:vm"
import { addCallerStack } from "../../caller-stack.ts"

/** A question that follows a chain of waits from thread to thread. See deadlock.ts. */
export interface Probe {
  /** The key of the job queue that sent it. */
  readonly origin: string
  /** The keys of the job queues that it has been to. */
  readonly visited: readonly string[]
  /** The chain so far, as phrases for the error message. */
  readonly path: readonly string[]
}

/** The answer to a probe whose chain of waits cannot end. */
export interface Blockage {
  readonly visited: readonly string[]
  /** The job in the origin's own queue that the chain leads back to, if it does. */
  readonly cycle?:
    | { readonly clientId: number; readonly id: number; readonly path: readonly string[] }
    | undefined
}

export type SendProbe = (id: number, probe: Probe) => Promise<Blockage | undefined>

const pendingReplies = new Set<PendingReply>()

/** The reply to the request `id`, which the other side has yet to send. */
export class PendingReply {
  readonly promise: Promise<unknown>
  readonly #id: number
  readonly #sendProbe: SendProbe
  #state: "pending" | "resolved" | "rejected" = "pending"
  #value: unknown
  #wake: (() => void) | undefined
  #awaitedBy: readonly string[] = NOBODY

  constructor(id: number, sendProbe: SendProbe) {
    this.#id = id
    this.#sendProbe = sendProbe
    this.promise = this.#awaitReply()
    pendingReplies.add(this)
  }

  /** The pending replies of this thread, by the name of each async function that waits for them. */
  static async byAwaiter(): Promise<Map<string, PendingReply[]>> {
    const replies = [...pendingReplies]
    for (const reply of replies) reply.#wake?.()
    // Each of them takes its trace before this function goes on.
    await undefined
    const found = new Map<string, PendingReply[]>()
    for (const reply of replies) {
      for (const name of reply.#awaitedBy) {
        if (!found.get(name)?.push(reply)) found.set(name, [reply])
      }
    }
    return found
  }

  settle(isFailure: boolean, value: unknown): void {
    this.#state = isFailure ? "rejected" : "resolved"
    this.#value = value
    this.#wake?.()
    this.abandon()
  }

  /** Leaves the promise pending for good, because the actor that asked has ended. */
  abandon(): void {
    pendingReplies.delete(this)
  }

  async probe(probe: Probe): Promise<Blockage | undefined> {
    const blockage = await this.#sendProbe(this.#id, probe)
    return this.#state === "pending" ? blockage : undefined
  }

  async #awaitReply(): Promise<unknown> {
    for (;;) {
      await new Promise<void>((wake) => (this.#wake = wake))
      if (this.#state === "resolved") return this.#value
      if (this.#state === "rejected") throw addCallerStack(this.#value, this.#awaitReply)
      this.#awaitedBy = awaitingFunctions()
    }
  }
}

const NOBODY: readonly string[] = []
let lastActivity = 0

/** A job that a wrapper runs, or one run of a callback. */
export class Activity {
  #awaiter: (() => unknown) | undefined
  #awaiterName: string | undefined

  /** Gives the outcome of `work`, and makes the replies that it waits for count as this activity's. */
  track<T>(work: T): Promise<Awaited<T>> {
    const awaiter = async (): Promise<Awaited<T>> => await work
    this.#awaiter = awaiter
    return awaiter()
  }

  /** The name that stands for this activity in async stack traces taken from now on. */
  traceName(): string {
    if (this.#awaiterName === undefined && this.#awaiter) {
      this.#awaiterName = `<activity ${++lastActivity}>`
      Object.defineProperty(this.#awaiter, "name", { value: this.#awaiterName })
    }
    return this.#awaiterName ?? "<no activity>"
  }
}

let captureFrames: (() => NodeJS.CallSite[]) | undefined

/** The names of the async functions that cannot go on until the running one has returned. */
function awaitingFunctions(): readonly string[] {
  // A context of its own has an `Error` that the application has neither frozen nor changed.
  captureFrames ??= runInNewContext(`
    Error.stackTraceLimit = Infinity
    Error.prepareStackTrace = (_, frames) => frames
    ;() => new Error().stack`) as () => NodeJS.CallSite[]
  const frames = captureFrames()
  if (!Array.isArray(frames)) return NOBODY
  const names = frames.filter((frame) => frame.isAsync()).map((frame) => frame.getFunctionName())
  // `Promise.any` may be settled by another of its promises.
  const any = names.indexOf("any")
  return (any < 0 ? names : names.slice(0, any)).filter((name) => name !== null)
}
