import { once } from "node:events"
import { createServer } from "node:http"
import { buffer } from "node:stream/consumers"
import { gunzipSync } from "node:zlib"
import { ROOT_CONTEXT, trace } from "@opentelemetry/api"
import { SeverityNumber } from "@opentelemetry/api-logs"
import { OTLPLogExporter } from "@opentelemetry/exporter-logs-otlp-http"
import { resourceFromAttributes } from "@opentelemetry/resources"
import { BatchLogRecordProcessor, LoggerProvider } from "@opentelemetry/sdk-logs"
import { describe, expect, onTestFinished, test } from "vitest"
import { openOtlp } from "../../src/handlers/otlp/destination.ts"
import { decodeRecord } from "../../src/record/decode.ts"
import { frameOf } from "../../src/record/without-logger.ts"
import { project } from "../support/child.ts"

const reply =
  (status, body = {}, headers = {}) =>
  (response) =>
    response.writeHead(status, headers).end(JSON.stringify(body))

/** A collector on loopback. It gives the listed answers in turn, and 200 after those. */
async function collector(...answers) {
  const requests = []
  const server = createServer(async (request, response) => {
    const { method, url, headers } = request
    const bytes = await buffer(request)
    const json = headers["content-encoding"] === "gzip" ? gunzipSync(bytes) : bytes
    requests.push({ method, url, headers, body: JSON.parse(json) })
    const answer = answers.shift() ?? reply(200)
    answer(response, bytes.length)
  })
  await once(server.listen(0, "127.0.0.1"), "listening")
  onTestFinished(() => {
    server.close()
    server.closeAllConnections()
  })
  const recordsOf = ({ body }) =>
    body.resourceLogs[0].scopeLogs.flatMap((scope) => scope.logRecords)
  return {
    url: `http://127.0.0.1:${server.address().port}/v1/logs`,
    requests,
    records: () => requests.flatMap(recordsOf),
    /** For each request, its records' messages. */
    messages: () =>
      requests.map((request) => recordsOf(request).map((log) => log.body.stringValue)),
  }
}

const resource = { "service.name": "shop", "deployment.environment.name": "test" }

function open(url, options = {}) {
  const metrics = { written: 0, dropped: 0, notices: [] }
  const destination = openOtlp(
    { type: "otlp", name: "otel", url, headers: {}, resource, timeout: 60_000, ...options },
    {
      written(count) {
        metrics.written += count
      },
      dropped(count, cause) {
        metrics.dropped += count
        metrics.notices.push(cause.message)
      },
      warn: (cause) => metrics.notices.push(cause.message),
    },
  )
  onTestFinished(() => destination.close())
  const add = (record) => {
    const frame = frameOf({ level: "info", name: "app", message: "hi", ...record })
    destination.add(frame, 0, frame.length)
    return decodeRecord(frame, 0, frame.length)
  }
  const send = (...messages) => {
    for (const message of messages) add({ message })
    return destination.write()
  }
  return { destination, metrics, add, send }
}

const span = { traceId: "4bf92f3577b34da6a3ce929d0e0e4736", spanId: "00f067aa0ba902b7" }

test("the request agrees, field by field, with the official exporter's", async () => {
  const plain = {
    s: "語\n",
    i: -3,
    big: 2 ** 40,
    f: 1.5,
    b: false,
    list: [1, "a"],
    map: { n: null },
  }
  const failure = new TypeError("boom")
  const cases = [
    ...["trace", "debug", "info", "warn", "error", "fatal"].map((level) => ({ level })),
    { name: "app.db", fields: plain, official: { attributes: plain } },
    { fields: { err: failure }, official: { exception: failure } },
    ...[0, 1].map((traceFlags) => ({
      fields: { trace_id: span.traceId, span_id: span.spanId, trace_flags: `0${traceFlags}` },
      official: { context: trace.setSpanContext(ROOT_CONTEXT, { ...span, traceFlags }) },
    })),
  ]
  const { url, requests, records } = await collector()
  const headers = { authorization: "Bearer token" }
  const { add, destination } = open(url, { headers })
  const provider = new LoggerProvider({
    resource: resourceFromAttributes(resource),
    processors: [new BatchLogRecordProcessor({ exporter: new OTLPLogExporter({ url, headers }) })],
  })

  for (const { official, ...record } of cases) {
    const { name, level, message, timeMicros } = add(record)
    const timestamp = [Math.floor(timeMicros / 1e6), (timeMicros % 1e6) * 1000]
    provider.getLogger(name).emit({
      timestamp,
      observedTimestamp: timestamp,
      severityNumber: SeverityNumber[level.toUpperCase()],
      severityText: level.toUpperCase(),
      body: message,
      ...official,
    })
  }
  await destination.write()
  await provider.shutdown()

  const [ours, theirs] = requests.map(({ headers, ...rest }) => ({
    ...rest,
    headers: [headers["content-type"], headers.authorization],
  }))
  expect(records()).toHaveLength(2 * cases.length)
  expect(ours).toEqual(theirs)
})

