import { createHash } from "node:crypto"
import * as Context from "effect/Context"
import * as MessageStorage from "effect/cluster/MessageStorage"
import * as RunnerAddress from "effect/cluster/RunnerAddress"
import * as RunnerHealth from "effect/cluster/RunnerHealth"
import * as RunnerServer from "effect/cluster/RunnerServer"
import { RunnerStorage } from "effect/cluster/RunnerStorage"
import * as ShardId from "effect/cluster/ShardId"
import * as Sharding from "effect/cluster/Sharding"
import { ShardingConfig } from "effect/cluster/ShardingConfig"
import * as Effect from "effect/Effect"
import * as HashRing from "effect/HashRing"
import * as Layer from "effect/Layer"
import * as Option from "effect/Option"
import * as RpcSerialization from "effect/rpc/RpcSerialization"
import * as RpcServer from "effect/rpc/RpcServer"
import type { Scope } from "effect/Scope"
import { SocketServer } from "effect/socket/SocketServer"
import { SqlClient } from "effect/sql/SqlClient"
import { MAX_DATA_BYTES } from "../limits.ts"
import { type Endpoint, formatEndpoint, type Settings } from "../options.ts"
import { checkWritable, openPool, statementRunner } from "../store/database.ts"
import { postgresStore } from "../store/postgres.ts"
import { openTables } from "../store/tables.ts"
import { type Backend, SHARDING } from "./backend.ts"
import type { LocalCalls } from "./local-calls.ts"
import { openMembership } from "./membership.ts"
import { clientProtocolLayer, healthLayer, runnersLayer } from "./peers.ts"
import { listen } from "./tls.ts"

/** Membership has a pool of its own, so that a queue of commits cannot delay a heartbeat. */
const STORE_CONNECTIONS = 8
const MEMBERSHIP_CONNECTIONS = 3

/** A node or a client of the cluster that the database at `url` holds. */
export function postgresBackend(
  url: URL,
  server: Settings["server"],
  local: LocalCalls,
): Effect.Effect<Backend, unknown, Scope> {
  return Effect.gen(function* () {
    const sql = yield* openPool(url, "log-shout store", STORE_CONNECTIONS)
    const run = yield* statementRunner(url)
    if (server) yield* checkWritable(sql)
    const { shards, secret } = yield* Effect.provideService(openTables, SqlClient, sql)

    // The node listens first, since it can only advertise a port that it knows.
    const socketServer = server && (yield* listen(server.listen, secret))
    const self = server && socketServer && advertisedAddress(server.advertise, socketServer)
    const config = {
      ...SHARDING,
      shardsPerGroup: shards,
      runnerAddress: Option.fromNullishOr(self),
    }
    const sessions = yield* openPool(url, sessionNameOf(self), MEMBERSHIP_CONNECTIONS)
    const membership = yield* openMembership(local).pipe(
      Effect.provideService(SqlClient, sessions),
      Effect.provideService(ShardingConfig, config),
    )
    const cluster = yield* Layer.build(
      shardingLayer(socketServer).pipe(
        Layer.provide(clientProtocolLayer(secret)),
        Layer.provide([
          // A call holds its arguments and its context, each of which may have the largest size.
          RpcSerialization.layerSchemaBinary({
            fingerprintPayloads: true,
            maxFrameSize: 3 * MAX_DATA_BYTES,
          }),
          MessageStorage.layerNoop,
          Layer.succeed(RunnerStorage, membership.storage),
        ]),
        Layer.provideMerge(Layer.succeed(ShardingConfig, config)),
      ),
    )
    const sharding = Context.get(cluster, Sharding.Sharding)

    async function liveNodes(): Promise<RunnerAddress.RunnerAddress[]> {
      const runners = await run(Effect.orDie(membership.storage.getRunners))
      return runners.filter(([, isHealthy]) => isHealthy).map(([runner]) => runner.address)
    }

    return {
      address: self && formatEndpoint(self),
      store: postgresStore(sql, run),
      cluster,
      async status() {
        const [nodes, held] = await Promise.all([liveNodes(), run(shardsBySession(sql))])
        const statuses = nodes.map((node) => {
          const count = held.find(({ name }) => name === sessionNameOf(node))?.count ?? 0
          return { address: formatEndpoint(node), shards: count, share: count / shards }
        })
        return statuses.sort((a, b) => a.address.localeCompare(b.address))
      },
      async isSettled() {
        if (!self) return true
        const ring = HashRing.addMany(
          HashRing.make<RunnerAddress.RunnerAddress>(),
          await liveNodes(),
        )
        const isMine = (owner: Endpoint): boolean => formatEndpoint(owner) === formatEndpoint(self)
        const owners = (HashRing.has(ring, self) && HashRing.getShards(ring, shards)) || undefined
        const holds = (index: number): boolean =>
          sharding.hasShardId(ShardId.make("default", index + 1))
        return owners?.every((owner, index) => isMine(owner) === holds(index)) ?? false
      },
      announceLeaving: async () => self && run(membership.announceLeaving(self)),
    } satisfies Backend
  })
}

function shardingLayer(socketServer: SocketServer["Service"] | undefined) {
  const sharding = Layer.provide(Sharding.layer, runnersLayer)
  if (!socketServer) return Layer.provide(sharding, RunnerHealth.layerNoop)
  return RunnerServer.layer.pipe(
    Layer.provideMerge(sharding),
    Layer.provide([healthLayer, RpcServer.layerProtocolSocketServer]),
    Layer.provide(Layer.succeed(SocketServer, socketServer)),
  )
}

function advertisedAddress(
  { host, port }: Endpoint,
  { address }: SocketServer["Service"],
): RunnerAddress.RunnerAddress {
  return RunnerAddress.make(host, port || ("port" in address ? address.port : 0))
}

/**
 * A node's shards are advisory locks, and PostgreSQL knows only the session that holds them. The
 * session's name says whose it is. It holds a digest, as a name is cut off at 63 bytes.
 */
function sessionNameOf(node: Endpoint | undefined): string {
  if (!node) return "log-shout client"
  return `log-shout node ${createHash("sha256").update(formatEndpoint(node)).digest("base64url")}`
}

function shardsBySession(sql: SqlClient) {
  return sql<{ name: string; count: number }>`
    SELECT application_name AS name, count(*)::integer AS count
    FROM pg_locks JOIN pg_stat_activity USING (pid)
    WHERE locktype = 'advisory' AND granted AND datname = current_database()
    GROUP BY application_name`
}
