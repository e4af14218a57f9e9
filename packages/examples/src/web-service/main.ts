// A sign-up service. A request's id is in the records of its route, its pool task and its database
// call, which run in three threads, and no function takes the id as an argument.
import { once } from "node:events"
import { createServer, type IncomingMessage } from "node:http"
import type { AddressInfo } from "node:net"
import { json } from "node:stream/consumers"
import { Pool, wrap } from "@log-shout/actor-core"
import { addContext, getLogger } from "log-shout"
import { requestLogger } from "log-shout/http"
import { Accounts } from "./accounts.ts"
import { hashPassword } from "./passwords.ts"

const logger = getLogger("app")
const pool = new Pool({ size: 2 })
const accounts = wrap(Accounts)

/** Returns the response's status code. */
async function signUp(req: IncomingMessage): Promise<number> {
  const { user, password } = Object(await json(req).catch(() => undefined))
  if (typeof user !== "string" || typeof password !== "string") return 400
  addContext({ user })
  logger.info("Signing up")
  const hash = await pool.run(hashPassword, { args: [password] })
  return (await accounts.stub.add(user, hash)) ? 201 : 409
}

const logRequest = requestLogger()
const server = createServer((req, res) =>
  logRequest(req, res, async () => {
    res.statusCode = await signUp(req).catch((error: unknown) => {
      logger.error("Sign-up failed", error)
      return 500
    })
    res.end()
  }),
)
await once(server.listen(0, "127.0.0.1"), "listening")

// Two clients sign up at the same time, and then the service stops.
const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/accounts`
await Promise.all(
  ["ada", "grace"].map((user, n) =>
    fetch(url, {
      method: "POST",
      headers: { "x-request-id": `r-${n + 1}` },
      body: JSON.stringify({ user, password: "correct horse" }),
    }),
  ),
)
server.close()
await Promise.all([pool.close(), accounts.stop().join()])
