// What a caller sees, which must be the same in memory and on two PostgreSQL nodes.
import { randomUUID } from "node:crypto"
import { MessageChannel } from "node:worker_threads"
import { ActorError, contextVariable, Port, TimeoutError } from "@log-shout/actor-core"
import { ClusterError, type ClusterNode, entity, joinCluster } from "@log-shout/cluster"
import fc from "fast-check"
import { afterAll, beforeAll, describe, expect, inject, test } from "vitest"
import * as entities from "./fixtures/entities.mjs"
import { createDatabase } from "./support/database.ts"
import { gate } from "./support/gates.ts"
import { type NodeProcess, startNodeProcess, until, untilBalanced } from "./support/processes.ts"

const { Account, Counter, Probe, Vault } = entities
const MiB = 1024 * 1024
const range = (length: number) => Array.from({ length }, (_, index) => index + 1)
const failureOf = (call: Promise<unknown>) =>
  call.then(
    (value) => expect.unreachable(`The call gave ${value}`),
    (error) => error,
  )

describe.each(["memory", "PostgreSQL"])("on %s", (backend) => {
  let node: ClusterNode
  let hosts: NodeProcess[] = []
  const fresh = (Class, options?) => node.entity(Class, randomUUID(), options)

  beforeAll(async () => {
    if (backend === "memory")
      return void (node = await joinCluster({ entities: Object.values(entities) }))
    const database = await createDatabase(inject("postgres"))
    // They start together on an empty database, so they also race to create the tables.
    hosts = await Promise.all([startNodeProcess({ database }), startNodeProcess({ database })])
    node = await joinCluster({ database, listen: false })
    await untilBalanced(node, hosts)
  })
  afterAll(() => Promise.all([node?.leave(), ...hosts.map((host) => host.kill())]))

  describe("an entity", () => {
    test("is made from its id, and is the same one for every stub", async () => {
      const id = `é/"🙂'); --\n`
      expect(await node.entity(Probe, id).describe()).toMatchObject({ id })
      await node.entity(Probe, id).note("a")
      expect(await node.entity(Probe, id).notes()).toEqual(["a"])
      expect(await node.entity(Counter, id).increment()).toBe(1)
      expect(await fresh(Probe).notes()).toEqual([])
    })

    test("lives on one of the nodes, which share the entities", async () => {
      const places = await Promise.all(range(40).map((n) => node.entity(Probe, `${n}`).describe()))
      const pids = hosts.length > 0 ? hosts.map(({ pid }) => pid) : [process.pid]
      expect(new Set(places.map(({ pid }) => pid))).toEqual(new Set(pids))
      expect((await node.status()).map(({ share }) => share)).toEqual(
        pids.map(() => 1 / pids.length),
      )
    })

    test("runs its calls one at a time, in the caller's order", async () => {
      const probe = fresh(Probe)
      const replies = await Promise.all(
        range(600).map((n) => probe.note(n, n < 4 ? 12 - 3 * n : 0)),
      )
      expect(replies).toEqual(range(600))
      expect(await probe.notes()).toEqual(range(600))
      const counter = fresh(Counter)
      expect(await Promise.all(range(50).map(() => counter.increment()))).toEqual(range(50))
    })

    test("does not hold up other entities", async () => {
      const held = gate()
      const call = fresh(Probe).hold(held.path)
      await held.reached()
      await Promise.all(range(200).map(() => fresh(Probe).echo(1)))
      held.open()
      expect(await call).toBe(1)
    })

    test("has only the methods of its class", async () => {
      const probe = fresh(Probe)
      expect(await probe.inherited()).toBe("from the base class")
      for (const name of [
        "constructor",
        "toString",
        "__proto__",
        "__defineGetter__",
        "size",
        "id",
      ]) {
        const error = await failureOf(probe[name]())
        expect(error).toBeInstanceOf(ClusterError)
        expect(error.code).toBe("ERR_CLUSTER_NO_METHOD")
        expect(error.message).toContain(`Probe has no method "${name}"`)
      }
      await expect(fresh(Vault).restore([1])).rejects.toThrow('no method "restore"')
    })

    test("of a class that its node does not host is refused", async () => {
      class Stranger {
        greet() {}
      }
      await expect(fresh(Stranger).greet()).rejects.toMatchObject({
        code: "ERR_CLUSTER_NOT_HOSTED",
        message: expect.stringContaining("does not host the class Stranger"),
      })
    })

    test("whose constructor throws gives that error to the caller", async () => {
      await expect(node.entity(Probe, "unconstructable").echo(1)).rejects.toThrow(RangeError)
    })

    test("has a stub that can be awaited and serialized without a call", async () => {
      const probe = fresh(Probe)
      expect(await probe).toBe(probe)
      expect(JSON.stringify({ probe })).toBe('{"probe":{}}')
      expect(() => (probe.seen = [])).toThrow("Call a method instead")
    })
  })

  describe("data", () => {
    test("arrives as structured clone would give it", async () => {
      const shared = { n: 1 }
      const value = {
        primitives: [undefined, null, -0, Number.NaN, 2n ** 80n, "\0\ud800", Object(1)],
        collections: [new Map([[shared, new Set([shared])]]), Object.assign([], { 2: "sparse" })],
        builtIn: [new Date(5), /a/gi, new Float64Array([1, 2, 3]).subarray(1), new ArrayBuffer(3)],
        instance: new (class Point {
          x = 1
        })(),
        parsed: JSON.parse('{"__proto__":{"polluted":true}}'),
        shared,
        self: {},
      }
      value.self = value
      const echoed = await fresh(Probe).echo(value)
      expect(echoed).toStrictEqual(structuredClone(value))
      expect(echoed.self).toBe(echoed)
      expect(echoed.collections[0].has(echoed.shared)).toBe(true)
    })

    test("that JSON would change arrives unchanged, and is stored unchanged", async () => {
      const shared = {}
      const examples = [
        [undefined, -0, Number.NaN, 1n, "", "a\nb\0\ud800", "\ufeffÿ", "x".repeat(20_000)],
        [{ a: undefined }, [shared, shared], new Date(1), JSON.parse('{"__proto__":1}')],
        [Array(2), Object.assign(Array(2), { 1: 1, named: 2 }), Object.assign([], { named: 1 })],
      ].flat()
      const random = fc.sample(fc.anything({ withSparseArray: true }), { seed: 1, numRuns: 20 })
      const check = async (value) => {
        const account = fresh(Account)
        await account.remember([value])
        // A method that throws after a change makes the entity load its state again.
        await failureOf(account.withdraw(500))
        const [[stored]] = await account.recall()
        const echoed = await fresh(Probe).echo(value)
        expect([stored, echoed]).toStrictEqual([structuredClone(value), structuredClone(value)])
        if (value?.[0] === shared) expect(stored[0]).toBe(stored[1])
      }
      await Promise.all([...examples, ...random].map(check))
    })

    test("is copied at the call, and a Buffer takes none of its neighbours along", async () => {
      const value = { text: Buffer.from("abc") }
      const reply = fresh(Probe).echo(value)
      value.text.fill(0)
      const { text } = await reply
      expect([text.toString(), text.buffer.byteLength]).toEqual(["abc", 3])
    })

    test("that is a function or a port is refused by its path", async () => {
      const port = new Port()
      const { port1 } = new MessageChannel()
      const refusals = [
        [{ jobs: [1, { run() {} }] }, "args[0].jobs[1].run: it is a function"],
        [new Map([["reply to", port]]), 'args[0].get("reply to"): it is a port'],
        [{ "a-b": port1 }, 'args[0]["a-b"]: it is an instance of MessagePort'],
        [[fresh(Probe)], "args[0][0]: it is a port, a stub"],
        [{ later: Promise.resolve() }, "args[0].later: it is an instance of Promise"],
      ]
      const probe = fresh(Probe)
      for (const [value, text] of refusals) {
        const error = await failureOf(probe.note(value))
        expect([error.code, error.message]).toEqual([
          "ERR_ACTOR_CANNOT_CROSS",
          expect.stringContaining(text),
        ])
      }
      await expect(probe.callback()).rejects.toThrow("result.list[0]: it is a function")
      expect(await probe.notes()).toEqual([])
      port.close()
      port1.close()
    })

    test("over 8 MiB is refused, and the calls around it are unharmed", async () => {
      const probe = fresh(Probe)
      const [before, args, result, after] = await Promise.allSettled([
        probe.echo(new Uint8Array(8 * MiB - 100)),
        probe.echo(new Uint8Array(20 * MiB)),
        probe.bytes(8 * MiB),
        probe.echo("after"),
      ])
      expect([before.value.length, after.value]).toEqual([8 * MiB - 100, "after"])
      expect(args.reason.message).toMatch(/Probe.echo's args: .* the limit is 8 MiB/)
      expect(result.reason.message).toMatch(/Probe.bytes's result: .* the limit is 8 MiB/)
      expect(result.reason).toBeInstanceOf(ActorError)
    })

    test("has an id of at most 255 bytes of text", async () => {
      expect(await node.entity(Counter, "x".repeat(255)).increment()).toBe(1)
      await expect(node.entity(Counter, "é".repeat(128)).read()).rejects.toThrow("has 256 bytes")
      for (const id of ["", 7, undefined, "a\0b", "\ud800"]) {
        await expect(node.entity(Counter, id).read()).rejects.toThrow("The id of an entity Counter")
      }
    })

    test("that is thrown arrives with its name, message, code, fields, cause and stack", async () => {
      const error = await failureOf(fresh(Probe).failRichly())
      expect(error).toBeInstanceOf(Error)
      expect(error).toMatchObject({
        name: "PaymentError",
        message: "Declined",
        code: "E_DECLINED",
        detail: { tries: [1, 2], retry: "[a function]" },
        cause: { message: "The root", code: "E_ROOT" },
        stack: expect.stringMatching(/failRichly .*entities\.mjs/),
      })
      expect(error.cause).toBeInstanceOf(TypeError)
      expect(await failureOf(fresh(Probe).fail("text"))).toBe("text")
      const several = await failureOf(fresh(Probe).fail(new AggregateError([error], "Several")))
      expect([several instanceof AggregateError, several.errors[0].code]).toEqual([
        true,
        error.code,
      ])
    })

    test("that is thrown keeps its message and code if its fields cannot be sent", async () => {
      expect(await failureOf(fresh(Probe).failWithBody(9 * MiB))).toMatchObject({
        message: "Bad gateway",
        code: "E_HTTP",
        stack: expect.stringContaining("failWithBody"),
        cause: { code: "ERR_ACTOR_LIMIT" },
      })
    })

    test("in the caller's context reaches the method and its calls, and no other call", async () => {
      const request = contextVariable("test/request")
      const probe = fresh(Probe)
      const replies = [
        request.run("r-1", () => probe.variable()),
        probe.variable(),
        request.run("r-2", () => probe.variable(randomUUID())),
      ]
      expect(await Promise.all(replies)).toEqual(["r-1", undefined, "r-2"])
    })
  })

  describe("a call that is given up", () => {
    test("rejects with TimeoutError, and the next call still waits for its method", async () => {
      const [id, held] = [randomUUID(), gate()]
      const stop = new AbortController()
      const running = failureOf(node.entity(Probe, id, { signal: stop.signal }).hold(held.path))
      await held.reached()
      stop.abort("enough")
      expect(await running).toBe("enough")
      const error = await failureOf(node.entity(Probe, id, { timeout: 30 }).echo(1))
      expect(error).toBeInstanceOf(TimeoutError)
      expect(error.message).toContain(`Probe("${id}").echo() timed out after 30 ms`)
      const next = node.entity(Probe, id).note("next")
      held.open()
      await next
      expect(await node.entity(Probe, id).notes()).toEqual(["held", "next"])
    })

    test("before it is made does not run", async () => {
      const id = randomUUID()
      const signal = AbortSignal.abort("too late")
      expect(await failureOf(node.entity(Probe, id, { signal }).note(1))).toBe("too late")
      expect(await node.entity(Probe, id).notes()).toEqual([])
    })
  })

  describe("calls between entities", () => {
    test("reach entities on any node, and only work inside a method", async () => {
      const path = range(8).map(() => randomUUID())
      expect(await node.entity(Probe, path[0]).relay(path.slice(1))).toEqual(path)
      expect(() => entity(Probe, "a")).toThrow("only inside an entity's method")
    })

    test.each([1, 2, 4])("reject a cycle of %i, and name it", async (length) => {
      const [first, ...rest] = range(length).map(() => randomUUID())
      const error = await failureOf(node.entity(Probe, first).relay([...rest, first]))
      expect(error.code).toBe("ERR_CLUSTER_CYCLE")
      expect(error.message).toContain(
        [first, ...rest, first].map((id) => `Probe("${id}")`).join(" -> "),
      )
      expect(await node.entity(Probe, first).relay(rest)).toEqual([first, ...rest])
    })

    test("reject one of two transfers that wait for each other, and lose no money", async () => {
      const [a, b, before] = [randomUUID(), randomUUID(), gate()]
      const transfers = Promise.allSettled([
        node.entity(Account, a).transfer(b, 10, { before: before.path }),
        node.entity(Account, b).transfer(a, 10, { before: before.path }),
      ])
      await before.reached(2)
      before.open()
      const outcomes = (await transfers).map(({ status, reason }) => reason?.code ?? status)
      expect(outcomes.toSorted()).toEqual(["ERR_CLUSTER_CYCLE", "fulfilled"])
      const balances = await Promise.all([a, b].map((id) => node.entity(Account, id).read()))
      expect(balances).toEqual(outcomes[0] === "fulfilled" ? [90, 110] : [110, 90])
    })

    test("do not take a call that is not awaited for a cycle", async () => {
      const probe = fresh(Probe)
      await probe.remindSelf()
      await until(async () => (await probe.notes()).length > 0)
      expect(await probe.notes()).toEqual(["reminder"])
    })

    test("from a durable method each count, and stay if the method then throws", async () => {
      const [from, to] = [fresh(Account), randomUUID()]
      expect(await from.depositTwice(to, 1)).toEqual([101, 102])
      await expect(from.transfer(to, 5, { thenThrow: true })).rejects.toThrow("Changed its mind")
      expect([await from.read(), await node.entity(Account, to).read()]).toEqual([100, 107])
    })
  })

  describe("a durable entity", () => {
    test("is not changed by a method that throws", async () => {
      const account = fresh(Account)
      await expect(account.withdraw(500)).rejects.toMatchObject({ code: "E_FUNDS" })
      expect(await account.withdraw(30)).toBe(70)
      await expect(account.withdraw(500)).rejects.toMatchObject({ code: "E_FUNDS" })
      expect(await account.read()).toBe(70)
    })

    test("is not changed by a call whose state or result cannot be stored", async () => {
      const account = fresh(Account)
      await expect(account.remember("function")).rejects.toThrow(
        "state.history[0]: it is a function",
      )
      await expect(account.remember("instance")).rejects.toThrow("it is an instance of Base")
      await expect(account.unsendable()).rejects.toThrow("result: it is a symbol")
      expect(await account.remember("large")).toBe(1)
      await expect(account.remember("large")).rejects.toThrow(/state: .* the limit is 8 MiB/)
      expect([await account.read(), (await account.recall()).length]).toEqual([101, 1])
    })

    test("keeps private fields through snapshot and restore", async () => {
      const vault = fresh(Vault)
      await vault.add("a")
      await expect(vault.add("b", true)).rejects.toThrow("Changed its mind")
      expect(await vault.add("c")).toEqual(["a", "c"])
    })
  })

  describe("a key", () => {
    test.each([
      ["durable", Account, "remember", "recall"],
      ["volatile", Probe, "note", "notes"],
    ])("makes calls to a %s entity count as one", async (_, Class, add, list) => {
      const id = randomUUID()
      const keyed = (key, value) => node.entity(Class, id, { key })[add](value)
      expect(await Promise.all([keyed("a", { x: 1, y: 2 }), keyed("a", { x: 1, y: 2 })])).toEqual([
        1, 1,
      ])
      expect(await keyed("b", "other")).toBe(2)
      // Equal data that V8 holds in another way: a whole number as a double, and keys in another order.
      expect(await keyed("a", { y: new Float64Array([2])[0], x: 1 })).toBe(1)
      expect(await node.entity(Class, id)[list]()).toEqual([{ x: 1, y: 2 }, "other"])
      expect(await fresh(Class, { key: "a" })[add]("another entity")).toBe(1)
    })

    test("is refused with another method or other arguments", async () => {
      const id = randomUUID()
      const keyed = node.entity(Account, id, { key: "order 7" })
      await keyed.deposit(5)
      for (const call of [keyed.deposit(6), keyed.deposit("5"), keyed.withdraw(5)].map(failureOf)) {
        expect(await call).toMatchObject({
          code: "ERR_CLUSTER_KEY_REUSED",
          message: expect.stringContaining('"order 7"'),
        })
      }
      expect(await node.entity(Account, id).read()).toBe(105)
    })

    test("gives the same error again, even if the call would now succeed", async () => {
      const id = randomUUID()
      const withdraw = () => node.entity(Account, id, { key: "w" }).withdraw(150)
      await expect(withdraw()).rejects.toMatchObject({ code: "E_FUNDS" })
      await node.entity(Account, id).deposit(100)
      await expect(withdraw()).rejects.toMatchObject({ code: "E_FUNDS" })
    })
  })
})
