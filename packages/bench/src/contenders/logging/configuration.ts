import type { Configuration } from "log-shout"
import type { Job } from "../../work/job.ts"
import { redactedPaths } from "../../work/records.ts"

/** A handler for each of the job's files. `mode` is the format, and all else is left at its default. */
export function configurationFor(job: Partial<Job>): Configuration {
  const { files = [], mode: format = "json", isPiped } = job
  const names = files.map((_, index) => `out${index}`)
  const handlers = files.map((path, index) => [
    names[index],
    isPiped ? { type: "stdout", format } : { type: "file", path, format },
  ])
  return {
    defaultHandlers: names,
    extraHandlers: Object.fromEntries(handlers),
    redact: redactedPaths(job.kind, job.idlePatterns),
  }
}
