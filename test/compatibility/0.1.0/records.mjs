// Logs one record of each kind. records.text and records.json-lines are what 0.1.0 wrote for them.
import { getLogger } from "log-shout"

const withStack = (error) => Object.assign(error, { stack: `${error}\n    at pay (shop.js:1:2)` })
const log = getLogger("app")
const circle = { name: "circle" }
circle.self = circle

for (const level of ["trace", "debug", "info", "warn", "error", "fatal"]) log[level](`At ${level}`)
log.info("Plain", { text: "two words", number: 1.5, yes: true, none: null, absent: undefined })
log.info({ order: 7 }, "Fields first")
log.info("%s has %d items", "cart", 3)
log.info('Quotes " and \\ and\na line break', { "odd key": "tab\t", cjk: "日本語", emoji: "🎉" })
log.info("Numbers", { big: 2n ** 70n, nan: Number.NaN, infinite: -1 / 0, tiny: 1e-7 })
log.info("Built in", {
  at: new Date(0),
  map: new Map([["a", 1]]),
  set: new Set([1]),
  list: [1, "a"],
})
log.info("Nested", { a: { b: { c: { d: { e: { f: 1 } } } } }, circle })
log.info("Clashing", { level: "mine", time: "mine", msg: "mine", name: "mine", pid: "mine" })
log.info("Secret", { password: "x", req: { headers: { cookie: "x" } }, users: [{ email: "x" }] })
log.error("Failed", {
  err: withStack(Object.assign(new RangeError("Too many"), { code: "E_MANY" })),
})
log.error(withStack(new Error("Outer", { cause: withStack(new TypeError("Inner")) })))
log.child({ requestId: "r-1", step: 1 }).child({ user: "u-1" }).info("Child", { step: 2 })
getLogger("app.db.pool").info("Below its level")
getLogger("app.db.pool").warn("Inherited")
getLogger("app::cache").trace("Only as JSON")
getLogger("noisy").fatal("Off")
