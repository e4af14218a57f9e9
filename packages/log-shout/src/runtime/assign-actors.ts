import { destinationOf, type HandlerSpec } from "../handlers/spec.ts"
import type { IOActorRef } from "../io/io-actor-ref.ts"
import type { IOActorDescriptor } from "../io/shared/descriptor.ts"
import { type ConfigSnapshot, MOST_HANDLERS, TABLE_SLOTS } from "./config-store.ts"
import type { ConnectedSnapshot } from "./connections.ts"
import type { Plan } from "./plan.ts"

/** What a new plan does with the IO actors that the process has. */
export interface Assignment {
  /** For each of the plan's handlers, the running actor that goes on serving it, if one can. */
  readonly kept: ReadonlyArray<IOActorRef | undefined>
  /** The actors that must drain and stop. */
  readonly retiring: readonly IOActorRef[]
  /** The actors that a new actor for this handler has to wait for. */
  predecessorsOf(spec: HandlerSpec): IOActorDescriptor["predecessors"]
}

/** @throws RangeError if the plan has too many handlers. */
export function assignActors(
  { snapshot, serving, all }: ConnectedSnapshot,
  plan: Plan,
): Assignment {
  const specs = plan.handlers
  if (specs.length > MOST_HANDLERS || all.length + specs.length > TABLE_SLOTS) {
    throw new RangeError(
      `The loggers name ${specs.length} handlers, and ${MOST_HANDLERS} is the most, since each takes a thread. Let loggers share handlers.`,
    )
  }
  const running = snapshot?.isShutDown ? [] : serving.filter(({ control }) => !control.isStopped)
  const hasSameRoutes = snapshot !== undefined && routesOf(snapshot.plan) === routesOf(plan)
  // Where handlers share a destination, no actor is kept when the routes change. A logger may have
  // moved between them, and its order holds only if the new actors wait for all the old ones.
  const kept = specs.map((spec) =>
    hasSameRoutes || hasDestinationToItself(spec, specs, running)
      ? running.find((actor) => workOf(actor.spec) === workOf(spec))
      : undefined,
  )
  const replaced = all.filter((actor) => !kept.includes(actor))
  return {
    kept,
    retiring: replaced.filter(({ control }) => !control.isStopped),
    // Those that have stopped are included, because they may have drops left to report.
    predecessorsOf: (spec) =>
      replaced
        .filter((actor) => destinationOf(actor.spec) === destinationOf(spec))
        .map(({ descriptor: { id, channel } }) => ({ id, channel })),
  }
}

function hasDestinationToItself(
  spec: HandlerSpec,
  specs: readonly HandlerSpec[],
  running: readonly IOActorRef[],
): boolean {
  const sharing = (all: readonly HandlerSpec[]) =>
    all.filter((other) => destinationOf(other) === destinationOf(spec)).length
  return sharing(specs) === 1 && sharing(running.map((actor) => actor.spec)) === 1
}

function routesOf({ defaults, loggers }: ConfigSnapshot["plan"]): string {
  return JSON.stringify([defaults.handlers, loggers.map(({ name, handlers }) => [name, handlers])])
}

/** The settings that the actor applies. The logging threads apply the rest. */
function workOf(spec: HandlerSpec): string {
  return JSON.stringify({ ...spec, level: undefined, overflow: undefined, sync: undefined })
}
