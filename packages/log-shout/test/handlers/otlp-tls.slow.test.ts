import { execFileSync } from "node:child_process"
import { once } from "node:events"
import { createServer } from "node:https"
import { text } from "node:stream/consumers"
import { expect, onTestFinished, test } from "vitest"
import { app, clean, to } from "../support/app.ts"

/** Logs one record to an HTTPS collector on loopback, whose certificate is self-signed. */
async function send({ keys = {}, env = {}, flags = [], requestCert = false, before = "" }) {
  const { run, read, write, dir } = app({}, `${before}; getLogger("app").info("hello")`)
  for (const name of ["server", "client"]) {
    const request = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 1 -subj /CN=${name}`
    const files = `-addext subjectAltName=IP:127.0.0.1 -keyout ${name}.key -out ${name}.pem`
    execFileSync("openssl", `${request} ${files}`.split(" "), { cwd: dir, stdio: "ignore" })
  }
  let received = ""
  const tls = { key: read("server.key"), cert: read("server.pem"), ca: read("client.pem") }
  const server = createServer({ ...tls, requestCert }, async (request, response) => {
    received += await text(request)
    response.end("{}")
  })
  await once(server.listen(0, "127.0.0.1"), "listening")
  onTestFinished(() => void server.close())
  const url = `https://127.0.0.1:${server.address().port}`
  const { shutdownTimeout = "60s", ...own } = keys
  write(
    "log_shout.yml",
    JSON.stringify(to({ otel: { type: "otlp", url, ...own } }, { shutdownTimeout })),
  )
  return { ...(await run("main.mjs", { env, flags })), arrived: received.includes("hello") }
}

const delivered = { ...clean, arrived: true }

test("a collector whose certificate is not trusted gets nothing", async () => {
  const outcome = await send({ keys: { shutdownTimeout: "1s" } })
  expect(outcome).toMatchObject({ arrived: false, stderr: expect.stringContaining('"otel"') })
})

test("the keys name the certificates to trust and to present", async () => {
  const keys = {
    certificate: "server.pem",
    clientCertificate: "client.pem",
    clientKey: "client.key",
  }
  expect(await send({ keys, requestCert: true })).toMatchObject(delivered)
})

test("so do the variables", async () => {
  const env = {
    OTEL_EXPORTER_OTLP_LOGS_CERTIFICATE: "server.pem",
    OTEL_EXPORTER_OTLP_CLIENT_CERTIFICATE: "client.pem",
    OTEL_EXPORTER_OTLP_CLIENT_KEY: "client.key",
  }
  expect(await send({ env, requestCert: true })).toMatchObject(delivered)
})

const renamed = (from: string, name: string) => `fs.renameSync("${from}", "${name}")`

test.each([
  [
    "a certificate that is renewed while the program runs is used",
    `${renamed("server.pem", "next")}; fs.copyFileSync("client.pem", "server.pem")
     await configure(); await flush(); ${renamed("next", "server.pem")}`,
  ],
  [
    "a certificate that can no longer be read stays in use",
    `await configure(); await flush(); ${renamed("server.pem", "gone")}`,
  ],
  [
    "a certificate that is missing when the thread starts is waited for",
    `getLogger("app"); ${renamed("server.pem", "next")}; getLogger("app").info("early")
     await until(() => stats().otel.lastError); ${renamed("next", "server.pem")}`,
  ],
])("%s", async (_, before) => {
  const keys = { certificate: "server.pem", shutdownTimeout: "3s" }
  expect(await send({ keys, before })).toMatchObject({ code: 0, arrived: true })
})

// On Linux, SSL_CERT_FILE names the system's certificates.
test
  .runIf(process.platform === "linux" && process.allowedNodeEnvironmentFlags.has("--use-system-ca"))
  .each([
    ["as a flag", { flags: ["--use-system-ca"], env: {} }],
    ["in NODE_OPTIONS", { flags: [], env: { NODE_OPTIONS: "--use-system-ca" } }],
  ])("--use-system-ca reaches the handler's thread %s", async (_, { flags, env }) => {
  expect(await send({ flags, env: { ...env, SSL_CERT_FILE: "server.pem" } })).toMatchObject(
    delivered,
  )
})
