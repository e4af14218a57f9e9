import { inspect } from "node:util"
import type { ExitState } from "../../actor/exit-state.ts"
import { writeFully } from "../../actor/output.ts"
import { spawnThread } from "../../actor/spawn.ts"
import type { Thread } from "../../actor/thread.ts"
import { CrashedError, summarize } from "../../errors.ts"
import { defer, setTimeout } from "../../platform.ts"
import { PENDING, until } from "../../port/wait.ts"
import type { Site } from "../../sharing/call-site.ts"
import { Undeliverable } from "../../transport/codec/decoder.ts"
import { BestEffort } from "../../transport/codec/refusal.ts"
import type { Link } from "../../transport/link.ts"
import { catchUp } from "../../transport/scheduler.ts"
import { LightActors } from "./light-actors.ts"
import { Offers } from "./offers.ts"
import type { Settings } from "./options.ts"
import { type Command, GRACE_MS, type Notice } from "./protocol.ts"
import type { Task, TaskHolder } from "./task.ts"
import { mayLoadModule, unresponsive, Watchdog, type Watched } from "./watchdog.ts"
import { poolWorker } from "./worker/main.ts"

/** What a thread's handle tells its pool. These may be called while the inbox is being read. */
export interface WorkerEvents {
  /** Whether a thread other than this one could start a task now. */
  hasRoomBeside(worker: WorkerHandle): boolean
  /** The thread has started, has room for more tasks, or has less to do. */
  onProgress(): void
  /** The thread will not run this task, which has to go to another. */
  onTakenBack(task: Task): void
  /** The thread still works, and should be replaced. */
  onUnfit(worker: WorkerHandle, why: "loadFailed" | "uncaught" | "stuck"): void
  /** The thread has ended or has been written off. `cause` is set if it did not end in order. */
  onEnded(worker: WorkerHandle, cause: unknown): void
}

const handles = new Map<Link, WorkerHandle>()

/** One of a pool's threads, as the pool sees it. */
export class WorkerHandle implements Watched, TaskHolder {
  readonly offers: Offers
  readonly lightActors: LightActors
  readonly watchdog: Watchdog = new Watchdog(this)
  hasStarted = false
  /** Whether the thread has been given any task or light actor. */
  hasHadWork = false
  /** How many tasks the thread has answered. */
  answered = 0
  /** A retired thread gets no new work, and ends when it has finished what it has. */
  #phase: "active" | "retired" | "ended" = "active"
  /** Whether the thread's death has reached its light actors, which then report it. */
  #hasAbortedActors = false
  #isAwaitingExit = false
  readonly #events: WorkerEvents
  readonly #thread: Thread
  readonly #exitState: ExitState

