import { once } from "node:events"
import { describe, expect, test } from "vitest"
import { request, Witness } from "./fixtures/witness.mjs"
import { places, wrapped } from "./wrapped.ts"

describe.each(places)("an object $place", ({ local }) => {
  test.each([1, 8])(
    "sees each caller's context and no other's, at concurrency %d",
    async (concurrency) => {
      const { stub } = request.run({ id: 0 }, () => wrapped(Witness, { local, concurrency }))
      const calls = [1, undefined, 2, undefined].map((id) =>
        id ? request.run({ id }, () => stub.later()) : stub.later(),
      )
      expect(await Promise.all(calls)).toEqual([{ id: 1 }, undefined, { id: 2 }, undefined])
    },
  )

  test("sees the context in a getter and in a stream, and does not change a callback's", async () => {
    const { stub } = wrapped(Witness, { local })
    await request.run({ id: 1 }, async () => {
      expect(await stub.current).toEqual({ id: 1 })
      expect((await stub.items()[Symbol.asyncIterator]().next()).value).toEqual({ id: 1 })
      expect(await stub.callBack(() => request.get())).toEqual({ id: 1 })
    })
  })

  test("leaves the caller its context when the arguments are moved", async () => {
    const { stub } = wrapped(Witness, { local, defaults: { args: "move" } })
    const context = { id: 1, tags: ["a"] }
    expect(await request.run(context, () => stub.take(new Uint8Array(1)))).toEqual(context)
    expect(context.tags).toEqual(["a"])
  })

  test("throws an error whose stack has the line that threw and the function that called", async () => {
    const { stub } = wrapped(Witness, { local })
    async function checkOut() {
      await stub.fail()
    }
    const { stack } = await checkOut().catch((error) => error)
    expect(stack).toMatch(/witness\.mjs:\d+[^]*at async checkOut/)
  })
})

test("an object's own thread does not keep the context in which it was wrapped", async () => {
  const { stub } = request.run({ id: 0 }, () => wrapped(Witness))
  expect(await stub.atConstruction).toBeUndefined()
})

test("an unknown option gets a warning with the nearest name", async () => {
  const warning = once(process, "warning")
  wrapped(Witness, { local: true, concurency: 2 })
  expect((await warning)[0].message).toMatch(/wrap\(\) has no option "concurency".*"concurrency"/)
})
