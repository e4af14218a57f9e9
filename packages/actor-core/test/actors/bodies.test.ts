import { mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { createRequire } from "node:module"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { IsolationError, RemoteError, shareModule, spawn } from "@log-shout/actor-core"
import { describe, expect, onTestFinished, test } from "vitest"
import { failureOf, thrownBy } from "../support/actors.ts"
import { count, digest } from "../support/fixtures/shapes.mjs"
import { body as mainOnly, Ticket } from "./fixtures/main-only.mjs"

/** The function exactly as written, which no compiler has touched. */
const written = (source: string) => new Function(`return ${source}`)()

describe("an inline body", () => {
  test("that uses an outer variable is refused with its name and the remedy", () => {
    const limit = Math.random()
    const failure = thrownBy(() => spawn(() => limit))
    expect(failure).toBeInstanceOf(IsolationError)
    expect(failure.variables).toEqual(["limit"])
    expect(failure.message).toMatch(/outer variable limit.*args: \[limit].*shareModule/)
  })

  test.each([
    ["() => { { let a } return a }", ["a"]],
    ["(_, b = a) => b", ["a"]],
    ["() => ({ a, [b]: 1, c: 2 }).d", ["a", "b"]],
    ["() => () => class extends A { x = b }", ["A", "b"]],
    ["() => typeof a", ["a"]],
    ["() => { try {} catch (a) {} return a }", ["a"]],
    ["() => { console = 1 }", ["console"]],
    ["() => this.a", ["this"]],
    ["() => arguments[0]", ["arguments"]],
  ])("%s uses %j", (source, variables) => {
    expect(thrownBy(() => spawn(written(source))).variables.toSorted()).toEqual(variables)
  })

  test("may use globals, hoisted and shadowing names, labels, and its own name", async () => {
    const body = written(`function self(_, n = 3) {
      outer: for (const { expect: test } of [{ expect: later() }]) if (test) break outer
      function later() { return Buffer.byteLength("limit") && process.pid }
      return n === 0 ? structuredClone("done") : self(_, n - 1)
    }`)
    expect(await spawn(body).value()).toBe("done")
  })

  test("may be a method", async () => {
    const jobs = {
      async double(_, n) {
        return 2 * n
      },
    }
    expect(await spawn(jobs.double, { args: [4] }).value()).toBe(8)
  })

  test("cannot be bound or built in", () => {
    expect(() => spawn(function () {}.bind(null))).toThrow(/bound or built in/)
    expect(() => spawn(Math.max)).toThrow(IsolationError)
  })

  test("imports as the spawning file would", async () => {
    const body = async (self, path) => {
      const child = self.spawn(async (it, path) => (await it.import(path)).answer, { args: [path] })
      return [(await self.import(path)).answer, (await import(path)).answer, await child.value()]
    }
    const actor = spawn(body, { args: ["./fixtures/answer.mjs"] })
    expect(await actor.value()).toEqual([42, 42, 42])
  })
})

describe("a listed body", () => {
  test("uses its module's imports, and its own copy of the module's state", async () => {
    count()
    const value = await spawn(digest, { args: ["abc"] }).value()
    expect(value).toEqual(["900150983cd24fb0d6963f7d28e17f72", 1])
  })

  test("may come from CommonJS", async () => {
    const { ownName } = createRequire(import.meta.url)("./fixtures/common.cjs")
    expect(await spawn(ownName).value()).toBe("common.cjs")
  })

  test("whose module throws aborts the actor with that error", async () => {
    const failure = await failureOf(spawn(mainOnly).join())
    expect(failure).toBeInstanceOf(RemoteError)
    expect(failure.cause).toEqual(new RangeError("Only the main actor may load this"))
  })

  test.each([
    ["does not parse", "export const = 1", { name: "SyntaxError" }],
    ["imports what is missing", "import './gone.mjs'", { code: "ERR_MODULE_NOT_FOUND" }],
    ["lists nothing", "export {}", { code: "ERR_ACTOR_LOAD" }],
  ])("whose module %s aborts the actor with the real cause", async (_, source, cause) => {
    const folder = mkdtempSync(join(tmpdir(), "body-"))
    onTestFinished(() => rmSync(folder, { recursive: true }))
    const file = join(folder, "job.mjs")
    writeFileSync(file, source)
    const { job } = shareModule(file, { job: () => 1 })
    expect((await failureOf(spawn(job).value())).cause).toMatchObject(cause)
  })
})

test("a message whose class will not load fails its own receive, and no other", async () => {
  const actor = spawn(async (self) => [
    await self.receive(),
    await self.receive().catch((failure) => failure.message),
    await self.receive(),
  ])
  actor.send(1).send(new Ticket()).send(3)
  expect(await actor.value()).toEqual([1, "Only the main actor may load this", 3])
})

test("shareModule takes a module's address, and only functions and classes", () => {
  expect(() => shareModule("job.js", {})).toThrow(/import\.meta\.url/)
  expect(() => shareModule(import.meta.url, { limit: 3 })).toThrow(/limit is 3/)
})
