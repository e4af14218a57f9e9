import { execFile } from "node:child_process"
import { fileURLToPath } from "node:url"
import { promisify } from "node:util"
import { prettyFactory } from "pino-pretty"
import { expect, test } from "vitest"
import { capture } from "../support/capture.ts"
import { project } from "../support/child.ts"

const toJsonFile = `
defaultHandlers: [out]
extraHandlers:
  out: { type: file, path: out.log, format: json }
`

test("pino-pretty renders the level, time, name, fields and error of a json line", () => {
  const { logger, line, json } = capture({ name: "app.db" })
  const error = new RangeError("too far")
  logger.warn("Query failed", error, { table: "users" })

  const shown = prettyFactory({ colorize: false, translateTime: "UTC:HH:MM:ss.l" })(line("json"))
  const time = new Date(json().time).toISOString().slice(11, -1)
  expect(shown.split("\n")[0]).toBe(`[${time}] WARN (app.db/${process.pid}): Query failed`)
  expect(shown).toContain('table: "users"')
  expect(shown).toContain('"type": "RangeError"')
  expect(shown).toMatch(/^ +RangeError: too far\n +at /m)
})

/** Both TypeScript and JavaScript, so the program that is checked is the one that runs. */
const server = `
import Fastify from "fastify"
import { getLogger } from "log-shout"

const app = Fastify({ loggerInstance: getLogger("http") })
app.get("/ok", async (request) => {
  request.log.info({ user: 7 }, "serving")
  return "ok"
})
app.get("/quiet", { logLevel: "silent" }, async () => "ok")
app.register(async (plugin) => {
  plugin.get("/fail", async () => {
    throw new TypeError("boom")
  })
})
await app.listen({ host: "127.0.0.1", port: 0 })
for (const path of ["/ok", "/quiet", "/fail"]) await (await fetch(app.listeningOrigin + path)).text()
await app.close()
`

test("a Fastify server logs each request with its id", async () => {
  const app = project({ "log_shout.yml": toJsonFile, "main.mjs": server }, ["fastify"])
  expect(await app.run()).toMatchObject({ code: 0, stderr: "" })
  expect(app.records("out.log")).toMatchObject([
    { name: "http", msg: expect.stringContaining("Server listening") },
    { reqId: "req-1", msg: "incoming request", req: { method: "GET", url: "/ok" } },
    { reqId: "req-1", msg: "serving", user: 7 },
    { reqId: "req-1", msg: "request completed", res: { statusCode: 200 } },
    { reqId: "req-3", msg: "incoming request" },
    { reqId: "req-3", level: 50, err: { type: "TypeError", message: "boom" } },
    { reqId: "req-3", msg: "request completed", res: { statusCode: 500 } },
  ])
})

test("a logger type-checks as Fastify's loggerInstance", async () => {
  const root = (path) => fileURLToPath(new URL(`../../../../${path}`, import.meta.url))
  const typed = `${server}
import type { FastifyBaseLogger, FastifyPluginAsync } from "fastify"
export const base: FastifyBaseLogger = getLogger("http")
declare const plugin: FastifyPluginAsync
app.register(plugin)
// @ts-expect-error The types are real ones, which know the levels.
app.log.log("loud", "hi")
`
  const compilerOptions = {
    strict: true,
    module: "nodenext",
    noEmit: true,
    skipLibCheck: true,
    types: ["node"],
    typeRoots: [root("node_modules/@types")],
  }
  const files = { "main.mts": typed, "tsconfig.json": JSON.stringify({ compilerOptions }) }
  const args = [root("node_modules/typescript/bin/tsc"), "-p", project(files, ["fastify"]).dir]
  const outcome = await promisify(execFile)(process.execPath, args).catch((failure) => failure)
  expect([outcome.stdout, outcome.code]).toEqual(["", undefined])
})

test("a logger sent to an actor keeps its fields, its level and its shareable serializers", async () => {
  const main = `
import { shareableFn, spawn } from "@log-shout/actor-core"
import { getLogger } from "log-shout"

const serializers = { order: shareableFn((order) => order.id), user: (user) => user.id }
const logger = getLogger("jobs")
  .child({ job: 1 }, { level: "debug" })
  .child({ user: { id: 2 } }, { serializers })
const work = (self, logger) => {
  logger.trace("below its level")
  logger.child({ step: 3 }).debug("working", { order: { id: 4 } })
  logger.info("signed in", { user: { id: 5, password: "hunter2" } })
}
await spawn(work, { args: [logger] }).join()
`
  const app = project({ "log_shout.yml": toJsonFile, "main.mjs": main })
  expect(await app.run()).toMatchObject({ code: 0, stderr: "" })
  const records = app.records("out.log")
  expect(records).toMatchObject([
    { name: "jobs", level: 20, job: 1, user: 2, step: 3, order: 4 },
    { msg: "signed in", user: expect.stringContaining("Serializer left in another thread") },
  ])
  expect(records[0].thread).toBeGreaterThan(0)
})
