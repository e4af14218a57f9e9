// How an actor's end reaches everyone who has its handle.
//
// The status is in shared memory, so any thread can read it at any time. The outcome, which holds
// the value or the cause, travels as a message. The host (the thread that runs the actor) sends it
// to the spawner (the thread that spawned it) and to every thread that is watching. The spawner
// answers threads that ask later, and supplies the outcome when the host has died. Before the
// spawner exits, it forwards the outcome to every thread that holds the handle.
import { ActorError } from "../errors.ts"
import { findHandle } from "../port/handles.ts"
import type { Port } from "../port/port.ts"
import { PORT_WORDS } from "../port/port-state.ts"
import { Waiters } from "../port/wait.ts"
import { Undeliverable } from "../transport/codec/decoder.ts"
import { BestEffort } from "../transport/codec/refusal.ts"
import { isConnected } from "../transport/exchange.ts"
import type { Link } from "../transport/link.ts"
import type { Cell } from "../transport/memory/cell.ts"
import type { Payloads } from "../transport/protocol.ts"
import { listen, readWithoutServing } from "../transport/scheduler.ts"

export type Outcome = Payloads["ended"]

/** `exited` when the body returned; `aborted` for any other end. */
export type ActorStatus = "running" | "exited" | "aborted"

const statuses: readonly ActorStatus[] = ["running", "exited", "aborted"]

/** An actor's words in its default port's cell. */
const Word = {
  /** A position in `statuses`. */
  status: PORT_WORDS,
  /** Claimed by the host, or by the pool for a light actor, so that only one announces the end. */
  ending: PORT_WORDS + 1,
  /** Derived from the id of the actor that took the value. Zero until one has. */
  valueOwner: PORT_WORDS + 2,
  /** How many are waiting for the end or have been told of it. An unobserved abort is printed. */
  observers: PORT_WORDS + 3,
  /** Set when the spawner is exiting, and so will not learn of new holders of the handle. */
  orphaned: PORT_WORDS + 4,
} as const

/** The actors whose outcome this thread has asked another thread for. */
const watched = new Set<ExitState>()

/** Settles the watched actors whose spawner has died, since no outcome can come any more. */
export function settleLostActors(link: Link): void {
  for (const exitState of watched) if (exitState.spawner === link) exitState.settleAsLost()
}

/** Forwarded outcomes that arrived before their actor's handle, by the actor's key. */
const forwardedOutcomes = new Map<number, Outcome>()

export function storeForwardedOutcome(outcome: Outcome, key: number): void {
  const holder = findHandle(key) as { exitState: ExitState } | undefined
  if (holder) holder.exitState.settle(receivedOutcome(outcome))
  else forwardedOutcomes.set(key, receivedOutcome(outcome))
}

/** The outcome in a message. If its value could not be rebuilt here, only `value()` fails. */
export function receivedOutcome(outcome: Outcome | Undeliverable): Outcome {
  if (!(outcome instanceof Undeliverable)) return outcome
  const partial = outcome.partial as Outcome | undefined
  if (partial?.status === "exited") return { status: "exited", value: outcome }
  return { status: "aborted", cause: partial?.cause ?? outcome.error }
}

/** What one thread knows about the end of one actor. */
export class ExitState {
  /** Identifies the actor in messages. It is the id of its default port, negated. */
  readonly key: number
  readonly host: Link
  readonly spawner: Link
  outcome: Outcome | undefined
  readonly waiters = new Waiters(() => this.status !== "running")
  /** Set in the spawner: ends the actor by force unless it has ended after `grace` ms. */
  force: ((reason: unknown, grace: number) => void) | undefined
  readonly #port: Port
  readonly #cell: Cell
  #watchers: Set<Link> | undefined
  #isForwarding = false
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

  /** Returns true to the first thread that calls it, which must then announce the end. */
  claimEnding(): boolean {
    return this.#cell.replace(Word.ending, 0, 1)
  }

  /** Gives the value to the actor with this id. Returns false if another actor has it. */
  claimValue(id: number): boolean {
    // An id may not fit in 32 bits, and zero is reserved for a value that nobody has taken.
    const mark = (id % (2 ** 31 - 1)) + 1
    return this.#cell.replace(Word.valueOwner, 0, mark) || this.#cell.load(Word.valueOwner) === mark
  }

