// An actor as others see it (`Actor`) and as it sees itself (`Self`). The types in this file refer
// to one another, which is why they share it.
import { inspect } from "node:util"
import { addCallerStack } from "../caller-stack.ts"
import { ActorError, checkDuration, invalidArgument, nameErrors, summarize } from "../errors.ts"
import { borrow, findHandle, lend, register } from "../port/handles.ts"
import { currentOwner, type Owner } from "../port/owner.ts"
import { Port, type SendOptions } from "../port/port.ts"
import type { Receiver } from "../port/receiver.ts"
import { Selectable, type Selected, type Source } from "../port/select.ts"
import { type Attempt, PENDING, until, type WaitOptions, waitOptionNames } from "../port/wait.ts"
import { type PortableForm, portable } from "../sharing/portable.ts"
import { isActorThread } from "../thread-init.ts"
import { Undeliverable } from "../transport/codec/decoder.ts"
import { BestEffort } from "../transport/codec/refusal.ts"
import { linkTo } from "../transport/exchange.ts"
import type { Link } from "../transport/link.ts"
import { liveActors } from "../transport/memory/thread-table.ts"
import { knownOptions } from "../warnings.ts"
import { type ActorStatus, ExitState } from "./exit-state.ts"
import { setMonitor } from "./monitor.ts"
import type { SpawnArguments } from "./spawn-options.ts"

/** What `monitor` sends. */
export interface ExitNotice {
  readonly actor: Actor
  readonly status: "exited" | "aborted"
}

/** Options of `kill`. */
export interface KillOptions {
  /** Milliseconds that the actor gets to end by itself. Default: 100. */
  readonly grace?: number | undefined
  /** The reason of `self.signal`, and the cause of the abort. Default: an `ActorError`. */
  readonly reason?: unknown
}

/** @internal */
export interface Identity {
  readonly id: number
  readonly name: string | undefined
  /** Where it was spawned, as `app.ts:7`. */
  readonly place: string | undefined
}

export const MAIN_ID = 1
const GRACE_MS = 100

const warnOfUnknownKillOptions = knownOptions("kill()", ["grace", "reason"])
const warnOfUnknownWaitOptions = knownOptions("join() or value()", waitOptionNames)

/** The `ActorContext` of the running code. */
const currentContext = () =>
  currentOwner() as Owner & { publicHandle: Actor; main: Actor; self: Self }

/** A handle to an actor. It can be sent to any other, and arrives as the same object each time. */
export class Actor<Value = unknown, Message = unknown> extends Selectable<Value> {
  /** Unique in the process. The main actor is 1. */
  readonly id: number
  /** The `name` that the actor was spawned with, if any. It need not be unique. */
  readonly name: string | undefined
  /** The port that `send` writes to and that the actor's `self` receives from. */
  readonly defaultPort: Port<Message>
  readonly #place: string | undefined
  readonly #exitState: ExitState

