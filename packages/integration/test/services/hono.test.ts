import { expect, test } from "vitest"
import { runService } from "./service.ts"

test("hono-pino logs through a Logger, inside a context that a middleware opens", async () => {
  const { stdout, records } = await runService(
    `import { serve } from "@hono/node-server"
    import { Hono } from "hono"
    import { requestId } from "hono/request-id"
    import { pinoLogger } from "hono-pino"
    const app = new Hono()
      .use(requestId({ generator: () => "r-17" }))
      .use((c, next) => withContext({ requestId: c.var.requestId }, next))
      .use(pinoLogger({ pino: log }))
      .get("/orders", (c) => {
        c.var.logger.assign({ user: "ada" })
        c.var.logger.info({ count: 2 }, "Listed")
        getLogger("db").info("Queried")
        return c.text("ok")
      })
    const server = serve({ fetch: app.fetch, port: 0, hostname: "127.0.0.1" })
    await visit(server, "/orders")
    server.close()`,
    { config: { redact: ["authorization"] } },
  )
  const requestId = "r-17"
  expect(records).toMatchObject([
    { msg: "Listed", requestId, user: "ada", count: 2 },
    { msg: "Queried", requestId },
    {
      msg: "Request completed",
      requestId,
      user: "ada",
      req: { url: "/orders" },
      res: { status: 200 },
    },
  ])
  expect(stdout).not.toContain("SECRET")
})
