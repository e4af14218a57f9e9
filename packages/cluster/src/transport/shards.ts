// Connects a node's caller and host to Effect Cluster. Effect sees one entity for each shard, and
// the host keeps the user's entities behind it. So an entity costs no fiber, scope or RPC server.
import { CrashedError } from "@log-shout/actor-core"
import * as Cause from "effect/Cause"
import * as Context from "effect/Context"
import * as Entity from "effect/cluster/Entity"
import * as EntityId from "effect/cluster/EntityId"
import type { ShardId } from "effect/cluster/ShardId"
import { Sharding } from "effect/cluster/Sharding"
import { ShardingConfig } from "effect/cluster/ShardingConfig"
import * as Effect from "effect/Effect"
import * as Rpc from "effect/rpc/Rpc"
import * as Schema from "effect/Schema"
import type { Scope } from "effect/Scope"
import { failed, retry } from "../data/replies.ts"
import { rootMessage } from "../errors.ts"
import {
  addressOf,
  Call,
  Progress,
  type Receiver,
  Reply,
  type Transport,
  Wait,
} from "../protocol.ts"
import { Attempts, CurrentAttempts } from "./peers.ts"

const PROBE_TIMEOUT_MS = 2000

/** How long the disposers of a shard's entities may delay its move to another node. */
const RELEASE_TIMEOUT_MS = 1000

const Shard = Entity.make("Shard", [
  Rpc.make("Call", { payload: Call, success: Reply }),
  Rpc.make("Probe", { payload: Wait, success: Progress }),
  Rpc.make("Resume", { payload: { type: Schema.String, id: Schema.String } }),
])

/** Passes the messages for this node's shards to `receiver`, until the scope closes. */
export function serveShards(receiver: Receiver): Effect.Effect<void, never, Sharding | Scope> {
  const handlers = Effect.gen(function* () {
    const { entityId: shard } = yield* Entity.CurrentAddress
    const release = Effect.promise(() => receiver.release(shard))
    yield* Effect.addFinalizer(() =>
      Effect.interruptible(Effect.timeoutOption(release, RELEASE_TIMEOUT_MS)),
    )
    return Shard.of({
      Call: ({ payload }) =>
        Effect.callback<Reply>((resume) =>
          Effect.sync(receiver.call(shard, payload, (reply) => resume(Effect.succeed(reply)))),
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

export const makeTransport: Effect.Effect<Transport, never, Sharding | ShardingConfig> = Effect.gen(
  function* () {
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
    const clientFor = (address: string) =>
      clients.get(shardOf(address).id) as ReturnType<typeof clientOf>

    return {
      call(address, call, respond) {
        const attempts = new Attempts()
        const run = Effect.runForkWith(Context.add(context, CurrentAttempts, attempts))
        const fiber = run(clientFor(address).Call(call))
        const stopObserving = fiber.addObserver((exit) => {
          respond(exit._tag === "Success" ? exit.value : replyToFailure(call, attempts, exit.cause))
        })
        return () => {
          stopObserving()
          fiber.interruptUnsafe()
        }
      },
      probe: (wait) =>
        clientFor(wait.address)
          .Probe(wait)
          .pipe(Effect.timeout(PROBE_TIMEOUT_MS), Effect.runPromiseExitWith(context))
          .then((exit) => (exit._tag === "Success" ? exit.value : undefined)),
      resume: (entity) =>
        void clientFor(addressOf(entity))
          .Resume(entity)
          .pipe(Effect.timeout(PROBE_TIMEOUT_MS), Effect.runForkWith(context)),
      owns: (address) => sharding.hasShardId(shardOf(address)),
    }
  },
)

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