  /** @internal */
  constructor({ id, name, place }: Identity, defaultPort: Port, spawner: Link) {
    super()
    this.id = id
    this.name = name
    this.defaultPort = defaultPort as Port<Message>
    this.#place = place
    this.#exitState = new ExitState(defaultPort, spawner)
    register(this.#exitState.key, this, spawner)
  }

  /** The actor whose code is running. */
  static get current(): Actor {
    return currentContext().publicHandle
  }

  /** The actor that stands for the program itself. */
  static get main(): Actor {
    return currentContext().main
  }

  /** Whether the running code is the main actor's. */
  static get isMain(): boolean {
    return !isActorThread
  }

  /** How many actors are alive, the main one included. A pool's threads do not count. */
  static get count(): number {
    return liveActors()
  }

  /** The `self` of the actor whose code is running, which gives the main actor a mailbox too. */
  static get self(): Self {
    return currentContext().self
  }

  /** Read from shared memory, so it is up to date even in code that never yields. */
  get status(): ActorStatus {
    return this.#exitState.status
  }

  /** Sends to the default port: see {@link Port.send}. */
  send(message: Message, options?: SendOptions): this {
    this.defaultPort.send(message, options)
    return this
  }

  /** Waits for the actor to end. Rejects with `RemoteError` if it aborted. */
  join(options?: WaitOptions): Promise<this> {
    return this.#await("join", options, () => {
      if (this.status === "exited") return this
      return this.#outcome() ? this : PENDING
    })
  }

  /**
   * Waits for the body's result. Rejects with `RemoteError` if the actor aborted, and with
   * `ActorError` if another actor has already taken the value.
   */
  value(options?: WaitOptions): Promise<Value> {
    const taker = Actor.current
    return this.#await("value", options, () => this.#takeValue(taker))
  }

  /** Sends an {@link ExitNotice} to `port` when the actor ends, or now if it has. */
  monitor<Notice>(port: Port<Notice> & (ExitNotice extends Notice ? unknown : never)): this {
    setMonitor(this, checkPort(port), true)
    return this
  }

  /** Undoes {@link monitor}. A notice that was already sent stays in the port. */
  unmonitor(port: Port): this {
    setMonitor(this, checkPort(port), false)
    return this
  }

  /**
   * Aborts `self.signal` and closes the default port, then forces the end after a short grace.
   * @returns A promise that resolves, and never rejects, when the actor has ended. A thread that is
   * blocked in a system call cannot be stopped, and counts as ended one second after the grace.
   * @throws ActorError if this is the main actor.
   */
  kill(options: KillOptions = {}): Promise<void> {
    if (this.id === MAIN_ID) {
      throw invalidArgument("The main actor cannot be killed. Call process.exit() in it instead.")
    }
    warnOfUnknownKillOptions(options)
    const grace = checkDuration("grace", options.grace ?? GRACE_MS)
    const exitState = this.#exitState
    exitState.observe(1)
    if (this.status === "running") {
      const reason = options.reason ?? new ActorError("ERR_ACTOR_KILLED", "The actor was killed.")
      this.defaultPort.announce()
      for (const link of new Set([exitState.host, exitState.spawner])) {
        link.post("kill", exitState.key, { reason: new BestEffort(reason), grace })
      }
    }
    exitState.follow()
    return until("kill", () => (this.status === "running" ? PENDING : undefined), [
      exitState.waiters,
    ])
  }

  /** Kills the actor if it is still running. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.kill()
  }

  /** For example `Actor #2 adder app.ts:7 running`. */
  override toString(): string {
    return [`Actor #${this.id}`, this.name, this.#place, this.status].filter(Boolean).join(" ")
  }

  /** @internal */
  [inspect.custom](): string {
    return this.toString()
  }

  /** A handle can be sent in a message. */
  [portable](): PortableForm {
    const exitState = this.#exitState
    const identity: Identity = { id: this.id, name: this.name, place: this.#place }
    return {
      revive: Actor.revive,
      state: [identity, this.defaultPort, exitState.spawner.id],
      depart: (to: Link) => {
        exitState.spawner.introduce(to)
        if (this.id !== MAIN_ID) lend(exitState.key, this, exitState.spawner, to)
        exitState.forwardIfOrphaned(to)
      },
    }
  }

  /** @internal */
  static revive([identity, port, spawnerId]: [Identity, Port, number]): Actor {
    const spawner = linkTo(spawnerId)
    const actor = (findHandle(-port.state.cell.id) as Actor) ?? new Actor(identity, port, spawner)
    if (actor.id !== MAIN_ID) borrow(actor.#exitState.key, actor, spawner)
    actor.#exitState.takeForwardedOutcome()
    return actor
  }

  /** @internal */
  get exitState(): ExitState {
    return this.#exitState
  }

  /** @internal */
  source(): Source {
    const taker = Actor.current
    return this.#source(() => this.#takeValue(taker))
  }

  #source(attempt: Attempt<unknown>): Source {
    if (this === Actor.current) {
      throw invalidArgument("An actor cannot wait for its own end. Return from its body instead.")
    }
    const exitState = this.#exitState
    exitState.observe(1)
    exitState.follow()
    const isImminent = (): boolean => exitState.status !== "running"
    return { waiters: exitState.waiters, attempt, isImminent, done: () => exitState.observe(-1) }
  }

  async #await<T>(what: string, options: WaitOptions | undefined, attempt: Attempt<T>): Promise<T> {
    warnOfUnknownWaitOptions(options)
    const { waiters, done } = this.#source(attempt)
    try {
      return await until(what, attempt, [waiters], options)
    } catch (failure) {
      throw failure instanceof RemoteError ? addCallerStack(failure, this.#await) : failure
    } finally {
      done?.()
    }
  }

  /** The outcome of a normal end. Throws for an abort, which is then not printed as unobserved. */
  #outcome(): { readonly value: unknown } | undefined {
    const { outcome } = this.#exitState
    if (outcome?.status !== "aborted") return outcome
    this.#exitState.observe(1)
    throw new RemoteError(this, outcome.cause)
  }

  #takeValue(taker: Actor): Value | typeof PENDING {
    const outcome = this.#outcome()
    if (!outcome) return PENDING
    if (outcome.value instanceof Undeliverable) throw outcome.value.error
    if (this.#exitState.claimValue(taker.id)) return outcome.value as Value
    throw new ActorError(
      "ERR_ACTOR_NOT_OWNER",
      `Another actor has taken the value of ${this}. Use join() to wait, or have it send you a copy.`,
    )
  }
}

