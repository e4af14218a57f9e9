import { configure, readMemory, shutdown } from "log-shout"
import { NestLogger } from "log-shout/nest"
import { afterAll, beforeAll, expect, test } from "vitest"
import { jsonLines } from "../support/child.ts"

const extraHandlers = { seen: { type: "memory", format: "json" } }
beforeAll(() =>
  configure({ config: { defaultLevel: "trace", defaultHandlers: "seen", extraHandlers } }),
)
afterAll(() => shutdown())

const stack = "RangeError: too far\n    at walk (app.js:1:2)"
const err = { type: "RangeError", message: "too far", stack }
const error = Object.assign(new RangeError("too far"), { stack })

test.each([
  ["log", ["Mapped", "Router"], { level: 30, name: "Router", msg: "Mapped" }],
  ["verbose", ["Alone"], { level: 10, name: "app", msg: "Alone" }],
  ["debug", ["50%off", { id: 7 }, "Shop"], { level: 20, name: "Shop", msg: "50%off", id: 7 }],
  ["log", [{ id: 7 }, "Shop"], { level: 30, name: "Shop", msg: "", id: 7 }],
  ["warn", ["Slow", "query", "Db"], { level: 40, name: "Db", msg: "Slow query" }],
  ["warn", ["Retrying", stack], { level: 40, name: "app", msg: "Retrying", err }],
  ["error", ["Failed", stack, "Db"], { level: 50, name: "Db", msg: "Failed", err }],
  ["error", ["Failed", stack], { level: 50, name: "app", msg: "Failed", err }],
  ["error", ["Failed", "Db"], { level: 50, name: "Db", msg: "Failed" }],
  ["error", ["Failed", undefined, "Db"], { level: 50, name: "Db", msg: "Failed" }],
  ["error", ["Failed", error, "Db"], { level: 50, name: "Db", msg: "Failed", err }],
  ["error", [error, stack, "Db"], { level: 50, name: "Db", msg: "too far", err }],
  ["error", ["Failed", stack, "pay", "Db"], { level: 50, name: "Db", msg: "Failed pay", err }],
  ["error", ["Failed", error, "pay", "Db"], { level: 50, name: "Db", msg: "Failed pay", err }],
  ["error", ["Failed", error, stack, "Db"], { level: 50, name: "Db", msg: "Failed", err }],
  ["error", [error, "While paying", "Db"], { level: 50, name: "Db", msg: "While paying", err }],
  [
    "fatal",
    ["Dead", "trace", "Db"],
    { level: 60, name: "Db", msg: "Dead", err: { type: "Error", message: "Dead", stack: "trace" } },
  ],
])("NestLogger reads %s(%j) as Nest means it", async (method, args, expected) => {
  new NestLogger()[method](...args)
  const {
    time: _time,
    pid: _pid,
    hostname: _host,
    thread: _thread,
    ...record
  } = jsonLines(await readMemory("seen")).at(-1)
  expect(record).toEqual(expected)
})
