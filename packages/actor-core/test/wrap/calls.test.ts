import { inspect } from "node:util"
import { threadId } from "node:worker_threads"
import {
  Actor,
  actorize,
  IsolationError,
  MovedError,
  Pool,
  Port,
  spawn,
  wrap,
  wrapperOf,
} from "@log-shout/actor-core"
import { describe, expect, onTestFinished, test } from "vitest"
import { OutOfStock, Shelf } from "./fixtures/shelf.mjs"
import { Local } from "./fixtures/unloadable.mjs"
import { failureOf, places, wrapped } from "./wrapped.ts"

class Calculator {
  stack = []
  running = 0
  mostAtOnce = 0
  constructor(...numbers) {
    this.stack.push(...numbers)
  }
  get total() {
    return this.stack.reduce((sum, n) => sum + n, 0)
  }
  push(n) {
    this.stack.push(n)
    return this
  }
  async pushLater(n, ms) {
    this.mostAtOnce = Math.max(this.mostAtOnce, ++this.running)
    await new Promise((resolve) => setTimeout(resolve, ms))
    this.running--
    return this.stack.push(n)
  }
  echo(value) {
    return value
  }
  fail(failure) {
    throw failure ?? Object.assign(new RangeError("too far"), { limit: 3 })
  }
  leak() {
    return { inner: [() => {}] }
  }
  stop() {
    return "its own stop"
  }
  thread() {
    return process.getBuiltinModule("node:worker_threads").threadId
  }
}

describe.each(places)("an object $place", ({ local }) => {
  const calculator = (options?) => wrapped(Calculator, { local, ...options })

  test("is built with its args, and its properties and getters are awaited", async () => {
    const { stub } = calculator({ args: [1, 2] })
    await stub.push(3)
    expect(await Promise.all([stub.total, stub.stack, stub.absent])).toEqual([
      6,
      [1, 2, 3],
      undefined,
    ])
    expect((await stub.thread()) === threadId).toBe(local)
  })

  test("runs calls in order and one at a time, though the caller does not wait", async () => {
    const { stub } = calculator()
    const calls = [stub.pushLater(1, 20), stub.pushLater(2, 0), stub.push(3), stub.pushLater(4, 1)]
    expect(calls[0]).toBeInstanceOf(Promise)
    expect([await stub.stack, await stub.mostAtOnce]).toEqual([[1, 2, 3, 4], 1])
  })

  test("runs as many calls at once as its concurrency allows", async () => {
    class Gate {
      waiting = []
      wait() {
        return new Promise((resolve) => this.waiting.push(resolve))
      }
      open() {
        for (const resolve of this.waiting.splice(0)) resolve("through")
      }
    }
    const { stub } = wrapped(Gate, { local, concurrency: 3 })
    const [first, second] = await Promise.all([stub.wait(), stub.wait(), stub.open()])
    expect([first, second]).toEqual(["through", "through"])

    const limited = calculator({ concurrency: 2 }).stub
    await Promise.all([1, 2, 3, 4, 5].map((n) => limited.pushLater(n, 2)))
    expect(await limited.mostAtOnce).toBeLessThanOrEqual(2)
  })

  test("gives a method's error as itself, and serves on", async () => {
    const { stub } = calculator()
    const failure = await failureOf(stub.fail())
    expect(failure).toBeInstanceOf(RangeError)
    expect(failure).toMatchObject({
      message: "too far",
      limit: 3,
      stack: expect.stringContaining("fail"),
    })
    expect(await failureOf(stub.fail("plain text"))).toBe("plain text")
    expect(await stub.total).toBe(0)
  })

  test("gives the stub for `this`, and copies everything else", async () => {
    const { stub } = calculator()
    expect((await stub.push(1)) === stub).toBe(true)
    const value = { list: [1] }
    const echoed = stub.echo(value)
    value.list.push(2)
    expect(await echoed).toEqual({ list: [1] })
    const port = new Port()
    expect(await stub.echo(port)).toBe(port)
  })

  test("names the path of what cannot cross, and a method that is not there", async () => {
    const { stub } = calculator()
    await expect(stub.echo({ on: () => {} })).rejects.toThrow("Cannot send args[0].on")
    await expect(stub.leak()).rejects.toThrow("Cannot send leak's result.inner[0]")
    await expect(stub.pop()).rejects.toThrow("Calculator.pop is undefined, not a method")
    expect(() => (stub.stack = [])).toThrow("Cannot change Calculator.stack")
    expect(await stub.echo(1)).toBe(1)
  })

  test("is reached from any actor, and its wrapper and stub come back as themselves", async () => {
    const wrapper = calculator()
    const [sameWrapper, sameStub, isPair] = await spawn(
      async (_, wrapper, stub) => [wrapper, await stub.push(5), wrapper.stub === stub],
      { args: [wrapper, wrapper.stub] },
    ).value()
    expect([sameWrapper === wrapper, sameStub === wrapper.stub, isPair]).toEqual([true, true, true])
    expect(await wrapper.stub.total).toBe(5)
  })

  test("gives each of many light actors and tasks its own results", async () => {
    const { stub } = calculator()
    const pool = new Pool({ size: 1, concurrency: 4 })
    onTestFinished(() => pool.kill())
    const body = (_, stub, n) => stub.echo(n)
    const numbers = Array.from({ length: 100 }, (_, n) => n)
    const results = numbers.map((n) =>
      n % 2 ? pool.run(body, { args: [stub, n] }) : pool.spawn(body, { args: [stub, n] }).value(),
    )
    expect(await Promise.all(results)).toEqual(numbers)
  })

  test("moves or discards values as methods and defaults say", async () => {
    class Store {
      keep(bytes) {
        this.bytes = bytes
        return "kept"
      }
      give() {
        return this.bytes
      }
      size() {
        return this.bytes.byteLength
      }
      uncrossable() {
        return () => {}
      }
    }
    const methods = { keep: { args: "move" }, give: { result: "move" }, size: {} }
    const { stub } = wrapped(Store, { local, methods, defaults: { result: "void" } })
    const bytes = new Uint8Array([1, 2, 3])
    expect(await stub.keep(bytes)).toBe("kept")
    expect([bytes.byteLength, await stub.size()]).toEqual([0, 3])
    expect(await stub.bytes).toEqual(new Uint8Array([1, 2, 3]))
    expect([await stub.give(), await stub.size()]).toEqual([new Uint8Array([1, 2, 3]), 0])
    expect(await stub.uncrossable()).toBeUndefined()
  })
})

