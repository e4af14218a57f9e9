import { createServer } from "node:net"
import { joinCluster } from "@log-shout/cluster"
import { expect, inject, onTestFinished, test } from "vitest"
import { Counter } from "./fixtures/entities.mjs"
import { createDatabase, withPort } from "./support/database.ts"
import { freePort, listenOnLoopback, startProxy } from "./support/network.ts"
import { PostgresServer } from "./support/postgres-server.ts"
import { until, untilBalanced } from "./support/processes.ts"
import { startCluster, startWorkload } from "./support/workload.ts"

async function proxyTo(port: number) {
  const proxy = await startProxy(port)
  onTestFinished(proxy.close)
  return proxy
}

test("calls count once when the database crashes and restarts", async () => {
  const server = await PostgresServer.start()
  onTestFinished(() => server.stop())
  const { client, nodes } = await startCluster(server.url, [{}, {}])
  const workload = startWorkload(client, server.url)
  await workload.progress()

  await server.crash()
  await expect(client.status()).rejects.toMatchObject({ code: "ERR_CLUSTER_DATABASE" })
  // Effect's own diagnostics reach log-shout, whose text lines have the logger's name.
  const report = "cluster: Shard lock storage is unhealthy"
  await until(() => nodes.every((node) => node.output().includes(report)))
  await server.resume()
  await untilBalanced(client, nodes)
  await workload.finish()
})

test("calls count once when a node is cut off from the database", async () => {
  const database = await createDatabase(inject("postgres"))
  const proxy = await proxyTo(Number(new URL(database).port))
  const { client, nodes } = await startCluster(database, [
    { database: withPort(database, proxy.port) },
    {},
  ])
  const workload = startWorkload(client, database)
  await workload.progress()

  proxy.cut()
  await untilBalanced(client, [nodes[1]])
  await workload.progress()
  proxy.reset()
  await untilBalanced(client, nodes)
  await workload.finish()
})

test("calls count once when a node is cut off from its peers", async () => {
  const database = await createDatabase(inject("postgres"))
  const port = await freePort()
  const proxy = await proxyTo(port)
  const { client, nodes } = await startCluster(database, [
    { listen: `127.0.0.1:${port}`, advertise: `127.0.0.1:${proxy.port}` },
    {},
  ])
  const workload = startWorkload(client, database)
  await workload.progress()

  proxy.cut()
  await untilBalanced(client, [nodes[1]])
  await workload.progress()
  proxy.reset()
  await untilBalanced(client, nodes)
  await workload.finish()
})

test("joining fails if the database accepts the connection and says nothing", async () => {
  const silent = createServer((socket) => socket.resume().on("error", () => socket.destroy()))
  onTestFinished(() => void silent.close())
  const database = `postgres://ada:hunter2@127.0.0.1:${await listenOnLoopback(silent)}/shop`
  await expect(joinCluster({ entities: [Counter], database })).rejects.toMatchObject({
    code: "ERR_CLUSTER_DATABASE",
    message: expect.stringMatching(/at 127.0.0.1:\d+\/shop \(.*timed out/i),
  })
})
