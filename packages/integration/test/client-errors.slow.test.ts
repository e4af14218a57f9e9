// What real clients throw, against servers on the loopback address, logged with `redact` set.
import { once } from "node:events"
import * as http from "node:http"
import * as net from "node:net"
import axios from "axios"
import got from "got"
import mongoose from "mongoose"
import pg from "pg"
import * as undici from "undici"
import { expect, onTestFinished, test } from "vitest"
import { capture } from "../../log-shout/test/support/capture.ts"

const SECRET = "hunter2"
const headers = { Authorization: `Bearer ${SECRET}` }
const redact = ["authorization", "set-cookie", "password"]

/** Logs a value in each usual way, checks that no secret shows, and gives it as a field. */
function logged(value) {
  const { logger, frames, said, line } = capture({ redact })
  logger.error(value)
  logger.error("%s %j %o", value, value, value)
  logger.child({ value }).error("bound", { copy: { ...value } })
  logger.error("Failed", { value })
  for (const frame of frames) expect(frame.toString()).not.toContain(SECRET)
  expect(line("json").length).toBeLessThan(10_000)
  return said().fields.value
}

async function listening(server) {
  const sockets = []
  server.on("connection", (socket) => sockets.push(socket))
  await once(server.listen(0, "127.0.0.1"), "listening")
  onTestFinished(() => {
    server.close()
    for (const socket of sockets) socket.destroy()
  })
  return server.address().port
}

/** Answers /fail with 503, cuts /reset off, and never answers anything else. */
async function origin() {
  const server = http.createServer((req, res) => {
    if (req.url === "/fail") res.writeHead(503, { "set-cookie": `id=${SECRET}` }).end("busy")
    if (req.url === "/reset") req.socket.destroy()
  })
  return { server, url: `http://127.0.0.1:${await listening(server)}` }
}

const failureOf = (promise) => promise.then(expect.unreachable, (error) => error)

test("axios: an error has its status and cause, and no token of any request", async () => {
  const { server, url } = await origin()
  const client = axios.create({ baseURL: url, proxy: false, headers })
  client.get("/other").catch(() => {})
  await once(server, "request")

  const error = await failureOf(client.get("/fail"))
  expect(logged(error)).toMatchObject({ type: "AxiosError", status: 503, config: { url: "/fail" } })
  expect(logged(error.response)).toMatchObject({ status: 503, request: { method: "GET" } })
  expect(logged(await failureOf(client.get("/reset"))).cause.code).toBe("ECONNRESET")
  const auth = { username: "ada", password: SECRET }
  expect(logged(await failureOf(client.get("/slow", { auth, timeout: 20 }))).code).toBe(
    "ECONNABORTED",
  )
})

test("got: an error has its code, and no token", async () => {
  const { url } = await origin()
  const client = got.extend({ prefixUrl: url, headers, retry: { limit: 0 } })
  const error = await failureOf(client("fail"))
  expect(logged(error)).toMatchObject({ type: "HTTPError", code: "ERR_NON_2XX_3XX_RESPONSE" })
  expect(logged(error.response).statusCode).toBe(503)
  const reset = await failureOf(client("reset", { username: "ada", password: SECRET }))
  expect(logged(reset).code).toBe("ECONNRESET")
})

test("undici: an error has its status or cause, and no token", async () => {
  const { url } = await origin()
  const agent = new undici.Agent()
  onTestFinished(() => agent.destroy())
  const dispatcher = agent.compose(undici.interceptors.responseError())
  const error = await failureOf(undici.request(`${url}/fail`, { headers, dispatcher }))
  expect(logged(error)).toMatchObject({ statusCode: 503, headers: { "set-cookie": "[Redacted]" } })
  const reset = await failureOf(undici.fetch(`${url}/reset`, { headers, dispatcher: agent }))
  expect(logged(reset).cause.code).toBe("UND_ERR_SOCKET")
  const response = await undici.fetch(`${url}/fail`, { headers, dispatcher: agent })
  expect(logged(response)).toEqual({ type: "Response", status: 503, url: `${url}/fail` })
  expect(logged(agent)).toEqual({ type: "Agent" })
})

/** One message of PostgreSQL's wire protocol. */
function message(type, body) {
  const length = Buffer.alloc(4)
  length.writeInt32BE(4 + body.length)
  return Buffer.concat([Buffer.from(type), length, Buffer.from(body)])
}

test("pg: errors have their code, and the client on a pool's error shows no password", async () => {
  const server = net.createServer((socket) => {
    const ready = message("Z", "I")
    socket.on("data", (bytes) => {
      const type = String.fromCharCode(bytes[0])
      if (type === "\0") socket.write(message("R", "\0\0\0\x03"))
      if (type === "p") socket.write(Buffer.concat([message("R", "\0\0\0\0"), ready]))
      if (type === "Q")
        socket.write(Buffer.concat([message("E", "SERROR\0C42P01\0Mno table\0\0"), ready]))
    })
  })
  const port = await listening(server)
  const pool = new pg.Pool({ host: "127.0.0.1", port, user: "ada", password: SECRET, ssl: false })
  const [client, [socket]] = await Promise.all([pool.connect(), once(server, "connection")])
  const error = await failureOf(client.query("select 1"))
  expect(logged(error)).toMatchObject({ type: "DatabaseError", code: "42P01", message: "no table" })

  client.release()
  socket.end(message("E", "SFATAL\0C57P01\0Mshutting down\0\0"))
  const [idle] = await once(pool, "error")
  expect(logged(idle)).toMatchObject({ code: "57P01", client: { user: "ada" } })
  await pool.end()
})

const User = mongoose.model(
  "User",
  new mongoose.Schema({
    name: { type: String, required: true },
    password: { type: String, minLength: [10, "Too short"] },
  }),
)

test("mongoose: a document is redacted, also for %s", () => {
  const user = new User({ name: "ada", password: SECRET })
  expect(logged(user)).toEqual({ _id: user.id, name: "ada", password: "[Redacted]" })
})

test("mongoose: a validation error keeps its members, less those named by a redacted key", async () => {
  const error = await failureOf(new User({ password: SECRET }).validate())
  expect(logged(error)).toMatchObject({
    type: "ValidationError",
    errors: { name: { kind: "required" }, password: "[Redacted]" },
  })
})

test("mongoose: a message that quotes the value is not searched, as the manual says", async () => {
  const Pin = mongoose.model(
    "Pin",
    new mongoose.Schema({ password: { type: String, minLength: 10 } }),
  )
  const { logger, said } = capture({ redact })
  logger.error(await failureOf(new Pin({ password: SECRET }).validate()))
  expect(said().fields.err.errors.password).toBe("[Redacted]")
  expect(said().message).toContain(SECRET)
})
