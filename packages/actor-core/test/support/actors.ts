import { Port, shareableFn, spawn } from "@log-shout/actor-core"
import { afterAll, onTestFinished } from "vitest"

/** Kills the actor when the test is over. */
export function tidy(actor) {
  onTestFinished(() => actor.kill({ grace: 0 }))
  return actor
}

/** An actor that ends with the first message it gets. */
export const waiting = (options = {}) => tidy(spawn((self) => self.receive(), options))

/** What a promise rejects with. One that resolves fails the test. */
export async function failureOf(promise) {
  const [result] = await Promise.allSettled([promise])
  if (result.status === "rejected") return result.reason
  throw new Error("Expected a rejection, and the promise resolved")
}

/** What a function throws. One that returns fails the test. */
export function thrownBy(work) {
  try {
    work()
  } catch (failure) {
    return failure
  }
  throw new Error("Expected a throw, and the function returned")
}

export const sharedWords = (length = 1) => new Int32Array(new SharedArrayBuffer(4 * length))

export const upTo = (length: number) => Array.from({ length }, (_, index) => index)

/** Lets the event loop go round once. */
export const turn = () => new Promise((resolve) => setImmediate(resolve))

/** One other actor for a whole test file, since a thread for each test would be slow. */
export function startNeighbour() {
  const actor = spawn(async (self) => {
    for await (const [work, value, reply, move] of self) {
      try {
        reply.send({ value: await work(value, self) }, { move })
      } catch (failure) {
        reply.send({ failure })
      }
    }
  })
  afterAll(() => actor.kill({ grace: 0 }))

  async function ask(work, value, move) {
    const reply = new Port()
    actor.send([work, value, reply, move], { move })
    const answer = await reply.receive()
    if ("failure" in answer) throw answer.failure
    return answer.value
  }
  const identity = shareableFn((value) => value)
  return {
    actor,
    /** Sends `value` there and back. */
    echo: (value, { move = false } = {}) => ask(identity, value, move),
    /** Calls `work(value, self)` over there. */
    run: (work, value?, { move = false } = {}) => ask(shareableFn(work), value, move),
  }
}
