import { once } from "node:events"
import { readFileSync } from "node:fs"
import { createServer } from "node:http"
import { text } from "node:stream/consumers"
import * as fc from "fast-check"
import { expect, onTestFinished, test } from "vitest"
import { formats } from "../../src/format/names.ts"
import { capture, render } from "../support/capture.ts"
import { lines, project } from "../support/child.ts"
import { calls, holders, logPlanted, SECRET, wrappers } from "./fixtures/planted.mjs"

const oneOf = (table) => fc.constantFrom(...Object.keys(table))
const planted = fc.record({
  key: fc.constantFrom("password", "Password", "PASSWORD"),
  holder: oneOf(holders),
  layers: fc.array(oneOf(wrappers), { maxLength: 3 }),
  call: oneOf(calls),
})

test.each([
  ["the configuration", () => capture({ redact: ["password"] }), (logger) => logger],
  ["a child", () => capture(), (logger) => logger.child({}, { redact: ["password"] })],
])("a secret that %s redacts is in no frame and no format", (_, make, derive) => {
  fc.assert(
    fc.property(planted, (description) => {
      const { logger, frames } = make()
      logPlanted(derive(logger), description)
      expect(frames).toHaveLength(1)
      expect(frames[0].includes(SECRET), render(frames[0], "json")).toBe(false)
    }),
    { seed: 12, numRuns: 1500 },
  )
  const { logger, frames } = make()
  for (const one of fc.sample(planted, { seed: 13, numRuns: 60 })) logPlanted(derive(logger), one)
  for (const format of formats) {
    expect(frames.map((frame) => render(frame, format)).join("")).not.toContain(SECRET)
  }
})

test("without redact, every holder shows its secret, so the search for it can fail", () => {
  for (const holder of Object.keys(holders)) {
    const { logger, frames } = capture()
    logPlanted(logger, { key: "password", holder, layers: [], call: "field" })
    expect(frames[0].includes(SECRET), holder).toBe(true)
  }
})

test("no kind of handler gets a redacted secret", async () => {
  const bodies = []
  const collector = createServer(async (request, response) => {
    bodies.push(await text(request))
    response.end("{}")
  })
  await once(collector.listen(0, "127.0.0.1"), "listening")
  onTestFinished(() => void collector.close())

  const count = 200
  const extraHandlers = {
    file: { type: "file", path: "file.log", format: "json" },
    memory: { type: "memory", format: "text" },
    custom: { type: "custom", module: "./custom.mjs" },
    otlp: { type: "otlp", url: `http://127.0.0.1:${collector.address().port}/v1/logs` },
  }
  const defaultHandlers = ["stdout", "stderr", ...Object.keys(extraHandlers)]
  const app = project({
    "log_shout.yml": JSON.stringify({ redact: ["password"], defaultHandlers, extraHandlers }),
    "planted.mjs": readFileSync(new URL("fixtures/planted.mjs", import.meta.url)),
    "custom.mjs": `import { appendFileSync } from "node:fs"
      export default () => ({
        write: (records) => records.forEach((one) => appendFileSync("custom.log", JSON.stringify(one) + "\\n")),
      })`,
    "main.mjs": `import { writeFileSync } from "node:fs"
      import { flush, getLogger, readMemory } from "log-shout"
      import { logPlanted } from "./planted.mjs"
      for (const one of ${JSON.stringify(fc.sample(planted, { seed: 14, numRuns: count }))}) {
        logPlanted(getLogger("app"), one)
      }
      await flush()
      writeFileSync("memory.log", String(await readMemory("memory")))`,
  })
  const { code, stdout, stderr } = await app.run()
  expect(code, stderr.slice(0, 500)).toBe(0)
  const files = ["file", "memory", "custom"].map((name) => app.read(`${name}.log`))
  expect(lines(files[0])).toHaveLength(count)
  for (const output of [stdout, stderr, bodies.join(""), ...files]) {
    expect(output).toContain("[Redacted]")
    expect(output).not.toContain(SECRET)
  }
})
