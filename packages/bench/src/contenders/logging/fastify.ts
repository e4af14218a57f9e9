// A Fastify server under load from another process. Fastify logs two records for each request.
import { equal } from "node:assert/strict"
import { fork } from "node:child_process"
import { once } from "node:events"
import type { AddressInfo } from "node:net"
import Fastify, { type FastifyBaseLogger } from "fastify"
import type { Job, Sample } from "../../work/job.ts"
import { FIRST, LAST } from "../../work/records.ts"
import { measure, runTrial } from "../meter.ts"
import { configurationFor } from "./configuration.ts"

async function serve(
  job: Job,
  loggerInstance: FastifyBaseLogger,
  drain: () => unknown,
): Promise<Sample> {
  const app = Fastify({ loggerInstance })
  app.get("/orders/:id", (request, reply) => reply.send({ order: request.params, isPaid: true }))
  await app.listen({ host: "127.0.0.1", port: 0, listenTextResolver: () => FIRST })
  const { port } = app.server.address() as AddressInfo
  const client = fork(new URL("http-client.js", import.meta.url), { execArgv: [] })
  await once(client, "message")
  return measure(job.count, async () => {
    client.send({ port, count: job.count })
    equal((await once(client, "message"))[0], job.count)
    loggerInstance.info(LAST)
    await drain()
  })
}

await runTrial({
  async "log-shout"(job) {
    const { configure, flush, getLogger } = await import("log-shout")
    await configure({ config: configurationFor(job) })
    getLogger("app").info(FIRST)
    await flush()
    return serve(job, getLogger("app"), flush)
  },
  async pino(job) {
    const { default: pino } = await import("pino")
    const { outputFor } = await import("./pino-output.ts")
    const { stream, ready, drain } = outputFor(job)
    await ready()
    return serve(job, pino({ name: "app" }, stream), drain)
  },
  nothing(job) {
    const ignore = (): void => {}
    const methods = ["trace", "debug", "info", "warn", "error", "fatal", "silent"].map((name) => [
      name,
      ignore,
    ])
    const logger: FastifyBaseLogger = {
      ...Object.fromEntries(methods),
      level: "info",
      child: () => logger,
    }
    return serve(job, logger, ignore)
  },
})
