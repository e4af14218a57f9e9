import { getStreamFileSink } from "@logtape/file"
import { configure, dispose, getLogger, jsonLinesFormatter } from "@logtape/logtape"
import { runLoggingTrial } from "./trials.ts"

type Properties = Record<string, unknown>

await runLoggingTrial({
  prepare: ({ files = [] }) =>
    configure({
      sinks: { file: getStreamFileSink(files[0] as string, { formatter: jsonLinesFormatter }) },
      loggers: [
        { category: "app", lowestLevel: "info", sinks: ["file"] },
        { category: ["logtape", "meta"], sinks: [] },
      ],
    }),
  open(_job, bindings) {
    const logger = bindings ? getLogger("app").with(bindings as Properties) : getLogger("app")
    return {
      info: (message, fields) => logger.info(message, fields as Properties),
      debug: (message, fields) => logger.debug(message, fields as Properties),
      ready: async () => {},
      drain: dispose,
    }
  },
})
