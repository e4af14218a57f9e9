import { expect, test } from "vitest"
import { startNeighbour } from "../support/actors.ts"
import { Bus, HttpError, Upload, User } from "./fixtures/hidden-state.mjs"

const { echo } = startNeighbour()

test("a listed error keeps its class, and what its getters read from #private members", async () => {
  const error = await echo(new HttpError(404))
  expect(error).toBeInstanceOf(HttpError)
  expect(error.status).toBe(404)
})

test("an unlisted error keeps its primitive getters, and no other keeps it from crossing", async () => {
  class Throttled extends RangeError {
    get retryAfter() {
      return 30
    }
    get retry() {
      return () => {}
    }
    get broken() {
      throw new Error("unreadable")
    }
  }
  const error = await echo(new Throttled())
  expect([error.retryAfter, error.retry, error.broken]).toEqual([30, undefined, undefined])
})

test.each([new Upload(["text"]), new Bus()])(
  "a listed subclass of a platform class is refused by its path (%#)",
  async (part) => {
    await expect(echo({ part })).rejects.toThrow(/\.part: .*Its state cannot be copied/)
  },
)

test("a listed class crosses although its base class has a fixed tag, as the platform's do", async () => {
  const user = await echo(new User())
  expect(user).toBeInstanceOf(User)
  expect(user.name).toBe("Ada")
})
