import { setTimeout as sleep } from "node:timers/promises"
import { failed, MOVING, retry } from "../data/replies.ts"
import type { EntityType } from "../entity-type.ts"
import { ClusterError, rootMessage } from "../errors.ts"
import { MAX_TIMER_MS } from "../limits.ts"
import {
  type Call,
  type Cancel,
  callIdOf,
  type Progress,
  type Reply,
  type Respond,
  type Transport,
} from "../protocol.ts"
import type { Store } from "../store/store.ts"
import type { Behavior } from "./behavior.ts"
import { type Findings, followWaits } from "./deadlock.ts"
import { DurableBehavior } from "./durable.ts"
import { type Delivery, Inbox } from "./inbox.ts"
import { Instance, type Surroundings } from "./instance.ts"
import { awaitTurn } from "./turns.ts"
import { VolatileBehavior } from "./volatile.ts"

/** A method that waits for another entity is checked for a deadlock after these times. */
const FIRST_CHECK_MS = 10
const MAX_CHECK_INTERVAL_MS = 250

/** What the activations of one node share. */
export interface Services extends Surroundings {
  readonly store: Store
  readonly transport: Transport
  readonly idleTimeout: number
  /** The activations that are running a method or a disposer. */
  readonly busy: Set<Activation>
}

/** One entity while it is in a node's memory. It runs the entity's calls one at a time. */
export class Activation {
  readonly #node: Services
  readonly #onIdle: () => void
  readonly #inbox = new Inbox()
  readonly #instance: Instance
  readonly #behavior: Behavior
  #current: Delivery | undefined
  /** The loop that works through the inbox, while it runs. */
  #working: Promise<void> | undefined
  #mustUnload = false
  #mustResume = false
  #isWatchingWaits = false
  #idleTimer: NodeJS.Timeout | undefined

