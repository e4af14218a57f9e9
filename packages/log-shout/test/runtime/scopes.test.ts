import { expect, test } from "vitest"
import { app, clean } from "../support/app.ts"
import { lines } from "../support/child.ts"

/** `via(name)` is a configuration whose custom handler notes its records and its end in `journal`. */
const scopes = `import * as Effect from "effect/Effect"
  import * as Layer from "effect/Layer"
  import { layer } from "log-shout/effect"
  const via = (name) => ({ config: {
    defaultHandlers: "j", extraHandlers: { j: { type: "custom", module: "./journal.mjs", options: { name } } },
  } })
  /** Starts a program that logs a message when it is told to end. */
  const start = (logging) => {
    let finish
    const told = new Promise((resolve) => (finish = resolve))
    const done = Effect.runPromise(Effect.provide(Effect.flatMap(Effect.promise(() => told), Effect.log), logging))
    return (message) => (finish(message), done)
  };`

/** Runs a program, and gives what each handler noted, by its name. */
async function journalOf(program: string) {
  const { run, read } = app(
    {},
    scopes + program,
    {
      "journal.mjs": `import { appendFileSync } from "node:fs"
        export default ({ name }) => ({
          write: (records) => records.forEach(({ message }) => appendFileSync("journal", name + ":" + message + "\\n")),
          close: () => appendFileSync("journal", name + ":closed\\n"),
        })`,
    },
    ["effect"],
  )
  expect(await run()).toMatchObject(clean)
  const journal: Record<string, string[]> = {}
  for (const [name, entry] of lines(read("journal")).map((line) => line.split(":"))) {
    journal[name] = [...(journal[name] ?? []), entry]
  }
  return journal
}

test("handlers run until the last program that shares them has ended", async () => {
  const journal = await journalOf(`const first = start(layer(via("a"))), second = start(layer())
    await first("one")
    await second("two")
    if (Actor.count !== 1) throw new Error("still running")`)
  expect(journal).toEqual({ a: ["one", "two", "closed"] })
})

test("a program in another thread holds them too", async () => {
  const journal = await journalOf(`import { once } from "node:events"
    import { isMainThread, parentPort, Worker } from "node:worker_threads"
    const end = start(isMainThread ? layer(via("a")) : layer())
    if (isMainThread) {
      const worker = new Worker(new URL(import.meta.url))
      await once(worker, "message")
      await end("one")
      worker.postMessage("")
    } else parentPort.once("message", () => end("two")).postMessage("")`)
  expect(journal).toEqual({ a: ["one", "two", "closed"] })
})

test("an inner layer takes effect, and the outer one is back after it", async () => {
  const journal = await journalOf(`await Effect.gen(function* () {
      yield* Effect.log("before")
      yield* Effect.provide(Effect.log("inside"), layer(via("inner")))
      yield* Effect.log("after")
    }).pipe(Effect.provide(layer(via("outer"))), Effect.runPromise)`)
  expect(journal).toEqual({
    outer: ["before", "closed", "after", "closed"],
    inner: ["inside", "closed"],
  })
})

test("a configuration whose program has ended is not brought back", async () => {
  const journal =
    await journalOf(`const first = start(layer(via("a"))), second = start(layer(via("b")))
    await first("one")
    await second("two")
    if (Actor.count !== 1) throw new Error("still running")`)
  expect(journal).toEqual({ a: ["closed"], b: ["one", "two", "closed"] })
})

test("configure holds its handlers until the next configure, which no layer undoes", async () => {
  const journal = await journalOf(`await configure(via("a"))
    await start(layer())("joined")
    await start(layer(via("b")))("displaced")
    getLogger("app").info("back")
    const end = start(layer(via("b")))
    await configure(via("c"))
    await end("replaced")
    getLogger("app").info("still")`)
  expect(journal).toEqual({
    a: ["joined", "closed", "back", "closed"],
    b: ["displaced", "closed", "closed"],
    c: ["replaced", "still", "closed"],
  })
})
