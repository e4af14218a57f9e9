// A durable entity's state either comes back as it was, or is refused with the reason.
import { joinCluster } from "@log-shout/cluster"
import { expect, inject, onTestFinished, test } from "vitest"
import { createDatabase } from "./support/database.ts"

class Stored {
  static entityName = "Stored"
  static durable = true
}

async function stubOf(Class, database?: string) {
  const node = await joinCluster({ entities: [Class], database })
  onTestFinished(() => node.leave())
  return { node, stub: node.entity(Class, "a") }
}

/** Stores what `make` gives, and resolves to what `read` gives once it has been loaded again. */
async function reloaded(make, read) {
  class Box extends Stored {
    value: unknown
    fill() {
      this.value = make()
    }
    spoil() {
      this.value = "spoiled"
      throw new Error("The next call loads the state.")
    }
    read() {
      return read(this.value)
    }
  }
  const { stub } = await stubOf(Box)
  await stub.fill()
  await expect(stub.spoil()).rejects.toThrow("loads the state")
  return stub.read()
}

test.each([Array, Map, Set, Date, RegExp])("a subclass of %o is refused", async (Base) => {
  class Special extends Base {}
  await expect(reloaded(() => new Special(), String)).rejects.toThrow(
    "state.value: it is an instance of Special",
  )
})

test("an object without a prototype stays without one", async () => {
  const make = () => Object.assign(Object.create(null), { word: 2 })
  expect(await reloaded(make, (counts) => [counts.word, "constructor" in counts])).toEqual([
    2,
    false,
  ])
})

test.each([
  ["objects", (next) => ({ next }), (link) => link.next],
  ["Maps", (next) => new Map([[0, next]]), (link) => link.get(0)],
])("a chain of %s is loaded again, or is too deep to store", async (_, wrap, unwrap) => {
  const chain = (length) => () => Array.from({ length }).reduce(wrap, new Date(5))
  const end = (link) => (link instanceof Date ? link : end(unwrap(link)))
  expect(await reloaded(chain(999), end)).toEqual(new Date(5))
  await expect(reloaded(chain(2000), end)).rejects.toMatchObject({
    code: "ERR_ACTOR_LIMIT",
    message: expect.stringContaining("nested more than 1000 levels"),
  })
})

test("a state that does not fit a changed class is refused and kept", async () => {
  const database = await createDatabase(inject("postgres"))
  const readWith = async (Class) => {
    const { node, stub } = await stubOf(Class, database)
    return stub.read().finally(node.leave)
  }
  class WithField extends Stored {
    total = 5
    read() {
      return this.total
    }
  }
  class WithGetter extends Stored {
    items = [0]
    get total() {
      return this.items.reduce((sum, item) => sum + item)
    }
    read() {
      return this.total
    }
  }
  class Converting extends WithGetter {
    snapshot() {
      return this.items
    }
    restore(state) {
      this.items = [state.total]
    }
  }
  expect(await readWith(WithField)).toBe(5)
  await expect(readWith(WithGetter)).rejects.toThrow('the field "total" would hide')
  expect(await readWith(Converting)).toBe(5)
  await expect(readWith(WithField)).rejects.toThrow("it came from snapshot()")
})