  /** @throws ActorError if no thread can be started. */
  constructor(events: WorkerEvents, site: Site, settings: Settings) {
    this.#events = events
    this.offers = new Offers(settings.concurrency)
    const args = [this.offers.shared.memory, settings.concurrency]
    const options = { ...settings.thread, name: "pool", daemon: true, args }
    const { actor, thread } = spawnThread(site, poolWorker, options, { inheritsContext: false })
    this.#thread = thread
    this.#exitState = actor.exitState
    this.lightActors = new LightActors(thread, this.watchdog, () => {
      this.#hasAbortedActors = actor.exitState.status === "aborted"
      this.#awaitExitHooks()
      events.onProgress()
    })
    handles.set(thread.link, this)
    actor.exitState.observe(1)
    actor.exitState.onEnd((outcome) => {
      defer(() => this.#end(outcome.status === "aborted" ? outcome.cause : undefined, true))
    })
  }

  static at(link: Link): WorkerHandle | undefined {
    return handles.get(link)
  }

  get isRetired(): boolean {
    return this.#phase === "retired"
  }

  get hasWantedWork(): boolean {
    return this.offers.wanted > 0 || this.lightActors.count > 0
  }

  get hasIdleSibling(): boolean {
    return this.#events.hasRoomBeside(this)
  }

  get isIdle(): boolean {
    return this.offers.size === 0 && this.lightActors.count === 0
  }

  /** The task goes out with the next {@link send}. */
  offer(task: Task, time: number): void {
    if (this.isIdle) task.pinIfMoved()
    task.holder = this
    this.hasHadWork = true
    this.offers.add(task, time)
  }

  send(time: number): void {
    if (this.offers.send(this.#thread.link)) this.watchdog.onTasksSent(time)
  }

  command(command: Command): void {
    this.#thread.link.post("poolCommand", 0, command)
  }

  sendPing(): void {
    this.command({ is: "ping" })
  }

  /** Returns to the pool those of `tasks` that have not started and can be sent again. */
  takeBack(tasks: readonly Task[] = this.offers.all()): void {
    for (const task of tasks) {
      if (task.moved !== "pinned" && this.offers.tryTakeBack(task)) this.#events.onTakenBack(task)
    }
  }

  withdraw(task: Task, reason: unknown): void {
    const { ticket } = task
    this.offers.countGivenUp()
    if (!this.offers.tryTakeBack(task)) {
      this.command({ is: "cancel", ticket, reason: new BestEffort(reason) })
      this.watchdog.onGivenUp()
      setTimeout(() => this.#abandon(task), GRACE_MS).unref()
    } else if (mayLoadModule(task)) {
      // The thread may be stuck in an import for this task.
      this.command({ is: "cancel", ticket, reason: undefined })
      this.watchdog.ping()
    }
    this.#events.onProgress()
  }

  replace(): void {
    this.#events.onUnfit(this, "stuck")
  }

  /** Lets the thread finish what it has started, and then end in order. */
  retire(closesMailboxes: boolean): void {
    if (this.#phase === "ended") return
    this.#phase = "retired"
    this.takeBack()
    this.lightActors.areClosing ||= closesMailboxes
    this.command({ is: "stop", closesMailboxes })
    this.watchdog.ping()
    this.#awaitExitHooks()
  }

  /** Ends the thread at once, whatever it is doing. The pool does not wait for it to go. */
  terminate(cause: unknown): void {
    if (this.#phase === "ended") return
    this.#exitState.onEnd(this.#thread.terminate(cause, 0))
    this.#end(cause, false)
  }

  kill(reason: unknown): void {
    for (const { ticket } of this.offers.all()) {
      this.offers.shared.claim(ticket)
      this.offers.remove(ticket)?.reject(reason)
    }
    this.lightActors.expectAborts()
    this.terminate(reason)
  }

  /** Resolves when the thread's work has ended, or the thread has been written off as stuck. */
  whenGone(): Promise<void> {
    const exitState = this.#exitState
    return until("close", () => (exitState.outcome ? undefined : PENDING), [exitState.waiters])
  }

  /** Runs `listener` at the same moment, without keeping the process alive. */
  onGone(listener: () => void): void {
    this.#exitState.onEnd(() => defer(listener))
  }

  onAnswer(ticket: number, answer: unknown, hasSucceeded: boolean): void {
    const task = this.offers.remove(ticket)
    if (answer instanceof Undeliverable) task?.reject(answer.error)
    else if (hasSucceeded) task?.resolve(answer)
    else task?.fail(answer)
    this.answered++
    this.watchdog.onAnswer()
    this.#awaitExitHooks()
    if (this.offers.isRunningLow) this.#events.onProgress()
  }

  onNotice(message: object): void {
    const notice = (message instanceof Undeliverable ? message.partial : message) as Notice
    if (notice.is === "started" || notice.is === "pong") {
      this.hasStarted = true
      if (notice.is === "pong") this.watchdog.onPong()
      return this.#events.onProgress()
    }
    if (notice.is === "wantsArguments") return this.#sendArguments(notice.ticket)
    if (notice.is === "uncaught") {
      const task = this.offers.at(notice.ticket)
      if (task && !task.isSettled) this.onAnswer(task.ticket, crashed(notice.cause), false)
      else report("Nothing caught this error in a pool's thread", notice.cause)
    }
    if (this.#phase === "active") this.#events.onUnfit(this, notice.is)
  }

  /** Sending a handle may run users' code, which must not happen while the inbox is being read. */
  #sendArguments(ticket: number): void {
    const send = (args: unknown): void => this.command({ is: "arguments", ticket, args })
    defer(() => this.offers.at(ticket)?.handOverArguments(send))
  }

  /** A retired thread that has no more work is running its exit hooks, and the process waits for that. */
  #awaitExitHooks(): void {
    if (this.#phase !== "retired" || this.#isAwaitingExit || this.hasWantedWork) return
    this.#isAwaitingExit = true
    defer(() => void this.whenGone())
  }

  /** The grace of a task that was given up has run out. */
  #abandon(task: Task): void {
    catchUp()
    if (this.offers.at(task.ticket) !== task) return
    // Taken back first, so that the thread cannot start a task after the decision to stop it.
    if (this.offers.oldestUnstarted()) this.takeBack()
    if (!this.hasWantedWork && this.watchdog.isSuspect) return this.terminate(unresponsive())
    this.command({ is: "abandon", ticket: task.ticket })
    this.watchdog.onAbandoned()
    this.watchdog.onGivenUp()
    if (!this.hasWantedWork) this.replace()
  }

  #end(cause: unknown, isUnasked: boolean): void {
    if (this.#phase === "ended") return
    this.#phase = "ended"
    catchUp()
    handles.delete(this.#thread.link)
    this.watchdog.stop()
    // A thread that cannot get as far as one task must not be replaced for ever.
    const offered = this.offers.all()
    const hasFailedToWork =
      isUnasked && this.answered === 0 && this.offers.unstarted().length === offered.length
    this.takeBack(hasFailedToWork ? offered.slice(1) : offered)

    const isTold = this.hasWantedWork || this.#hasAbortedActors
    for (const { ticket } of this.offers.all()) this.offers.remove(ticket)?.fail(crashed(cause))
    if (isUnasked && !isTold && this.#exitState.status === "aborted") {
      report("A pool's thread died, and no task was waiting for it", cause)
    }
    this.#events.onEnded(this, cause)
  }
}

function crashed(cause: unknown): CrashedError {
  const message = `The pool thread with this task crashed (${summarize(cause)}). Run the task again.`
  return new CrashedError(message, { cause })
}

function report(what: string, cause: unknown): void {
  writeFully(2, `${what}:\n${inspect(cause)}\n`)
}
