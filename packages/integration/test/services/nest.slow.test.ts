import { expect, test } from "vitest"
import { runService } from "./service.ts"

/** A module with two routes. JavaScript has no decorators yet, so they are called by hand. */
const moduleWith = (imports = "") => `
  import "reflect-metadata"
  import { Controller, Get, Logger, Module } from "@nestjs/common"
  import { NestFactory } from "@nestjs/core"
  class Orders {
    logger = new Logger("Orders")
    orders() { this.logger.log("Listed"); return "ok" }
    broken() { throw new RangeError("too far") }
  }
  for (const name of ["orders", "broken"]) {
    Get(name)(Orders.prototype, name, Object.getOwnPropertyDescriptor(Orders.prototype, name))
  }
  Controller()(Orders)
  class Shop {}
  Module({ controllers: [Orders], imports: [${imports}] })(Shop)`

const serveBoth = `
  await app.listen(0, "127.0.0.1")
  await visit(app.getHttpServer(), "/orders", "/broken")
  await app.close()`

test("a Nest application logs through NestLogger and requestLogger", async () => {
  const { said } = await runService(`
    import { requestLogger } from "log-shout/http"
    import { NestLogger } from "log-shout/nest"
    ${moduleWith()}
    const app = await NestFactory.create(Shop, { logger: new NestLogger() })
    app.use(requestLogger())
    ${serveBoth}`)
  expect(said("Mapped {/orders, GET} route")).toMatchObject([{ name: "RouterExplorer", level: 30 }])
  expect(said("Listed")).toMatchObject([{ name: "Orders", requestId: "/orders" }])
  const err = { type: "RangeError", stack: expect.stringContaining("Orders.broken") }
  expect(said("too far")).toMatchObject([
    { name: "ExceptionsHandler", level: 50, requestId: "/broken", err },
  ])
  expect(
    said("Request completed")
      .map(({ level }) => level)
      .sort(),
  ).toEqual([30, 50])
})

test("nestjs-pino takes a Logger in place of pino's", async () => {
  const { stdout, said } = await runService(`
    import * as nestPino from "nestjs-pino"
    ${moduleWith('nestPino.LoggerModule.forRoot({ pinoHttp: { logger: log, redact: ["req.headers.authorization"] } })')}
    const app = await NestFactory.create(Shop, { bufferLogs: true })
    app.useLogger(app.get(nestPino.Logger))
    ${serveBoth}`)
  expect(said("Mapped {/orders, GET} route")).toMatchObject([{ context: "RouterExplorer" }])
  expect(said("Listed")).toMatchObject([{ context: "Orders", req: { url: "/orders" } }])
  expect(said("too far")).toMatchObject([{ level: 50, err: { type: "RangeError" } }])
  expect(said("request completed")).toMatchObject([{ res: { statusCode: 200 } }])
  expect(stdout).not.toContain("SECRET")
})
