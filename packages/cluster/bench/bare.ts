// The peer: the same counter as a bare Effect Cluster entity, on Effect's own sockets without TLS.
// It runs with the settings that make ours faster: no tracing, no serializing of local calls, and
// the compact form of payloads.
import * as NodeClusterSocket from "@effect/platform-node-shared/NodeClusterSocket"
import * as NodeCrypto from "@effect/platform-node-shared/NodeCrypto"
import * as PgClient from "@effect/sql-pg/PgClient"
import * as ClusterSchema from "effect/cluster/ClusterSchema"
import * as Entity from "effect/cluster/Entity"
import * as MessageStorage from "effect/cluster/MessageStorage"
import * as RunnerAddress from "effect/cluster/RunnerAddress"
import * as RunnerHealth from "effect/cluster/RunnerHealth"
import * as RunnerStorage from "effect/cluster/RunnerStorage"
import * as Runners from "effect/cluster/Runners"
import * as Sharding from "effect/cluster/Sharding"
import * as ShardingConfig from "effect/cluster/ShardingConfig"
import * as SocketRunner from "effect/cluster/SocketRunner"
import * as SqlMessageStorage from "effect/cluster/SqlMessageStorage"
import * as SqlRunnerStorage from "effect/cluster/SqlRunnerStorage"
import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Logger from "effect/Logger"
import * as ManagedRuntime from "effect/ManagedRuntime"
import * as Option from "effect/Option"
import * as Redacted from "effect/Redacted"
import * as References from "effect/References"
import * as Rpc from "effect/rpc/Rpc"
import * as RpcSerialization from "effect/rpc/RpcSerialization"
import * as Schema from "effect/Schema"

const shape = { payload: { amount: Schema.Number }, success: Schema.Number }
const Counter = Entity.make("Counter", [
  Rpc.make("Volatile", shape),
  Rpc.make("Persisted", shape).annotate(ClusterSchema.Persisted, true),
])

const counters = Counter.toLayer(
  Effect.sync(() => {
    let count = 0
    const add = ({ payload }: { payload: { amount: number } }) =>
      Effect.sync(() => (count += payload.amount))
    return { Volatile: add, Persisted: add }
  }),
)

const settings = (port = 1) =>
  Layer.mergeAll(
    ShardingConfig.layer({
      runnerAddress: Option.some(RunnerAddress.make("127.0.0.1", port)),
      shardsPerGroup: 128,
      refreshAssignmentsInterval: 500,
      entityMessagePollInterval: 1000,
      simulateRemoteSerialization: false,
    }),
    Layer.succeed(References.TracerEnabled, false),
    Logger.layer([]),
  )

export const bareInMemory = counters.pipe(
  Layer.provideMerge(Sharding.layer),
  Layer.provide(Runners.layerNoop),
  Layer.provide([MessageStorage.layerNoop, RunnerStorage.layerMemory, RunnerHealth.layerNoop]),
  Layer.provideMerge(settings()),
)

function onPostgres(database: string, port?: number) {
  return Layer.mergeAll(
    NodeClusterSocket.layerClientProtocol,
    SqlMessageStorage.layer,
    SqlRunnerStorage.layer,
    RunnerHealth.layerNoop,
  ).pipe(
    Layer.provide([NodeCrypto.layerDigest, PgClient.layer({ url: Redacted.make(database) })]),
    Layer.provideMerge([
      RpcSerialization.layerSchemaBinary({ fingerprintPayloads: true }),
      settings(port),
    ]),
  )
}

export const bareNode = (database: string, port: number) =>
  counters.pipe(
    Layer.provide(SocketRunner.layer),
    Layer.provide(NodeClusterSocket.layerSocketServer),
    Layer.provide(onPostgres(database, port)),
  )

export const bareClient = (database: string) =>
  Layer.provideMerge(SocketRunner.layerClientOnly, onPostgres(database))

/** Gives calls that return promises, as ours do. */
export async function callsThrough<Failure>(layer: Layer.Layer<Sharding.Sharding, Failure>) {
  const runtime = ManagedRuntime.make(layer)
  const clientOf = await runtime.runPromise(Counter.client)
  return {
    counter(id: string, kind: "Volatile" | "Persisted"): () => Promise<number> {
      const client = clientOf(id)
      return () => runtime.runPromise(client[kind]({ amount: 1 }))
    },
    [Symbol.asyncDispose]: () => runtime.dispose(),
  }
}
