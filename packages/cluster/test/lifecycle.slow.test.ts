import { randomUUID } from "node:crypto"
import { StoppedError, TimeoutError } from "@log-shout/actor-core"
import { entity, joinCluster } from "@log-shout/cluster"
import { describe, expect, inject, onTestFinished, test } from "vitest"
import { Account, Counter, Probe } from "./fixtures/entities.mjs"
import { createDatabase, query, storedStates } from "./support/database.ts"
import { gate, linesOf, scratchFile } from "./support/gates.ts"
import { until } from "./support/processes.ts"

const entities = [Account, Counter, Probe]
const newDatabase = () => createDatabase(inject("postgres"))

async function join(options) {
  const node = await joinCluster({ entities, ...options })
  onTestFinished(() => node.leave())
  return node
}

describe.each([
  ["memory", async () => undefined],
  ["PostgreSQL", newDatabase],
])("on %s", (_, makeDatabase) => {
  test("an idle entity is disposed of, and only a durable one keeps its state", async () => {
    const node = await join({ database: await makeDatabase(), idleTimeout: 50 })
    const [probe, file] = [node.entity(Probe, "a"), scratchFile()]
    await node.entity(Counter, "a").increment()
    // The second method outlasts idleTimeout, and an entity that is running is not idle.
    await Promise.all([probe.disposeInto(file), probe.note("slow", 120), probe.note("next")])
    await until(() => linesOf(file).length > 0)
    expect(linesOf(file)).toEqual(["slow,next"])
    expect(await probe.notes()).toEqual([])
    expect(await node.entity(Counter, "a").increment()).toBe(2)
  })

  test("leaving finishes running calls and their calls, disposes, and refuses new calls", async () => {
    const node = await join({ database: await makeDatabase() })
    const [before, file] = [gate(), scratchFile()]
    await node.entity(Probe, "a").disposeInto(file)
    await node.entity(Probe, "a").note("kept")
    const transfer = node.entity(Account, "a").transfer("b", 10, { before: before.path })
    const queued = node.entity(Account, "a").read()
    await before.reached()

    const left = node[Symbol.asyncDispose]()
    await expect(node.entity(Probe, "a").echo(1)).rejects.toThrow(StoppedError)
    await expect(node.status()).rejects.toThrow(StoppedError)
    before.open()
    await left
    expect([await transfer, await queued, linesOf(file)]).toEqual([90, 90, ["kept"]])
  })

  test("the disposers of a leaving node can call its other entities", async () => {
    const balances: number[] = []
    class Batch {
      amount = 0
      constructor(readonly id: string) {}
      add(amount: number) {
        this.amount += amount
      }
      async [Symbol.asyncDispose]() {
        if (this.id === "inner") await entity(Batch, "outer").add(this.amount)
        else balances.push(await entity(Account, "a").deposit(this.amount))
      }
    }
    const node = await join({ database: await makeDatabase(), entities: [Account, Batch] })
    await node.entity(Batch, "inner").add(7)
    await node.leave()
    expect(balances).toEqual([107])
  })
})

test("a volatile method that waits for a moving entity runs once", async () => {
  const database = await newDatabase()
  let open!: () => void
  const held = new Promise<void>((resolve) => (open = resolve))
  let runs = 0
  // Most shards get a running call. While they wait to move, they take no calls from these methods.
  const ids = Array.from({ length: 300 }, (_, id) => `${id}`)
  class Checkout {
    async pay(id: string) {
      runs++
      await held
      return entity(Account, id).deposit(1)
    }
  }
  const options = { database, entities: [Account, Checkout] }
  const [leaving] = await Promise.all([join(options), join(options)])
  const client = await join({ database, listen: false })
  await until(async () => (await client.status()).filter(({ share }) => share === 0.5).length === 2)
  const payments = Promise.all(ids.map((id) => client.entity(Checkout, id).pay(id)))
  await until(() => runs === ids.length)
  const left = leaving.leave()
  await until(async () => (await client.status()).some(({ share }) => share > 0.5))
  open()
  expect(await payments).toEqual(ids.map(() => 101))
  await left
  expect(runs).toBe(ids.length)
})

