import { describe, expect, test } from "vitest"
import { failureOf, places, wrapped } from "./wrapped.ts"

class Peer {
  answer() {
    return 42
  }
  /** Calls the first stub's `relay` with the others, and the last one's `answer`. */
  async relay(next, ...rest) {
    return await (rest.length > 0 ? next.relay(...rest) : next.answer())
  }
  /** Goes on only when `count` calls are running, here or in other objects. */
  async meetThenAsk(arrived, count, other) {
    Atomics.add(arrived, 0, 1)
    while (Atomics.load(arrived, 0) < count) await new Promise((wake) => setTimeout(wake, 1))
    const [answer] = await Promise.all([other.answer(), this.answer()])
    return answer
  }
  async callBack(callback) {
    return await callback()
  }
  async *items() {
    yield 1
  }
  async iterate(self) {
    for await (const item of self.items()) return item
  }
  /** Makes calls to itself in every way that is no wait, and outlasts two probes. */
  async leaveCalls(self, ms) {
    const pause = new Promise((wake) => setTimeout(wake, ms))
    this.left = [self.answer(), self.answer().then(Number), (async () => await self.answer())()]
    await Promise.any([self.answer(), pause])
  }
  leftAnswers() {
    return Promise.all(this.left)
  }
  sleep(ms) {
    return new Promise((wake) => setTimeout(wake, ms))
  }
}

const counter = () => new Int32Array(new SharedArrayBuffer(4))
const reasons = (results) => results.flatMap(({ reason }) => reason?.code ?? [])

describe.concurrent.each(places)("an object $place", ({ local }) => {
  const peers = (context, ...names) =>
    names.map((name) => wrapped(Peer, { local, name }, context).stub)

  test("that awaits its own stub gets an error that names the cycle, and serves on", async (t) => {
    const [a] = peers(t, "A")
    const failure = await failureOf(a.relay(a))
    expect(failure.code).toBe("ERR_ACTOR_DEADLOCK")
    expect(failure.message).toContain(
      "A.answer is queued behind A.relay, which waits for A.answer.",
    )
    expect(await a.answer()).toBe(42)
  })

  test("in a ring of three is named with the others", async (t) => {
    const [a, b, c] = peers(t, "A", "B", "C")
    expect((await failureOf(a.relay(b, c, a))).message).toContain(
      "A.answer is queued behind A.relay, which waits for B.relay, which waits for C.relay, " +
        "which waits for A.answer.",
    )
  })

  test("and another that wait for each other lose one call between them", async (t) => {
    const [a, b] = peers(t, "A", "B")
    const arrived = counter()
    const calls = [a.meetThenAsk(arrived, 2, b), b.meetThenAsk(arrived, 2, a)]
    expect(reasons(await Promise.allSettled(calls))).toEqual(["ERR_ACTOR_DEADLOCK"])
  })

  test("may call itself while it has concurrency to spare, and not once that is used up", async (t) => {
    const { stub } = wrapped(Peer, { local, concurrency: 2 }, t)
    expect(await stub.relay(stub)).toBe(42)
    const arrived = counter()
    const calls = [stub.meetThenAsk(arrived, 2, stub), stub.meetThenAsk(arrived, 2, stub)]
    expect(reasons(await Promise.allSettled(calls))).toEqual(["ERR_ACTOR_DEADLOCK"])
  })

  test("waits for a slot that a slow call will free", async (t) => {
    const { stub } = wrapped(Peer, { local, concurrency: 2 }, t)
    expect(await Promise.all([stub.sleep(700), stub.relay(stub)])).toEqual([undefined, 42])
  })

  test("waits for another object that is only slow", async (t) => {
    const [a, b] = peers(t, "A", "B")
    const calls = [b.sleep(700), a.relay(b), a.answer()]
    expect(await Promise.all(calls)).toEqual([undefined, 42, 42])
  })

  test("may leave calls to itself that it does not await", async (t) => {
    const [a] = peers(t, "A")
    await a.leaveCalls(a, 700)
    expect(await a.leftAnswers()).toEqual([42, 42, 42])
  })

  test("is told of a cycle that passes through a callback", async (t) => {
    const [a, b] = peers(t, "A", "B")
    const failure = await failureOf(a.callBack(() => b.relay(a)))
    expect(failure.message).toContain(
      "A.callBack, which waits for a callback of A.callBack, which waits for B.relay",
    )
  })

  test("is told of a cycle through its own stream", async (t) => {
    const [a] = peers(t, "A")
    expect((await failureOf(a.iterate(a))).message).toContain("A.items is queued behind A.iterate")
  })
})