test("what OTLP has no place for stays in the attributes, in a form that it accepts", async () => {
  const { url, records } = await collector()
  const { add, destination } = open(url)
  const err = Object.assign(new Error("x"), { code: "EIO" })
  add({ fields: { trace_id: "abc", huge: 1e30, nan: Number.NaN, err } })
  await destination.write()
  expect(records()[0]).not.toHaveProperty("traceId")
  expect(records()[0].attributes.slice(0, 4)).toEqual([
    { key: "trace_id", value: { stringValue: "abc" } },
    { key: "huge", value: { doubleValue: 1e30 } },
    { key: "nan", value: { doubleValue: "NaN" } },
    {
      key: "err",
      value: { kvlistValue: { values: [{ key: "code", value: { stringValue: "EIO" } }] } },
    },
  ])
})

test("a large batch goes in several requests, and a failure repeats only its own", async () => {
  const { url, messages } = await collector(reply(200), reply(503))
  const { send, metrics } = open(url)
  const numbered = Array.from({ length: 1100 }, (_, n) => `${n}`)
  await expect(send(...numbered)).rejects.toThrow("answered 503")
  expect(metrics.written).toBe(512)
  await send("x".repeat(600_000))
  expect(messages().map((batch) => batch.length)).toEqual([512, 512, 512, 76, 1])
  expect(messages().toSpliced(1, 1).flat().slice(0, -1)).toEqual(numbered)
  expect(metrics).toEqual({ written: 1101, dropped: 0, notices: [] })
})

test("a request's size is limited in bytes, with the names of its loggers included", async () => {
  const { url, requests, records } = await collector()
  const { add, destination } = open(url)
  for (let n = 0; n < 300; n++) add({ name: `${n}`.padEnd(200, "語"), message: "語".repeat(1500) })
  await destination.write()
  const sizes = requests.map(({ headers }) => Number(headers["content-length"]))
  expect(Math.max(...sizes)).toBeLessThanOrEqual(512 * 1024)
  expect(Math.max(...sizes)).toBeGreaterThan(500 * 1024)
  expect(records()).toHaveLength(300)
})

test("after a 413 the records go in parts, and only one that is too large alone is dropped", async () => {
  const statuses = []
  const limited = (response, size) => {
    statuses.push(size > 20_000 ? 413 : 200)
    reply(statuses.at(-1))(response)
  }
  const { url, messages } = await collector(...Array(100).fill(limited))
  const { send, metrics } = open(url)
  const small = Array.from({ length: 100 }, (_, n) => `${n}`.padEnd(1000))
  await send(...small.toSpliced(50, 0, "x".repeat(30_000)))
  expect(
    messages()
      .filter((_, n) => statuses[n] === 200)
      .flat(),
  ).toEqual(small)
  const notices = [expect.stringContaining("refused 1 record with status 413")]
  expect(metrics).toEqual({ written: 100, dropped: 1, notices })

  statuses.length = 0
  await send(...small)
  expect(new Set(statuses)).toEqual(new Set([200]))
})

test("compression: gzip compresses each request", async () => {
  const { url, requests, messages } = await collector()
  await open(url, { compression: "gzip" }).send("x".repeat(100_000))
  expect(Number(requests[0].headers["content-length"])).toBeLessThan(1000)
  expect(messages()).toEqual([["x".repeat(100_000)]])
})

test.each([
  ["after a long message", { errorMessage: "x".repeat(300_000), rejectedLogRecords: "1" }],
  ["before a message that is cut off", { rejectedLogRecords: 1, errorMessage: "x".repeat(5e6) }],
])("a count of rejected records is found %s", async (_, partialSuccess) => {
  const { send, metrics } = open((await collector(reply(200, { partialSuccess }))).url)
  await send("a", "b")
  expect(metrics).toMatchObject({ written: 1, dropped: 1 })
})

