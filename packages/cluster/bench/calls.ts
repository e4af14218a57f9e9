import { type ClusterNode, joinCluster } from "@log-shout/cluster"
import { createDatabase } from "../test/support/database.ts"
import { freePort } from "../test/support/network.ts"
import { bareClient, bareInMemory, callsThrough } from "./bare.ts"
import { Durable, Volatile } from "./entities.ts"
import { compare, type Measure, range, rateOf, startCluster, startNode } from "./measure.ts"

const ROUND_MS = 700

/** Our class that stands against each kind of Effect Cluster's messages. */
const CLASSES = { Volatile, Persisted: Durable }
type Kind = keyof typeof CLASSES
type Bare = Awaited<ReturnType<typeof callsThrough>>

/** Calls from a client to a node in another process, to `width` entities at once. */
export function remoteCalls(kind: Kind, width: number): Measure {
  return async (run) => {
    await using cluster = await startCluster(run, 1)
    const database = await createDatabase(run.server)
    const bareNode = await startNode({ database, barePort: await freePort() })
    try {
      await using bare = await callsThrough(bareClient(database))
      return await compareCalls(cluster.client, bare, kind, width, run.scale)
    } finally {
      await bareNode.kill()
    }
  }
}

/** Volatile calls within one process, without a database. */
export function localCalls(width: number): Measure {
  return async ({ scale }) => {
    await using node = await joinCluster({ entities: [Volatile] })
    await using bare = await callsThrough(bareInMemory)
    return await compareCalls(node, bare, "Volatile", width, scale)
  }
}

function compareCalls(node: ClusterNode, bare: Bare, kind: Kind, width: number, scale: number) {
  const ours = range(width).map((id) => {
    const stub = node.entity<Durable>(CLASSES[kind], `${id}`)
    return () => stub.add(1)
  })
  const theirs = range(width).map((id) => bare.counter(`${id}`, kind))
  return compare(
    () => rateOf(ours, ROUND_MS * scale),
    () => rateOf(theirs, ROUND_MS * scale),
  )
}
