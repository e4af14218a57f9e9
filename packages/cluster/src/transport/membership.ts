import * as Context from "effect/Context"
import * as Runner from "effect/cluster/Runner"
import type { RunnerAddress } from "effect/cluster/RunnerAddress"
import { RunnerStorage } from "effect/cluster/RunnerStorage"
import * as SqlRunnerStorage from "effect/cluster/SqlRunnerStorage"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Schedule from "effect/Schedule"
import * as Semaphore from "effect/Semaphore"
import { TABLE_PREFIX } from "../store/tables.ts"
import { SHARDING } from "./backend.ts"
import type { LocalCalls } from "./local-calls.ts"

type Storage = RunnerStorage["Service"]

/** Effect's list of nodes and its shard locks, in PostgreSQL. */
export function openMembership(local: LocalCalls) {
  return Effect.map(Layer.build(SqlRunnerStorage.layerWith({ prefix: TABLE_PREFIX })), (services) =>
    withLeaving(awaitingLocalCalls(local, releasingInTurn(Context.get(services, RunnerStorage)))),
  )
}

/**
 * Keeps a moving shard until its local calls are answered, as Effect does for the calls that it has
 * delivered. A node that has lost its locks uses `releaseAll`, which rightly does not wait.
 */
function awaitingLocalCalls(local: LocalCalls, storage: Storage): Storage {
  const release: Storage["release"] = (address, shard) =>
    Effect.sync(() => local.hasUnanswered(shard.id)).pipe(
      Effect.repeat({ while: (isBusy) => isBusy, schedule: Schedule.spaced(10) }),
      Effect.timeoutOption(SHARDING.entityTerminationTimeout),
      Effect.andThen(storage.release(address, shard)),
    )
  return { ...storage, release }
}

/**
 * Effect releases all moving shards at once, on one connection, and each release has a deadline. On
 * a slow network the last ones would miss it, and the node would then drop all its other shards.
 */
function releasingInTurn(storage: Storage): Storage {
  const turn = Semaphore.makeUnsafe(1)
  return { ...storage, release: (...args) => turn.withPermit(storage.release(...args)) }
}

const runnerAt = (address: RunnerAddress, groups: string[]): Runner.Runner =>
  Runner.make({ address, groups, weight: 1 })

const isLeaving = (runner: Runner.Runner): boolean => runner.groups.length === 0

/**
 * Adds a "leaving" state to Effect's membership. Effect's own shutdown stops a node's outgoing calls
 * at once, so a running method could not finish. A leaving node instead stays a member, but registers
 * with no shard group. Every node takes it for unhealthy, so Effect moves its shards in good order.
 *
 * If no healthy node stays, the leaving nodes keep the shards, so that their last calls can finish.
 */
function withLeaving(storage: Storage): {
  readonly storage: Storage
  readonly announceLeaving: (address: RunnerAddress) => Effect.Effect<void>
} {
  let hasAnnounced = false
  const register: Storage["register"] = (runner, healthy) =>
    storage.register(hasAnnounced ? runnerAt(runner.address, []) : runner, healthy)

  const getRunners = Effect.map(storage.getRunners, (runners) => {
    const anyStays = runners.some(([runner, healthy]) => healthy && !isLeaving(runner))
    return runners.map(([runner, healthy]) =>
      isLeaving(runner)
        ? ([runnerAt(runner.address, ["default"]), healthy && !anyStays] as const)
        : ([runner, healthy] as const),
    )
  })

  return {
    storage: { ...storage, register, getRunners },
    announceLeaving: (address) =>
      Effect.suspend(() => {
        hasAnnounced = true
        return Effect.ignore(Effect.timeout(register(runnerAt(address, []), true), 3000))
      }),
  }
}
