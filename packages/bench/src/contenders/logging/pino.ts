import { AsyncLocalStorage } from "node:async_hooks"
import pino from "pino"
import { redactedPaths } from "../../work/records.ts"
import { outputFor } from "./pino-output.ts"
import { runLoggingTrial } from "./trials.ts"

await runLoggingTrial({
  open(job, bindings) {
    const { stream, ready, drain } = outputFor(job)
    const context = new AsyncLocalStorage<object>()
    const options: pino.LoggerOptions = { name: "app" }
    const redact = redactedPaths(job.kind, job.idlePatterns)
    if (redact.length > 0) options.redact = redact
    // pino adds the call's fields to the object that the mixin returns, so that must be a copy.
    if (job.trial === "inNewContexts") options.mixin = () => ({ ...context.getStore() })
    const root = pino(options, stream)
    const logger = bindings ? root.child(bindings) : root
    return {
      info: (message, fields) => (fields ? logger.info(fields, message) : logger.info(message)),
      infoInChild: (bindings, message, fields) => logger.child(bindings).info(fields, message),
      inContext: (fields, work) => context.run(fields, work),
      debug: (message, fields) => logger.debug(fields, message),
      ready,
      drain,
    }
  },
})
