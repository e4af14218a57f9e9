import { once } from "node:events"
import * as http from "node:http"
import * as http2 from "node:http2"
import { addContext, configure, getLogger, readMemory, shutdown } from "log-shout"
import { requestLogger } from "log-shout/http"
import { afterAll, beforeEach, expect, onTestFinished, test } from "vitest"
import { jsonLines } from "../support/child.ts"

let handler = 0
beforeEach(() => {
  const name = `seen${++handler}`
  const extraHandlers = { [name]: { type: "memory", format: "json" } }
  return configure({ config: { defaultHandlers: name, extraHandlers } })
})
afterAll(() => shutdown())

const records = async () => jsonLines(await readMemory(`seen${handler}`))

/** Serves `route` behind the middleware. `closed` resolves when the last response so far has closed. */
async function serve(route, options?, createServer = http.createServer) {
  const middleware = requestLogger(options)
  const closes = []
  const server = createServer((req, res) => {
    middleware(req, res, () => route(req, res))
    closes.push(once(res, "close"))
  })
  await once(server.listen(0, "127.0.0.1"), "listening")
  onTestFinished(() => {
    server.close()
    server.closeAllConnections?.()
  })
  const url = `http://127.0.0.1:${server.address().port}`
  const closed = () => Promise.all(closes)
  const ask = async (path, init?) => {
    await (await fetch(url + path, init)).text()
    await closed()
  }
  return { url, ask, closed }
}

test("a request's records share its id, also in the listeners of its body", async () => {
  const { ask } = await serve((req, res) => {
    req.resume().on("end", () => {
      addContext({ user: "ada" })
      getLogger("app").info("Read")
      res.writeHead(201).end()
    })
  })
  const headers = { "x-request-id": "r-17", authorization: "secret" }
  await ask("/orders?page=2", { method: "POST", headers, body: "x".repeat(200_000) })
  const [read, done, ...rest] = await records()
  expect(read).toMatchObject({ msg: "Read", requestId: "r-17", user: "ada" })
  expect(done).toMatchObject({
    name: "http",
    level: 30,
    msg: "Request completed",
    requestId: "r-17",
    user: "ada",
  })
  expect([done.req, done.res, rest]).toEqual([
    { method: "POST", url: "/orders?page=2" },
    { statusCode: 201 },
    [],
  ])
  expect(done.responseTime).toBeGreaterThan(0)
})

test("an id that is missing, long or unprintable is replaced by a new one", async () => {
  const ids = []
  const { ask } = await serve((req, res) => res.end(void ids.push(req.id)))
  await ask("/")
  for (const id of ["", "x".repeat(129), "a\tb", "é"])
    await ask("/", { headers: { "x-request-id": id } })
  expect((await records()).map(({ requestId }) => requestId)).toEqual(ids)
  expect(new Set(ids).size).toBe(5)
  for (const id of ids) expect(id).toMatch(/^[\da-f-]{36}$/)
})

test("the options choose the logger, the headers and the requests, and a 5xx is an error", async () => {
  const route = (req, res) => {
    if (req.url === "/health") getLogger("app").info("Healthy")
    res.writeHead(req.url === "/broken" ? 503 : 404).end()
  }
  const { ask } = await serve(route, {
    logger: getLogger("web"),
    ignore: (req) => req.url === "/health",
    headers: ["X-Tenant", "x-absent"],
    idHeader: "X-Trace",
  })
  for (const path of ["/health", "/broken", "/missing"]) {
    await ask(path, { headers: { "x-trace": path, "x-tenant": "acme" } })
  }
  const all = await records()
  expect(all.map(({ name, level, requestId }) => [name, level, requestId])).toEqual([
    ["app", 30, "/health"],
    ["web", 50, "/broken"],
    ["web", 30, "/missing"],
  ])
  expect(all[1].req.headers).toEqual({ "x-tenant": "acme" })
})

test("a client that leaves gives one record, which says so", async () => {
  const leave = new AbortController()
  const { url, closed } = await serve(() => leave.abort())
  await expect(
    fetch(url, { signal: leave.signal, headers: { "x-request-id": "gone" } }),
  ).rejects.toThrow()
  await closed()
  expect(await records()).toMatchObject([
    { msg: "Request aborted", aborted: true, requestId: "gone", res: { statusCode: null } },
  ])
})

test("HTTP/2 requests are logged, completed or cut short", async () => {
  let request
  const route = (req, res) =>
    req.url === "/done" ? res.end() : request.close(http2.constants.NGHTTP2_CANCEL)
  const { url, closed } = await serve(route, {}, http2.createServer)
  const client = http2.connect(url)
  for (const path of ["/done", "/left"]) {
    request = client.request({ ":path": path })
    await once(request.resume(), "close")
    await closed()
  }
  client.close()
  expect(await records()).toMatchObject([
    { msg: "Request completed", req: { url: "/done" }, res: { statusCode: 200 } },
    { msg: "Request aborted", req: { url: "/left" } },
  ])
})

test.each([
  [{ header: [] }, /no option "header"\. Its options are logger, ignore, headers, idHeader/],
  [{ headers: "host" }, /"headers" .* must be a list of header names/],
  [{ ignore: "/health" }, /"ignore" .* must be a function/],
  [{ logger: "http" }, /"logger" .* must be a logger/],
  [{ httpVersion: "1.1" }, /app\.use\(requestLogger\(\)\)/],
])("the options %j are refused", (options, message) => {
  expect(() => requestLogger(options)).toThrow(message)
})

test("the final record's URL hides what the configuration or the logger redacts", async () => {
  const extraHandlers = { [`seen${handler}`]: { type: "memory", format: "json" } }
  await configure({ config: { defaultHandlers: `seen${handler}`, extraHandlers, redact: "token" } })
  const logger = getLogger("http").child({}, { redact: ["code"] })
  const { ask } = await serve((_, res) => res.end(), { logger })
  await ask("/callback?token=a&page=2&code=b")
  expect((await records()).map(({ req }) => req)).toEqual([
    { method: "GET", url: "/callback?token=[Redacted]&page=2&code=[Redacted]" },
  ])
})
