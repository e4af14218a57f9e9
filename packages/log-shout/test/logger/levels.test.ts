import { expect, test } from "vitest"
import { capture } from "../support/capture.ts"

const levels = ["trace", "debug", "info", "warn", "error", "fatal"]

test.each([...levels, "off"])("a logger at %s passes that level and those above", (level) => {
  const { logger, records } = capture({ level })
  const passed = level === "off" ? [] : levels.slice(levels.indexOf(level))
  for (const each of levels) logger[each]("by method")
  for (const each of levels) logger.log(each, "by name")
  logger.silent("never")

  expect(records().map((record) => record.level)).toEqual([...passed, ...passed])
  expect(levels.filter((each) => logger.isEnabled(each))).toEqual(passed)
  expect(logger.level).toBe(level)
})

test("log() keeps a record whose level is unknown, and says what it was given", () => {
  const { logger, records } = capture()
  logger.log("verbose", "hi")
  expect(records()).toMatchObject([
    { level: "info", message: "hi", fields: { unknownLevel: "verbose" } },
  ])
  expect(logger.isEnabled("verbose")).toBe(false)
})

test.each([
  ["debug", "debug"],
  ["ERROR", "error"],
  ["warning", "warn"],
  ["silent", "off"],
])("level can be set to %s", (given, level) => {
  const { logger } = capture({ level: "info" })
  logger.level = given
  expect(logger.level).toBe(level)
  expect(logger.isEnabled("debug")).toBe(level === "debug")
})

test("setting an unknown level throws, lists the known ones and changes nothing", () => {
  const { logger } = capture({ level: "info" })
  expect(() => {
    logger.level = "loud"
  }).toThrow('"loud" is not a log level. Use one of trace, debug, info, warn, error, fatal or off.')
  expect(logger.level).toBe("info")
})

test("a logger and its children follow a new configuration, also from a disabled call", () => {
  const { logger, messages, reconfigure } = capture({ level: "off" })
  const child = logger.child({})
  logger.debug("before")
  child.debug("before")
  reconfigure({ level: "debug" })
  child.debug("child")
  logger.debug("parent")
  expect(messages()).toEqual(["child", "parent"])
})

test("a new configuration ends a named logger's assigned level, but not a child's", () => {
  const { logger, reconfigure } = capture({ level: "info" })
  const [follower, given, assigned] = [{}, { level: "warn" }, {}].map((o) => logger.child({}, o))
  logger.level = "trace"
  assigned.level = "fatal"
  reconfigure({ level: "error" })
  expect([follower, logger, given, assigned].map((each) => each.level)).toEqual([
    "error",
    "error",
    "warn",
    "fatal",
  ])
})

test("an assigned level reaches descendants without one, and never the parent", () => {
  const { logger } = capture({ level: "info" })
  const child = logger.child({})
  const grandchild = child.child({})
  expect(grandchild.level).toBe("info")
  child.level = "trace"
  expect([logger.level, grandchild.level]).toEqual(["info", "trace"])
})
