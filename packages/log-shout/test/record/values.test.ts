import { runInNewContext } from "node:vm"
import { describe, expect, test } from "vitest"
import { capture, topLevelKeys } from "../support/capture.ts"

/** How a value appears in a json line, having checked that its neighbours are unharmed. */
function logged(value) {
  const { logger, json } = capture()
  logger.info("hi", { before: 1, value, after: 2 })
  expect(json()).toMatchObject({ before: 1, after: 2, msg: "hi" })
  return json().value
}

const fail = () => {
  throw new Error("no")
}

function revoked(target = {}) {
  const { proxy, revoke } = Proxy.revocable(target, {})
  revoke()
  return proxy
}

test.each([
  ["a bigint", 2n ** 64n, "18446744073709551616"],
  ["NaN and the infinities", [Number.NaN, Infinity, -Infinity], ["NaN", "Infinity", "-Infinity"]],
  ["a symbol", Symbol("s"), "Symbol(s)"],
  ["a function", fail, "[Function: fail]"],
  ["undefined in an object and an array", { a: undefined, b: [undefined] }, { b: [null] }],
  ["a Map with string keys", new Map([["a", { b: 1 }]]), { a: { b: 1 } }],
  [
    "a Map with other keys",
    new Map().set(1, "n").set("1", "s"),
    [
      [1, "n"],
      ["1", "s"],
    ],
  ],
  ["a Set", new Set([1, "a"]), [1, "a"]],
  ["a Date", new Date(0), "1970-01-01T00:00:00.000Z"],
  ["an invalid Date", new Date(Number.NaN), "Invalid Date"],
  ["a Buffer", Buffer.from("hi"), "<Buffer 68 69>"],
  ["a long Buffer", Buffer.alloc(100), `<Buffer${" 00".repeat(64)} ... 36 more bytes>`],
  ["an ArrayBuffer", new ArrayBuffer(1), "<ArrayBuffer 00>"],
  ["a typed array", Float32Array.of(1.5, 2), [1.5, 2]],
  ["a RegExp", /a/g, "/a/g"],
  ["a URL", new URL("http://a.test/b"), "http://a.test/b"],
  ["Headers", new Headers({ accept: "a" }), { accept: "a" }],
  ["URLSearchParams", new URLSearchParams("a=1&a=2"), { a: "1, 2" }],
  ["a promise", Promise.resolve(), "[Promise]"],
  ["a boxed string", Object("s"), "s"],
  ["toJSON", { secret: 1, toJSON: () => ({ shown: 2 }) }, { shown: 2 }],
  ["toJSON that gives a Date", { toJSON: () => new Date(0) }, "1970-01-01T00:00:00.000Z"],
  ["inherited properties", Object.assign(Object.create({ a: 1 }), { b: 2 }), { b: 2 }],
  ["another realm's objects", runInNewContext("[{ a: new Set([1]) }]"), [{ a: [1] }]],
])("%s is readable", (_, value, shown) => {
  expect(logged(value)).toEqual(shown)
})

describe("an error", () => {
  const plain = (error) => ({ type: error.name, message: error.message, stack: error.stack })

  test("keeps its type, message, stack, own fields, cause and members at any depth", () => {
    class HttpError extends Error {
      status = 502
      type = "gateway"
    }
    const members = [new RangeError("a"), new TypeError("b")]
    const cause = new AggregateError(members, "both")
    const error = new HttpError("bad", { cause })
    expect(logged({ list: [error] }).list[0]).toEqual({
      type: "HttpError",
      message: "bad",
      stack: error.stack,
      status: 502,
      _type: "gateway",
      cause: { ...plain(cause), errors: members.map(plain) },
    })
  })

  test("is known as one from another realm, with a given name, or with a toJSON", () => {
    const foreign = runInNewContext("new RangeError('far')")
    const named = Object.assign(new Error("x"), { name: "Timeout" })
    const terse = Object.setPrototypeOf(new Error("x"), {
      __proto__: Error.prototype,
      toJSON: fail,
    })
    expect(logged([foreign, named, terse])).toEqual([foreign, named, terse].map(plain))
  })

  test("that is its own cause is not followed round", () => {
    const error = new Error("loop")
    error.cause = error
    expect(logged(error).cause).toBe("[Circular]")
  })
})

