import * as Runner from "effect/cluster/Runner"
import type { RunnerAddress } from "effect/cluster/RunnerAddress"
import type { RunnerStorage } from "effect/cluster/RunnerStorage"
import * as Effect from "effect/Effect"

type Storage = RunnerStorage["Service"]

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
export function withLeaving(storage: Storage): {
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
