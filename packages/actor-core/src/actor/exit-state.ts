// How an actor's end reaches everyone who has its handle.
//
// The status is in shared memory, so any thread can read it at any time. The value or cause is a
// message. The host thread sends it to the spawner, which is the thread that spawned the actor, and
// to whoever has asked. The spawner answers later askers, and speaks for a host that has died.
// A spawner that ends bequeaths the outcome to those who have the handle, who pass it on with it.
import { ActorError } from "../errors.ts"
import { findHandle } from "../port/handles.ts"
import type { Port } from "../port/port.ts"
import { PORT_WORDS } from "../port/port-state.ts"
import { Waiters } from "../port/wait.ts"
import { Undeliverable } from "../transport/codec/decoder.ts"
import { BestEffort } from "../transport/codec/refusal.ts"
import { isConnected, readInbox } from "../transport/exchange.ts"
import type { Link } from "../transport/link.ts"
import type { Cell } from "../transport/memory/cell.ts"
import type { Payloads } from "../transport/protocol.ts"
import { listen } from "../transport/scheduler.ts"

export type Outcome = Payloads["ended"]

/** `exited` when the body returned; `aborted` for any other end. */
export type ActorStatus = "running" | "exited" | "aborted"

const statuses: readonly ActorStatus[] = ["running", "exited", "aborted"]

/** An actor's words in its default port's cell. */
const Word = {
  /** A position in `statuses`. */
  status: PORT_WORDS,
  /** Set by whichever of host and spawner ends the actor, so that only one does. */
  ending: PORT_WORDS + 1,
  /** Stands for the actor that took the value. */
  valueOwner: PORT_WORDS + 2,
  /** How many are waiting for the end or have been told of it. */
  observers: PORT_WORDS + 3,
  /** Set when the spawner is ending, and may not hear of any more holders of the handle. */
  orphaned: PORT_WORDS + 4,
} as const

/** Fates that wait on another thread's word, and so must hear of that thread's death. */
const asking = new Set<ExitState>()

export function settleLostActors(link: Link): void {
  for (const exitState of asking) if (exitState.spawner === link) exitState.presume()
}

/** Outcomes that came ahead of their handles, by key. */
const bequests = new Map<number, Outcome>()

export function storeForwardedOutcome(outcome: Outcome, key: number): void {
  const holder = findHandle(key) as { exitState: ExitState } | undefined
  if (holder) holder.exitState.settle(arrived(outcome))
  else bequests.set(key, arrived(outcome))
}

/** A value whose class would not load here fails `value()`, though the actor did exit. */
export function arrived(outcome: Outcome | Undeliverable): Outcome {
  if (!(outcome instanceof Undeliverable)) return outcome
  const partial = outcome.partial as Outcome | undefined
  if (partial?.status === "exited") return { status: "exited", value: outcome }
  return { status: "aborted", cause: partial?.cause ?? outcome.error }
}

/** One thread's knowledge of how one actor ends. */
export class ExitState {
  /** Names the actor in messages. The positive number is its default port's. */
  readonly key: number
  readonly host: Link
  readonly spawner: Link
  outcome: Outcome | undefined
  readonly waiters = new Waiters(() => this.status !== "running")
  /** Set in the spawner: ends the actor by force unless it has ended after `grace` ms. */
  force: ((reason: unknown, grace: number) => void) | undefined
  readonly #port: Port
  readonly #cell: Cell
  #followers: Set<Link> | undefined
  #isBequeathing = false
  #listeners: Set<(outcome: Outcome) => void> | undefined

  constructor(port: Port, spawner: Link) {
    this.#port = port
    this.#cell = port.state.cell
    this.key = -this.#cell.id
    this.host = port.home
    this.spawner = spawner
  }