describe("a hostile value costs only itself:", () => {
  const threw = "[Threw: Error: no]"

  test("a cycle, but not a value that merely appears twice", () => {
    const shared = { n: 1 }
    const node = { twice: [shared, shared], inner: {} }
    node.inner.back = node
    expect(logged(node)).toEqual({ twice: [shared, shared], inner: { back: "[Circular]" } })
  })

  test("fields that hold themselves", () => {
    const { logger, said } = capture()
    const fields = { a: 1 }
    fields.self = fields
    logger.info("hi", fields)
    expect(said().fields).toEqual({ a: 1, self: "[Circular]" })
  })

  test("a getter that throws, in the fields, an object, an array or an error", () => {
    const trap = (object, key) =>
      Object.defineProperty(object, key, { get: fail, enumerable: true })
    expect(logged(trap({ a: 1 }, "b"))).toEqual({ a: 1, b: threw })
    expect(logged(trap([1], 1))).toEqual([1, threw])
    expect(logged(trap(new Error("x"), "stack"))).toEqual({
      type: "Error",
      message: "x",
      stack: threw,
    })
    const { logger, said } = capture()
    logger.info("hi", trap({ a: 1 }, "b"))
    expect(said().fields).toEqual({ a: 1, b: threw })
  })

  test("a toJSON that throws, even something that cannot be shown", () => {
    const throwUnshowable = () => {
      throw revoked()
    }
    expect(logged([{ toJSON: fail }, { toJSON: throwUnshowable }])).toEqual([threw, "[Threw]"])
  })

  test("a toJSON that nests without end", () => {
    const endless = () => ({ toJSON: () => ({ next: endless() }) })
    expect(JSON.stringify(logged(endless()))).toContain("[Truncated: too deep]")
  })

  test("a revoked proxy, wherever it stands", () => {
    const mark = expect.stringMatching(/\[Threw: TypeError.*revoked\]$/)
    expect(logged([revoked(), revoked(() => {})])).toEqual([mark, mark])
    const { logger, messages } = capture()
    logger.info(revoked())
    logger.info(revoked(() => {}))
    logger.info("hi", revoked())
    logger.info("%s", revoked())
    expect(messages()).toEqual([mark, mark, mark, mark])
  })

  test("fields that refuse to list their keys", () => {
    const { logger, said } = capture()
    logger.child({ a: 1 }).info("hi", new Proxy({}, { ownKeys: fail }))
    expect(said()).toEqual({ message: "hi", fields: { a: 1, "[Unreadable]": threw } })
  })

  test("no prototype, or a key named __proto__", () => {
    expect(logged({ __proto__: null, a: 1 })).toEqual({ a: 1 })
    const { logger, said } = capture()
    logger.info("hi", JSON.parse('{"__proto__":{"admin":true}}'), 1)
    expect(Object.entries(said().fields)).toEqual([["__proto__", { admin: true }]])
    expect(said().fields.admin).toBeUndefined()
  })

  test("lone surrogates, which as keys stay distinct", () => {
    expect(logged(["a\ud800", `${"b".repeat(99)}\udc00`])).toEqual([
      "a\ufffd",
      `${"b".repeat(99)}\ufffd`,
    ])
    const { logger, line } = capture()
    logger.info("hi", { "\ud800": 1, "\ud801": 2 })
    expect(topLevelKeys(line("json")).slice(-3)).toEqual(["\\ud800", "\\ud801", "msg"])
  })

  test("a getter that logs, whose record comes first", () => {
    const { logger, records } = capture()
    logger.info("outer", {
      a: "first",
      get b() {
        logger.warn("inner", { c: 3 })
        return "second"
      },
    })
    expect(records().map(({ message, fields }) => [message, fields])).toEqual([
      ["inner", { c: 3 }],
      ["outer", { a: "first", b: "second" }],
    ])
  })

  test.each([
    ["as fields", (logger, fields) => logger.info("again", fields)],
    ["among other arguments", (logger, fields) => logger.info("again", fields, 1)],
    ["through a child", (logger, fields) => logger.child(fields).info("again")],
    ["for a placeholder", (logger, fields) => logger.info("again %o", fields)],
  ])("a getter that logs its own object %s", (_, log) => {
    const { logger, frames, said } = capture()
    const fields = {
      get a() {
        log(logger, fields)
        return 1
      },
      get b() {
        log(logger, fields)
        return 2
      },
    }
    log(logger, fields)
    expect(frames.length).toBeLessThan(100)
    expect(JSON.stringify(said())).toMatch(/a\\?":1,\\?"b\\?":2/)
  })
})
