import { expect, test } from "vitest"
import { capture } from "../support/capture.ts"

function logged(err) {
  const { logger, said } = capture()
  logger.error("hi", { err })
  const { stack, ...rest } = said().fields.err
  expect(stack).toBe(err.stack)
  return rest
}

test("an error keeps what it inherits, but not its class's methods and constants", () => {
  class NotFound extends Error {
    get code() {
      return "E_GONE"
    }
  }
  Object.assign(NotFound.prototype, { status: 404, expose: true, MAX_AGE: 1, retry() {} })
  expect(logged(new NotFound("x"))).toEqual({
    type: "NotFound",
    message: "x",
    status: 404,
    expose: true,
    code: "E_GONE",
  })
  expect(logged(new DOMException("x", "AbortError"))).toEqual({
    type: "DOMException",
    name: "AbortError",
    message: "x",
    code: 20,
  })
})

test("a cause that is a method is called, and a function given as the cause is not", () => {
  class Wrapped extends Error {
    cause() {
      return "disk is full"
    }
  }
  expect(logged(new Wrapped("x")).cause).toBe("disk is full")
  const launch = () => expect.unreachable()
  expect(logged(new Error("x", { cause: launch })).cause).toBe("[Function: launch]")
})

test.each([["toJSON"], [Symbol.for("~effect/Redactable")]])(
  "%s chooses an error's details, and its type, message, stack, cause and members stay",
  (method) => {
    const error = new AggregateError([1], "x", { cause: 2 })
    Object.assign(error, { token: "t", [method]: () => ({ status: 503, message: "other" }) })
    expect(logged(error)).toEqual({
      type: "AggregateError",
      message: "x",
      status: 503,
      cause: 2,
      errors: [1],
    })
  },
)

test("an error whose toJSON throws shows none of the details that it might have hidden", () => {
  const error = Object.assign(new Error("x"), { token: "t", toJSON: () => JSON.parse("{") })
  expect(logged(error)).toEqual({ type: "Error", message: "x" })
})
