import { join } from "node:path"
import { expect, test } from "vitest"
import { application, runService } from "./service.ts"

const repository = join(import.meta.dirname, "../../../..")

test("Fastify logs its requests through a Logger, and a hook gives them a context", async () => {
  const { stdout, records } = await runService(`
    import Fastify from "fastify"
    const app = Fastify({ loggerInstance: log, requestIdHeader: "x-request-id" })
    app.addHook("onRequest", (request, reply, done) => withContext({ reqId: request.id }, done))
    app.get("/orders", async (request) => {
      await null
      request.log.info({ count: 2 }, "Listed")
      getLogger("db").info("Queried")
      return "ok"
    })
    app.get("/broken", { logLevel: "error" }, () => { throw new RangeError("too far") })
    await app.listen({ port: 0, host: "127.0.0.1" })
    await visit(app.server, "/orders")
    await visit(app.server, "/broken")
    await app.close()`)
  const reqId = "/orders"
  expect(records).toMatchObject([
    { msg: expect.stringContaining("Server listening") },
    { msg: "incoming request", reqId, req: { method: "GET", url: "/orders" } },
    { msg: "Listed", reqId, count: 2 },
    { msg: "Queried", reqId, name: "db" },
    { msg: "request completed", reqId, res: { statusCode: 200 } },
    { msg: "too far", reqId: "/broken", level: 50, err: { type: "RangeError" } },
  ])
  expect(stdout).not.toContain("SECRET")
})

test("the frameworks' types accept a Logger and the adapters, by import and by require", async () => {
  const program = `
    import type { LoggerService } from "@nestjs/common"
    import express from "express"
    import Fastify, { type FastifyBaseLogger } from "fastify"
    import { getLogger } from "log-shout"
    import { requestLogger } from "log-shout/http"
    import { NestLogger } from "log-shout/nest"

    export const base: FastifyBaseLogger = getLogger("app")
    Fastify({ loggerInstance: getLogger("app") }).get("/", (request) => request.log.info({ a: 1 }, "Hello"))
    express().use(requestLogger()).use(requestLogger({ ignore: (req: express.Request) => req.path === "/" }))
    export const service: LoggerService = new NestLogger()
    // @ts-expect-error
    requestLogger({ headers: "host" })`
  const app = application({ "types.mts": program, "types.cts": program })
  const options = "--noEmit --strict --skipLibCheck --module nodenext --target es2023 --types node"
  const args = [
    ...options.split(" "),
    "--typeRoots",
    join(repository, "node_modules/@types"),
    "types.mts",
    "types.cts",
  ]
  const tsc = join(repository, "node_modules/typescript/bin/tsc")
  expect(await app.run(tsc, { args })).toMatchObject({ code: 0, stdout: "" })
})
