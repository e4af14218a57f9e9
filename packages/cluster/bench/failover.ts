import { untilBalanced } from "../test/support/processes.ts"
import { Durable } from "./entities.ts"
import { type Measure, range, startCluster, startNode } from "./measure.ts"

const ENTITIES = 64

/**
 * The time from the end of one of two nodes until all entities have answered. Each node goes in turn
 * and comes back on its address, and the longer time counts. So one of the two is the node that
 * checks the others' health, whose own loss takes longest to notice.
 */
export function recovery(ending: "kill" | "leave"): Measure {
  return async (run) => {
    await using cluster = await startCluster(run, 2)
    const { client, database, nodes } = cluster
    const callAll = () =>
      Promise.all(range(ENTITIES).map((id) => client.entity(Durable, `${id}`).add(1)))

    let slowest = 0
    for (const [index, node] of nodes.entries()) {
      await callAll()
      const start = performance.now()
      await node[ending]()
      await callAll()
      slowest = Math.max(slowest, performance.now() - start)
      nodes[index] = await startNode({ database, listen: node.address })
      await untilBalanced(client, nodes)
    }
    return { unit: "s", ours: slowest / 1000 }
  }
}
