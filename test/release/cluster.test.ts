import { join } from "node:path"
import { afterAll, beforeAll, describe, expect, test } from "vitest"
import manifest from "../../packages/cluster/package.json" with { type: "json" }
import { createDatabase } from "../../packages/cluster/test/support/database.ts"
import { PostgresServer } from "../../packages/cluster/test/support/postgres-server.ts"
import { succeed } from "../support/run.ts"
import { allTarballs, application, installers, typeCheck } from "./application.ts"

let postgres: PostgresServer
beforeAll(async () => void (postgres = await PostgresServer.start()))
afterAll(() => postgres.stop())

/** The cluster needs actor-core, and works without log-shout. */
const withoutLogShout = allTarballs.filter((file) => !/log-shout-\d[^/]*$/.test(file))

describe.each([
  ["npm, without log-shout", [...installers.npm, ...withoutLogShout]],
  ["pnpm", [...installers.pnpm, ...allTarballs, `effect@${manifest.dependencies.effect}`]],
])("the cluster, installed with %s", (_, install) => {
  const app = application()
  beforeAll(() => app.run(...install))

  test("runs its example in memory, and across processes on PostgreSQL", async () => {
    const example = [process.execPath, join("node_modules", manifest.name, "example/bank.mjs")]
    const inMemory = await succeed(app.folder, example, { DATABASE_URL: undefined })
    expect(inMemory).toMatch(/node memory: 128 shards[^]*total +600\n$/)
    const DATABASE_URL = await createDatabase(postgres.url)
    const across = await succeed(app.folder, example, { DATABASE_URL })
    expect(across).toMatch(/Killing process[^]*total +600\n$/)
  })

  test("loads by require", async () => {
    const program = `const { joinCluster } = require("@log-shout/cluster")
      class Greeter { greet(name) { return "Hello, " + name } }
      joinCluster({ entities: [Greeter] }).then(async (node) => {
        console.log(await node.entity(Greeter, "a").greet("Ada"))
        await node.leave()
      })`
    expect(await app.runProgram("main.cjs", program)).toBe("Hello, Ada\n")
  })

  test("has whole types, which check a stub's calls", async () => {
    app.write(
      "types.mts",
      `import { joinCluster } from "@log-shout/cluster"
      export * as effect from "@log-shout/cluster/effect"
      class Counter { count = 0; add(amount: number) { return (this.count += amount) } }
      const counter = (await joinCluster({ entities: [Counter] })).entity(Counter, "a")
      export const count: Promise<number> = counter.add(1)
      // @ts-expect-error
      counter.add("1")
      // @ts-expect-error
      counter.count`,
    )
    expect(await app.run(...typeCheck, "--lib", "esnext,dom", "types.mts")).toBe("")
  })
})
