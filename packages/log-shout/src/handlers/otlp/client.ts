import type { Agent, IncomingMessage } from "node:http"
import { Certificates } from "./certificates.ts"
import type { OtlpSpec } from "./options.ts"

/** What a collector answered. */
export interface Answer {
  readonly status: number
  readonly retryAfter: string | undefined
  readonly body: string
}

/** An answer only says what was rejected and why, so no more than this is read. */
const MAX_ANSWER_SIZE = 4 * 1024 * 1024

/** Posts JSON to one collector over a connection that is kept open. It follows no redirect. */
export class OtlpClient {
  readonly #spec: OtlpSpec
  readonly #http: Pick<typeof import("node:http"), "request" | "Agent">
  readonly #agent: Agent
  readonly #certificates: Certificates | undefined

  constructor(spec: OtlpSpec) {
    const isSecure = new URL(spec.url).protocol === "https:"
    this.#spec = spec
    // It is loaded here, so that the IO actors of other handlers start without it.
    this.#http = process.getBuiltinModule(isSecure ? "node:https" : "node:http")
    this.#agent = new this.#http.Agent({ keepAlive: true, maxSockets: 1 })
    this.#certificates = isSecure ? new Certificates(spec) : undefined
  }

  /** Rejects if no answer has begun within the handler's timeout, or the connection fails. */
  post(json: string): Promise<Answer> {
    if (this.#spec.compression !== "gzip") return this.#send(Buffer.from(json), {})
    const body = process.getBuiltinModule("node:zlib").gzipSync(json)
    return this.#send(body, { "content-encoding": "gzip" })
  }

  #send(body: Buffer, encoding: Record<string, string>): Promise<Answer> {
    const { url, headers, timeout } = this.#spec
    return new Promise((resolve, reject) => {
      const request = this.#http.request(url, {
        method: "POST",
        agent: this.#agent,
        // The agent opens a new connection when these differ from those of the last request.
        ...this.#certificates?.current(),
        headers: {
          "user-agent": "log-shout",
          ...headers,
          ...encoding,
          "content-type": "application/json",
        },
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
        if (request.reusedSocket && error.code === "ECONNRESET") resolve(this.#send(body, encoding))
        else reject(error)
      })
      request.end(body)
    })
  }

  close(): void {
    this.#agent.destroy()
  }
}

/** The status says what became of the records, so a body that breaks off is not an error. */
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
