import { type ClusterNode, joinCluster } from "@log-shout/cluster"
import { createDatabase } from "../test/support/database.ts"
import { freePort } from "../test/support/network.ts"
import { bareClient, bareInMemory, callsThrough } from "./bare.ts"
import { Durable, Volatile } from "./entities.ts"
import { compare, type Row, type Run, range, rateOf, startCluster, startNode } from "./measure.ts"

const ROUND_MS = 700

const KINDS = {
  volatile: {
    Class: Volatile,
    message: "Volatile",
    peer: "a bare Effect Cluster entity",
    atLeast: 0.7,
  },
  durable: {
    Class: Durable,
    message: "Persisted",
    peer: "Effect's persisted messages",
    atLeast: 3,
  },
} as const

/** The speed of calls, against Effect Cluster on its own. */
export async function* calls(run: Run): AsyncGenerator<Row> {
  async function row(
    kind: keyof typeof KINDS,
    where: "memory" | "remote",
    width: number,
    node: ClusterNode,
    bare: Awaited<ReturnType<typeof callsThrough>>,
  ): Promise<Row> {
    const { Class, message, peer, atLeast } = KINDS[kind]
    const ours = range(width).map((id) => {
      const stub = node.entity<Durable>(Class, `${id}`)
      return () => stub.add(1)
    })
    const theirs = range(width).map((id) => bare.counter(`${id}`, message))
    const duration = ROUND_MS * run.scale
    const place = where === "memory" ? "in memory" : "from a client to a node in another process"
    const pace = width === 1 ? "one at a time" : `${width} entities at once`
    return {
      name: `${kind}-${where}-${width}`,
      work: `A ${kind} call that adds to a counter, ${place}, ${pace}`,
      peer,
      unit: "calls/s",
      ...(await compare(
        () => rateOf(ours, duration),
        () => rateOf(theirs, duration),
      )),
      target: { atLeast },
    }
  }

  const ours = await startCluster(run, 1)
  const database = await createDatabase(run.server)
  const bareNode = await startNode({ database, barePort: await freePort() })
  const bare = await callsThrough(bareClient(database))
  for (const kind of ["volatile", "durable"] as const) {
    for (const width of [1, 64]) yield await row(kind, "remote", width, ours.client, bare)
  }
  await Promise.all([bare.close(), bareNode.kill(), ours.close()])

  await using local = await joinCluster({ entities: [Volatile] })
  const bareLocal = await callsThrough(bareInMemory)
  for (const width of [1, 64]) yield await row("volatile", "memory", width, local, bareLocal)
  await bareLocal.close()
}
