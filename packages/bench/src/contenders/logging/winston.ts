import { once } from "node:events"
import { hostname } from "node:os"
import winston from "winston"
import { runLoggingTrial, untilLastRecord } from "./trials.ts"

await runLoggingTrial({
  open({ files = [] }, bindings) {
    const transports = files.map((filename) => new winston.transports.File({ filename }))
    const root = winston.createLogger({
      format: winston.format.combine(winston.format.timestamp(), winston.format.json()),
      defaultMeta: { pid: process.pid, hostname: hostname(), name: "app" },
      transports,
    })
    const logger = bindings ? root.child(bindings) : root
    return {
      info: (message, fields) => (fields ? logger.info(message, fields) : logger.info(message)),
      debug: (message, fields) => logger.debug(message, fields),
      ready: () => Promise.all(transports.map((transport) => once(transport, "open"))),
      drain: () => untilLastRecord(files),
    }
  },
})
