import { type NodeProcess, untilBalanced } from "../test/support/processes.ts"
import { Durable } from "./entities.ts"
import { type Row, type Run, range, startCluster, startNode } from "./measure.ts"

const ENTITIES = 64

/** How long entities stay without an answer when their node goes. */
export async function* failover(run: Run): AsyncGenerator<Row> {
  const { client, database, nodes, close } = await startCluster(run, 2)
  const callAll = () =>
    Promise.all(range(ENTITIES).map((id) => client.entity(Durable, `${id}`).add(1)))

  // Each node goes in turn and comes back on its address. So one of the two is the node that checks
  // the others' health, whose own loss takes longest to notice.
  async function slowestRecovery(end: (node: NodeProcess) => Promise<unknown>): Promise<number> {
    let slowest = 0
    for (const [index, node] of nodes.entries()) {
      await callAll()
      const start = performance.now()
      await end(node)
      await callAll()
      slowest = Math.max(slowest, (performance.now() - start) / 1000)
      nodes[index] = await startNode({ database, listen: node.address })
      await untilBalanced(client, nodes)
    }
    return slowest
  }

  const endings = [
    ["failover-kill", "SIGKILL", (node: NodeProcess) => node.kill(), 12],
    ["failover-leave", "leave()", (node: NodeProcess) => node.leave(), 4],
  ] as const
  for (const [name, how, end, atMost] of endings) {
    const seconds = await slowestRecovery(end)
    yield {
      name,
      work: `From ${how} of one of two nodes until ${ENTITIES} durable entities have all answered, for the slower of the two`,
      peer: null,
      unit: "s",
      ours: seconds,
      theirs: null,
      value: seconds,
      target: { atMost },
    }
  }
  await close()
}
