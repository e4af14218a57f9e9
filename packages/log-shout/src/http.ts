import { AsyncResource } from "node:async_hooks"
import { randomUUID } from "node:crypto"
import type { EventEmitter } from "node:events"
import type { IncomingMessage, ServerResponse } from "node:http"
import type { Http2ServerRequest, Http2ServerResponse } from "node:http2"
import { getLogger, type Logger, withContext } from "./index.ts"
import { RequestSummary } from "./record/request-summary.ts"

/** The options of {@link requestLogger}. */
export interface RequestLoggerOptions<Request = IncomingMessage> {
  /** The logger of the record that ends each request. Default: `getLogger("http")`. */
  readonly logger?: Pick<Logger, "info" | "error"> | undefined
  /** Returns true for a request that should end without a record. It still gets its context. */
  readonly ignore?: ((req: Request) => boolean | undefined) | undefined
  /** The names of the request headers to log, under `req.headers`. Default: none. */
  readonly headers?: readonly string[] | undefined
  /** The header that may carry the request's id. Default: `x-request-id`. */
  readonly idHeader?: string | undefined
}

type AnyRequest = IncomingMessage | Http2ServerRequest
type AnyResponse = ServerResponse | Http2ServerResponse

/** The client chooses this text and every record repeats it, so it must be short, printable ASCII. */
const ACCEPTABLE_ID = /^[ -~]{1,128}$/

/**
 * Makes a middleware for Express, Connect or `node:http` that gives each request an id and logs it.
 *
 * Every record logged inside `next`, or in a listener of the request or the response, has the field
 * `requestId`. One more record is logged when the response finishes or the client leaves, with
 * `req`, `res` and `responseTime` in milliseconds. Its level is `error` for a 5xx, and else `info`.
 *
 * ```ts
 * app.use(requestLogger({ ignore: (req) => req.url === "/health" }))
 * ```
 *
 * @throws TypeError if an option is unknown or has the wrong type.
 */
export function requestLogger<Request extends AnyRequest = IncomingMessage>(
  options: RequestLoggerOptions<Request> = {},
): (req: Request, res: AnyResponse, next?: () => unknown) => void {
  checkOptions(options)
  const { logger = getLogger("http"), ignore } = options
  const headers = options.headers?.map((name) => name.toLowerCase())
  const idHeader = options.idHeader?.toLowerCase() ?? "x-request-id"

  function logAtEnd(req: Request, res: AnyResponse): void {
    const start = performance.now()
    const summary = summarize(req, headers)
    let isLogged = false
    const log = (isAborted: boolean): void => {
      if (isLogged) return
      isLogged = true
      const statusCode = res.headersSent ? res.statusCode : null
      const responseTime = Math.round((performance.now() - start) * 1000) / 1000
      const fields = { req: summary, res: { statusCode }, responseTime }
      const level = statusCode !== null && statusCode >= 500 ? "error" : "info"
      if (isAborted) logger[level]("Request aborted", { ...fields, aborted: true })
      else logger[level]("Request completed", fields)
    }
    // HTTP/2 emits `finish` also for a response that the client has cut short.
    res.on("finish", () => log(!res.writableEnded))
    res.on("close", () => log(true))
    // The client may have left while an earlier middleware was waiting.
    if ("stream" in res ? res.stream.destroyed : res.destroyed) log(true)
  }

  return (req, res, next) => {
    const given = req.headers[idHeader]
    const requestId = typeof given === "string" && ACCEPTABLE_ID.test(given) ? given : randomUUID()
    ;(req as { id?: unknown }).id ??= requestId
    return withContext({ requestId }, () => {
      const resource = new AsyncResource("log-shout.request")
      emitInside(resource, req)
      emitInside(resource, res)
      if (!ignore?.(req)) logAtEnd(req, res)
      return next?.()
    })
  }
}

/** Events come from the connection, which serves many requests, so they carry no request's context. */
function emitInside(resource: AsyncResource, emitter: EventEmitter): void {
  const { emit } = emitter
  emitter.emit = (...args) => resource.runInAsyncScope(emit, emitter, ...args)
}

/** Express and Connect shorten `url` inside a mounted router, and keep the whole in `originalUrl`. */
function summarize(
  req: AnyRequest & { originalUrl?: string },
  headers?: readonly string[],
): RequestSummary {
  const values = headers && Object.fromEntries(headers.map((name) => [name, req.headers[name]]))
  return new RequestSummary(req.method, req.originalUrl ?? req.url, values)
}

const isName = (value: unknown): boolean => typeof value === "string" && value !== ""

const expectations = new Map<string, readonly [string, (value: unknown) => boolean]>([
  [
    "logger",
    ['a logger, such as getLogger("http")', (value) => typeof Object(value).info === "function"],
  ],
  ["ignore", ["a function of the request", (value) => typeof value === "function"]],
  ["headers", ["a list of header names", (value) => Array.isArray(value) && value.every(isName)]],
  ["idHeader", ["the name of a header", isName]],
])

function checkOptions(options: unknown): void {
  if (typeof options !== "object" || options === null || "httpVersion" in options) {
    throw new TypeError(
      "requestLogger() takes an object of options, and returns the middleware. Write app.use(requestLogger()).",
    )
  }
  for (const [name, value] of Object.entries(options)) {
    const expectation = expectations.get(name)
    if (expectation === undefined) {
      const known = [...expectations.keys()].join(", ")
      throw new TypeError(`requestLogger() has no option "${name}". Its options are ${known}.`)
    }
    const [description, accepts] = expectation
    if (value !== undefined && !accepts(value)) {
      throw new TypeError(`The option "${name}" of requestLogger() must be ${description}.`)
    }
  }
}
