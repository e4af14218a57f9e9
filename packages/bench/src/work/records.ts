// What the loggers are given. Each record is a function of its number, so the harness can tell what
// every line of the output should hold.
import { samples } from "./samples.ts"

/** One kind of record. */
export interface Records {
  /** The text that stands just before the record's number in its line. */
  readonly marker: string
  readonly message: (n: number) => string
  readonly fields?: (n: number) => object
  /** Fields of the child logger that takes the calls. */
  readonly bindings?: object
  /** Fields of the request that the record belongs to, for a new child logger or a new context. */
  readonly request?: (n: number) => object
  /** Paths whose values must not be written. Each such value has `SECRET` in it. */
  readonly redact?: readonly string[]
}

/** The messages of the unnumbered records that open and close each thread's output. */
export const FIRST = "first record"
export const LAST = "last record"

const oneOf = <T>(values: readonly T[], n: number): T => values[n % values.length] as T

function cycle<T>(values: readonly T[]): (n: number) => T {
  return (n) => oneOf(values, n)
}

function table<T>(length: number, make: (n: number) => T): (n: number) => T {
  return cycle(Array.from({ length }, (_, n) => make(n)))
}

// The lengths share no factor, so a combination of values is slow to come round again.
const outcome = cycle(["request completed", "request served from the cache", "request was slow"])
const method = cycle(["GET", "POST", "PUT", "DELETE", "PATCH"])
const status = cycle([200, 201, 204, 304, 400, 404, 500])
const path = table(1009, (n) => `/api/v1/orders/${(n * 7919) % 100_003}/items`)
const user = table(257, (n) => `user-${(n * 104_729).toString(36)}`)
const sentence = cycle([
  "注文を受け付けました。発送の準備をしています",
  "用户已登录，正在加载个人设置",
  "결제가 완료되어 영수증을 보냈습니다",
])
const city = cycle([
  "東京都千代田区",
  "上海市浦东新区",
  "서울특별시 중구",
  "大阪市北区",
  "臺北市信義區",
])
// Making an error costs more than logging one, so they are made once.
const error = table(101, (n) =>
  Object.assign(new Error(`connection ${n} was reset by the server`), { code: "ECONNRESET" }),
)

const fiveFields = (n: number): object => ({
  seq: n,
  method: method(n),
  path: path(n),
  status: status(n),
  elapsed: (n % 9973) / 100,
})

const browser = cycle([
  "Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/131.0.0.0 Safari/537.36",
  "Mozilla/5.0 (Macintosh; Intel Mac OS X 14.7; rv:133.0) Gecko/20100101 Firefox/133.0",
  "curl/8.11.0",
])
const requestId = table(1013, (n) => `req-${(n * 2_654_435_761).toString(16)}`)
const address = table(251, (n) => `192.0.2.${n}`)

export const SECRET = "s3cr3t"
const token = table(127, (n) => `Bearer ${SECRET}.${(n * 2_246_822_519).toString(36)}`)

const requestFields = (n: number): object => ({
  seq: n,
  req: {
    method: method(n),
    url: path(n),
    headers: {
      host: "shop.example",
      "user-agent": browser(n),
      accept: "application/json",
      "accept-encoding": "gzip, deflate, br",
      authorization: token(n),
      cookie: token(n + 1),
      "x-forwarded-for": address(n),
    },
    remoteAddress: address(n),
    remotePort: 32_768 + (n % 28_001),
  },
  res: { statusCode: status(n) },
  user: { id: user(n), password: token(n + 2) },
  responseTime: (n % 9973) / 100,
})

const SEQ = '"seq":'

const kinds = {
  message: { marker: "handled request ", message: (n) => `handled request ${n} for ${user(n)}` },
  fields: { marker: SEQ, message: outcome, fields: fiveFields },
  child: {
    marker: SEQ,
    message: outcome,
    fields: (n) => ({ seq: n, status: status(n) }),
    bindings: { service: "checkout", region: "eu-west-1", build: 4127 },
  },
  request: {
    marker: SEQ,
    message: outcome,
    fields: requestFields,
    request: (n) => ({ requestId: requestId(n) }),
  },
  redacted: {
    marker: SEQ,
    message: outcome,
    fields: requestFields,
    redact: ["req.headers.authorization", "req.headers.cookie", "user.password"],
  },
  // Two records belong to each request.
  inRequest: {
    marker: SEQ,
    message: outcome,
    fields: (n) => ({ seq: n, status: status(n) }),
    request: (n) => ({ requestId: requestId(n >> 1), user: user(n >> 1), route: path(n >> 1) }),
  },
  documents: {
    marker: SEQ,
    message: outcome,
    fields: (n) => ({ seq: n, manifest: oneOf(samples().documents, n) }),
  },
  long: {
    marker: SEQ,
    message: outcome,
    fields: (n) => ({ seq: n, body: oneOf(samples().longStrings, n) }),
  },
  errors: { marker: SEQ, message: outcome, fields: (n) => ({ seq: n, err: error(n) }) },
  cjk: { marker: SEQ, message: sentence, fields: (n) => ({ seq: n, city: city(n) }) },
} satisfies Record<string, Records>

export type RecordKind = keyof typeof kinds
export const records: Readonly<Record<RecordKind, Records>> = kinds

/** The paths that a job's logger redacts. */
export function redactedPaths(kind: RecordKind = "message", idlePatterns = 0): string[] {
  const idle = Array.from({ length: idlePatterns }, (_, n) => `req.headers.key${n}`)
  return [...(records[kind].redact ?? []), ...idle]
}
