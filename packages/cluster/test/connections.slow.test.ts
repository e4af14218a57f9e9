// Who can talk to a node, and what others can see of the talk.
import { randomBytes } from "node:crypto"
import { connect, type Socket } from "node:net"
import { connect as connectTls } from "node:tls"
import { TimeoutError } from "@log-shout/actor-core"
import { type ClusterNode, joinCluster } from "@log-shout/cluster"
import { afterAll, beforeAll, expect, inject, onTestFinished, test } from "vitest"
import { Counter, Probe } from "./fixtures/entities.mjs"
import { createDatabase, query } from "./support/database.ts"
import { gate } from "./support/gates.ts"
import { freePort, startProxy } from "./support/network.ts"

let database: string
let port: number
let proxy: Awaited<ReturnType<typeof startProxy>>
let node: ClusterNode
let client: ClusterNode

beforeAll(async () => {
  database = await createDatabase(inject("postgres"))
  port = await freePort()
  proxy = await startProxy(port)
  const addresses = { listen: `127.0.0.1:${port}`, advertise: `127.0.0.1:${proxy.port}` }
  node = await joinCluster({ entities: [Counter, Probe], database, ...addresses })
  client = await joinCluster({ database, listen: false })
})
afterAll(async () => {
  await Promise.all([client.leave(), node.leave()])
  proxy.close()
})

/** Resolves to whether the handshake succeeded. */
function handshake(psk: Uint8Array | undefined, options = {}): Promise<boolean> {
  const socket = connectTls({
    host: "127.0.0.1",
    port,
    rejectUnauthorized: false,
    ...(psk && { pskCallback: () => ({ psk, identity: "log-shout-cluster" }) }),
    ...options,
  })
  return new Promise<boolean>((resolve) => {
    socket.on("secureConnect", () => resolve(true)).on("error", () => resolve(false))
  }).finally(() => socket.destroy())
}

const closed = (socket: Socket) =>
  new Promise((resolve) => socket.resume().on("error", resolve).on("close", resolve))

test("a node is known by its advertised address, and a client by none", async () => {
  expect([node.address, client.address]).toEqual([`127.0.0.1:${proxy.port}`, undefined])
  expect(await client.status()).toEqual([{ address: node.address, shards: 128, share: 1 }])
})

test("the traffic cannot be read, and replaying it runs nothing", async () => {
  proxy.reset()
  const traffic = proxy.record()
  await client.entity(Probe, "confidential-id").note("confidential-text")
  const bytes = Buffer.concat(traffic)
  expect(bytes.length).toBeGreaterThan(200)
  expect(bytes.includes("confidential")).toBe(false)

  await closed(connect(port, "127.0.0.1").end(bytes))
  expect(await client.entity(Probe, "confidential-id").notes()).toEqual(["confidential-text"])
})

test("only the key from the database opens a connection", async () => {
  const [{ secret }] = await query(database, "SELECT secret FROM log_shout_cluster")
  expect(await handshake(secret)).toBe(true)
  expect(await handshake(undefined)).toBe(false)
  expect(await handshake(randomBytes(32))).toBe(false)
  expect(await handshake(undefined, { maxVersion: "TLSv1.2", ciphers: "ALL:@SECLEVEL=0" })).toBe(
    false,
  )
  await closed(connect(port, "127.0.0.1").end("GET / HTTP/1.1\r\n\r\n"))
  expect(await client.entity(Probe, "a").echo("still serving")).toBe("still serving")
})

test("a client of another cluster that is sent to this node gets nothing run", async () => {
  const other = await createDatabase(inject("postgres"))
  await (await joinCluster({ database: other, listen: false })).leave()
  const [{ address, runner }] = await query(
    database,
    "SELECT address, runner FROM log_shout_runners",
  )
  const register =
    "INSERT INTO log_shout_runners (address, runner, last_heartbeat) VALUES ($1, $2, 'infinity')"
  await query(other, register, address, runner)
  const stranger = await joinCluster({ database: other, listen: false })
  onTestFinished(() => stranger.leave())
  expect(await stranger.status()).toMatchObject([{ address }])

  await expect(stranger.entity(Probe, "b", { timeout: 500 }).note(1)).rejects.toThrow(TimeoutError)
  expect(await client.entity(Probe, "b").notes()).toEqual([])
})

test("calls whose connection breaks run once, in order", async () => {
  const [volatile, durable] = [gate(), gate()]
  const [probe, counter] = [client.entity(Probe, "c"), client.entity(Counter, "c")]
  const replies = Promise.all([
    probe.hold(volatile.path),
    probe.note("second"),
    probe.note("third"),
    counter.incrementAt(durable.path),
    counter.increment(),
    counter.increment(),
  ])
  await Promise.all([volatile.reached(), durable.reached()])
  proxy.reset()
  await client.entity(Probe, "a").echo("connected again")
  volatile.open()
  durable.open()
  expect(await replies).toEqual([1, 2, 3, 1, 2, 3])
  expect([volatile.arrivals().length, durable.arrivals().length]).toEqual([1, 1])
})
