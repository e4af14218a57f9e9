import { AsyncLocalStorage } from "node:async_hooks"
import { setImmediate as nextTurn } from "node:timers/promises"
import { threadId } from "node:worker_threads"
import { ClosedError, Port, shareableFn, spawn } from "@log-shout/actor-core"
import { describe, expect, test } from "vitest"
import { failureOf, places, wrapped } from "./wrapped.ts"

class Journal {
  entries = []
  note(entry) {
    this.entries.push(entry)
  }
  async slowNote(entry) {
    await new Promise((resolve) => setTimeout(resolve, 5))
    this.note(entry)
  }
  async section(name, inside) {
    this.note(`open ${name}`)
    try {
      return `${name}(${await inside(name)})`
    } finally {
      this.note(`close ${name}`)
    }
  }
  each(visit) {
    for (const entry of this.entries) visit(entry)
  }
  tap(visit) {
    return visit(this)
  }
  keep(callback) {
    this.kept = callback
  }
  useKept() {
    return this.kept()
  }
  async lend(borrower) {
    const bytes = new Uint8Array(4)
    return [await borrower(bytes), bytes.byteLength]
  }
}

describe.each(places)("a callback to an object $place", ({ local }) => {
  const journal = (options?) => wrapped(Journal, { local, ...options })

  test("runs in the caller, in the context of the call, and gets the stub for `this`", async () => {
    const { stub } = journal()
    const request = new AsyncLocalStorage()
    const call = () => stub.section("a", (name) => [name, threadId, request.getStore()].join())
    expect(await request.run("r1", call)).toBe(`a(a,${threadId},r1)`)
    expect(await stub.tap((given) => given === stub)).toBe(true)
  })

  test("calls its own stub three levels deep, from four callers at once", async () => {
    const { stub } = journal()
    const nest = async (_, stub, caller) => {
      const descend = async (depth) => {
        await new Promise((resolve) => setTimeout(resolve, 1))
        return depth > 3 ? caller : stub.section(`${caller}${depth}`, () => descend(depth + 1))
      }
      return Promise.all([descend(0), descend(0)])
    }
    const others = ["b", "c", "d"].map((name) => spawn(nest, { args: [stub, name] }).value())
    const results = await Promise.all([nest(undefined, stub, "a"), ...others])
    const expected = (c) => `${c}0(${c}1(${c}2(${c}3(${c}))))`
    expect(results).toEqual([..."abcd"].map((c) => [expected(c), expected(c)]))

    const entries = await stub.entries
    expect(entries).toHaveLength(64)
    while (entries.length > 0) {
      const run = entries.splice(0, 8)
      const names = [0, 1, 2, 3].map((depth) => run[0].at(-2) + depth)
      expect(run).toEqual([
        ...names.map((n) => `open ${n}`),
        ...names.toReversed().map((n) => `close ${n}`),
      ])
    }
  })

  test("lets no unrelated call in, even from the same actor", async () => {
    const { stub } = journal()
    const [entered, leave] = [new Port(), new Port()]
    const outer = stub.section("a", async () => {
      entered.send(true)
      await leave.receive()
      await stub.note("nested")
    })
    await entered.receive()
    const unrelated = stub.note("unrelated")
    leave.send(true)
    await Promise.all([outer, unrelated])
    expect(await stub.entries).toEqual(["open a", "nested", "close a", "unrelated"])
  })

  test("has its own calls run in order and finished before the method goes on", async () => {
    const { stub } = journal()
    await stub.section("a", () => void [stub.slowNote(1), stub.note(2)])
    expect(await stub.entries).toEqual(["open a", 1, 2, "close a"])
  })

  test("may come back to its stub through another wrapper's callback", async () => {
    const [first, second] = [journal().stub, journal({ local: true }).stub]
    const result = first.section("a", () => second.section("b", () => first.section("c", () => 0)))
    expect(await result).toBe("a(b(c(0)))")
  })

  test("that throws fails the call, also if the method does not await it", async () => {
    const { stub } = journal()
    const refuse = () => {
      throw new SyntaxError("refused")
    }
    await expect(stub.section("a", refuse)).rejects.toThrow(SyntaxError)
    await expect(stub.each(refuse)).rejects.toThrow(SyntaxError)
    await expect(stub.tap(() => refuse)).rejects.toThrow("the result of tap's callback")
    const seen = []
    await stub.each(async (entry) => seen.push(await nextTurn(entry)))
    expect(seen).toEqual(["open a", "close a"])
  })

  test("lasts only as long as its call", async () => {
    const { stub } = journal()
    await stub.keep(() => "too late")
    const failure = await failureOf(stub.useKept())
    expect(failure).toBeInstanceOf(ClosedError)
    expect(failure.message).toContain("passed to keep")
  })

  test("that is a shareableFn runs beside the object, and may be kept", async () => {
    const { stub } = journal()
    expect(await stub.tap(shareableFn((object) => Array.isArray(object.entries)))).toBe(true)
    await stub.keep(shareableFn(() => process.getBuiltinModule("node:worker_threads").threadId))
    expect((await stub.useKept()) === threadId).toBe(local)
  })

  test("moves or discards its values as the method's settings say", async () => {
    const lend = { callbackArgs: "move", callbackResult: "move" }
    const { stub } = journal({ methods: { lend, tap: { callbackResult: "void" } } })
    let borrowed: Uint8Array
    expect(await stub.lend((bytes) => (borrowed = bytes))).toEqual([new Uint8Array(4), 0])
    expect(borrowed.byteLength).toBe(0)
    expect(await stub.tap(() => Symbol())).toBeUndefined()
  })

  test("may finish its work on a wrapper that is stopping", async () => {
    const wrapper = journal()
    const result = wrapper.stub.section("a", () => wrapper.stub.section("b", () => 0))
    wrapper.stop()
    expect(await result).toBe("a(b(0))")
    await wrapper.join()
  })

  test("whose actor dies releases the wrapper for others", async () => {
    const { stub } = journal()
    const entered = new Port()
    const caller = spawn(
      (_, stub, entered) =>
        stub.section("a", () => {
          for (entered.send(true); ; );
        }),
      { args: [stub, entered] },
    )
    await entered.receive()
    const waiting = stub.note("next")
    await caller.kill({ grace: 0 })
    await waiting
    expect(await stub.entries).toEqual(["open a", "close a", "next"])
  })
})
