// The body of a pool's thread: it acts on what the pool sends, and ends when it is told to.
import type { ActorContext } from "../../../actor/actor-context.ts"
import { hostedActors } from "../../../actor/hosted-actors.ts"
import { defer } from "../../../platform.ts"
import { currentOwner, observeOwners, runAs } from "../../../port/owner.ts"
import { shareBuiltIns } from "../../../sharing/shared-modules.ts"
import { Undeliverable } from "../../../transport/codec/decoder.ts"
import { Queue } from "../../../transport/queue.ts"
import { type Command, type TaskBatch } from "../protocol.ts"
import { markOfActor, SharedState } from "../shared-state.ts"
import { TaskRunner } from "./task-runner.ts"
import { Tracker } from "./tracker.ts"

/** What the pool has sent and the thread has not acted on. It may arrive before the body starts. */
const received = new Queue<(worker: PoolWorker) => void>()
let worker: PoolWorker | undefined

/** Users' code must not run while the inbox is being read, so the action is left for a microtask. */
function actSoon(action: (worker: PoolWorker) => void): void {
  received.push(action)
  if (received.length === 1) defer(() => worker?.actOnReceived())
}

export function receiveTasks(batch: object, firstTicket: number): void {
  actSoon(({ runner }) => {
    if (!(batch instanceof Undeliverable)) return runner.add(batch as TaskBatch, firstTicket)
    runner.refuse(firstTicket, (batch.partial as TaskBatch | undefined)?.count ?? 1, batch.error)
  })
}

export function receiveCommand(message: object): void {
  const loss = message instanceof Undeliverable ? message : undefined
  actSoon((worker) => worker.obey((loss ? loss.partial : message) as Command, loss))
}

class PoolWorker {
  readonly runner: TaskRunner
  readonly #context = currentOwner() as ActorContext
  readonly #tracker: Tracker
  readonly #onStopped: () => void
  #isStopping = false

  constructor(shared: SharedState, concurrency: number, onStopped: () => void) {
    const tracker = new Tracker(shared)
    const context = this.#context
    this.#tracker = tracker
    this.#onStopped = onStopped
    this.runner = new TaskRunner(context, shared, tracker, concurrency)
    context.onStrayError = (cause, promise) => this.runner.onUncaught(cause, promise)
    observeOwners((owner) => {
      if (owner === context) return undefined
      tracker.start()
      const outer = tracker.enter(markOfActor((owner as ActorContext).actor.id))
      return () => tracker.leave(outer)
    })
  }

  actOnReceived(): void {
    runAs(this.#context, () => {
      while (received.length > 0) received.remove()(this)
      this.runner.advance()
    })
  }

  /** @param loss Set if a part of the command is missing, because a module would not load. */
  obey(command: Command, loss: Undeliverable | undefined): void {
    switch (command.is) {
      case "arguments":
        if (loss) return this.runner.refuseArguments(command.ticket, loss.error)
        return this.runner.supplyArguments(command.ticket, command.args as unknown[])
      case "cancel":
        return this.runner.cancel(command.ticket, command.reason)
      case "abandon":
        return this.runner.abandon(command.ticket)
      case "ping":
        return this.runner.notify({ is: "pong" })
      case "track":
        return this.#tracker.start()
      case "stop":
        return void this.#stop(command.closesMailboxes)
    }
  }

  /** A thread that was retired earlier is told again when the pool closes. */
  async #stop(closesMailboxes: boolean): Promise<void> {
    const lightActors = [...hostedActors()].filter((context) => context !== this.#context)
    if (closesMailboxes) for (const { mailbox } of lightActors) mailbox.close()
    if (this.#isStopping) return
    this.#isStopping = true
    const ends = lightActors.map((context) => new Promise((resolve) => context.onEnd(resolve)))
    await Promise.all([this.runner.whenIdle(), ...ends])
    this.#onStopped()
  }
}

export function poolWorker(
  _: unknown,
  memory: SharedArrayBuffer,
  concurrency: number,
): Promise<void> {
  return new Promise((resolve) => {
    worker = new PoolWorker(new SharedState(memory), concurrency, resolve)
    worker.runner.notify({ is: "started" })
    worker.actOnReceived()
  })
}
shareBuiltIns({ poolWorker })
