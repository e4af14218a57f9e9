import { readFileSync } from "node:fs"
import { createServer } from "node:http"
import { createRequire } from "node:module"
import type { AddressInfo } from "node:net"
import { resolve } from "node:path"
import { Ajv } from "ajv"
import { describe, expect, onTestFinished, test, vi } from "vitest"
import { parse } from "yaml"
import { project } from "../support/child.ts"
import { example, planOf } from "./support.ts"

const everyKey = readFileSync(new URL("fixtures/every-key.yml", import.meta.url), "utf8")
const jsonSchema = createRequire(import.meta.url)("log-shout/schema.json")

test("the file that uses every key still means what it meant", () => {
  vi.stubEnv("COLLECTOR", "https://collector.test")
  onTestFinished(() => void vi.unstubAllEnvs())
  const handlers = ["console", "archive", "recent", "collector", "database"]
  expect(planOf(everyKey)).toMatchObject({
    defaults: { level: "warn", handlers: ["stdout", "problems"] },
    loggers: [
      { name: "app", level: "debug", handlers },
      { name: "app.db", level: "trace", handlers },
    ],
    redact: ["password", "req.headers.cookie"],
    flushOnSignals: true,
    shutdownTimeout: 2000,
    limits: { depth: 6, recordSize: 65_536 },
    handlers: [
      { name: "stdout", type: "stdout", format: "json" },
      { name: "console", type: "stdout", format: "pretty", sync: true },
      { name: "problems", type: "stderr", format: "text", level: "error" },
      {
        type: "file",
        path: resolve("logs/app.log"),
        bufferSize: 262_144,
        overflow: "drop",
        rotate: { size: 10_485_760, every: "day", keep: 7, compress: true },
      },
      { type: "memory", maxBytes: 32_768 },
      {
        type: "otlp",
        url: "https://collector.test/v1/logs",
        headers: { authorization: "Bearer example" },
        resource: { "service.name": "shop" },
        timeout: 3000,
        overflow: "block",
      },
      { type: "custom", options: { table: "logs", retries: 3 } },
    ],
  })
})

test("a program runs with it, and a record reaches every kind of handler", async () => {
  let posted = ""
  const collector = createServer((request, response) => {
    request.on("data", (chunk) => (posted += chunk)).on("end", () => response.end("{}"))
  })
  await new Promise<void>((listening) => collector.listen(0, "127.0.0.1", listening))
  onTestFinished(() => void collector.close())

  const app = project({
    // The time that a drain may take is no part of this test, on however busy a machine.
    "log_shout.yml": everyKey.replace(/imeout: \ds/g, "imeout: 60s"),
    "handler.mjs": `
      import { appendFileSync } from "node:fs"
      export default () => ({ write: (all) => appendFileSync("table.txt", all[0].message) })`,
    "main.mjs": `
      import { writeFileSync } from "node:fs"
      import { getLogger, readMemory } from "log-shout"
      getLogger("app.db").trace("reached", { password: "hunter2" })
      getLogger("other").error("failed")
      writeFileSync("recent", await readMemory("recent"))`,
  })
  const COLLECTOR = `http://127.0.0.1:${(collector.address() as AddressInfo).port}`
  const { code, stdout, stderr } = await app.run("main.mjs", { env: { COLLECTOR } })

  expect(stderr).toMatch(/^\[.*\] E -- other: failed service=shop\n$/)
  for (const text of [stdout, posted, ...["logs/app.log", "recent", "table.txt"].map(app.read)]) {
    expect(text).toContain("reached")
    expect(text).not.toContain("hunter2")
  }
  expect(code).toBe(0)
})

describe("the keys of the schema", () => {
  const keysIn = (schema: unknown): string[] =>
    Object.entries(typeof schema === "object" ? (schema ?? {}) : {}).flatMap(([keyword, value]) => [
      ...(keyword === "properties" ? Object.keys(value) : []),
      ...keysIn(value),
    ])
  const keys = [...new Set(keysIn(jsonSchema))]

  test("are all in that file", () => {
    expect(keys.length).toBeGreaterThan(20)
    expect(keys.filter((key) => !new RegExp(`^ *${key}:`, "m").test(everyKey))).toEqual([])
  })

  test("are all in the reference", () => {
    const reference = readFileSync(
      new URL("../../../../docs/logging/configuration.md", import.meta.url),
      "utf8",
    )
    expect(keys.filter((key) => !new RegExp(`[\`.]${key}\``).test(reference))).toEqual([])
  })
})

describe("the JSON Schema", () => {
  const accepts = new Ajv({ allowUnionTypes: true }).compile(jsonSchema)

  test.each([
    everyKey,
    example,
    "",
    "defaultLevel: WARNING\ndefaultHandlers: :stdout\nflushOnSignals: yes\nloggers:\nx-a: 1",
    "defaultLevel: ${LEVEL}\nlimits: { depth: '${DEPTH}', recordSize: 4096 }\nloggers: { a: }",
  ])("accepts what loading accepts (%#)", (content) => {
    expect(accepts(parse(content)), JSON.stringify(accepts.errors)).toBe(true)
  })

  test.each([
    "defaultLevle: info",
    "defaultLevel: loud",
    "shutdownTimeout: soon",
    "limits: { depth: 0 }",
    "extraHandlers: { a: { type: file } }",
    "extraHandlers: { a: { type: memory, path: x } }",
    "loggers: { app: debug }",
  ])("rejects %s", (content) => {
    expect(accepts(parse(content))).toBe(false)
  })

  test("describes each setting, for an editor to show", () => {
    for (const setting of Object.values(jsonSchema.properties)) {
      expect(setting).toHaveProperty("description")
    }
  })
})
