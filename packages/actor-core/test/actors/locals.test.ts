import { Actor, spawn } from "@log-shout/actor-core"
import { expect, test, vi } from "vitest"

const { self } = Actor

test("locals are private to an actor, and not inherited", async () => {
  self.locals.set("name", "main")
  const actor = spawn(async (self) => {
    const inherited = self.locals.has("name")
    self.locals.set("name", "parent")
    return [inherited, await self.spawn((child) => child.locals.size).value()]
  })
  expect(await actor.value()).toEqual([false, 0])
  expect(self.locals.get("name")).toBe("main")
})

test("storeIfAbsent runs init once, even if it gives undefined", () => {
  const init = vi.fn(() => undefined)
  self.storeIfAbsent("nothing", init)
  self.storeIfAbsent("nothing", init)
  expect(init).toHaveBeenCalledTimes(1)
})

test("concurrent callers share one asynchronous init", async () => {
  const init = vi.fn(async () => ({}))
  const results = await Promise.all([1, 2, 3].map(() => self.storeIfAbsent("db", init)))
  results.push(await self.storeIfAbsent("db", init), self.locals.get("db"))
  expect(new Set(results).size).toBe(1)
  expect(init).toHaveBeenCalledTimes(1)
})

test("an init that fails stores nothing", async () => {
  await expect(self.storeIfAbsent("late", () => Promise.reject("down"))).rejects.toBe("down")
  expect(await self.storeIfAbsent("late", async () => "up")).toBe("up")
})
