import type { Actor } from "../../actor/actor.ts"
import { type Launch, launch } from "../../actor/spawn.ts"
import { trackActor } from "../../actor/spawner.ts"
import type { Thread } from "../../actor/thread.ts"
import { ClosedError } from "../../errors.ts"
import { clearTimeout, setTimeout } from "../../platform.ts"
import type { Site } from "../../sharing/call-site.ts"
import { countActors } from "../../transport/memory/thread-table.ts"
import { catchUp } from "../../transport/scheduler.ts"

/** The spawner's timer starts before the host's, so it allows the host this much longer. */
const HOST_LEAD_MS = 50

/** The light actors that one pool thread hosts, as their spawner sees them. */
export class LightActors {
  /** Set when the pool closes their mailboxes: an actor that aborts of that has done no wrong. */
  areDismissed = false
  readonly #thread: Thread
  readonly #onAbandon: () => void
  readonly #actors = new Set<Actor>()
  #holding = 0

  /** @param onAbandon Runs when an actor had to be ended without its thread's help. */
  constructor(thread: Thread, onAbandon: () => void) {
    this.#thread = thread
    this.#onAbandon = onAbandon
    thread.whenGone((cause) => {
      for (const { exitState } of this.#actors) exitState.settle({ status: "aborted", cause })
    })
  }

  get count(): number {
    return this.#actors.size
  }

  spawn(site: Site, body: Function, options: Launch): Actor {
    const actor = launch(this.#thread, site, body, options)
    const holds = options.daemon ? 0 : 1
    this.#actors.add(actor)
    this.#hold(holds)
    actor.exitState.force = (reason, grace) => this.#force(actor, reason, grace)
    actor.exitState.onEnd((outcome) => {
      this.#actors.delete(actor)
      this.#hold(-holds)
      const isOfClosing = outcome.status === "aborted" && outcome.cause instanceof ClosedError
      if (this.areDismissed && isOfClosing) actor.exitState.observe(1)
    })
    trackActor(actor, options.signal)
    return actor
  }

  /** Marks every actor's abort as expected, before the thread is stopped on purpose. */
  excuse(): void {
    for (const { exitState } of this.#actors) exitState.observe(1)
  }

  #hold(change: number): void {
    this.#holding += change
    this.#thread.setHolding("busy", this.#holding > 0)
  }

  /** The host ends a killed actor itself, unless its thread is too busy to. */
  #force({ exitState }: Actor, cause: unknown, grace: number): void {
    if (grace === Infinity) return
    const abandon = (): void => {
      catchUp()
      if (exitState.outcome || !exitState.claimEnding()) return
      countActors(this.#thread.slot, -1)
      exitState.settle({ status: "aborted", cause })
      this.#onAbandon()
    }
    const timer = setTimeout(abandon, grace + HOST_LEAD_MS)
    exitState.onEnd(() => clearTimeout(timer))
  }
}