  /** Asks the host and the spawner to send the outcome to this thread. */
  follow(): void {
    if (this.outcome || this.spawner.isLocal || watched.has(this)) return
    watched.add(this)
    // Asking the host too gets an answer while the spawner's thread is blocked.
    this.#port.announce()
    this.host.post("watch", this.key, undefined)
    this.spawner.post("watch", this.key, undefined)
    if (isConnected(this.spawner)) listen()
    else this.settleAsLost()
  }

  /** `listener` runs while the inbox is being read, so it must leave users' code for later. */
  onEnd(listener: (outcome: Outcome) => void): () => void {
    this.follow()
    if (this.outcome) listener(this.outcome)
    else (this.#listeners ??= new Set()).add(listener)
    return () => this.#listeners?.delete(listener)
  }

  /** Sends the outcome to the thread at `link`, now or when there is one. */
  addWatcher(link: Link): void {
    if (this.outcome) return this.sendOutcome(link, this.outcome)
    const watchers = (this.#watchers ??= new Set())
    for (const watcher of watchers) if (watcher.isGone) watchers.delete(watcher)
    watchers.add(link)
  }

  /** @throws ActorError if the value cannot be sent. The cause of an abort always can. */
  sendOutcome(link: Link, outcome: Outcome): void {
    const sendable: Outcome =
      outcome.status === "exited" ? outcome : { ...outcome, cause: new BestEffort(outcome.cause) }
    link.post("ended", this.key, sendable, { root: "" })
  }

  /** Closes the default port, stores the status, and sends the outcome to the watching threads. */
  publish(outcome: Outcome): void {
    this.#port.state.close()
    this.#cell.replace(Word.status, 0, statuses.indexOf(outcome.status))
    const watchers = this.#watchers ?? []
    this.#watchers = undefined
    for (const link of watchers) this.sendOutcome(link, outcome)
  }

  /** Records the outcome in this thread and wakes its waiters. Later outcomes are ignored. */
  settle(outcome: Outcome): void {
    if (this.outcome) return
    this.outcome = outcome
    this.force = undefined
    watched.delete(this)
    this.publish(outcome)
    for (const listener of this.#listeners ?? []) listener(outcome)
    this.#listeners = undefined
    this.waiters.notify()
  }

  /** Called by an exiting spawner. From now on, the outcome is sent along with the handle. */
  orphan(): void {
    this.#cell.store(Word.orphaned, 1)
  }

  /** Sends the outcome to a thread that has the handle, or is about to get it. */
  forwardOutcome(link: Link): void {
    // An outcome may hold the actor's own handle, and sending that would call this method again.
    if (!this.outcome || this.#isForwarding) return
    this.#isForwarding = true
    try {
      link.post("forwardOutcome", this.key, new BestEffort(this.outcome) as never)
    } finally {
      this.#isForwarding = false
    }
  }

  /**
   * Called after the spawner has been told that the handle is going to `link`. An exiting spawner
   * sets `orphaned` and then reads its inbox, so either it learns of `link` or the flag is seen here.
   */
  forwardIfOrphaned(link: Link): void {
    if (this.#cell.load(Word.orphaned) === 0 && !this.spawner.isGone) return
    readWithoutServing()
    this.forwardOutcome(link)
  }

  /** Settles with an outcome that arrived before the handle did, if there is one. */
  takeForwardedOutcome(): void {
    const outcome = forwardedOutcomes.get(this.key)
    forwardedOutcomes.delete(this.key)
    if (outcome) this.settle(outcome)
  }

  /** Settles from the status alone, because the spawner died without sending the outcome. */
  settleAsLost(): void {
    const cause = new ActorError(
      "ERR_ACTOR_LOST",
      "The thread that spawned this actor was stopped by force, and took the actor or its result " +
        "along. Spawn it from an actor that lives longer.",
    )
    const exited = this.status === "exited"
    this.settle(
      exited
        ? { status: "exited", value: new Undeliverable(cause, undefined) }
        : { status: "aborted", cause },
    )
  }
}
