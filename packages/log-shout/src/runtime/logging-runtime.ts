import { type Drain, throwIfFailed } from "../io/drain.ts"
import { reportIfStalled } from "../io/exit-hooks.ts"
import { IOActorRef } from "../io/io-actor-ref.ts"
import { retire } from "../io/retire.ts"
import { ControlBlock } from "../io/shared/control-block.ts"
import { launch, markUnstarted, noticeNoThreads, prepare } from "../io/supervisor.ts"
import { assignActors, cancel } from "./assign-actors.ts"
import { watchOverProcess } from "./exit-and-signals.ts"
import type { Plan } from "./plan.ts"
import { stop } from "./stop.ts"
import { connections } from "./this-thread.ts"

const { store } = connections
const { statuses } = store.memory

watchOverProcess()

/** The handlers of a plan, known to open. */
export interface Handlers {
  readonly plan: Plan
  /** @internal */
  readonly installation: number
}

/**
 * Makes the plan's folders and files, and changes nothing else.
 *
 * @throws HandlerError for a path that cannot be written.
 */
export function openHandlers(plan: Plan): Handlers {
  for (const spec of plan.handlers) prepare(spec)
  return { plan, installation: store.nextSerial() }
}

/**
 * Puts the handlers in force before it returns, in every thread. The promise resolves when the IO
 * actors that they replace have drained, and never rejects.
 *
 * @throws RangeError if the plan is too large to post.
 */
export function install(handlers: Handlers, { unlessConfigured = false } = {}): Promise<void> {
  const { handlers: _, ...plan } = handlers.plan
  const { installation } = handlers
  for (;;) {
    const { revision, posting } = store.read()
    if (posting && unlessConfigured) return Promise.resolve()

    const { serving, added, retiring } = assignActors(store, posting, handlers.plan)
    let isPosted = false
    try {
      isPosted = store.post(revision, { installation, plan, serving, retiring, stopped: false })
    } finally {
      if (!isPosted) cancel(added)
    }
    if (!isPosted) continue

    for (const { id } of serving) new ControlBlock(statuses, id).setPatience(plan.shutdownTimeout)
    const connect = (assignments: typeof added) =>
      assignments.map((assignment) => new IOActorRef(assignment, statuses, connections))
    start(connect(added), installation)
    connections.announce()
    // A stalled pipe keeps its actor and its records. Users' code that never answers does not.
    return retire(connect(retiring), ({ spec }) => spec.type === "custom").then((drains) =>
      drains.forEach(reportIfStalled),
    )
  }
}

function start(outlets: readonly IOActorRef[], installation: number): void {
  for (const [index, outlet] of outlets.entries()) {
    try {
      launch(outlet, statuses)
    } catch (error) {
      noticeNoThreads(error)
      for (const { channel } of stop(installation)) channel.close()
      for (const unstarted of outlets.slice(index)) markUnstarted(unstarted)
      return
    }
  }
}

/**
 * Flushes, closes and ends the IO actors. From then on each log call writes its own record.
 *
 * @throws HandlerError, as a rejection, if a handler's records could not all be written.
 */
export async function shutdown(): Promise<void> {
  throwIfFailed(await end(undefined))
}

/** Shuts down if these handlers are still the ones in force. Failures go to stderr. */
export async function release(handlers: Handlers): Promise<void> {
  for (const drain of await end(handlers.installation)) reportIfStalled(drain)
}

/** The plan in force, unless there is none or it has been shut down. */
export function runningPlan(): Plan | undefined {
  const { posting } = connections.wiring
  if (!posting || posting.stopped) return undefined
  return { ...posting.plan, handlers: posting.serving.map(({ spec }) => spec) }
}

async function end(installation: number | undefined): Promise<Drain[]> {
  const { posting, serving } = connections.wiring
  if (!posting || (installation ?? posting.installation) !== posting.installation) return []
  if (!posting.stopped) {
    const inMemory = serving.filter(({ spec }) => spec.type === "memory")
    connections.finalContents = new Map(inMemory.map((one) => [one.assignment.id, one.contents()]))
  }
  return retire(stop(installation))
}
