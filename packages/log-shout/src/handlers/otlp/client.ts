import type { Agent, IncomingMessage } from "node:http"
import type { OtlpSpec } from "../spec.ts"

/** What a collector answered. */
export interface Answer {
  readonly status: number
  readonly retryAfter: string | undefined
  readonly body: string
}

/** An answer says only what was rejected and why, so more than this is not read. */
const MAX_ANSWER_SIZE = 64 * 1024

/** Posts JSON to one collector over a connection that is kept open. It follows no redirect. */
export class OtlpClient {
  readonly #spec: OtlpSpec
  readonly #http: Pick<typeof import("node:http"), "request" | "Agent">
  readonly #agent: Agent

  /** Throws if a header cannot be sent. */
  constructor(spec: OtlpSpec) {
    // Loaded here, so that the IO actors of other handlers start without them.
    const http = process.getBuiltinModule("node:http")
    const isSecure = new URL(spec.url).protocol === "https:"
    Object.entries(spec.headers).forEach(([name, value], index) => {
      try {
        http.validateHeaderName(name)
        http.validateHeaderValue(name, value)
      } catch {
        // Node's own message would quote the header.
        throw new Error(`Header ${index + 1} holds a character that HTTP forbids. Remove it.`)
      }
    })
    this.#spec = spec
    this.#http = isSecure ? process.getBuiltinModule("node:https") : http
    this.#agent = new this.#http.Agent({ keepAlive: true, maxSockets: 1 })
  }

  /** Rejects if no answer has begun within the handler's timeout, or the connection fails. */
  post(body: string): Promise<Answer> {
    const { url, headers, timeout } = this.#spec
    return new Promise((resolve, reject) => {
      const request = this.#http.request(url, {
        method: "POST",
        agent: this.#agent,
        headers: { "user-agent": "log-shout", ...headers, "content-type": "application/json" },
      })
      const timer = setTimeout(
        () => request.destroy(new Error(`no answer in ${timeout} ms`)),
        timeout,
      )
      let isAnswered = false
      request.on("close", () => clearTimeout(timer))
      request.on("response", (response) => {
        isAnswered = true
        resolve(readAnswer(response))
      })
      request.on("error", (error: NodeJS.ErrnoException) => {
        if (isAnswered) return
        // A server may close an idle connection just as it is reused. That is no outage.
        if (request.reusedSocket && error.code === "ECONNRESET") resolve(this.post(body))
        else reject(error)
      })
      request.end(body)
    })
  }

  close(): void {
    this.#agent.destroy()
  }
}

/** The status has decided the records' fate, so a body that breaks off is taken as far as it got. */
function readAnswer(response: IncomingMessage): Promise<Answer> {
  return new Promise((resolve) => {
    let body = ""
    const finish = () =>
      resolve({
        status: response.statusCode ?? 0,
        retryAfter: response.headers["retry-after"],
        body,
      })
    response.setEncoding("utf8").on("error", finish).on("close", finish)
    response.on("data", (text: string) => {
      body += text
      if (body.length > MAX_ANSWER_SIZE) response.destroy()
    })
  })
}
