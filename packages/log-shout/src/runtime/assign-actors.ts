import { threadId } from "node:worker_threads"
import { Channel } from "@log-shout/actor-core"
import { destinationOf, type HandlerSpec } from "../handlers/spec.ts"
import { ControlBlock } from "../io/shared/control-block.ts"
import type { IOActorDescriptor } from "../io/shared/descriptor.ts"
import {
  type ConfigSnapshot,
  MOST_HANDLERS,
  type SharedConfigStore,
  STATUS_SLOTS,
} from "./config-store.ts"
import type { Plan } from "./plan.ts"

/** Which IO actors a new configuration keeps, which it needs, and which must drain and end. */
export interface ActorChanges {
  readonly serving: IOActorDescriptor[]
  /** Those of `serving` that have a channel and a status, and no thread yet. */
  readonly added: IOActorDescriptor[]
  readonly retiring: IOActorDescriptor[]
}

export function assignActors(
  store: SharedConfigStore,
  old: ConfigSnapshot | undefined,
  plan: Plan,
): ActorChanges {
  const specs = plan.handlers
  const { statuses, rootThread } = store.memory
  const previous = [...(old?.retiring ?? []), ...(old?.serving ?? [])]
  const unfinished = previous.filter(({ id }) => !new ControlBlock(statuses, id).finished)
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
  const added: IOActorDescriptor[] = []
  const add = (spec: HandlerSpec): IOActorDescriptor => {
    let id = store.nextSerial()
    while (taken.has(id % STATUS_SLOTS)) id = store.nextSerial()
    taken.add(id % STATUS_SLOTS)
    new ControlBlock(statuses, id).claim(plan.shutdownTimeout)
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
export function cancel(added: readonly IOActorDescriptor[]): void {
  for (const { channel } of added) Channel.at(channel).dispose()
}

/**
 * Where handlers share a destination, no actor stays when the routes change. A logger may have moved
 * between them, and its order holds only if the new actors wait for all the old ones.
 */
function isAlone(
  spec: HandlerSpec,
  specs: readonly HandlerSpec[],
  running: readonly IOActorDescriptor[],
) {
  const sharing = (all: readonly HandlerSpec[]) =>
    all.filter((other) => destinationOf(other) === destinationOf(spec)).length
  return sharing(specs) === 1 && sharing(running.map((other) => other.spec)) === 1
}

function routesOf({ defaults, loggers }: ConfigSnapshot["plan"]): string {
  return JSON.stringify([defaults.handlers, loggers.map(({ name, handlers }) => [name, handlers])])
}

/** All of a spec but what the logging threads apply. */
function workOf(spec: HandlerSpec): string {
  return JSON.stringify({ ...spec, level: undefined, overflow: undefined, sync: undefined })
}
