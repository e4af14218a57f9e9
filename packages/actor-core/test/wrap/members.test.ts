import { AsyncLocalStorage } from "node:async_hooks"
import { describe, expect, test } from "vitest"
import { failureOf, places, wrapped } from "./wrapped.ts"

class Shop {
  settings = { port: 8080, name: "corner", hosts: ["a", "b"], socket: () => {} }
  missing = null
  double = (n) => n * 2
  add(a, b) {
    return a + b
  }
}

describe.each(places)("a member of an object $place", ({ local }) => {
  test("is read to any depth, without copying what lies beside it", async () => {
    const { settings } = wrapped(Shop, { local }).stub
    const values = [settings.port, settings.name, settings.hosts.length, settings.hosts[1]]
    expect(await Promise.all(values)).toEqual([8080, "corner", 2, "b"])
    expect(await settings.absent).toBeUndefined()
  })

  test("that is null cannot be read from", async () => {
    const { message } = await failureOf(wrapped(Shop, { local }).stub.missing.port)
    expect(message).toContain("Cannot read Shop.missing.port, because Shop.missing is null.")
  })

  test("cannot be changed or called from below the top", () => {
    const { settings } = wrapped(Shop, { local }).stub
    expect(() => (settings.port = 1)).toThrow("Cannot change Shop.settings.port through a stub.")
    expect(() => settings.hosts.push("c")).toThrow("Cannot call Shop.settings.hosts.push")
  })

  test("that is a method, or holds a function, can be bound and applied", async () => {
    const { stub } = wrapped(Shop, { local })
    expect(await stub.add.bind(stub, 1)(2)).toBe(3)
    expect(await stub.double.apply(stub, [4])).toBe(8)
    expect(stub.add.listener).toBeUndefined()
  })
})

test("a local wrapper runs no call in the async context of another", async () => {
  const request = new AsyncLocalStorage()
  const audit = { whoAsks: async () => request.getStore() }
  let wrapper
  const ask = () => (wrapper ??= wrapped(audit, { local: true })).stub.whoAsks()
  const seen = await Promise.all(["first", "second"].map((id) => request.run(id, ask)))
  expect(seen).toEqual([undefined, undefined])
})
