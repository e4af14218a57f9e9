import { isMainThread } from "node:worker_threads"
import { type Actor, Channel } from "@log-shout/actor-core"
import { Checkpoint } from "../handlers/custom/checkpoint.ts"
import {
  prepareHandler,
  releasePrepared,
  runsUserCode,
  writesSynchronously,
} from "../handlers/open.ts"
import { type Drain, settle } from "./drain.ts"
import { describe } from "./handler-error.ts"
import type { IOActorRef, Supervisor } from "./io-actor-ref.ts"
import { keepAlive } from "./keep-alive.ts"
import { notice } from "./notice.ts"
import { awaitHandover } from "./shared/predecessors.ts"
import { replyChannel } from "./shared/reply.ts"
import { StallTimer } from "./shared/stall-timer.ts"
import { spawnThread } from "./spawn-thread.ts"

/** A deferred actor gets its thread after this long, or after this many records. */
const DEFERRED_MS = 1000
const DEFERRED_RECORDS = 64
/** After this many threads in a row have died without writing a record, no other is tried. */
const MOST_FUTILE_THREADS = 3
/** A backlog this small fits in a pipe, and takes less time to write than a thread takes to start. */
const SMALL_BACKLOG_BYTES = 16 * 1024
/** How long an aborted actor gets to stop. One that is blocked in a system call cannot. */
const ABORT_MS = 1000

let hasReportedNoThreads = false

/**
 * Owns one IO actor from start to stop. It starts the actor's thread, notices its death and starts
 * another, writes the records itself when there is no thread, and frees what the actor has held.
 */
export class IOActorSupervisor implements Supervisor {
  /** Resolves when the actor has stopped or been handed over, and its thread has ended. */
  readonly released: Promise<void>
  readonly #actor: IOActorRef
  readonly #prepared: SharedArrayBuffer | undefined
  readonly #isSuccessor: boolean
  #thread: Actor | undefined
  #futileThreads = 0
  #writtenAtLastDeath = 0

  /**
   * Takes charge of a new actor, and starts its thread unless its phase is `direct`.
   *
   * @param prepared What `prepareHandler` returned. The supervisor releases it.
   */
  static start(actor: IOActorRef, prepared: SharedArrayBuffer | undefined): void {
    actor.supervisor = new IOActorSupervisor(actor, prepared, false)
  }

  /** Takes an actor from the thread that started it, which would take it along when it ends. */
  static takeOver(actor: IOActorRef): void {
    if (actor.supervisor || actor.control.isStopped || actor.control.phase === "direct") return
    let prepared: SharedArrayBuffer | undefined
    try {
      prepared = prepareHandler(actor.spec)
    } catch (error) {
      // The thread tries again at each write.
      actor.metrics.warn(error)
    }
    actor.supervisor = new IOActorSupervisor(actor, prepared, true)
  }

