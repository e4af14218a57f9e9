import { clearTimeout, defer, setTimeout } from "../platform.ts"
import type { Mailbox } from "../port/mailbox.ts"
import { Owner, runAs } from "../port/owner.ts"
import { countActors, ownSlot } from "../transport/memory/thread-table.ts"
import type { Actor } from "./actor.ts"
import type { Outcome } from "./exit-state.ts"
import { Locals } from "./locals.ts"
import { isEffect, runEffect } from "./returned-effect.ts"
import { type Scope, Self } from "./self.ts"

/** An actor, in the thread where it runs. */
export class ActorContext extends Owner implements Scope {
  readonly actor: Actor
  /** The handle that the body knows as its own. Under supervision it outlasts `actor`. */
  readonly publicHandle: Actor
  readonly main: Actor
  readonly self: Self
  readonly mailbox: Mailbox<unknown>
  file: string | undefined
  /** Whether the end is to be taken off `Actor.count`. */
  readonly #isCounted: boolean
  readonly #endings = new Set<(outcome: Outcome) => void>()
  #locals: Locals | undefined
  #controller: AbortController | undefined
  #killed: Outcome | undefined

  constructor(actor: Actor, main: Actor, publicHandle: Actor, isCounted: boolean) {
    super()
    this.actor = actor
    this.main = main
    this.publicHandle = publicHandle
    this.#isCounted = isCounted
    this.mailbox = publicHandle.defaultPort.openMailbox(this)
    this.self = new Self(this, this)
  }

  get locals(): Locals {
    return (this.#locals ??= new Locals())
  }

  get signal(): AbortSignal {
    return (this.#controller ??= new AbortController()).signal
  }

  /** Runs `ending` after the actor's end has been announced. Gives a function that calls it off. */
  onEnd(ending: (outcome: Outcome) => void): () => void {
    this.#endings.add(ending)
    return () => this.#endings.delete(ending)
  }

  async run(body: Function, args: readonly unknown[]): Promise<void> {
    if (this.#killed) return this.end(this.#killed)
    try {
      const result: unknown = await runAs(this, () => body(this.self, ...args))
      const value = isEffect(result)
        ? await runAs(this, () => runEffect(result, this.self))
        : result
      this.end({ status: "exited", value })
    } catch (cause) {
      this.end({ status: "aborted", cause })
    }
  }

  /** Asks the body to stop, and gives it up for ended after `grace` ms. */
  kill(reason: unknown, grace: number): void {
    if (this.hasEnded) return
    const killed = (this.#killed ??= { status: "aborted", cause: reason })
    if (grace !== Infinity) {
      const timer = setTimeout(() => this.end(killed), grace)
      this.onEnd(() => clearTimeout(timer))
    }
    // The signal's listeners are users' code, which must not run while the inbox is being read.
    defer(() => {
      runAs(this, () => (this.#controller ??= new AbortController()).abort(reason))
      if (this.publicHandle === this.actor) this.mailbox.close()
    })
  }

  /** The first end counts. Ports and the count change before anyone can learn of it. */
  end(outcome: Outcome): void {
    if (this.hasEnded) return
    this.hasEnded = true
    for (const mailbox of this.mailboxes) mailbox.abandon()
    let final = this.#killed ?? outcome
    if (this.actor.exitState.claimEnding()) {
      if (this.#isCounted) countActors(ownSlot, -1)
      final = this.#announce(final)
    }
    for (const ending of this.#endings) ending(final)
  }

  #announce(outcome: Outcome): Outcome {
    const { exitState } = this.actor
    try {
      exitState.tell(exitState.spawner, outcome)
    } catch (cause) {
      return this.#announce({ status: "aborted", cause })
    }
    exitState.publish(outcome)
    return outcome
  }
}
