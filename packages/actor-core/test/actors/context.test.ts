import {
  captureContext,
  contextVariable,
  runInContext,
  shareableFn,
  spawn,
  supervise,
} from "@log-shout/actor-core"
import { expect, test } from "vitest"
import { thrownBy, turn } from "../support/actors.ts"

const request = contextVariable("test.request")

/** A body that declares the variable only after it has begun. */
const readRequest = shareableFn(async (self) => {
  const { contextVariable } = await self.import("@log-shout/actor-core")
  return contextVariable("test.request").get()
})

test("a value lasts across await, nests, and ends with its work", async () => {
  const user = contextVariable("test.user")
  const seen = await request.run("outer", () =>
    user.run("ada", async () => {
      await turn()
      return [request.run("inner", () => [request.get(), user.get()]), request.get()]
    }),
  )
  expect(seen).toEqual([["inner", "ada"], "outer"])
  expect(request.get()).toBeUndefined()
  expect(captureContext()).toBeUndefined()
})

test("an actor gets a snapshot from the call, though it declares the variable later", async () => {
  const fields = { id: 17 }
  const actor = request.run(fields, () => spawn(readRequest))
  fields.id = 18
  expect(await actor.value()).toEqual({ id: 17 })
  expect(await spawn(readRequest).value()).toBeUndefined()
})

test("a thread that never declares the variable passes it on", async () => {
  const relay = (self, body) => self.spawn(body).value()
  const relayed = request.run("r-1", () => spawn(relay, { args: [readRequest] }))
  const supervised = request.run("r-2", () => supervise(readRequest))
  expect([await relayed.value(), await supervised.value()]).toEqual(["r-1", "r-2"])
})

test("capture runs even without a value, and restore once for each piece of work", () => {
  let span: string | undefined = "s-1"
  const traced = contextVariable("test.span", { capture: () => span, restore: (id) => ({ id }) })
  const snapshot = captureContext()
  span = undefined
  expect(snapshot).toEqual({ "test.span": "s-1" })

  const read = () => [request.run(1, () => traced.get()), traced.get()]
  const [first, again] = runInContext(snapshot, read)
  expect(first).toEqual({ id: "s-1" })
  expect(again).toBe(first)
  expect(runInContext(snapshot, read)[0]).not.toBe(first)
})

test("runInContext hides the variables that are not in its snapshot", () => {
  request.run("mine", () => {
    expect(runInContext(undefined, () => request.get())).toBeUndefined()
    expect(runInContext({ other: 1 }, () => request.get())).toBeUndefined()
  })
})

test("a name gives one variable, and bad input is refused", () => {
  expect(contextVariable("test.request")).toBe(request)
  expect(thrownBy(() => contextVariable(7)).message).toMatch(/needs a name/)
  expect(thrownBy(() => contextVariable("x", { capture: 1 })).message).toMatch(/capture must be/)
  const send = () => request.run({ done() {} }, () => spawn(() => {}))
  expect(thrownBy(send).message).toContain('context["test.request"].done')
})