test("callTimeout is the timeout of a call that has none of its own", async () => {
  const node = await join({ callTimeout: 20 })
  const held = gate()
  const unlimited = node.entity(Probe, "a", { timeout: Infinity }).hold(held.path)
  await held.reached()
  await expect(node.entity(Probe, "a").echo(1)).rejects.toThrow("timed out after 20 ms")
  held.open()
  expect(await unlimited).toBe(1)
})

test("a call that is given up while it is queued does not run", async () => {
  const node = await join({})
  const held = gate()
  const running = node.entity(Probe, "a").hold(held.path)
  await held.reached()
  await expect(node.entity(Probe, "a", { timeout: 5 }).note(1)).rejects.toThrow(TimeoutError)
  held.open()
  await running
  expect(await node.entity(Probe, "a").notes()).toEqual(["held"])
})

test("a loop of local calls lets timers run", async () => {
  const node = await join({})
  const probe = node.entity(Probe, "a")
  await probe.echo(1)
  const timer = { hasFired: false }
  setTimeout(() => (timer.hasFired = true), 1)
  let calls = 0
  while (!timer.hasFired && calls < 100_000) calls = await probe.note(0)
  expect(timer.hasFired).toBe(true)
})

test("a burst of local calls to many entities lets the event loop turn", async () => {
  const node = await join({})
  const probes = Array.from({ length: 1000 }, (_, id) => node.entity(Probe, `${id}`))
  await Promise.all(probes.map((probe) => probe.echo(1)))
  let answered = 0
  const burst = Promise.all(probes.map((probe) => probe.echo(1).then(() => answered++)))
  await new Promise(setImmediate)
  expect(answered).toBeLessThan(100)
  await burst
})

test("state and keys outlive the node, and a new field keeps its initial value", async () => {
  const database = await newDatabase()
  const first = await join({ database })
  expect(await first.entity(Counter, "a", { key: "k" }).increment()).toBe(1)
  expect(await storedStates(database, "Counter")).toEqual({ a: { count: 1 } })
  await first.leave()

  class Renamed extends Counter {
    step = 10
    leap() {
      return (this.count += this.step)
    }
  }
  const second = await join({ database, entities: [Renamed] })
  expect(await second.entity(Renamed, "a", { key: "k" }).increment()).toBe(1)
  expect(await second.entity(Renamed, "a").leap()).toBe(11)
})

test("a node whose state is out of date stores nothing, and runs the call on the new state", async () => {
  const database = await newDatabase()
  const node = await join({ database })
  await node.entity(Account, "rich").deposit(900)
  const copyRichTo = (id) =>
    query(
      database,
      `UPDATE log_shout_entities SET version = version + 1,
        state = (SELECT state FROM log_shout_entities WHERE id = 'rich') WHERE id = $1`,
      id,
    )
  for (const id of ["a", "b"]) {
    await node.entity(Account, id).read()
    await copyRichTo(id)
  }
  expect(await node.entity(Account, "a").deposit(1)).toBe(1001)
  const to = randomUUID()
  expect(await node.entity(Account, "b").transfer(to, 1)).toBe(999)
  expect(await node.entity(Account, to).read()).toBe(101)
})

test("a new node prunes expired replies, and keeps those with a key for over a day", async () => {
  const database = await newDatabase()
  const first = await join({ database })
  await first.entity(Counter, "a").increment()
  await first.entity(Counter, "a", { key: "k" }).increment()
  await first.leave()
  await query(
    database,
    "UPDATE log_shout_replies SET expires_at = expires_at - interval '24 hours'",
  )

  await join({ database })
  const keys = () => query(database, "SELECT key FROM log_shout_replies")
  await until(async () => (await keys()).length < 2)
  expect(await keys()).toEqual([{ key: "key:k" }])
})
