// Faults at one chosen moment of a call.
import { setTimeout as sleep } from "node:timers/promises"
import { CrashedError } from "@log-shout/actor-core"
import { joinCluster } from "@log-shout/cluster"
import { withContext } from "log-shout"
import { expect, inject, onTestFinished, test } from "vitest"
import { Account, Counter, Probe } from "./fixtures/entities.mjs"
import { createDatabase, storedStates } from "./support/database.ts"
import { gate, linesOf, scratchFile } from "./support/gates.ts"
import { startNodeProcess, startProcess, until, untilBalanced } from "./support/processes.ts"
import { startCluster } from "./support/workload.ts"

async function clusterOf(size: number) {
  const database = await createDatabase(inject("postgres"))
  const cluster = await startCluster(database, Array(size).fill({}))
  const nodeWith = (pid: number) => cluster.nodes.find((node) => node.pid === pid)
  return { ...cluster, database, nodeWith }
}

test("a caller that crashes and starts over with the same keys counts each call once", async () => {
  const { database } = await clusterOf(1)
  const program = new URL("fixtures/keyed-caller.mjs", import.meta.url)
  const runs = []
  for (const crashAt of [3, 6, undefined]) {
    const caller = await startProcess(program, { database, count: 8, crashAt })
    runs.push([await caller.exited, caller.output().match(/^\d+$/gm)?.join()])
  }
  expect(runs).toEqual([
    ["SIGKILL", "1,2"],
    ["SIGKILL", "1,2,3,4,5"],
    [0, "1,2,3,4,5,6,7,8"],
  ])
  expect(await storedStates(database, "Counter")).toEqual({ keyed: { count: 8 } })
})

test("a transfer that loses its node and its caller after the deposit is finished all the same", async () => {
  const { client, database, nodeWith } = await clusterOf(2)
  const [after, stop] = [gate(), new AbortController()]
  const from = client.entity(Account, "from", { signal: stop.signal })
  const transfer = from.transfer("to", 80, { after: after.path }).catch((reason) => reason)
  await after.reached()
  stop.abort("gone")
  await nodeWith(after.arrivals()[0]).kill()
  after.open()

  // Nobody calls the account again.
  await until(async () => (await storedStates(database, "Account")).from, 200)
  expect(await storedStates(database, "Account")).toMatchObject({
    from: { balance: 20 },
    to: { balance: 180 },
  })
  expect([await transfer, after.arrivals().length]).toEqual(["gone", 2])
})

test("a paused node that wakes in the middle of a call stores nothing", async () => {
  const { client, database, nodeWith } = await clusterOf(2)
  const held = gate()
  const counter = client.entity(Counter, "a")
  const first = counter.incrementAt(held.path)
  await held.reached()
  const paused = nodeWith(held.arrivals()[0])
  paused.signal("SIGSTOP")
  await held.reached(2)
  held.open()
  expect([await first, await counter.increment()]).toEqual([1, 2])

  paused.signal("SIGCONT")
  await until(async () => (await counter.pid()) === paused.pid, 200)
  expect(await counter.increment()).toBe(3)
  expect(await storedStates(database, "Counter")).toEqual({ a: { count: 3 } })
})

test("a node that leaves finishes a long call once, and hands its other entities over meanwhile", async () => {
  const { client, nodeWith } = await clusterOf(2)
  const held = gate()
  const running = client.entity(Probe, "slow").relay(["x", "y", "z"], held.path)
  await held.reached()
  const leaving = nodeWith(held.arrivals()[0])
  const left = leaving.leave()
  await until(async () => (await client.status()).some(({ shards }) => shards === 127), 100)
  held.open()
  expect([await running, await left]).toEqual([["slow", "x", "y", "z"], 0])
  expect(held.arrivals()).toEqual([leaving.pid])
})

test("a shard does not move while it runs a call that its own node made", async () => {
  const database = await createDatabase(inject("postgres"))
  const node = await joinCluster({ entities: [Probe], database, callTimeout: 100_000 })
  onTestFinished(() => node.leave())
  const probes = Array.from({ length: 20 }, (_, id) => node.entity(Probe, `${id}`))
  // Only the first call to a shard goes through Effect, which then knows that it is running.
  await Promise.all(probes.map((probe) => probe.echo(1)))
  const held = gate()
  const running = Promise.all(probes.map((probe) => probe.hold(held.path)))
  await held.reached(probes.length)

  const added = await startNodeProcess({ database })
  onTestFinished(async () => void (await added.kill()))
  // A shard that did not wait would move after the one second that its disposers get.
  await sleep(2000)
  const { shards } = (await node.status()).find(({ address }) => address === node.address)
  held.open()
  expect(shards).toBeGreaterThan(64)
  expect(await running).toEqual(probes.map(() => 1))
  await untilBalanced(node, [node, added])
  expect(held.arrivals()).toEqual(probes.map(() => process.pid))
})

test("a method that blocks its node until it counts as lost is still answered", async () => {
  const { client } = await clusterOf(1)
  const runs = scratchFile()
  expect(await client.entity(Probe, "a").block(runs, 12_000)).toBe("unblocked")
  expect(linesOf(runs)).toHaveLength(1)
})

test("a method that kills its node is given up after three nodes", async () => {
  const { client, nodes, addNode } = await clusterOf(1)
  const outcome = client
    .entity(Probe, "a")
    .exit()
    .catch((error) => error)
  // Each new node has the old one's address, so it takes over without waiting for a lock to expire.
  const replace = () => addNode({ listen: nodes[0].address })
  await nodes[0].exited
  for (const _ of [2, 3]) {
    const end = await replace().then(({ exited }) => exited, String)
    expect(end).toContain("SIGKILL")
  }
  expect(await outcome).toBeInstanceOf(CrashedError)
  expect((await outcome).message).toContain('Probe("a").exit() was lost 3 times')
  await replace()
  expect(await client.entity(Probe, "a").echo("alive")).toBe("alive")
})

test("the logging context follows a call to another node", async () => {
  const { client, nodes } = await clusterOf(1)
  await withContext({ requestId: "r-17" }, () => client.entity(Probe, "a").log("inside"))
  await client.entity(Probe, "a").log("outside")
  await until(() => nodes[0].output().includes("outside"))
  expect(nodes[0].output()).toMatch(/probe: inside requestId=r-17\n.*probe: outside\n/)
})
