import { Actor, deepFreeze, isShareable, makeShareable, Port } from "@log-shout/actor-core"
import { expect, test } from "vitest"
import { sharedWords, startNeighbour, thrownBy, upTo } from "../support/actors.ts"
import { Point, Safe, Tally } from "../support/fixtures/shapes.mjs"

const neighbour = startNeighbour()

function graph() {
  const value = {
    list: [{ n: 1 }],
    map: new Map([[{ key: 1 }, { n: 1 }]]),
    set: new Set([{ n: 1 }]),
    date: new Date(0),
    point: new Point({ n: 1 }, 2),
    tally: new Tally(),
    error: new Error("kept", { cause: { n: 1 } }),
  }
  return Object.assign(value, { itself: value })
}

/** The changes to a {@link graph} that went through. It travels, so it stands alone. */
function changesAllowed(value) {
  const changes = [
    () => (value.extra = 1),
    () => value.list.push(1),
    () => value.list[0].n++,
    () => [...value.map.keys()][0].key++,
    () => [...value.map.values()][0].n++,
    () => value.map.set(1, 1),
    () => value.map.delete(1),
    () => value.map.clear(),
    () => [...value.set][0].n++,
    () => value.set.add(1),
    () => value.date.setUTCFullYear(2000),
    () => value.point.x.n++,
    () => value.tally.set(1, 1),
    () => value.error.cause.n++,
  ]
  return changes.flatMap((change) => {
    try {
      change()
      return [String(change)]
    } catch (failure) {
      if (failure instanceof TypeError) return []
      throw failure
    }
  })
}

test.each([makeShareable, deepFreeze])("%o freezes the whole graph in place", (freeze) => {
  const value = graph()
  expect(isShareable(value)).toBe(false)
  expect(freeze(value)).toBe(value)
  expect([isShareable(value), isShareable(value.map)]).toEqual([true, true])
  expect(changesAllowed(value)).toEqual([])
  expect(value).toEqual(graph())
})

test("with copy, the copy is frozen and the original is not", () => {
  const value = graph()
  const copy = makeShareable(value, { copy: true })
  expect(copy).toStrictEqual(value)
  expect(copy.itself).toBe(copy)
  expect(changesAllowed(copy)).toEqual([])
  expect(changesAllowed(value)).not.toEqual([])
})

test("a copy may be made of what is frozen in part", () => {
  const inner = makeShareable({ map: new Map([[1, 2]]) })
  const copy = makeShareable([inner.map, Object.freeze(new Set([1]))], { copy: true })
  expect([isShareable(copy), ...copy]).toEqual([true, new Map([[1, 2]]), new Set([1])])
})

test.each([
  [1_000_000, false],
  [50_000, true],
])("a chain of %i objects is frozen to its end (copy: %s)", (length, copy) => {
  let chain = null
  for (let n = 0; n < length; n++) chain = { next: chain }
  let frozen = 0
  for (let at = makeShareable(chain, { copy }); Object.isFrozen(at) && at; at = at.next) frozen++
  expect(frozen).toBe(length)
})

test("primitives, handles, shared memory and listed classes pass as they are", async () => {
  const parts = [1n, "text", null, new Port(), Actor.main, sharedWords(), Point]
  expect(parts.every(isShareable)).toBe(true)
  const copy = makeShareable(parts, { copy: true })
  expect(copy.every((part, at) => part === parts[at])).toBe(true)
  expect(Object.isFrozen(Point)).toBe(false)
  const back = await neighbour.run(([, , , port, , words]) => port.send(++words[0]).closed, copy)
  expect([back, parts[3].tryReceive(), parts[5][0]]).toEqual([false, { value: 1 }, 1])
})

test.each([
  ["a function", () => {}, /shareableFn/],
  ["bytes", new Uint8Array(1), /SharedArrayBuffer/],
  ["a WeakMap", new WeakMap(), /out of reach/],
  ["a promise", Promise.resolve(), /out of reach/],
  ["a proxy", new Proxy({}, {}), /out of reach/],
  ["#private members", new Safe(), /out of reach/],
  ["a getter", Object.defineProperty({}, "now", { get: Date.now }), /now is a getter/],
  ["a frozen Map that still changes", Object.freeze(new Map()), /copy: true/],
])("%s cannot be frozen, and then nothing is", (_, part, why) => {
  const value = { first: {}, list: [new Map([["key", part]])] }
  const failure = thrownBy(() => makeShareable(value))
  expect(failure.code).toBe("ERR_ACTOR_NOT_SHAREABLE")
  expect(failure.message).toContain("value.list[0].values()[0]: ")
  expect(failure.message).toMatch(why)
  expect([value, value.first, value.list].some(Object.isFrozen)).toBe(false)
  expect(isShareable(Object.freeze({ part }))).toBe(false)
})

test("a frozen shell over a mutable part is not shareable, and is copied each time", async () => {
  const shell = Object.freeze({ inner: { n: 1 } })
  expect(isShareable(shell)).toBe(false)
  await neighbour.echo(shell)
  shell.inner.n = 2
  expect(await neighbour.echo(shell)).toEqual({ inner: { n: 2 } })
})

test("a shareable value arrives frozen and shareable", async () => {
  const value = makeShareable(graph())
  const check = async (it, self) => (await self.import("@log-shout/actor-core")).isShareable(it)
  expect(await neighbour.run(check, value)).toBe(true)
  expect(await neighbour.run(changesAllowed, value)).toEqual([])
})

test("sent again it is the same object there, and sent back it is the original", async () => {
  const value = makeShareable({ rows: upTo(100) })
  const isSame = ({ it }, self) => self.storeIfAbsent("first", () => it) === it
  await neighbour.run(isSame, { it: value })
  expect(await neighbour.run(isSame, { it: value })).toBe(true)
  expect(await neighbour.echo(value)).toBe(value)
})

test("a repeat costs nothing of the value's size", async () => {
  // As copies, these would fill 100 GB.
  const value = makeShareable({ text: "x".repeat(10_000_000) })
  const port = await neighbour.run((_, self) => self.port())
  for (let n = 0; n < 10_000; n++) port.send(value)
  const received = await neighbour.run(async (port) => {
    const all = await port.receiveAll()
    return [all.length, new Set(all).size]
  }, port)
  expect(received).toEqual([10_000, 1])
})

test("a shareable value inside another is copied with it", async () => {
  const inner = makeShareable({ n: 1 })
  const compare = ([inner, outer]) => [inner === outer.inner, Object.isFrozen(outer.inner)]
  expect(await neighbour.run(compare, [inner, makeShareable({ inner })])).toEqual([false, true])
})
