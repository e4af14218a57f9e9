import { describe, expect, test, vi } from "vitest"
import { capture } from "../support/capture.ts"

const boom = new TypeError("boom")
const err = { type: "TypeError", message: "boom", stack: boom.stack }

class Order {
  id = 7
}
class Vault {}

describe("a call's arguments", () => {
  test.each([
    ["a message", ["hi"], "hi", {}],
    ["a message and fields", ["hi", { a: 1 }], "hi", { a: 1 }],
    ["fields and a message", [{ a: 1 }, "hi"], "hi", { a: 1 }],
    ["fields alone", [{ a: 1 }], "", { a: 1 }],
    ["nothing", [], "", {}],
    ["an error", [boom], "boom", { err }],
    ["a message and an error", ["failed", boom], "failed", { err }],
    ["an error and a message", [boom, "failed"], "failed", { err }],
    ["an error among the fields", [{ err: boom }], "boom", { err }],
    ["a serialized error among the fields", [{ err }], "boom", { err }],
    ["an err field without a message", [{ err: { code: 7 } }], "", { err: { code: 7 } }],
    ["a message, an error and fields", ["failed", boom, { a: 1 }], "failed", { err, a: 1 }],
    ["a class instance as fields", ["hi", new Order()], "hi", { id: 7 }],
    ["fields with no prototype", ["hi", { __proto__: null, a: 1 }], "hi", { a: 1 }],
    ["fields with toJSON", ["hi", { a: 1, toJSON: () => ({ b: 2 }) }], "hi", { b: 2 }],
    ["a missing optional argument", ["hi", undefined], "hi", {}],
    ["a lazy message", [() => "hi"], "hi", {}],
    ["a lazy message and fields", [() => "hi", { a: 1 }], "hi", { a: 1 }],
    ["fields and a lazy message", [{ a: 1 }, () => "hi"], "hi", { a: 1 }],
    ["lazy fields", [() => ({ a: 1 }), "hi"], "hi", { a: 1 }],
    ["placeholders", ["%s of %d", "page", 3], "page of 3", {}],
    ["fields, then placeholders", [{ a: 1 }, "%s!", "hi"], "hi!", { a: 1 }],
    ["placeholders, then fields", ["%s!", "hi", { a: 1 }], "hi!", { a: 1 }],
    ["every placeholder", ["%i %f %j %o %O %%", 1.9, 1.5, "a", [1], {}], '1 1.5 "a" [1] {} %', {}],
    ["too few values", ["%s and %s", "a"], "a and %s", {}],
    ["a percent sign alone", ["100%% %s"], "100%% %s", {}],
    ["a percent sign before fields", ["50% of /caf%d0", { a: 1 }], "50% of /caf%d0", { a: 1 }],
    ["a value that holds a placeholder", ["%s %s", "%s", "b"], "%s b", {}],
    ["a URL for %s", ["%s", new URL("http://a.test/")], "http://a.test/", {}],
  ])("may be %s", (_, args, message, fields) => {
    const { logger, said } = capture()
    logger.info(...args)
    expect(said()).toEqual({ message, fields })
  })

  test("may be an error without a message, whose name stands in", () => {
    const { logger, said } = capture()
    logger.info(new RangeError())
    expect(said().message).toBe("RangeError")
  })

  test.each([
    ["extra primitives", ["a", 1, null, undefined, 2n, true], "a 1 null undefined 2 true", {}],
    ["a first one that is no string", [42, "left"], "42 left", {}],
    ["undefined alone", [undefined], "undefined", {}],
    ["lists", ["got", [1, 2], new Set("x"), new Map([["k", 1]])], 'got [1,2] ["x"] {"k":1}', {}],
    [
      "a date and a symbol",
      ["at", new Date(0), Symbol("s")],
      "at 1970-01-01T00:00:00.000Z Symbol(s)",
      {},
    ],
    ["a function after the message", ["calling", Math.max], "calling [Function: max]", {}],
    ["an instance that shows nothing", ["opened", new Vault()], "opened [Vault]", {}],
    ["a word for %d", ["%d", "many"], "many", {}],
    ["two objects with one key", ["hi", { a: 1 }, { a: 2 }], "hi", { a: 1, a2: 2 }],
    ["two errors", ["hi", boom, boom], "hi", { err, err2: err }],
    ["the stack of an error for %s", ["failed: %s", boom], "failed: TypeError: boom", { err }],
  ])("are never dropped: %s", (_, args, message, fields) => {
    const { logger, said } = capture()
    logger.info(...args)
    expect(said()).toEqual({ message, fields })
  })

  test("are not changed", () => {
    const { logger } = capture({ redact: ["password"] })
    const make = () => ["%o", { password: "a" }, { user: { password: "b" } }, { user: 1 }]
    const args = make()
    logger.info(...args)
    logger.info("hi", args[2])
    expect(args).toStrictEqual(make())
  })

  test("are captured at the call", () => {
    const { logger, said } = capture()
    const cart = { items: ["tea"] }
    logger.info("cart", cart)
    cart.items.push("milk")
    expect(said().fields).toEqual({ items: ["tea"] })
  })
})

describe("a lazy message", () => {
  test("is made once, and only if its level is enabled", () => {
    const { logger } = capture({ level: "info" })
    const costly = vi.fn(() => "made")
    logger.debug(costly)
    expect(costly).not.toHaveBeenCalled()
    logger.info(costly)
    expect(costly).toHaveBeenCalledOnce()
  })

  test("that throws is replaced by what it threw", () => {
    const { logger, said } = capture()
    logger.info(
      () => {
        throw boom
      },
      { a: 1 },
    )
    expect(said()).toEqual({ message: "[Threw: TypeError: boom]", fields: { a: 1 } })
  })
})

test("a call does not throw when its route does, and the next one is whole", () => {
  const { logger, route, messages } = capture()
  vi.spyOn(route, "write").mockImplementationOnce(() => {
    throw boom
  })
  logger.info("first")
  logger.info("second")
  expect(messages()).toEqual(["second"])
})

test("%i drops the fraction of a number that is given as text, and keeps other text", () => {
  const { logger, said } = capture()
  logger.info("%i %i", "12.7", "n/a")
  expect(said().message).toBe("12 n/a")
})