  get status(): ActorStatus {
    if (this.outcome) return this.outcome.status
    // Read first: a host that ends normally has stored the status before it goes.
    const isHostGone = this.host.isGone
    const status = statuses[this.#cell.load(Word.status)] as ActorStatus
    return status === "running" && isHostGone ? "aborted" : status
  }

  get isObserved(): boolean {
    return this.#cell.load(Word.observers) > 0
  }

  observe(change: 1 | -1): void {
    this.#cell.add(Word.observers, change)
  }

  /** Whether the caller is the one to end the actor. */
  claimEnding(): boolean {
    return this.#cell.replace(Word.ending, 0, 1)
  }

  /** Whether the value is, or now becomes, the property of the actor with this id. */
  claimValue(id: number): boolean {
    // Ids outgrow a word, and zero means that nobody has the value.
    const mark = (id % (2 ** 31 - 1)) + 1
    return this.#cell.replace(Word.valueOwner, 0, mark) || this.#cell.load(Word.valueOwner) === mark
  }

  /** Sees to it that this thread will learn the outcome. */
  follow(): void {
    if (this.outcome || this.spawner.isLocal || asking.has(this)) return
    asking.add(this)
    // Asking the host too gets an answer while the spawner's thread is blocked.
    this.#port.announce()
    this.host.post("watch", this.key, undefined)
    this.spawner.post("watch", this.key, undefined)
    if (isConnected(this.spawner)) listen()
    else this.presume()
  }

  /** `listener` runs while the inbox is being read, so it must leave users' code for later. */
  onEnd(listener: (outcome: Outcome) => void): () => void {
    this.follow()
    if (this.outcome) listener(this.outcome)
    else (this.#listeners ??= new Set()).add(listener)
    return () => this.#listeners?.delete(listener)
  }

  addFollower(link: Link): void {
    if (this.outcome) this.tell(link, this.outcome)
    else (this.#followers ??= new Set()).add(link)
  }

  /** @throws ActorError if the value cannot cross. A cause always can. */
  tell(link: Link, outcome: Outcome): void {
    const sendable: Outcome =
      outcome.status === "exited" ? outcome : { ...outcome, cause: new BestEffort(outcome.cause) }
    link.post("ended", this.key, sendable, { root: "" })
  }

  /** For the host, once the spawner has been told: lets everyone else know. */
  publish(outcome: Outcome): void {
    this.#port.state.close()
    this.#cell.replace(Word.status, 0, statuses.indexOf(outcome.status))
    const followers = this.#followers ?? []
    this.#followers = undefined
    for (const link of followers) this.tell(link, outcome)
  }

  /** Records the outcome in this thread. The first one counts. */
  settle(outcome: Outcome): void {
    if (this.outcome) return
    this.outcome = outcome
    this.force = undefined
    asking.delete(this)
    this.publish(outcome)
    for (const listener of this.#listeners ?? []) listener(outcome)
    this.#listeners = undefined
    this.waiters.notify()
  }

  /** For a spawner that is ending: from now on, who passes the handle on sends the outcome too. */
  orphan(): void {
    this.#cell.store(Word.orphaned, 1)
  }

  /** Sends the outcome to a thread that has the handle, or is about to get it. */
  bequeath(link: Link): void {
    // An outcome may hold the actor's own handle, whose departure would lead back here.
    if (!this.outcome || this.#isBequeathing) return
    this.#isBequeathing = true
    try {
      link.post("forwardOutcome", this.key, new BestEffort(this.outcome) as never)
    } finally {
      this.#isBequeathing = false
    }
  }

  /**
   * Follows the loan of the handle to `link`. The spawner sets its mark and then reads its inbox, so
   * either it hears of that loan or the mark is seen here.
   */
  passOn(link: Link): void {
    if (this.#cell.load(Word.orphaned) === 0 && !this.spawner.isGone) return
    readInbox()
    this.bequeath(link)
  }

  /** Takes up an outcome that came ahead of the handle. */
  inherit(): void {
    const outcome = bequests.get(this.key)
    bequests.delete(this.key)
    if (outcome) this.settle(outcome)
  }

  /** The spawner has died without a word, so the status is all that is left. */
  presume(): void {
    const cause = new ActorError(
      "ERR_ACTOR_LOST",
      "The thread that spawned this actor was stopped by force, and took the actor or its result " +
        "along. Spawn it from an actor that contexts longer.",
    )
    const exited = this.status === "exited"
    this.settle(
      exited
        ? { status: "exited", value: new Undeliverable(cause, undefined) }
        : { status: "aborted", cause },
    )
  }
}
