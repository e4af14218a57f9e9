import { expect, test } from "vitest"
import { runService } from "./service.ts"

const tracing = `
  import { InMemorySpanExporter, NodeTracerProvider, SimpleSpanProcessor } from "@opentelemetry/sdk-trace-node"
  export const exporter = new InMemorySpanExporter()
  const provider = new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] })
  provider.register()
  export const inSpan = (name, work) =>
    provider.getTracer("test").startActiveSpan(name, async (span) => { await work(); span.end() })`

/** Runs a program with the SDK. Gives, for each message, the name of the exported span that it has. */
async function spansOf(main, options = {}) {
  const { records, read } = await runService(
    `import { writeFileSync } from "node:fs"
    import { exporter, inSpan } from "./tracing.mjs"
    const say = async (_, log, message) => { await null; log.info(message) }
    ${main}
    const spans = exporter.getFinishedSpans().map((span) => ({ name: span.name, ...span.spanContext() }))
    writeFileSync("spans.json", JSON.stringify(spans))`,
    { files: { "tracing.mjs": tracing }, ...options },
  )
  const spans = JSON.parse(read("spans.json"))
  const nameOf = ({ trace_id, span_id, trace_flags }) => {
    if (trace_id === undefined) return "none"
    expect(trace_flags).toBe("01")
    return (
      spans.find(({ traceId, spanId }) => traceId === trace_id && spanId === span_id)?.name ??
      "other"
    )
  }
  return Object.fromEntries(records.map((record) => [record.msg, nameOf(record)]))
}

const everywhere = `
  const pool = new Pool({ size: 1 })
  class Store { async each(log, visit, name) { log.info(name + " method"); await visit() } }
  let store
  for (const name of ["first", "second"]) {
    await inSpan(name, async () => {
      store ??= wrap(Store)
      await inSpan("inner", () => withContext({ name }, () => log.info("inner")))
      log.info(name)
      await pool.run(say, { args: [log, name + " task"] })
      await store.stub.each(log, () => log.info(name + " callback"), name)
    })
  }
  await pool.run(say, { args: [log, "later task"] })
  await store.stub.each(log, () => log.info("later callback"), "later")
  await Promise.all([pool.close(), store.stop().join()])`

test("a record has the active span, also in the threads that the work reaches", async () => {
  const expected = { inner: "inner" }
  for (const [name, span] of [
    ["first", "first"],
    ["second", "second"],
    ["later", "none"],
  ]) {
    for (const place of ["task", "method", "callback"]) expected[`${name} ${place}`] = span
  }
  expect(await spansOf(everywhere)).toEqual({ ...expected, first: "first", second: "second" })
})

test("traceContext: false leaves the span out in every thread", async () => {
  const spans = await spansOf(everywhere, { config: { traceContext: false } })
  expect(Object.values(spans)).toEqual(Array(12).fill("none"))
})

test("where a task starts spans of its own, they do not reach the next task", async () => {
  const spans = await spansOf(
    `const pool = new Pool({ size: 1 })
    const traced = async (self, log, n) => {
      log.info("before " + n)
      const { inSpan } = await import("./tracing.mjs")
      await inSpan("own", async () => {
        log.info("inside " + n)
        await self.spawn(() => {}).join()
      })
    }
    for (const n of [1, 2]) await inSpan("request " + n, () => pool.run(traced, { args: [log, n] }))
    await pool.run(say, { args: [log, "later"] })
    await pool.close()`,
    { flags: ["--import", "./tracing.mjs"] },
  )
  expect(spans).toEqual({
    "before 1": "request 1",
    "inside 1": "other",
    "before 2": "request 2",
    "inside 2": "other",
    later: "none",
  })
})
