// Connects a node's caller and host to Effect Cluster.
import { CrashedError } from "@log-shout/actor-core"
import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Entity from "effect/cluster/Entity"
import * as EntityId from "effect/cluster/EntityId"
import type { ShardId } from "effect/cluster/ShardId"
import { Sharding } from "effect/cluster/Sharding"
import { ShardingConfig } from "effect/cluster/ShardingConfig"
import * as Effect from "effect/Effect"
import type { Scope } from "effect/Scope"
import { failed, retry } from "../data/replies.ts"
import { rootMessage } from "../errors.ts"
import { addressOf, type Call, type Receiver, type Reply, type Transport } from "../protocol.ts"
import type { LocalCalls } from "./local-calls.ts"
import { Attempts, CurrentAttempts } from "./peers.ts"
import { type Packet, packCall, packReply, Shard, unpackCall, unpackReply } from "./wire.ts"

const PROBE_TIMEOUT_MS = 2000

/** How long the disposers of a shard's entities may delay its move to another node. */
const RELEASE_TIMEOUT_MS = 1000

/** Passes the messages for this node's shards to `receiver`, until the scope closes. */
export function serveShards(
  receiver: Receiver,
  local: LocalCalls,
): Effect.Effect<void, never, Sharding | Scope> {
  const handlers = Effect.gen(function* () {
    const { entityId: shard, shardId } = yield* Entity.CurrentAddress
    local.open(shardId.id, (call, respond) => receiver.call(shard, call, respond))
    const release = Effect.promise(() => {
      local.close(shardId.id)
      return receiver.release(shard)
    })
    yield* Effect.addFinalizer(() =>
      Effect.interruptible(Effect.timeoutOption(release, RELEASE_TIMEOUT_MS)),
    )
    return Shard.of({
      Call: ({ payload }) =>
        Effect.callback<Packet>((resume) =>
          Effect.sync(
            receiver.call(shard, unpackCall(payload), (reply) =>
              resume(Effect.succeed(packReply(reply))),
            ),
          ),
        ),
      Probe: ({ payload }) => Effect.sync(() => receiver.probe(shard, payload)),
      Resume: ({ payload }) => Effect.sync(() => receiver.resume(shard, payload)),
    })
  })
  return Sharding.use((sharding) =>
    sharding.registerEntity(Shard, handlers, {
      concurrency: "unbounded",
      mailboxCapacity: "unbounded",
      maxIdleTime: Infinity,
      disableFatalDefects: true,
    }),
  )
}

export function makeTransport(
  local: LocalCalls,
): Effect.Effect<Transport, never, Sharding | ShardingConfig> {
  return Effect.gen(function* () {
    const sharding = yield* Sharding
    const { shardsPerGroup } = yield* ShardingConfig
    const context = yield* Effect.context()
    const clientOf = yield* sharding.makeClient(Shard)
    const shardOf = (name: string): ShardId => sharding.getShardId(EntityId.make(name), "default")

    // The entity of a shard is named by the first whole number that Effect places on that shard.
    const clients = new Map<number, ReturnType<typeof clientOf>>()
    for (let name = 0; clients.size < shardsPerGroup; name++) {
      const { id } = shardOf(String(name))
      if (!clients.has(id)) clients.set(id, clientOf(String(name)))
    }
    const clientFor = ({ id }: ShardId) => clients.get(id) as ReturnType<typeof clientOf>

    return {
      call(address, call, respond) {
        const shard = shardOf(address)
        if (local.isOpen(shard.id) && sharding.hasShardId(shard))
          return local.call(shard.id, call, respond)
        const attempts = new Attempts()
        const run = Effect.runForkWith(Context.add(context, CurrentAttempts, attempts))
        const fiber = run(clientFor(shard).Call(packCall(call)))
        const stopObserving = fiber.addObserver((exit) => {
          respond(
            exit._tag === "Success"
              ? unpackReply(exit.value)
              : replyToFailure(call, attempts, exit.cause),
          )
        })
        return () => {
          stopObserving()
          fiber.interruptUnsafe()
        }
      },
      probe: (wait) =>
        clientFor(shardOf(wait.address))
          .Probe(wait)
          .pipe(Effect.timeout(PROBE_TIMEOUT_MS), Effect.runPromiseExitWith(context))
          .then((exit) => (exit._tag === "Success" ? exit.value : undefined)),
      resume: (entity) =>
        void clientFor(shardOf(addressOf(entity)))
          .Resume(entity)
          .pipe(Effect.timeout(PROBE_TIMEOUT_MS), Effect.runForkWith(context)),
      owns: (address) => sharding.hasShardId(shardOf(address)),
    }
  })
}

function replyToFailure(call: Call, attempts: Attempts, cause: Cause.Cause<unknown>): Reply {
  if (!attempts.isExhausted) {
    return retry(`The entity's node did not take the call: ${rootMessage(Cause.squash(cause))}`)
  }
  return failed(
    new CrashedError(
      `The node that ran ${addressOf(call)}.${call.method}() was lost ${attempts.lost} times, so the call is not sent again. It may have taken effect. If the method blocks the event loop, move that work to a Pool.`,
    ),
  )
}