/** An actor aborted. `cause` is what it threw, or an `ActorError` for a kill or an exit. */
export class RemoteError extends ActorError<"RemoteError"> {
  /** The actor that aborted. */
  readonly actor: Actor
  /** What the body threw, the reason of a kill, or an `ActorError` that says how the actor ended. */
  declare readonly cause: unknown

  constructor(actor: Actor, cause: unknown) {
    super("ERR_ACTOR_ABORTED", `${actor}: ${summarize(cause)}`, { cause })
    this.actor = actor
  }
}
nameErrors({ RemoteError })

/** What an actor runs: a function that uses no outer variable, or one listed in `shareModule`. */
export type Body<Args extends unknown[] = [], Value = unknown, Message = unknown> = (
  self: Self<Message>,
  ...args: Args
) => Value

/**
 * An actor as it sees itself: the first argument of its body. Annotate that as `Self<Message>` to
 * give the mailbox a type, which the handle's `send` then checks.
 */
export interface Self<Message = unknown> extends Receiver<Message> {
  /** This actor's handle. */
  readonly actor: Actor<unknown, Message>
  /** The main actor's handle. */
  readonly main: Actor
  /** Aborts when the actor is killed, or the pool task is given up. */
  readonly signal: AbortSignal
  /** How many messages are queued in this actor's default port. */
  readonly size: number
  /** Whether the default port refuses new messages. Queued ones can still be received. */
  readonly closed: boolean
  /** Storage that is private to this actor. The tasks on one pool thread share theirs. */
  readonly locals: Map<unknown, unknown>
  /**
   * The value of `key` in {@link locals}, made by `init` if there is none. `init` runs once, also
   * when it is asynchronous and others ask meanwhile. If it fails, nothing is stored.
   */
  storeIfAbsent<T>(key: unknown, init: () => T): T
  /**
   * Runs `cleanUp` after the body has returned or thrown, and before anyone learns of the end. In a
   * pool task it runs when the thread ends in order. Hooks run newest first, and are awaited for
   * 5 seconds in all. One that fails causes a warning, and does not change the actor's result.
   * @returns A function that removes the hook.
   */
  onExit(cleanUp: () => unknown): () => void
  /** A new port that belongs to this actor. */
  port<T = unknown>(options?: { readonly capacity?: number | undefined }): Port<T>
  /** `spawn`, for a body that cannot import it. */
  spawn<Args extends unknown[], Value, Inner = unknown>(
    body: Body<Args, Value, Inner>,
    ...[options]: SpawnArguments<Args>
  ): Actor<Awaited<Value>, Inner>
  /** `select`, for a body that cannot import it. `self` stands for the default port. */
  select<const Sources extends readonly Selectable[]>(
    sources: Sources,
    options?: WaitOptions,
  ): Promise<Selected<Sources[number]>>
  /** Imports a module as the file that the body was written in would. */
  import<Module = Record<string, unknown>>(specifier: string): Promise<Module>
}

function checkPort(port: unknown): Port {
  if (port instanceof Port) return port
  throw invalidArgument(`A monitor must be a Port, not ${summarize(port)}.`)
}
