// What the loggers are given. Each record is a function of its number, so the harness can tell what
// every line of the output should hold.

/** One kind of record. */
export interface Records {
  /** The text that stands just before the record's number in its line. */
  readonly marker: string
  readonly message: (n: number) => string
  readonly fields?: (n: number) => object
  /** Fields of the child logger that takes the calls. */
  readonly bindings?: object
}

/** The messages of the unnumbered records that open and close each thread's output. */
export const FIRST = "first record"
export const LAST = "last record"

function cycle<T>(values: readonly T[]): (n: number) => T {
  return (n) => values[n % values.length] as T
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
  nested: {
    marker: SEQ,
    message: outcome,
    fields: (n) => ({
      seq: n,
      request: { method: method(n), path: path(n), headers: { accept: "*/*", from: user(n) } },
      response: { status: status(n), timings: [n % 13, n % 101, n % 997], cached: n % 2 === 0 },
    }),
  },
  errors: { marker: SEQ, message: outcome, fields: (n) => ({ seq: n, err: error(n) }) },
  cjk: { marker: SEQ, message: sentence, fields: (n) => ({ seq: n, city: city(n) }) },
} satisfies Record<string, Records>

export type RecordKind = keyof typeof kinds
export const records: Readonly<Record<RecordKind, Records>> = kinds
