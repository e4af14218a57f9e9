import { threadId } from "node:worker_threads"
import { Channel } from "@log-shout/actor-core"
import { destinationOf, type HandlerSpec } from "../../handlers/spec.ts"
import type { Assignment } from "../../io/shared/assignment.ts"
import { Status } from "../../io/shared/status.ts"
import type { Plan } from "../plan.ts"
import { type Board, MOST_HANDLERS, type Posting, STATUS_SLOTS } from "./board.ts"

/** Which IO actors a new configuration keeps, which it needs, and which must drain and end. */
export interface ActorChanges {
  readonly serving: Assignment[]
  /** Those of `serving` that have a channel and a status, and no thread yet. */
  readonly added: Assignment[]
  readonly retiring: Assignment[]
}

export function assignActors(board: Board, old: Posting | undefined, plan: Plan): ActorChanges {
  const specs = plan.handlers
  const { statuses, rootThread } = board.memory
  const previous = [...(old?.retiring ?? []), ...(old?.serving ?? [])]
  const unfinished = previous.filter(({ id }) => !new Status(statuses, id).finished)
  if (specs.length > MOST_HANDLERS || previous.length + specs.length > STATUS_SLOTS) {
    throw new RangeError(
      `The loggers name ${specs.length} handlers, and ${MOST_HANDLERS} is the most, since each takes a thread. Let loggers share handlers.`,
    )
  }

  const running = old && !old.stopped ? old.serving.filter((one) => unfinished.includes(one)) : []
  const routesHold = old !== undefined && routesOf(old.plan) === routesOf(plan)
  const kept = specs.map((spec) =>
    routesHold || isAlone(spec, specs, running)
      ? running.find((other) => workOf(other.spec) === workOf(spec))
      : undefined,
  )
  const retiring = unfinished.filter((assignment) => !kept.includes(assignment))

  const taken = new Set(previous.map(({ id }) => id % STATUS_SLOTS))
  const added: Assignment[] = []
  const add = (spec: HandlerSpec): Assignment => {
    let id = board.nextSerial()
    while (taken.has(id % STATUS_SLOTS)) id = board.nextSerial()
    taken.add(id % STATUS_SLOTS)
    new Status(statuses, id).claim(plan.shutdownTimeout)
    // Also those that have finished, which may have drops left to announce.
    const after = previous
      .filter((other) => !kept.includes(other))
      .filter((other) => destinationOf(other.spec) === destinationOf(spec))
      .map((other) => ({ id: other.id, channel: other.channel }))
    const channel = new Channel({ capacity: spec.bufferSize }).address
    const assignment = { id, spec, channel, after, hasGuestHost: threadId !== rootThread }
    added.push(assignment)
    return assignment
  }

  try {
    const serving = specs.map((spec, i) => (kept[i] ? { ...kept[i], spec } : add(spec)))
    return { serving, added, retiring }
  } catch (error) {
    cancel(added)
    throw error
  }
}

/** Gives back the channels of assignments that were never posted. */
export function cancel(added: readonly Assignment[]): void {
  for (const { channel } of added) Channel.at(channel).dispose()
}

/**
 * Where handlers share a destination, no actor stays when the routes change. A logger may have moved
 * between them, and its order holds only if the new actors wait for all the old ones.
 */
function isAlone(spec: HandlerSpec, specs: readonly HandlerSpec[], running: readonly Assignment[]) {
  const sharing = (all: readonly HandlerSpec[]) =>
    all.filter((other) => destinationOf(other) === destinationOf(spec)).length
  return sharing(specs) === 1 && sharing(running.map((other) => other.spec)) === 1
}

function routesOf({ defaults, loggers }: Posting["plan"]): string {
  return JSON.stringify([defaults.handlers, loggers.map(({ name, handlers }) => [name, handlers])])
}

/** All of a spec but what the logging threads apply. */
function workOf(spec: HandlerSpec): string {
  return JSON.stringify({ ...spec, level: undefined, overflow: undefined, sync: undefined })
}
