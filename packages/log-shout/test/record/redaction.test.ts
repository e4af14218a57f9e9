import { expect, test } from "vitest"
import { capture } from "../support/capture.ts"

const X = "[Redacted]"

test.each([
  ["password", { password: 1, a: [{ PassWord: { b: 2 } }] }, { password: X, a: [{ PassWord: X }] }],
  [
    "PASSWORD",
    { password: 1, passwords: 2, passport: 3 },
    { password: X, passwords: 2, passport: 3 },
  ],
  [
    "req.headers.cookie",
    { req: { headers: { Cookie: 1 }, cookie: 2 }, a: { req: { headers: { cookie: 3 } } } },
    { req: { headers: { Cookie: X }, cookie: 2 }, a: { req: { headers: { cookie: 3 } } } },
  ],
  ["http.token", { "http.token": 1, token: 2 }, { "http.token": X, token: 2 }],
  ["*.key", { key: 1, a: { key: 2 } }, { key: 1, a: { key: X } }],
  ["env.*", { env: { a: 1, b: 2 }, a: 3 }, { env: { a: X, b: X }, a: 3 }],
  ["users[*].pin", { users: [{ pin: 1 }], pin: 2 }, { users: [{ pin: X }], pin: 2 }],
  ["users.pin", { users: [{ pin: 1 }] }, { users: [{ pin: X }] }],
  ["list[1]", { list: [1, 2] }, { list: [1, X] }],
  ['h["x.y"]', { h: { "x.y": 1, x: { y: 2 } } }, { h: { "x.y": X, x: { y: 2 } } }],
  [
    "token",
    { a: new Map([["token", 1]]), b: new Headers({ token: "1" }) },
    { a: { token: X }, b: { token: X } },
  ],
  [
    "token",
    { a: new Map().set(1, 1).set("token", 2) },
    {
      a: [
        [1, 1],
        ["token", X],
      ],
    },
  ],
  ["token", { a: { toJSON: () => ({ token: 1 }) } }, { a: { token: X } }],
])("redact: [%s] masks what it names and nothing else", (pattern, fields, shown) => {
  const { logger, said } = capture({ redact: [pattern] })
  logger.info("hi", fields)
  expect(said().fields).toEqual(shown)
})

test("a secret is in no frame that leaves the calling thread, however it was passed", () => {
  const { logger, frames } = capture({ redact: ["password", "req.cookie"] })
  const secrets = { password: "hunter2", req: { cookie: "hunter2" } }
  logger.child(secrets).info("bound")
  logger.info("%s %j %o %d", secrets, secrets, secrets, secrets)
  logger.info("in a list", [secrets])
  logger.info(() => secrets)
  logger.error(Object.assign(new Error("failed"), { password: "hunter2" }))
  logger.child({}, { serializers: { req: (id) => ({ id, cookie: "hunter2" }) } }).info({ req: 1 })

  expect(frames).toHaveLength(6)
  for (const frame of frames) {
    expect(frame.toString()).toContain(X)
    expect(frame.toString()).not.toContain("hunter2")
  }
})
