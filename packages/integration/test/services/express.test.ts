import { expect, test } from "vitest"
import { runService } from "./service.ts"

test("pino-http logs through a Logger, with its redaction, prefix and errors", async () => {
  const { stdout, records } = await runService(`
    import express from "express"
    import pinoHttp from "pino-http"
    const app = express().use(pinoHttp({ logger: log, redact: ["req.headers.authorization"], msgPrefix: "[web] " }))
    app.get("/orders", (req, res) => { req.log.info({ count: 2 }, "Listed"); res.send("ok") })
    app.get("/broken", (req, res) => { res.err = new RangeError("too far"); res.sendStatus(500) })
    const server = app.listen(0, "127.0.0.1")
    await visit(server, "/orders")
    await visit(server, "/broken")
    server.close()`)
  const req = { id: 1, url: "/orders", headers: { authorization: "[Redacted]" } }
  expect(records).toMatchObject([
    { msg: "[web] Listed", count: 2, req },
    { msg: "[web] request completed", req, res: { statusCode: 200 } },
    { msg: "[web] request errored", err: { type: "RangeError" }, res: { statusCode: 500 } },
  ])
  expect(stdout).not.toContain("SECRET")
})

test("with requestLogger, requests in flight together keep their ids apart in all threads", async () => {
  const { records, said } = await runService(`
    import express from "express"
    import { requestLogger } from "log-shout/http"
    const pool = new Pool({ size: 1 })
    const orders = express.Router().get("/:n", async (req, res) => {
      addContext({ n: req.params.n })
      await pool.run(async (_, log, url) => { await null; log.info("Task", { url }) }, { args: [log, req.originalUrl] })
      log.info("Route", { url: req.originalUrl })
      res.send("ok")
    })
    const server = express().use("/orders", requestLogger(), express.json(), orders).listen(0, "127.0.0.1")
    await visit(server, ...Array.from({ length: 30 }, (_, n) => "/orders/" + n))
    server.close()
    await pool.close()`)
  expect(["Task", "Route", "Request completed"].map((message) => said(message).length)).toEqual([
    30, 30, 30,
  ])
  for (const { requestId, n, url, req } of records) {
    expect([requestId, `/orders/${n}`]).toEqual([url ?? req.url, url ?? req.url])
  }
})

test("a context after pino-http gives its id to every logger", async () => {
  const { records } = await runService(`
    import express from "express"
    import pinoHttp from "pino-http"
    const app = express()
      .use(pinoHttp({ logger: log, genReqId: () => "r-17", autoLogging: false }))
      .use((req, _res, next) => withContext({ requestId: req.id }, next))
    app.get("/orders", (_req, res) => setImmediate(() => { log.info("Listed"); res.send("ok") }))
    const server = app.listen(0, "127.0.0.1")
    await visit(server, "/orders")
    server.close()`)
  expect(records).toMatchObject([{ msg: "Listed", requestId: "r-17" }])
})
