import * as fc from "fast-check"
import { describe, expect, test } from "vitest"
import { capture } from "../support/capture.ts"

const X = "[Redacted]"
const boom = new Error("boom")

function said(redact, ...args) {
  const captured = capture({ redact })
  captured.logger.info(...args)
  return captured.said()
}

describe("a key that is renamed", () => {
  test("after a clash is redacted under its own name, also as part of a path", () => {
    const user = { pin: 1, id: 2 }
    expect(said(["a", "user.pin"], "hi", { a: 1, user }, { a: 2, user }).fields).toEqual({
      a: X,
      a2: X,
      user: { pin: X, id: 2 },
      user2: { pin: X, id: 2 },
    })
  })

  test("after a clash still passes through its serializer", () => {
    const { logger, said } = capture()
    const user = { id: 1, pin: 2 }
    logger.child({}, { serializers: { user: ({ id }) => id } }).info("hi", { user }, { user })
    expect(said().fields).toEqual({ user: 1, user2: 1 })
  })

  test("in an error is redacted under its own name", () => {
    const error = Object.assign(new Error("x"), { type: "secret" })
    expect(said(["err.type"], error).fields.err._type).toBe(X)
  })
})

test.each([
  ["msg", [{ msg: "boom" }]],
  ["err", [boom]],
  ["message", [boom]],
  ["err.message", [{ err: boom }]],
  ["err.message", [{ err: { message: "boom" } }]],
  ["err", [{ err: { message: "boom" } }]],
  ["err", ["failed: %s %j", boom, boom]],
  ["err.message", ["failed: %s %j", boom, boom]],
])("a message that we build does not show a redacted %s", (pattern, args) => {
  const record = said([pattern], ...args)
  expect(record.message).toContain(X)
  expect(JSON.stringify(record)).not.toContain("boom")
})

test("%s keeps the words of an object or error that has nothing to hide", () => {
  class Money {
    cents = 250
    toString = () => "$2.50"
  }
  const args = [new Money(), new URL("file:///a?b=1"), boom]
  expect(said(["pin"], "%s %s %s", ...args).message).toBe("$2.50 file:///a?b=1 Error: boom")
})

test("a path to a header also covers the raw forms beside it, and leaves other headers", () => {
  const req = {
    rawHeaders: ["Cookie", "a=1", "Accept", "Cookie", "Host", "h"],
    _header: "GET / HTTP/1.1\r\nCookie: a=1\r\n folded\r\nHost: h\r\n\r\n",
    names: ["Cookie", "Host"],
  }
  expect(said(["req.headers.cookie"], { req }).fields.req).toEqual({
    rawHeaders: ["Cookie", X, "Accept", "Cookie", "Host", "h"],
    _header: `GET / HTTP/1.1\r\nCookie: ${X}\r\nHost: h\r\n\r\n`,
    names: ["Cookie", "Host"],
  })
})

test("a URL object keeps all but its redacted parts", () => {
  const url = new URL("postgres://ada:pw@db.test:5432/shop?ssl=1&api%20key=k#top")
  expect(said(["password", "api key"], { url }).fields.url).toBe(
    `postgres://ada:${X}@db.test:5432/shop?ssl=1&api%20key=${X}#top`,
  )
})

test("text that others built is not searched", () => {
  const record = said(["pin"], "pin=1", { note: "pin: 2", url: "/?pin=3" })
  expect(record).toEqual({ message: "pin=1", fields: { note: "pin: 2", url: "/?pin=3" } })
})

test("any number of patterns masks what each would mask alone", () => {
  const key = fc.constantFrom("a", "b", "cc")
  const pattern = fc
    .array(fc.constantFrom("a", "B", "cc", "*", "0"), { minLength: 1, maxLength: 3 })
    .map((steps) => steps.join("."))
  const { tree } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constant(1),
      tie("tree"),
      fc.array(tie("value"), { maxLength: 2 }),
    ),
    tree: fc.dictionary(key, tie("value"), { noNullPrototype: true }),
  }))
  const leadsTo = (steps, path) => {
    if (path.length === 0) return steps.length === 0
    const isSame = steps[0] === "*" || steps[0] === String(path[0])
    if (isSame && leadsTo(steps.slice(1), path.slice(1))) return true
    return typeof path[0] === "number" && leadsTo(steps, path.slice(1))
  }
  const masks = (text, path) =>
    text === path.at(-1) || (/[.*]/.test(text) && leadsTo(text.split("."), path))
  const expected = (value, patterns, path) => {
    if (path.length > 0 && patterns.some((text) => masks(text.toLowerCase(), path))) return X
    if (value === 1) return value
    const inside = (item, step) => expected(item, patterns, [...path, step])
    if (Array.isArray(value)) return value.map(inside)
    return Object.fromEntries(Object.entries(value).map(([k, item]) => [k, inside(item, k)]))
  }
  fc.assert(
    fc.property(fc.array(pattern, { maxLength: 6 }), tree, (patterns, fields) => {
      expect(said(patterns, "hi", fields).fields).toEqual(expected(fields, patterns, []))
    }),
    { seed: 3, numRuns: 500 },
  )
})

test("header text in a Buffer is masked, and is not shown as hexadecimal", () => {
  const { logger, said } = capture({ redact: ["cookie"] })
  logger.info({ headers: Buffer.from("Cookie: id=1\r\nHost: a.test") })
  expect(said().fields).toEqual({ headers: "Cookie: [Redacted]\r\nHost: a.test" })
})

test("an error's type is redacted with its name, if it was taken from the name", () => {
  const { logger, said } = capture({ redact: ["name"] })
  logger.info({ named: Object.assign(new Error(), { name: "Ada" }), plain: new Error() })
  expect(said().fields).toMatchObject({ named: { type: "[Redacted]" }, plain: { type: "Error" } })
})
