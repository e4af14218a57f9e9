// A namespace import also loads in a baseline checkout that lacks one of these functions.
import * as logShout from "log-shout"
import { configurationFor } from "./configuration.ts"
import { runLoggingTrial } from "./trials.ts"

const { configure, flush, getLogger, withContext } = { ...logShout }

await runLoggingTrial({
  prepare: (job) => configure({ config: configurationFor(job) }),
  open(_job, bindings) {
    const logger = bindings ? getLogger("app").child(bindings) : getLogger("app")
    return {
      info: (message, fields) => (fields ? logger.info(message, fields) : logger.info(message)),
      infoInChild: (bindings, message, fields) => logger.child(bindings).info(message, fields),
      inContext: withContext,
      debug: (message, fields) => logger.debug(message, fields),
      ready: flush,
      drain: flush,
    }
  },
})
