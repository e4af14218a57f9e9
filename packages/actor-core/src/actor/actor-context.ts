import { clearTimeout, defer, deferDetached, setTimeout } from "../platform.ts"
import type { Mailbox } from "../port/mailbox.ts"
import { Owner, runAs } from "../port/owner.ts"
import { countActors, ownSlot } from "../transport/memory/thread-table.ts"
import type { Actor, Self } from "./actor.ts"
import { ExitHooks } from "./exit-hooks.ts"
import type { Outcome } from "./exit-state.ts"
import { Locals } from "./locals.ts"
import { isEffect, runEffect } from "./returned-effect.ts"
import { ActorSelf, type Scope } from "./self.ts"

/** The state of an actor in the thread where it runs. It runs the body and announces the end. */
export class ActorContext extends Owner implements Scope {
  readonly actor: Actor
  /** The handle that the body sees as its own. Under supervision it is the supervisor's. */
  readonly publicHandle: Actor
  readonly main: Actor
  readonly self: Self
  readonly mailbox: Mailbox<unknown>
  file: string | undefined
  /** Handles an uncaught exception or an unhandled rejection in this actor's code. */
  onStrayError: (cause: unknown, promise?: Promise<unknown>) => void = (cause) =>
    this.end({ status: "aborted", cause })
  /** Set by a supervisor, which passes each kill on to its child. */
  onKill: ((reason: unknown, grace: number) => void) | undefined
  /** Whether the actor is included in `Actor.count`. */
  readonly #isCounted: boolean
  readonly #endListeners = new Set<(outcome: Outcome) => void>()
  #locals: Locals | undefined
  #exitHooks: ExitHooks | undefined
  #controller: AbortController | undefined
  #killed: Outcome | undefined

  constructor(actor: Actor, main: Actor, publicHandle: Actor, isCounted: boolean) {
    super()
    this.actor = actor
    this.main = main
    this.publicHandle = publicHandle
    this.#isCounted = isCounted
    this.mailbox = publicHandle.defaultPort.openMailbox(this)
    this.self = new ActorSelf(this, this)
  }

  get locals(): Locals {
    return (this.#locals ??= new Locals())
  }

  get signal(): AbortSignal {
    return (this.#controller ??= new AbortController()).signal
  }

  /** Runs `listener` after the end has been announced. Returns a function that removes it. */
  onEnd(listener: (outcome: Outcome) => void): () => void {
    this.#endListeners.add(listener)
    return () => this.#endListeners.delete(listener)
  }

  addExitHook(hook: () => unknown): () => void {
    const hooks = (this.#exitHooks ??= new ExitHooks())
    if (hooks.isEmpty) {
      const run = (): Promise<void> => this.#runExitHooks(hooks)
      // The main actor has no body, and ends in order when the event loop runs out of work.
      if (this.actor === this.main) process.once("beforeExit", run)
      else if (this.hasEnded) defer(run)
    }
    return hooks.add(hook)
  }

  /** Runs the body and then the exit hooks, and ends the actor. It never rejects. */
  async run(body: Function, args: readonly unknown[]): Promise<void> {
    if (this.#killed) return this.end(this.#killed)
    let outcome: Outcome
    try {
      const result: unknown = await runAs(this, () => body(this.self, ...args))
      const value = isEffect(result)
        ? await runAs(this, () => runEffect(result, this.self))
        : result
      outcome = { status: "exited", value }
    } catch (cause) {
      outcome = { status: "aborted", cause }
    }
    if (this.#exitHooks) await this.#runExitHooks(this.#exitHooks)
    this.end(outcome)
  }

  /** Asks the body to stop. If it has not after `grace` ms, the actor ends without it. */
  kill(reason: unknown, grace: number): void {
    if (this.hasEnded) return
    const killed = (this.#killed ??= { status: "aborted", cause: reason })
    if (grace !== Infinity) {
      const timer = setTimeout(() => this.end(killed), grace)
      this.onEnd(() => clearTimeout(timer))
    }
    // The signal's listeners are users' code, which must not run while the inbox is being read.
    deferDetached(() => {
      runAs(this, () => (this.#controller ??= new AbortController()).abort(reason))
      this.onKill?.(reason, grace)
      this.mailbox.close()
    })
  }

  /** Ends the actor, once. Its ports close and `Actor.count` drops before anyone is told. */
  end(outcome: Outcome): void {
    if (this.hasEnded) return
    this.hasEnded = true
    for (const mailbox of this.mailboxes) mailbox.abandon()
    let final = this.#killed ?? outcome
    if (this.actor.exitState.claimEnding()) {
      if (this.#isCounted) countActors(ownSlot, -1)
      final = this.#announce(final)
    }
    for (const listener of this.#endListeners) listener(final)
  }

  #runExitHooks(hooks: ExitHooks): Promise<void> {
    const { id, name } = this.publicHandle
    return runAs(this, () => hooks.run(`actor #${id}${name ? ` (${name})` : ""}`))
  }

  /** If the body's value cannot be sent, the actor aborts with that error instead. */
  #announce(outcome: Outcome): Outcome {
    const { exitState } = this.actor
    try {
      exitState.sendOutcome(exitState.spawner, outcome)
    } catch (cause) {
      return this.#announce({ status: "aborted", cause })
    }
    exitState.publish(outcome)
    return outcome
  }
}
