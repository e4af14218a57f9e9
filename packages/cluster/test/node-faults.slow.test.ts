import { joinCluster } from "@log-shout/cluster"
import { expect, inject, onTestFinished, test } from "vitest"
import { Account, Counter } from "./fixtures/entities.mjs"
import { createDatabase } from "./support/database.ts"
import { startNodeProcess, untilBalanced } from "./support/processes.ts"
import { startCluster, startWorkload } from "./support/workload.ts"

async function busyCluster(size: number) {
  const database = await createDatabase(inject("postgres"))
  const cluster = await startCluster(database, Array(size).fill({}))
  const workload = startWorkload(cluster.client, database)
  await workload.progress()
  return { ...cluster, workload }
}

test("calls count once when nodes are killed", async () => {
  const { nodes, workload } = await busyCluster(3)
  await nodes[0].kill()
  await workload.progress()
  await nodes[1].kill()
  await workload.finish()
})

test("calls count once when a node is paused until its entities have moved, and then goes on", async () => {
  const { client, nodes, workload } = await busyCluster(2)
  nodes[0].signal("SIGSTOP")
  await untilBalanced(client, [nodes[1]])
  await workload.progress()
  nodes[0].signal("SIGCONT")
  await untilBalanced(client, nodes)
  await workload.finish()
})

test("calls count once, and keep their order, when a node joins and another leaves", async () => {
  const { client, nodes, addNode, workload } = await busyCluster(2)
  const added = await addNode()
  await untilBalanced(client, [...nodes, added])
  await workload.progress()
  expect(await nodes[0].leave()).toBe(0)
  await untilBalanced(client, [nodes[1], added])
  await workload.finish()
  expect(workload.isInOrder()).toBe(true)
})

test("calls count once, and keep their order, when entities move to and from the caller's own node", async () => {
  const database = await createDatabase(inject("postgres"))
  const node = await joinCluster({ entities: [Account, Counter], database, callTimeout: 100_000 })
  onTestFinished(() => node.leave())
  const workload = startWorkload(node, database)
  await workload.progress()
  const added = await startNodeProcess({ database })
  onTestFinished(async () => void (await added.kill()))
  await untilBalanced(node, [node, added])
  await workload.progress()
  expect(await added.leave()).toBe(0)
  await workload.finish()
  expect(workload.isInOrder()).toBe(true)
})

test("calls count once through a rolling restart of all nodes on their old addresses", async () => {
  const { nodes, addNode, workload } = await busyCluster(3)
  for (const node of nodes) {
    expect(await node.leave()).toBe(0)
    await addNode({ listen: node.address })
    await workload.progress()
  }
  await workload.finish()
})

test("calls count once when all nodes leave together, and another comes later", async () => {
  const { nodes, addNode, workload } = await busyCluster(2)
  expect(await Promise.all(nodes.map((node) => node.leave()))).toEqual([0, 0])
  await addNode()
  await workload.finish()
})
