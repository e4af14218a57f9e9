import type { Actor } from "../../actor/actor.ts"
import { type Launch, launch } from "../../actor/spawn.ts"
import { trackActor } from "../../actor/spawner.ts"
import type { Thread } from "../../actor/thread.ts"
import { ClosedError } from "../../errors.ts"
import { clearTimeout, setTimeout } from "../../platform.ts"
import type { Site } from "../../sharing/call-site.ts"
import { countActors } from "../../transport/memory/thread-table.ts"
import { catchUp } from "../../transport/scheduler.ts"
import { type Mark, markOfActor } from "./shared-state.ts"

/** The spawner's timer for a kill starts before the host thread's, so it runs this much longer. */
const HOST_LEAD_MS = 50

/** What the thread's watchdog is told of a kill. */
interface KillObserver {
  onAbandoned(): void
  onGivenUp(): void
}

/** The light actors that one pool thread hosts, as their spawner sees them. */
export class LightActors {
  /** Set when the pool closes their mailboxes. The `ClosedError` that follows is not reported. */
  areClosing = false
  readonly #thread: Thread
  readonly #watchdog: KillObserver
  readonly #onLastEnded: () => void
  readonly #actors = new Map<Mark, Actor>()
  /** How many of them keep the process alive. */
  #holding = 0

  constructor(thread: Thread, watchdog: KillObserver, onLastEnded: () => void) {
    this.#thread = thread
    this.#watchdog = watchdog
    this.#onLastEnded = onLastEnded
    thread.whenGone((cause) => {
      for (const { exitState } of this.#actors.values()) {
        exitState.settle({ status: "aborted", cause })
      }
    })
  }

  get count(): number {
    return this.#actors.size
  }

  has(mark: Mark): boolean {
    return this.#actors.has(mark)
  }

  spawn(site: Site, body: Function, options: Launch): Actor {
    const actor = launch(this.#thread, site, body, options)
    const { exitState } = actor
    const mark = markOfActor(actor.id)
    const holds = options.daemon ? 0 : 1
    this.#actors.set(mark, actor)
    this.#hold(holds)
    exitState.force = (reason, grace) => this.#force(actor, reason, grace)
    exitState.onEnd((outcome) => {
      this.#actors.delete(mark)
      this.#hold(-holds)
      const isClosed = outcome.status === "aborted" && outcome.cause instanceof ClosedError
      if (this.areClosing && isClosed) exitState.observe(1)
      if (this.count === 0) this.#onLastEnded()
    })
    trackActor(actor, options.signal)
    return actor
  }

  /** Keeps the aborts from being reported, before the thread is stopped on purpose. */
  expectAborts(): void {
    for (const { exitState } of this.#actors.values()) exitState.observe(1)
  }

  #hold(change: number): void {
    this.#holding += change
    this.#thread.setHolding("busy", this.#holding > 0)
  }

  /** The host thread ends a killed actor itself, unless it is too busy to. */
  #force({ exitState }: Actor, cause: unknown, grace: number): void {
    if (grace === Infinity) return
    const endFromHere = (): void => {
      catchUp()
      if (exitState.outcome || !exitState.claimEnding()) return
      countActors(this.#thread.slot, -1)
      exitState.settle({ status: "aborted", cause })
      this.#watchdog.onGivenUp()
    }
    const timer = setTimeout(endFromHere, grace + HOST_LEAD_MS)
    exitState.onEnd(() => {
      clearTimeout(timer)
      this.#watchdog.onAbandoned()
    })
  }
}
