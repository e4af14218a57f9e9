// Jobs in actors: each runs on its own thread, with a logger that reaches the same handlers.
import { configure, getLogger, type Logger, LoggingActor } from "log-shout"
import { Digest } from "./digest.ts"

/** Uses nothing from outside itself, so it can travel to its actor as it is. */
class MyJob {
  static run(logger: Logger, a: number, b: number): number {
    logger.debug("some background task", a, b)
    return a + b
  }
}

await configure({ config: { loggers: { app: { level: "debug" } } } })

const sum = LoggingActor.start({ target: MyJob, name: "app", args: [1, 4] })
const digest = LoggingActor.start({ target: Digest, name: "app", args: ["abc"] })

getLogger("app").info("Both are done", { sum: await sum.value(), digest: await digest.value() })
