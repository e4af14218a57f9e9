import { spawn } from "node:child_process"
import { once } from "node:events"
import { createReadStream } from "node:fs"
import * as http from "node:http"
import * as http2 from "node:http2"
import { PassThrough } from "node:stream"
import { fileURLToPath } from "node:url"
import { expect, onTestFinished, test } from "vitest"
import { capture } from "../support/capture.ts"

function fieldsOf(...args) {
  const { logger, said } = capture({ redact: ["token"] })
  logger.info(...args)
  return said().fields
}

async function listening(server) {
  await once(server.listen(0, "127.0.0.1"), "listening")
  onTestFinished(() => void server.close())
  return server.address().port
}

const peer = { remoteAddress: "127.0.0.1", remotePort: expect.any(Number) }
const path = "/orders?token=t"
const shownPath = "/orders?token=[Redacted]"

test("both ends of an HTTP/1 exchange are summarised", async () => {
  const server = http.createServer()
  const port = await listening(server)
  const agent = new http.Agent()
  const request = http.get({ host: "127.0.0.1", port, path, agent, headers: { cookie: "c" } })
  const [req, res] = await once(server, "request")
  res.writeHead(418).flushHeaders()
  const [response] = await once(request, "response")

  expect(fieldsOf({ req, res, request, response, agent, server, socket: req.socket })).toEqual({
    req: { type: "IncomingMessage", method: "GET", url: shownPath, ...peer },
    res: { type: "ServerResponse", statusCode: 418 },
    request: { type: "ClientRequest", method: "GET", url: `http://127.0.0.1${shownPath}` },
    response: { type: "IncomingMessage", statusCode: 418, statusMessage: "I'm a Teapot" },
    agent: { type: "Agent" },
    server: { type: "Server", listening: true },
    socket: { type: "Socket", destroyed: false, ...peer },
  })
  expect(fieldsOf(req, res, "As whole arguments")).toEqual(fieldsOf({ req, res }))
  res.end()
  await once(response.resume(), "end")
})

test("both ends of an HTTP/2 exchange are summarised", async () => {
  const server = http2.createServer()
  const session = http2.connect(`http://127.0.0.1:${await listening(server)}`)
  const stream = session.request({ ":path": path, cookie: "c" })
  const [req, res] = await once(server, "request")

  expect(fieldsOf({ req, res, session, stream })).toEqual({
    req: { type: "Http2ServerRequest", method: "GET", url: shownPath, ...peer },
    res: { type: "Http2ServerResponse", statusCode: 200 },
    session: { type: "ClientHttp2Session" },
    stream: { type: "ClientHttp2Stream", method: "GET", url: shownPath, destroyed: false },
  })
  res.end()
  await once(stream.resume(), "end")
  session.close()
})

test("fetch's objects and streams are summarised, at any depth", () => {
  const file = createReadStream(fileURLToPath(import.meta.url)).destroy()
  const list = [
    new Request(`http://a.test${path}`, { method: "PUT" }),
    new Response("", { status: 418 }),
    new ReadableStream(),
    new PassThrough().end("unread"),
    file,
  ]
  expect(fieldsOf({ list }).list).toEqual([
    { type: "Request", method: "PUT", url: `http://a.test${shownPath}` },
    { type: "Response", status: 418 },
    { type: "ReadableStream", locked: false },
    { type: "PassThrough", destroyed: false },
    { type: "ReadStream", path: file.path, destroyed: true },
  ])
})

test("a logger among the fields is only named", () => {
  expect(fieldsOf({ service: { log: capture().logger } })).toEqual({ service: { log: "[Logger]" } })
})

test("a timer shows nothing of other timers, and a child process nothing of its arguments", async () => {
  const timers = [setTimeout(() => {}, 1, "other"), setTimeout(() => {}, 1), setImmediate(() => {})]
  const child = spawn(process.execPath, ["--version"], { stdio: "ignore" })
  await once(child, "exit")
  const { logger, said } = capture()
  logger.info({ timers, child, upload: new File(["abc"], "a.txt") })
  expect(said().fields).toEqual({
    timers: timers.map(() => ({ type: "Timer" })),
    child: {
      type: "ChildProcess",
      file: process.execPath,
      pid: child.pid,
      exitCode: 0,
      signal: null,
    },
    upload: { type: "File", name: "a.txt", size: 3 },
  })
})

test("an event shows what its getters hold, and not its target", async () => {
  class FailureEvent extends Event {
    attempt = 2
    get error() {
      return new Error("refused")
    }
  }
  const target = Object.assign(new EventTarget(), { headers: { cookie: "c" } })
  const dispatched = once(target, "failure")
  target.dispatchEvent(new FailureEvent("failure"))
  const [event] = await dispatched

  expect(fieldsOf("lost", event)).toEqual({
    event: { type: "failure", attempt: 2, error: expect.objectContaining({ message: "refused" }) },
  })
  expect(fieldsOf({ got: new MessageEvent("message", { data: { token: "t" } }) })).toEqual({
    got: { type: "message", data: { token: "[Redacted]" } },
  })
})
