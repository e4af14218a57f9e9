import { configure, flush, getLogger } from "log-shout"
import { toFiles } from "./configuration.ts"
import { enter } from "./trials.ts"

await enter({
  prepare: ({ files, mode }) =>
    configure({ config: toFiles(files, mode === "text" ? "text" : "json") }),
  open(_job, bindings) {
    const logger = bindings ? getLogger("app").child(bindings) : getLogger("app")
    return {
      info: (message, fields) => (fields ? logger.info(message, fields) : logger.info(message)),
      debug: (message, fields) => logger.debug(message, fields),
      ready: flush,
      drain: flush,
    }
  },
})
