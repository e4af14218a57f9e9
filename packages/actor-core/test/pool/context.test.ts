import { expect, test } from "vitest"
import { countVisit, currentRequest, request } from "./fixtures/context.mjs"
import { makePool, range } from "./support.ts"

test.each([1, 3])(
  "each task has its caller's context or none (concurrency %i)",
  async (concurrency) => {
    const pool = makePool({ size: 1, concurrency })
    const ids = range(300).map((n) => (n % 3 === 1 ? undefined : `r-${n}`))
    const run = () => pool.run(currentRequest)
    const seen = await Promise.all(ids.map((id) => (id ? request.run(id, run) : run())))
    expect(seen).toEqual(ids.map((id) => [id, id]))
  },
)

test("the context is copied at the call, for each task of a map, and reaches a light actor", async () => {
  const pool = makePool({ size: 1 })
  const state = { visits: 0 }
  const [task, results, actor] = request.run(state, () => [
    pool.run(countVisit),
    pool.map(range(20), countVisit),
    pool.spawn(countVisit),
  ])
  state.visits = 100
  const seen = [await task, await actor.value()]
  for await (const visits of results) seen.push(visits)
  expect(seen).toEqual(Array(22).fill(1))
})

test("an error shows the line that threw and the function that awaited the task", async () => {
  const pool = makePool({ size: 1 })
  async function makeThumbnail(options) {
    await pool.run(function decode() {
      throw new Error("bad image")
    }, options)
  }
  expect((await makeThumbnail().catch((error) => error)).stack).toMatch(/decode[^]*makeThumbnail/)
  const fresh = makePool({ size: 1 })
  async function waitTooLong() {
    await fresh.run(() => new Promise(() => {}), { timeout: 0 })
  }
  expect((await waitTooLong().catch((error) => error)).stack).toContain("waitTooLong")
})
