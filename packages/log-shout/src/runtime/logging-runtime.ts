import { threadId } from "node:worker_threads"
import { runsUserCode } from "../handlers/open.ts"
import { cancelActor, createActor, type NewActor } from "../io/create.ts"
import { reportStalls, settle, throwIfFailed } from "../io/drain.ts"
import { describe } from "../io/handler-error.ts"
import type { IOActorRef } from "../io/io-actor-ref.ts"
import { notice } from "../io/notice.ts"
import { IOActorSupervisor, retire } from "../io/supervisor.ts"
import { assignActors } from "./assign-actors.ts"
import { HOLDER_SLOTS, type Installation, TABLE_SLOTS } from "./config-store.ts"
import type { ConnectedSnapshot, Connections } from "./connections.ts"
import type { Plan } from "./plan.ts"

/** How a new plan treats the plan that is in force. */
export type InstallMode =
  /** It replaces that plan for good, as `configure` does. */
  | "replace"
  /** It suspends that plan until its own last lease is released, as an Effect layer does. */
  | "nest"
  /** It gives way to that plan, as the first `getLogger` does. */
  | "implicit"
  /** Like `implicit`, and its handlers start no thread unless the program goes on for a while. */
  | "deferred"

/** A hold on the handlers of one installation. They run for as long as any thread has one. */
export interface Lease {
  readonly plan: Plan
  /** Resolves when the IO actors that these handlers replaced have drained. Never rejects. */
  readonly replacedDrained: Promise<void>
  /** Gives up the hold, and resolves when the earlier records are written. Never rejects. */
  release(): Promise<void>
}

/** Decides which plan is in force in the process, and starts and retires its IO actors. */
export class LoggingRuntime {
  readonly #connections: Connections

  constructor(connections: Connections) {
    this.#connections = connections
  }

  /** Whether any thread of the process has ever installed a plan. */
  get isConfigured(): boolean {
    return this.#connections.store.revision.get() !== 0
  }