  /** @param onIdle Called when the entity has left memory after `idleTimeout`. */
  constructor(type: EntityType, id: string, node: Services, onIdle: () => void) {
    this.#node = node
    this.#onIdle = onIdle
    this.#instance = new Instance(type, id, node, () => void this.#watchWaits())
    this.#behavior = type.isDurable
      ? new DurableBehavior({ type: type.name, id }, this.#instance, node.store)
      : new VolatileBehavior(this.#instance, node.store)
  }

  /** Whether there is an instance to dispose of, or work that may make one. */
  get isLoaded(): boolean {
    return this.#instance.exists || this.#working !== undefined
  }

  accept(call: Call, respond: Respond): Cancel {
    const cancel = this.#inbox.accept(call, respond)
    void this.#work()
    return cancel
  }

  resume(): void {
    if (this.#working) return
    this.#mustResume = true
    void this.#work()
  }

  /** Turns the queued calls away, and disposes of the instance after its running method. */
  unload(): Promise<void> {
    this.#inbox.returnQueued(MOVING)
    this.#mustUnload = true
    return this.#work()
  }

  /** Cancels the idle timer of a node that has left. */
  stop(): void {
    clearTimeout(this.#idleTimer)
  }

  progressOf(callId: string): Progress {
    const { execution } = this.#instance
    const waits = [...(execution?.waits ?? [])]
    if (this.#current && callIdOf(this.#current.call) === callId) return { state: "running", waits }
    const queued = this.#findQueued(callId)
    if (!queued) return { state: "absent", waits: [] }
    // A resumed call is running even if its caller's new attempt is in the queue.
    const isResumed =
      queued.call.key !== undefined && queued.call.key === execution?.durability?.key
    return { state: isResumed ? "running" : "queued", waits }
  }

  #findQueued(callId: string): Delivery | undefined {
    return [...this.#inbox.queued].find(({ call }) => callIdOf(call) === callId)
  }

  #work(): Promise<void> {
    return (this.#working ??= this.#workUntilIdle())
  }

  async #workUntilIdle(): Promise<void> {
    this.#node.busy.add(this)
    // The user's code never runs inside Effect's stack, or inside that of a local caller.
    await awaitTurn()
    while (this.#mustUnload || this.#mustResume || this.#inbox.queued.size > 0) {
      if (this.#mustUnload) {
        this.#mustUnload = this.#mustResume = false
        await this.#behavior.unload()
      } else if (this.#mustResume) {
        this.#mustResume = false
        await this.#behavior.resume().catch((error) => this.#storeFailed(error))
      } else {
        await this.#runNext()
      }
      if (this.#inbox.queued.size > 0) await awaitTurn()
    }
    this.#working = undefined
    this.#node.busy.delete(this)
    this.#restartIdleTimer()
  }

  async #runNext(): Promise<void> {
    const delivery = this.#inbox.take() as Delivery
    this.#current = delivery
    const reply = await this.#behavior.run(delivery.call).catch((error) => this.#storeFailed(error))
    this.#current = undefined
    // The calls behind one that must be sent again go back too, or they would overtake it.
    if (reply.kind === "retry") this.#inbox.returnQueued(reply)
    this.#inbox.answer(delivery, reply)
  }

  #storeFailed(error: unknown): Reply {
    return retry(`The database failed for ${this.#instance.address}: ${rootMessage(error)}`)
  }

  #restartIdleTimer(): void {
    const { idleTimeout } = this.#node
    if (idleTimeout > MAX_TIMER_MS) return
    if (this.#idleTimer) this.#idleTimer.refresh()
    else this.#idleTimer = setTimeout(() => void this.#leaveIfIdle(), idleTimeout).unref()
  }

  async #leaveIfIdle(): Promise<void> {
    if (this.#working) return
    await this.unload()
    // A call that came during the disposer has made a new instance.
    if (this.isLoaded) return
    this.stop()
    this.#onIdle()
  }

  /** Looks for a deadlock, at growing intervals, for as long as a method waits for other entities. */
  async #watchWaits(): Promise<void> {
    if (this.#isWatchingWaits) return
    this.#isWatchingWaits = true
    const { transport } = this.#node
    const { address } = this.#instance
    let watched = this.#instance.execution
    let delay = FIRST_CHECK_MS
    while (this.#instance.execution?.waits.size) {
      await sleep(delay, undefined, { ref: false })
      const { execution } = this.#instance
      delay = execution === watched ? Math.min(delay * 2, MAX_CHECK_INTERVAL_MS) : FIRST_CHECK_MS
      watched = execution
      const mayBeInCycle = [...this.#inbox.queued].some(({ call }) => call.from !== "")
      if (!execution || (!mayBeInCycle && transport.owns(address))) continue
      const findings = await followWaits(address, execution.waits, transport.probe)
      if (execution.isRunning) await this.#breakDeadlock(findings)
    }
    this.#isWatchingWaits = false
  }

  async #breakDeadlock({ cycle, isBlockedByMove }: Findings): Promise<void> {
    const closing = cycle && this.#findQueued(cycle.callId)
    if (closing && this.#inbox.take(closing)) {
      const error = new ClusterError(
        "ERR_CLUSTER_CYCLE",
        `The call of ${this.#instance.address}.${closing.call.method}() is refused, because it closes a cycle of waits: ${cycle.addresses.join(" -> ")}. Try again, or do not await one of these calls.`,
      )
      const refusal = this.#behavior.refuse(closing.call, failed(error))
      this.#inbox.answer(closing, await refusal.catch((cause) => this.#storeFailed(cause)))
    } else if (isBlockedByMove && !this.#node.transport.owns(this.#instance.address)) {
      // Effect hands a shard over once its calls are answered, and takes no new ones meanwhile. This
      // method may be waiting for just such a new call, so its caller is sent to the next node.
      this.#inbox.returnQueued(MOVING)
      if (this.#current)
        this.#inbox.detach(this.#current, this.#behavior.detach(this.#current.call))
    }
  }
}