  private constructor(
    actor: IOActorRef,
    prepared: SharedArrayBuffer | undefined,
    isSuccessor: boolean,
  ) {
    this.#actor = actor
    this.#prepared = prepared
    this.#isSuccessor = isSuccessor
    if (isSuccessor) this.#requestHandover()
    if (actor.control.phase !== "direct" && this.#isInCharge) this.#spawn()
    this.released = this.#supervise()
  }

  /** Gives a deferred actor its thread now. It does nothing to any other actor. */
  endDeferral(): void {
    const { control, spec, syncWriter } = this.#actor
    if (control.phase !== "direct" || ("inline" in spec && spec.inline)) return
    if (!control.requestThread()) return
    syncWriter.close()
    this.#spawn()
  }

  /** Replaces a thread that has crashed or died. It needs no event loop. */
  checkHealth(): void {
    const { control, metrics } = this.#actor
    if (!this.#isInCharge) return
    if (control.phase === "direct" && metrics.stats().written >= DEFERRED_RECORDS)
      this.endDeferral()
    if (control.phase === "running" && control.isThreadAlive === false) {
      this.#onDeath("it was terminated, or ran out of memory")
    }
    if (control.phase === "crashed" && control.requestThread()) {
      metrics.restarted()
      this.#spawn()
    }
  }

  /**
   * Writes the backlog of an actor whose thread is not running yet, so that a short program need
   * not wait for that thread at exit. Returns false, having done nothing, if it cannot. Only the
   * main thread may do so, because any other could be killed while it has the channel.
   */
  drainWithoutThread(action: "flush" | "close"): boolean {
    const { spec, channel, control, metrics, descriptor, syncWriter } = this.#actor
    if (!isMainThread || metrics.recordsInPieces > 0) return false
    // Users' code that keeps crashing passes through the phase `starting`, but its threads do start.
    if (!writesSynchronously(spec) && metrics.consecutiveFailures > 0) return false
    const isQuick =
      writesSynchronously(spec) &&
      channel.queuedBytes <= SMALL_BACKLOG_BYTES &&
      descriptor.predecessors.length === 0 &&
      !(spec.type === "file" && spec.rotate?.compress)
    if (!(isQuick || control.isStalled) || !control.borrow()) return false

    if (!writesSynchronously(spec))
      metrics.warn("its thread has not started, so its records go to stderr")
    if (action === "close") channel.close()
    // A memory handler's records stay in the channel, in case a later exit listener reads them.
    if (spec.type !== "memory" && channel.queuedBytes > 0) {
      syncWriter.writeBacklog(channel, this.#prepared)
    }
    return action === "close" ? control.stop() : control.giveBack()
  }

  /** Before this thread ends: stops the actor between two batches, so that none is written twice. */
  handOver(): void {
    const { control } = this.#actor
    if (control.isStopped || control.isStalled || !this.#thread) return
    const reply = this.#requestHandover()
    const stall = new StallTimer(control, "progress")
    while (reply.queuedBytes === 0 && !reply.closed && !control.isStopped && !stall.hasExpired()) {
      control.waitWhile(control.phase, 1)
    }
  }

  get #isInCharge(): boolean {
    const { control } = this.#actor
    return !control.isStopped && (this.#isSuccessor || control.handoverReplyTo === 0)
  }

  async #supervise(): Promise<void> {
    const { control, spec } = this.#actor
    if (control.phase === "direct") {
      await control.waitWhileAsync("direct", DEFERRED_MS)
      this.endDeferral()
    }
    // The phase is read first, so that a change during the check ends the wait at once.
    for (let { phase } = control; this.#isInCharge; { phase } = control) {
      this.checkHealth()
      if (phase === "aborting") await this.#abort()
      await control.waitWhileAsync(phase)
    }
    await this.#thread?.join({ ref: false }).catch(() => {})
    releasePrepared(spec, this.#prepared)
  }

  #spawn(): void {
    const { descriptor, table } = this.#actor
    const args = { descriptor, table, prepared: this.#prepared, isSuccessor: this.#isSuccessor }
    try {
      const thread = spawnThread(args)
      this.#thread = thread
      thread.join({ ref: false }).catch((error: Error) => {
        if (thread === this.#thread) this.#onDeath(describe(error.cause ?? error))
      })
    } catch (error) {
      this.#continueWithoutThread(describe(error))
    }
  }

  /** Handles an end that the thread could not report, unlike a crash in users' code. */
  #onDeath(cause: string): void {
    const { control, metrics, spec } = this.#actor
    if (!this.#isInCharge) return
    const wasRunning = control.phase === "running"
    if (control.phase === "aborting") return this.#discardBacklog()
    if (control.phase === "crashed") return this.checkHealth()

    // Users' code backs off between its attempts, and has its own rule for a record that kills it.
    const isUsersFault = wasRunning && runsUserCode(spec)
    const { written } = metrics.stats()
    if (isUsersFault || written !== this.#writtenAtLastDeath) this.#futileThreads = 0
    this.#writtenAtLastDeath = written
    if (++this.#futileThreads === MOST_FUTILE_THREADS) return this.#continueWithoutThread(cause)

    if (isUsersFault) metrics.failed(`its thread has died: ${cause}`)
    else metrics.warn(`its thread has died, and is started again: ${cause}`)
    if (wasRunning) control.crash()
    else this.#spawn()
    this.checkHealth()
  }

  /** Stops the actor after writing its backlog. From then on, each log call writes its own record. */
  #continueWithoutThread(cause: string): void {
    const { channel, control, syncWriter } = this.#actor
    const instead =
      "each log call writes its own record. Records for otlp, custom and transport handlers go to stderr"
    if (!hasReportedNoThreads) notice(`No thread can be started, so ${instead}. ${cause}`)
    hasReportedNoThreads = true
    const contents = this.#isSuccessor ? awaitHandover(control) : undefined
    if (contents) syncWriter.startFrom(contents)
    channel.close()
    syncWriter.writeBacklog(channel, this.#prepared)
    channel.dispose()
    control.stop()
  }

  /** A built-in handler gives up by itself in this phase. Users' code has to be killed. */
  async #abort(): Promise<void> {
    const { spec, control } = this.#actor
    if (!runsUserCode(spec)) return
    const thread = this.#thread
    this.#thread = undefined
    await thread?.kill({ grace: 0 })
    if (!control.isStopped) this.#discardBacklog()
  }

  #discardBacklog(): void {
    const { spec, channel, control, metrics } = this.#actor
    let unwritten = 0
    channel.reader().read(() => unwritten++)
    if (runsUserCode(spec)) {
      for (const count of new Checkpoint(this.#prepared).passedByThread().values()) {
        unwritten -= count
      }
    }
    metrics.abandoned(unwritten)
    channel.dispose()
    control.stop()
  }

  /** Returns the channel on which the thread says that it has left. */
  #requestHandover(): Channel {
    const { spec, control } = this.#actor
    // The old thread may end before anyone reads the reply, so a memory handler's text must fit whole.
    const reply = replyChannel(spec.type === "memory" ? spec.maxBytes : 0)
    if (!control.requestHandover(reply.address)) reply.dispose()
    this.#actor.flush()
    return Channel.at(control.handoverReplyTo)
  }
}

/**
 * Lets each actor write what it has, and waits until it has stopped. Any thread may call it. An
 * actor that stalls is aborted, and its records counted as dropped, if `mayAbort` allows it.
 * Never rejects: the drains say what went wrong.
 */
export function retire(
  actors: readonly IOActorRef[],
  mayAbort: (actor: IOActorRef) => boolean = () => true,
): Promise<Drain[]> {
  if (actors.length === 0) return Promise.resolve([])
  const retireOne = async (actor: IOActorRef): Promise<Drain> => {
    const drain = actor.close()
    await settle([drain])
    if (drain.outcome === "stalled" && mayAbort(actor) && actor.control.abort()) {
      // A supervisor in this thread is certain to kill users' code, however long that takes.
      if (runsUserCode(actor.spec)) await actor.supervisor?.released
      await settle([actor.close(ABORT_MS)])
    }
    if (actor.control.isStopped) await actor.supervisor?.released
    return drain
  }
  return keepAlive(() => Promise.all(actors.map(retireOne)))
}