  /** The plan in force, unless there is none or it has been shut down. */
  get runningPlan(): Plan | undefined {
    return stackOf(this.#connections.current).at(-1)?.plan
  }

  /**
   * Puts a plan in force in every thread before it returns.
   *
   * @throws HandlerError if a destination cannot be opened, and RangeError if the plan is too
   * large. The plan that was in force then stays.
   */
  acquire(plan: Plan, mode: InstallMode): Lease {
    const { store } = this.#connections
    const isImplicit = mode === "implicit" || mode === "deferred"
    for (;;) {
      const current = this.#connections.current
      const stack = stackOf(current)
      const installation = { id: store.nextId(HOLDER_SLOTS, stack), plan, isImplicit }
      if (isImplicit && current.snapshot) return this.#lease(installation)
      store.holdersOf(installation).set(isImplicit ? 0 : 1)
      const suspended = mode === "nest" ? this.#held(stack) : []
      const drained = this.#install(current, installation, suspended, mode === "deferred")
      if (drained) return this.#lease(installation, drained)
    }
  }

  /** Takes another lease on the plan in force. Returns `undefined` if none is running. */
  share(): Lease | undefined {
    const installation = stackOf(this.#connections.current).at(-1)
    if (!installation) return undefined
    const holders = this.#connections.store.holdersOf(installation)
    // At zero, the last holder is about to shut the handlers down.
    for (let count = holders.get(); count > 0 || installation.isImplicit; count = holders.get()) {
      if (holders.compareAndSet(count, count + 1)) return this.#lease(installation, undefined, true)
    }
    return undefined
  }

  /**
   * Drains and stops the IO actors, whoever holds them.
   *
   * @throws HandlerError, as a rejection, if a handler's records could not all be written.
   */
  async shutdown(): Promise<void> {
    for (const actor of this.#connections.current.serving) actor.retainContents()
    throwIfFailed(await retire(this.markShutDown()))
  }

  /** Publishes that no actors replace the present ones, and returns those for the caller to close. */
  markShutDown(): readonly IOActorRef[] {
    for (;;) {
      const current = this.#connections.current
      if (this.#publishShutdown(current)) return current.all
    }
  }

  /**
   * Replaces the `current` snapshot. The promise resolves when the replaced actors have drained.
   * Returns `undefined`, having changed nothing, if another thread has published in the meantime.
   */
  #install(
    current: ConnectedSnapshot,
    installation: Installation,
    suspended: readonly Installation[],
    mayDefer = false,
  ): Promise<void> | undefined {
    const connections = this.#connections
    const { store } = connections
    const { handlers, ...plan } = installation.plan
    const needsTakeover = threadId !== store.memory.rootThread
    const options = { stallTimeoutMs: plan.shutdownTimeout, isDeferred: mayDefer && !needsTakeover }
    const { kept, retiring, predecessorsOf } = assignActors(current, installation.plan)

    const added: NewActor[] = []
    let isPublished = false
    try {
      // 1. Open the destinations that no running actor can serve.
      const inUse = current.all.map(({ descriptor }) => descriptor)
      const serving = handlers.map((spec, i) => {
        if (kept[i]) return { ...kept[i].descriptor, spec }
        const id = store.nextId(TABLE_SLOTS, inUse)
        const identity = { id, spec, predecessors: predecessorsOf(spec), needsTakeover }
        const actor = createActor(store.memory.table, identity, options)
        added.push(actor)
        inUse.push(actor.descriptor)
        return actor.descriptor
      })
      // 2. Publish. From here on, every thread's log calls go to the new actors' channels.
      isPublished = store.publish(current.revision, {
        ...installation,
        plan,
        suspended,
        serving,
        retiring: retiring.map(({ descriptor }) => descriptor),
        isShutDown: false,
      })
    } finally {
      if (!isPublished) added.forEach(cancelActor)
    }
    if (!isPublished) return undefined

    // 3. Start the new actors. Each waits for those that wrote to its destination before.
    for (const { descriptor, prepared } of added) {
      IOActorSupervisor.start(connections.connect(descriptor), prepared)
    }
    for (const actor of kept.filter((one) => one !== undefined)) {
      actor.control.stallTimeoutMs = plan.shutdownTimeout
      actor.supervisor?.endDeferral()
    }
    connections.refresh()

    // 4. Retire the old ones. Users' code that hangs is aborted. Any other stalled actor goes on trying.
    return retire(retiring, ({ spec }) => runsUserCode(spec)).then(reportStalls)
  }

  #lease(installation: Installation, drained?: Promise<void>, isShared = false): Lease {
    let isHeld = isShared || !installation.isImplicit
    const release = async (): Promise<void> => {
      if (!isHeld) return
      isHeld = false
      await this.#release(installation)
    }
    return { plan: installation.plan, replacedDrained: drained ?? Promise.resolve(), release }
  }

  /** After the last lease on the plan in force, the nearest one that is still held resumes. */
  async #release(installation: Installation): Promise<void> {
    const connections = this.#connections
    if (!stackOf(connections.current).some(({ id }) => id === installation.id)) return
    connections.store.holdersOf(installation).add(-1)

    let drained: Promise<void> | undefined
    while (!drained) {
      const current = connections.current
      const stack = stackOf(current)
      const held = this.#held(stack)
      const inForce = stack.at(-1)
      if (!inForce || inForce.isImplicit || held.includes(inForce)) break
      drained = this.#resume(current, held)
    }
    const flushes = connections.current.serving.filter(({ channel }) => !channel.closed)
    await Promise.all([drained, settle(flushes.map((actor) => actor.flush())).then(reportStalls)])
  }

  /**
   * Installs the last of `held`, or shuts down if there is none. Like `#install`, it returns
   * `undefined` if another thread has published in the meantime.
   */
  #resume(current: ConnectedSnapshot, held: readonly Installation[]): Promise<void> | undefined {
    const outer = held.at(-1)
    try {
      if (outer) return this.#install(current, outer, held.slice(0, -1))
    } catch (error) {
      notice(`The outer configuration cannot be restored. ${describe(error)}`)
    }
    for (const actor of current.serving) actor.retainContents()
    return this.#publishShutdown(current) ? retire(current.all).then(reportStalls) : undefined
  }

  #held(stack: readonly Installation[]): Installation[] {
    return stack.filter((installation) => this.#connections.store.holdersOf(installation).get() > 0)
  }

  #publishShutdown({ revision, snapshot }: ConnectedSnapshot): boolean {
    if (!snapshot || snapshot.isShutDown) return true
    const { store } = this.#connections
    const isPublished = store.publish(revision, { ...snapshot, suspended: [], isShutDown: true })
    this.#connections.refresh()
    return isPublished
  }
}

/** The suspended installations, and then the one in force. It is empty after a shutdown. */
function stackOf({ snapshot }: ConnectedSnapshot): Installation[] {
  if (!snapshot || snapshot.isShutDown) return []
  const { id, isImplicit, plan, suspended, serving } = snapshot
  const handlers = serving.map(({ spec }) => spec)
  return [...suspended, { id, isImplicit, plan: { ...plan, handlers } }]
}