test("an instance moves to its actor, unless a part cannot cross", async () => {
  const instance = new Calculator(4)
  const { stub } = wrapped(instance)
  expect(() => instance.stack).toThrow(MovedError)
  expect(await stub.total).toBe(4)

  const tied = Object.assign(new Calculator(4), { onChange() {} })
  const count = Actor.count
  expect(() => wrap(tied)).toThrow(/Cannot send .*onChange/)
  expect([tied.total, Actor.count]).toEqual([4, count])
})

test("a built-in collection can be wrapped", async () => {
  const { stub } = wrapped(new Map([["a", 1]]))
  expect((await stub.set("b", 2)) === stub).toBe(true)
  expect([await stub.get("a"), await stub.size]).toEqual([1, 2])
})

test("a local object stays usable where it is", async () => {
  const object = { count: 0, increment: () => ++object.count }
  const { stub } = wrap(object, { local: true })
  await spawn((_, stub) => stub.increment(), { args: [stub] }).join()
  expect(object.increment()).toBe(2)
})

test("a listed class keeps its module's imports, and a listed error its class", async () => {
  const { stub } = wrapped(Shelf)
  expect(await stub.add("/tins/beans")).not.toBe(threadId)
  expect(await stub.items).toEqual(["beans"])
  const failure = await failureOf(stub.take("rice"))
  expect([failure instanceof OutOfStock, failure.item]).toEqual([true, "rice"])
})

test("another actor's call may arrive while the class is still loading", async () => {
  const pool = new Pool({ size: 1 })
  onTestFinished(() => pool.kill())
  await pool.run(() => "warm")
  const { stub } = wrapped(Shelf)
  await pool.run((_, stub) => stub.add("rice"), { args: [stub] })
  expect(await stub.items).toEqual(["rice"])
})

test("an argument whose module will not load fails only its own call", async () => {
  const { stub } = wrapped(Calculator)
  await expect(stub.echo(new Local())).rejects.toThrow("for the main thread")
  expect(await stub.echo(1)).toBe(1)
})

test("an unlisted class may use no outer variable", () => {
  const rate = 2
  class Taxed {
    price = () => rate
  }
  expect(() => wrap(Taxed)).toThrow(IsolationError)
  expect(() => actorize(Taxed)).toThrow(/class Taxed uses the outer variable rate/)
})

test("actorize gives stubs, and wrapperOf leaves every method name free", async () => {
  const Remote = actorize(Calculator)
  const stubs = [new Remote(1), new Remote(2), actorize(new Calculator(3))]
  expect(await Promise.all(stubs.map((stub) => stub.total))).toEqual([1, 2, 3])
  expect([Remote.name, await stubs[0].stop()]).toEqual(["Calculator", "its own stop"])
  const objects = await Promise.all(stubs.map((stub) => wrapperOf(stub).stop().recover()))
  expect(objects.map(({ total }) => total)).toEqual([1, 2, 3])
})

test("printing a stub is harmless", async () => {
  const wrapper = wrap(Calculator, { local: true, name: "till" })
  const { stub } = wrapper
  expect([inspect(stub), `${stub}`, JSON.stringify(stub)]).toEqual([
    "Stub of till",
    "Stub of till",
    "{}",
  ])
  expect(inspect(wrapper)).toBe("Wrapper of till running")
  await wrapper.stop().join()
})

test.each([
  [() => wrap(3), "Only a class or an object"],
  [() => wrap(() => {}), "Only a class or an object"],
  [() => wrap(Map), "Wrap an instance"],
  [() => wrap(new Port()), "a handle already"],
  [() => wrap(Calculator, [1]), "an object such as { args"],
  [() => wrap({}, { args: [] }), "needs a class"],
  [() => wrap(Calculator, { concurrency: 0 }), "concurrency must be"],
  [
    () => wrap(Calculator, { methods: { push: { args: "void" } } }),
    'methods.push.args must be "copy" or "move"',
  ],
  [() => wrap(Calculator, { defaults: { results: "move" } }), "defaults.results is not a setting"],
  [() => wrapperOf({}), "needs a stub"],
])("bad input %# is refused", (attempt, message) => {
  expect(attempt).toThrow(message)
})
