import * as Effect from "effect/Effect"
import * as Layer from "effect/Layer"
import * as Logger from "effect/Logger"
import * as ManagedRuntime from "effect/ManagedRuntime"
import type { Job } from "../../work/job.ts"
import { FIRST, LAST, records } from "../../work/records.ts"
import { measure, runTrial } from "../meter.ts"
import { configurationFor } from "./configuration.ts"

async function logThrough(layer: Layer.Layer<never, unknown>, job: Job, ready?: () => unknown) {
  const { message, fields } = records[job.kind ?? "fields"]
  const runtime = ManagedRuntime.make(layer)
  await runtime.runPromise(Effect.log(FIRST))
  await ready?.()
  const program = Effect.gen(function* () {
    for (let n = 0; n < job.count; n++) yield* Effect.log(message(n), fields?.(n))
    yield* Effect.log(LAST)
  })
  // Closing the layer's scope is what writes the last batch, for both loggers.
  return measure(job.count, () => runtime.runPromise(program).then(() => runtime.dispose()))
}

await runTrial({
  async "log-shout"(job) {
    const { layer } = await import("log-shout/effect")
    const { flush } = await import("log-shout")
    return logThrough(layer({ config: configurationFor(job) }), job, flush)
  },
  async toFile(job) {
    const NodeFileSystem = await import("@effect/platform-node/NodeFileSystem")
    const logger = Logger.toFile(Logger.formatJson, job.files?.[0] as string)
    return logThrough(Logger.layer([logger]).pipe(Layer.provide(NodeFileSystem.layer)), job)
  },
})