describe("records are kept for another try", () => {
  test.each([
    ...[429, 502, 503, 504].map((status) => [
      `status ${status}`,
      reply(status),
      `answered ${status}`,
    ]),
    ["a broken connection", (response) => response.destroy(), "cannot be reached"],
  ])("after %s", async (_, answer, notice) => {
    const { url, messages } = await collector(answer)
    const { send, metrics } = open(url)
    await expect(send("a")).rejects.toThrow(`The collector at ${url} ${notice}`)
    await send()
    expect(messages()).toEqual([["a"], ["a"]])
    expect(metrics).toMatchObject({ written: 1, dropped: 0 })
  })

  test("when no answer comes in time", async () => {
    const { url } = await collector(() => {})
    const { send, destination } = open(url, { timeout: 20 })
    await expect(send("a")).rejects.toThrow("no answer in 20 ms")
    expect(destination.discard()).toBe(1)
  })

  test("at once, when a kept connection turns out to be closed", async () => {
    const { url } = await collector(reply(200), (response) => response.destroy())
    const { send, metrics } = open(url)
    await send("a")
    await send("b")
    expect(metrics).toEqual({ written: 2, dropped: 0, notices: [] })
  })

  test("after the delay that Retry-After gives, in seconds or as a date", async () => {
    const date = new Date(Math.floor(Date.now() / 1000) * 1000 + 600_000)
    const given = ["7", date.toUTCString(), "soon", new Date(0).toUTCString()]
    const { url } = await collector(
      ...given.map((value) => reply(429, {}, { "retry-after": value })),
    )
    const { send } = open(url)
    const nextDelay = () => send("a").catch((error) => error.retryAfter)

    expect(await nextDelay()).toBe(7000)
    const atMost = date - Date.now()
    const delay = await nextDelay()
    expect(delay).toBeLessThanOrEqual(atMost)
    expect(delay).toBeGreaterThanOrEqual(date - Date.now())
    expect([await nextDelay(), await nextDelay()]).toEqual([undefined, undefined])
  })
})

describe("records are never sent again", () => {
  test.each([301, 400, 401, 404, 500])("after status %i, but counted", async (status) => {
    const { url, messages } = await collector(reply(status, { message: "no\nway" }))
    const { send, metrics } = open(url)
    await send("a", "b")
    await send("c")
    expect(messages()).toEqual([["a", "b"], ["c"]])
    const notice = `The collector at ${url} refused 2 records with status ${status}: no way`
    expect(metrics).toEqual({ written: 1, dropped: 2, notices: [notice] })
  })

  test.each([
    ["1", 1, "rejected 1 of 3 records: too old"],
    [99, 3, "rejected 3 of 3 records: too old"],
    [undefined, 0, "took every record, with a warning: too old"],
  ])("after a partial success that rejects %j", async (rejectedLogRecords, dropped, notice) => {
    const partialSuccess = { rejectedLogRecords, errorMessage: "too old" }
    const { url, requests } = await collector(reply(200, { partialSuccess }))
    const { send, metrics } = open(url)
    await send("a", "b", "c")
    await send()
    expect(requests).toHaveLength(1)
    expect(metrics).toEqual({
      written: 3 - dropped,
      dropped,
      notices: [`The collector at ${url} ${notice}`],
    })
  })

  test.each([
    ["is not JSON", (response) => response.end("OK")],
    ["breaks off", (response) => response.write("{", () => response.destroy())],
    ["never ends", (response) => response.write("x".repeat(5_000_000))],
  ])("after a success whose body %s", async (_, answer) => {
    const { send, metrics } = open((await collector(answer)).url)
    await send("a")
    expect(metrics).toEqual({ written: 1, dropped: 0, notices: [] })
  })
})

test("no notice shows a header or the address's credentials", async () => {
  const { url } = await collector(reply(401, { message: "s3cret and k3y are wrong" }))
  const { send, metrics } = open(`${url}?key=k3y`, { headers: { authorization: "Bearer s3cret" } })
  await send("a")
  expect(metrics.notices).toEqual([
    `The collector at ${url} refused 1 record with status 401: [Redacted] and [Redacted] are wrong`,
  ])
})

test("a program's records reach a collector that is busy at first, though it exits at once", async () => {
  const { url, messages, requests } = await collector(reply(503))
  const app = project({
    "log_shout.yml": `
defaultHandlers: [otel]
shutdownTimeout: 60s
extraHandlers:
  otel: { type: otlp, url: "${url}", serviceName: shop, headers: { x-key: s3cret } }
`,
    "main.mjs": `
import { getLogger } from "log-shout"
for (let n = 0; n < 3; n++) getLogger("app").info("record %d", n)
process.exit(3)
`,
  })
  const { code, stderr } = await app.run()
  expect(code).toBe(3)
  expect(stderr).not.toContain("s3cret")
  expect(messages().slice(1).flat()).toEqual(["record 0", "record 1", "record 2"])
  expect(requests[0].headers["x-key"]).toBe("s3cret")
})
