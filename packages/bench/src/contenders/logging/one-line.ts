// A whole short-lived program. The harness times it from outside.
import type { Job } from "../../work/job.ts"
import { records } from "../../work/records.ts"

const { trial, files = [] } = JSON.parse(process.argv[2] as string) as Job
const message = records.message.message(0)

if (trial === "log-shout") {
  const { getLogger } = await import("log-shout")
  getLogger("app").info(message)
} else if (trial === "pino") {
  const { default: pino } = await import("pino")
  pino({ name: "app" }).info(message)
} else if (trial === "pino worker") {
  const { default: pino } = await import("pino")
  const transport = { target: "pino/file", options: { destination: files[0] } }
  pino({ name: "app", transport }).info(message)
}
